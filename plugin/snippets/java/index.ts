import type { Language } from '../plan';
import { printDownload } from './download';
import { printExcerpt } from './excerpt';
import { printGeneratorPom } from './generated/pom';
import { printGeneratedView } from './generated/view';
import { findContract } from './generated/wrappers';
import { listProjects } from './project';
import { createContext } from './context';
import { createModelCache } from './model-cache';

export const java: Language = (client) => {
  const context = createContext(client);
  const cache = createModelCache(client, context);
  const contract = findContract(client);

  return {
    getSnippets: (call) => {
      const name = context.downloadNames.get(call)!;
      const generated = contract && printGeneratedView(call, client, contract);
      return [
        {
          id: 'java',
          label: 'Java',
          syntax: 'java',
          call: printExcerpt(call, context),
          file: { name: `${name}.java`, print: () => printDownload(call, name, context, cache) },
          models: call.types ? undefined : cache.file,
        },
        // It has no download, since it runs only inside a generated client.
        ...(generated
          ? [{ id: 'java-generated', label: 'Java (generated)', syntax: 'java', call: generated }]
          : []),
      ];
    },
    clients: listProjects(client, context),
    generatorPom: contract && printGeneratorPom(client, contract, client.springBoot),
  };
};
