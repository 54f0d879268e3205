import type { Definition } from '../../model/types';
import type { Language } from '../plan';
import { printCall } from './call';
import { MODELS_FILE, openScope, printDownload, printModels, type Library } from './files';
import { printDefinition } from './models';
import { chooseNames } from './names';
import { zipPackage } from './package';

export const typescript: Language = (client) => {
  const printed = new Map<Definition, string>();
  const library: Library = {
    client,
    names: chooseNames(client),
    printModel: (definition) => {
      if (!printed.has(definition)) printed.set(definition, printDefinition(definition, scope));
      return printed.get(definition)!;
    },
  };
  const scope = openScope(library);
  const models = { name: MODELS_FILE, print: () => printModels(library) };
  return {
    getSnippets: (call) => {
      const name = `${call.fileStem}.ts`;
      return [
        {
          id: 'typescript',
          label: 'TypeScript',
          syntax: 'typescript',
          call: printCall(call, scope),
          file: { name, print: () => printDownload(call, name, library) },
          models: call.types ? undefined : models,
        },
      ];
    },
    clients: [
      {
        label: 'TypeScript',
        file: { name: `${client.name}-typescript-client.zip`, print: () => zipPackage(library) },
      },
    ],
  };
};
