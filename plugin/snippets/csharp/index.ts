import type { Language } from '../plan';
import { printOnce } from '../printing/print-once';
import { MODELS_FILE, printDownload, printModelsFile, type ModelPrinter } from './download';
import { printExcerpt } from './excerpt';
import { toBlock } from './file';
import { printDefinition } from './models';
import { nameFile } from './names';
import { zipProject } from './project';
import { createContext } from './types';

export const csharp: Language = (client) => {
  const context = createContext(client);
  const printModel = printOnce((definition) => {
    const text = printDefinition(definition, context);
    return text ? [toBlock(text)] : [];
  });
  const printModels: ModelPrinter = (types) => types.flatMap(printModel);
  const models = { name: MODELS_FILE, print: () => printModelsFile(context, printModels) };
  return {
    getSnippets: (call) => [
      {
        id: 'csharp',
        label: 'C#',
        syntax: 'csharp',
        call: printExcerpt(call, context),
        file: { name: nameFile(call), print: () => printDownload(call, context, printModels) },
        models: call.types ? undefined : models,
      },
    ],
    clients: [
      {
        label: 'C#',
        file: { name: `${client.name}-csharp-client.zip`, print: () => zipProject(context, printModels) },
      },
    ],
  };
};
