import type { Language } from '../plan';
import { printOnce } from '../printing/print-once';
import { printCall } from './call';
import { MODELS_FILE, createContext, printDownload, printModels, type SharedCode } from './files';
import { printDefinition } from './models';
import { chooseNames } from './names';
import { zipPackage } from './package';

export const typescript: Language = (client) => {
  const shared: SharedCode = {
    client,
    names: chooseNames(client),
    printModel: printOnce((definition) => printDefinition(definition, context)),
  };
  const context = createContext(shared);
  const models = { name: MODELS_FILE, print: () => printModels(shared) };
  return {
    getSnippets: (call) => {
      const name = `${call.fileStem}.ts`;
      return [
        {
          id: 'typescript',
          label: 'TypeScript',
          syntax: 'typescript',
          call: printCall(call, context),
          file: { name, print: () => printDownload(call, name, shared) },
          models: call.types ? undefined : models,
        },
      ];
    },
    clients: [
      {
        label: 'TypeScript',
        file: { name: `${client.name}-typescript-client.zip`, print: () => zipPackage(shared) },
      },
    ],
  };
};
