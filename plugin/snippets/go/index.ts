import type { Language } from '../plan';
import { describeDownload, toCommentText } from '../text';
import type { SourceFile } from '../types';
import { printFile, selectSupport, toBlock, type Block } from './file';
import { printExample, printMain } from './main';
import { createModelPrinter } from './models';
import { printClient, printMethod, printParams } from './request';
import { planSignature, type Signature } from './signature';
import { createScope } from './types';
import { printWalk } from './walk';

export const go: Language = (client) => {
  const scope = createScope(client);
  const printModels = createModelPrinter(scope);

  let modelSupport: Block[] | undefined;
  const getModelSupport = (): Block[] => (modelSupport ??= selectSupport(printModels(client.types)));
  const models: SourceFile = {
    name: 'models.go',
    print: () =>
      printFile(
        [`The types of ${toCommentText(client.api.info.title)}.`],
        [...printModels(client.types), ...getModelSupport()],
      ),
  };

  const printDownload = (signature: Signature, fileName: string): string => {
    const { call } = signature;
    const walk = printWalk(signature, scope);
    const own = [
      printMain(signature, walk !== undefined, scope),
      printClient(call),
      ...printParams(signature, scope),
      printMethod(signature, scope),
      ...(walk ? [walk] : []),
    ].map(toBlock);
    const blocks = [...own, ...printModels(call.types ?? [])];
    // The two files are one package, so nothing may be declared in both.
    const support = selectSupport(blocks).filter((block) => call.types || !getModelSupport().includes(block));
    const modelsFile = call.types ? undefined : models.name;
    const command = `go run ${fileName}${modelsFile ? ` ${modelsFile}` : ''}`;
    const header = describeDownload(walk ? call : { ...call, walk: undefined }, command, modelsFile);
    return printFile([...header, '', 'Needs Go 1.24 or later.'], [...blocks, ...support]);
  };

  return {
    getSnippets: (call) => {
      const signature = planSignature(call, scope);
      const name = `${call.fileStem}.go`;
      return [
        {
          id: 'go',
          label: 'Go',
          syntax: 'go',
          call: printExample(signature, scope),
          file: { name, print: () => printDownload(signature, name) },
          models: call.types ? undefined : models,
        },
      ];
    },
  };
};
