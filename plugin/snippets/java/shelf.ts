import type { Definition } from '../../model/types';
import { listArguments } from '../calls';
import { reachDefinitions } from '../definitions';
import type { Call, Client } from '../plan';
import type { SourceFile } from '../types';
import { findNames, printImports } from './imports';
import { printBlock } from './layout';
import { listInterfaces, printModel } from './models';
import { hasClass, type Scope } from './scope';
import { selectSupport } from './support';
import { toAsciiSource } from './syntax';

/** Printed classes, and the names that they use. */
interface Printed {
  texts: string[];
  names: Set<string>;
}

/** The models of one API, each printed once for all its downloads. */
export interface Shelf {
  take: (types: Definition[], built: Set<string>) => Printed;
  /** What the models file uses. */
  listAllNames: () => Set<string>;
  file: SourceFile;
}

/** The ids of the types that these calls' requests can hold. */
export function findRequestTypes(calls: Call[], { definitions }: Scope): Set<string> {
  const roots = calls.flatMap((call) => [
    ...listArguments(call).map(({ type }) => type),
    ...(call.body?.kind === 'json' ? [call.body.type] : []),
  ]);
  return new Set(reachDefinitions(roots, definitions)!.map(({ id }) => id));
}

function printModelsFile({ texts, names }: Printed): string {
  const support = selectSupport(names);
  const imports = printImports(new Set([...names, ...support.flatMap((it) => [...it.names])]));
  const head =
    '/** The types of the API. A call extends this class, to use them by their own names. */\npublic class Models';
  const body = printBlock(head, [...texts, ...support.map(({ print }) => print('private static '))]);
  return toAsciiSource(`${[imports, body].filter(Boolean).join('\n\n')}\n`);
}

export function createShelf(client: Client, scope: Scope): Shelf {
  const printed = new Map<string, { text: string; names: Set<string> }>();
  const take: Shelf['take'] = (types, built) => {
    const interfaces = listInterfaces(types, scope);
    const names = new Set<string>();
    const texts = types.filter(hasClass).map((type) => {
      const placement = {
        nested: true,
        built: built.has(type.id),
        interfaces: interfaces.get(type.id) ?? [],
      };
      const key = `${placement.built} ${placement.interfaces.join()} ${type.id}`;
      if (!printed.has(key)) {
        const text = printModel(type, scope, placement);
        printed.set(key, { text, names: findNames(text) });
      }
      const model = printed.get(key)!;
      model.names.forEach((name) => names.add(name));
      return model.text;
    });
    return { texts, names };
  };
  let all: Printed | undefined;
  const takeAll = (): Printed => (all ??= take(client.types, findRequestTypes(client.calls, scope)));
  return {
    take,
    listAllNames: () => takeAll().names,
    file: { name: 'Models.java', print: () => printModelsFile(takeAll()) },
  };
}
