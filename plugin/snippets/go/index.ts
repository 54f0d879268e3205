import type { Language } from '../plan';
import type { Block } from '../printing/support';
import { describeDownload, toCommentText } from '../printing/text';
import type { SourceFile } from '../types';
import { listSupport, printFile, toBlock } from './file';
import { printExample, printMain } from './main';
import { printMethods } from './methods';
import { createModelPrinter } from './models';
import { printClient, printParams } from './request';
import { planSignature, type Signature } from './signature';
import { createContext } from './types';

export const go: Language = (client) => {
  const context = createContext(client);
  const printModels = createModelPrinter(context);

  let modelSupport: Block[] | undefined;
  const getModelSupport = (): Block[] => (modelSupport ??= listSupport(printModels(client.types)));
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
    const own = [
      printMain(signature, context),
      printClient(call),
      ...printParams(signature, context),
      ...printMethods(signature, context),
    ].map(toBlock);
    const blocks = [...own, ...printModels(call.types ?? [])];
    // The two files are one package, so nothing may be declared in both.
    const support = listSupport(blocks).filter((block) => call.types || !getModelSupport().includes(block));
    const modelsFile = call.types ? undefined : models.name;
    const command = `go run ${fileName}${modelsFile ? ` ${modelsFile}` : ''}`;
    const header = describeDownload(call, command, modelsFile);
    return printFile([...header, '', 'Needs Go 1.24 or later.'], [...blocks, ...support]);
  };

  return {
    getSnippets: (call) => {
      const signature = planSignature(call, context);
      const name = `${call.fileStem}.go`;
      return [
        {
          id: 'go',
          label: 'Go',
          syntax: 'go',
          call: printExample(signature, context),
          file: { name, print: () => printDownload(signature, name) },
          models: call.types ? undefined : models,
        },
      ];
    },
  };
};
