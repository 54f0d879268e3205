import type { Language } from '../types';
import { printExample, printPageProgram } from './example';
import { listFiles } from './package';
import { createScope, type Scope } from './types';

export const python: Language = (client, packageName = `${client.name}-client`) => {
  let created: Scope | undefined;
  const getScope = (): Scope => (created ??= createScope(client, packageName));
  const startFile = (): Scope => ({ ...getScope(), used: new Set() });
  return {
    getSnippets: (call) => [
      {
        id: 'python',
        label: 'Python',
        syntax: 'python',
        call: printPageProgram(call, startFile()),
        file: {
          name: `${getScope().names.calls.get(call)!.example}.py`,
          print: () => printExample(call, startFile()),
        },
      },
    ],
    packages: [
      {
        label: 'Python',
        archive: `${client.name}-python-client`,
        folder: packageName,
        listFiles: () => listFiles(packageName, getScope()),
      },
    ],
  };
};
