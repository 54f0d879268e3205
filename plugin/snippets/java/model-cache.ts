import type { Definition } from '../../model/types';
import { listRequestTypes } from '../planning';
import { listReachableDefinitions } from '../definitions';
import type { Call, Client } from '../plan';
import type { SourceFile } from '../types';
import { findNames, printImports } from './imports';
import { printBlock } from './layout';
import { listInterfaces, printModel } from './models';
import { hasClass, type JavaContext } from './context';
import { selectSupport } from './support';
import { toAsciiSource } from './syntax';

/** The models' source code, and the class and method names that it uses. */
interface PrintedModels {
  texts: string[];
  names: Set<string>;
}

/** The models of one API, each printed once for all its downloads. */
export interface ModelCache {
  print: (types: Definition[], requestTypes: ReadonlySet<string>) => PrintedModels;
  /** The class and method names that the models file uses. */
  listAllNames: () => Set<string>;
  file: SourceFile;
}

/** The ids of the types that the call's request can hold. */
export function findRequestTypes(call: Call, { definitions }: JavaContext): Set<string> {
  return new Set(listReachableDefinitions(listRequestTypes(call), definitions)!.map(({ id }) => id));
}

function printModelsFile({ texts, names }: PrintedModels, context: JavaContext): string {
  const support = selectSupport(names, context);
  const imports = printImports(
    new Set([...names, ...support.flatMap((it) => [...it.names])]),
    context.springBoot,
    context.hiddenClasses,
  );
  const head =
    '/** The types of the API. A call extends this class, to use them by their own names. */\npublic class Models';
  const body = printBlock(head, [...texts, ...support.map(({ print }) => print('private static '))]);
  return toAsciiSource(`${[imports, body].filter(Boolean).join('\n\n')}\n`);
}

export function createModelCache(client: Client, context: JavaContext): ModelCache {
  const printed = new Map<string, { text: string; names: Set<string> }>();
  const print: ModelCache['print'] = (types, requestTypes) => {
    const interfaces = listInterfaces(types, context);
    const names = new Set<string>();
    const texts = types.filter(hasClass).map((type) => {
      const options = {
        nested: true,
        inRequest: requestTypes.has(type.id),
        interfaces: interfaces.get(type.id) ?? [],
      };
      const key = `${options.inRequest} ${options.interfaces.join()} ${type.id}`;
      if (!printed.has(key)) {
        const text = printModel(type, context, options);
        printed.set(key, { text, names: findNames(text) });
      }
      const model = printed.get(key)!;
      model.names.forEach((name) => names.add(name));
      return model.text;
    });
    return { texts, names };
  };
  let all: PrintedModels | undefined;
  const printAll = (): PrintedModels => (all ??= print(client.types, client.requestTypes));
  return {
    print,
    listAllNames: () => printAll().names,
    file: { name: 'Models.java', print: () => printModelsFile(printAll(), context) },
  };
}
