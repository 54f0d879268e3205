import type { Language } from '../types';
import { printExample, printPageCall } from './example';
import { nameFile, nameNamespace } from './names';
import { listFiles } from './project';
import { createContext, type PrintContext } from './types';

export const csharp: Language = (client, packageName) => {
  const namespace = packageName ?? nameNamespace(client);
  let context: PrintContext | undefined;
  const getContext = (): PrintContext => (context ??= createContext(client, namespace));
  return {
    getSnippets: (call) => [
      {
        id: 'csharp',
        label: 'C#',
        syntax: 'csharp',
        get call() {
          return printPageCall(call, getContext());
        },
        file: { name: nameFile(call, namespace), print: () => printExample(call, getContext()) },
      },
    ],
    packages: [
      {
        label: 'C#',
        archive: `${client.name}-csharp-client`,
        folder: namespace,
        listFiles: () => listFiles(getContext()),
      },
    ],
  };
};
