import type { Definition } from '../../model/types';
import type { Language } from '../plan';
import type { Block } from '../printing/support';
import { MODELS_FILE, printDownload, printModelsFile, type ModelPrinter } from './download';
import { printExcerpt } from './excerpt';
import { toBlock } from './file';
import { printDefinition } from './models';
import { nameFile } from './names';
import { zipProject } from './project';
import { createScope } from './types';

export const csharp: Language = (client) => {
  const scope = createScope(client);
  const printed = new Map<Definition, Block[]>();
  const printModels: ModelPrinter = (types) =>
    types.flatMap((definition) => {
      if (!printed.has(definition)) {
        const text = printDefinition(definition, scope);
        printed.set(definition, text ? [toBlock(text)] : []);
      }
      return printed.get(definition)!;
    });
  const models = { name: MODELS_FILE, print: () => printModelsFile(scope, printModels) };
  return {
    getSnippets: (call) => [
      {
        id: 'csharp',
        label: 'C#',
        syntax: 'csharp',
        call: printExcerpt(call, scope),
        file: { name: nameFile(call), print: () => printDownload(call, scope, printModels) },
        models: call.types ? undefined : models,
      },
    ],
    clients: [
      {
        label: 'C#',
        file: { name: `${client.name}-csharp-client.zip`, print: () => zipProject(scope, printModels) },
      },
    ],
  };
};
