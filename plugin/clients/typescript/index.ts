import type { Language } from '../types';
import { printExample, printPageProgram } from './example';
import { chooseNames } from './names';
import { listPackageFiles } from './package';

export const typescript: Language = (client, packageName = `${client.name}-client`) => {
  const names = chooseNames(client, packageName);
  return {
    getSnippets: (call) => {
      const name = `${call.fileStem}.ts`;
      return [
        {
          id: 'typescript',
          label: 'TypeScript',
          syntax: 'typescript',
          call: printPageProgram(call, client, names),
          file: { name, print: () => printExample(call, name, client, names) },
        },
      ];
    },
    packages: [
      {
        label: 'TypeScript',
        archive: `${client.name}-typescript-client`,
        folder: `${client.name}-client`,
        listFiles: () => listPackageFiles(client, names),
      },
    ],
  };
};
