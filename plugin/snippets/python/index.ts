import { listMemberTypes } from '../../model/graph';
import { flattenType } from '../../model/type-expression';
import type { Definition, Type } from '../../model/types';
import { listCallTypes } from '../planning';
import type { Call, Language } from '../plan';
import type { Block } from '../printing/support';
import { describeDownload, toCommentText } from '../printing/text';
import type { SourceFile } from '../types';
import { printFunctions } from './functions';
import { invoke, layOut, quote, surround } from './layout';
import { ENTRY_POINT, printExample, printMain } from './main';
import { createModelPrinter } from './models';
import { listSupport, printModule, toBlock } from './module';
import { planSignature, type Signature } from './signature';
import type { TypeFeatures } from './support/json';
import { createContext } from './types';

function findFeatures(types: Definition[], roots: Type[], models: Block[]): TypeFeatures {
  return {
    unset: models.some(({ names }) => names.has('UNSET')),
    classes: types.some(({ kind }) => kind === 'object'),
    unions: types.some(({ kind }) => kind === 'union'),
    additional: types.some((it) => it.kind === 'object' && it.additional !== undefined),
    tuples: [...roots, ...types.flatMap(listMemberTypes)]
      .flatMap(flattenType)
      .some(({ kind }) => kind === 'tuple'),
  };
}

function printBaseUrl({ baseUrl }: Call): string {
  const reading = invoke('os.environ.get', '"API_BASE_URL"', quote(baseUrl));
  return `${layOut(surround('BASE_URL = ', reading))}\nBASE_URL = BASE_URL.rstrip("/")`;
}

const ENTRY_BLOCK = toBlock(ENTRY_POINT);

export const python: Language = (client) => {
  const context = createContext(client);
  const printModels = createModelPrinter(context);
  const typeVariables = [...context.names.typeVariables.values()];
  const modelNames = new Set([...context.names.types.values(), 'UNSET']);
  let featuresOfAll: TypeFeatures | undefined;

  const models: SourceFile = {
    name: 'models.py',
    print: () =>
      printModule({
        header: [`The types of ${toCommentText(client.api.info.title)}.`],
        constants: [],
        blocks: printModels(client.types),
        typeVariables,
      }),
  };

  const printDownload = (signature: Signature, fileName: string): string => {
    const { call } = signature;
    const { types } = call;
    const classes = printModels(types ?? []);
    const own = [...printFunctions(signature, context), printMain(signature, context)].map(toBlock);
    const features = types
      ? findFeatures(types, listCallTypes(call), classes)
      : (featuresOfAll ??= findFeatures(
          client.types,
          client.calls.flatMap(listCallTypes),
          printModels(client.types),
        ));
    return printModule({
      header: describeDownload(
        call,
        `python3 ${fileName}  (Python 3.10 or later)`,
        types ? undefined : models.name,
      ),
      constants: [toBlock(printBaseUrl(call))],
      blocks: [...classes, ...own, ...listSupport(own, features), ENTRY_BLOCK],
      typeVariables,
      models: types ? undefined : modelNames,
    });
  };

  return {
    getSnippets: (call) => {
      const signature = planSignature(call, context);
      const name = context.names.files.get(call)!;
      return [
        {
          id: 'python',
          label: 'Python',
          syntax: 'python',
          call: printExample(signature, context),
          file: { name, print: () => printDownload(signature, name) },
          models: call.types ? undefined : models,
        },
      ];
    },
  };
};
