/** The table by which the runtime finds longs and decimals in a reply. JSON alone does not tell them from other values. */
import { getOrCreate } from '../../cache';
import { instantiate, resolveAlias } from '../../model/graph';
import { flattenType } from '../../model/type-expression';
import type { NamedType, Type } from '../../model/types';
import { isDecimal } from '../definitions';
import type { Call, Client } from '../plan';

// A generic that holds a larger instance of itself has no end of instances.
const MAX_TYPE_SIZE = 20;

type Members = Map<string, string | undefined>;

export interface NumberTable {
  /** `long`, `decimal`, a key of `entries`, or nothing where the type holds no such number. */
  getKind: (type: Type) => string | undefined;
  entries: [key: string, members: Record<string, string>][];
}

function listReplyTypes({ result, stream }: Call): Type[] {
  return [...(result.kind === 'json' ? [result.type] : []), ...(stream?.itemType ? [stream.itemType] : [])];
}

export function buildNumberTable(
  { api, calls, definitions }: Client,
  nameType: (type: Type) => string,
): NumberTable {
  const pending = new Map<string, NamedType | (Type & { kind: 'map' })>();
  const findKind = (declared: Type): string | undefined => {
    const type = resolveAlias(declared, definitions);
    if (type.kind === 'list') return findKind(type.item);
    if (type.kind === 'scalar') {
      if (type.values) return undefined;
      if (isDecimal(type, api.conventions)) return 'decimal';
      return type.scalar === 'integer' && /^u?int64$/.test(type.format ?? '') ? 'long' : undefined;
    }
    if ((type.kind !== 'named' && type.kind !== 'map') || flattenType(type).length > MAX_TYPE_SIZE)
      return undefined;
    const key = nameType({ ...type, nullable: false });
    if (!pending.has(key)) pending.set(key, type);
    return key;
  };
  const listMembers = (declared: Type): Members => {
    const type = resolveAlias(declared, definitions);
    if (type.kind === 'map') return new Map([['*', findKind(type.value)]]);
    const definition = type.kind === 'named' ? instantiate(type, definitions) : undefined;
    if (definition?.kind === 'object')
      return new Map(definition.fields.map((it) => [it.name, findKind(it.type)]));
    const members: Members = new Map();
    // Where a union's variants disagree, the member is read as it comes.
    for (const variant of definition?.kind === 'union' ? definition.variants : []) {
      for (const [name, kind] of listMembers(variant.type)) {
        members.set(name, members.has(name) && members.get(name) !== kind ? undefined : kind);
      }
    }
    return members;
  };

  calls.flatMap(listReplyTypes).forEach(findKind);
  const table = new Map<string, Members>();
  const holders = new Map<string | undefined, string[]>();
  for (const [key, type] of pending) {
    table.set(key, listMembers(type));
    for (const kind of table.get(key)!.values()) getOrCreate(holders, kind, () => []).push(key);
  }
  const useful = new Set<string | undefined>(['long', 'decimal']);
  for (const kind of useful) holders.get(kind)?.forEach((key) => useful.add(key));

  return {
    getKind: (type) => [findKind(type)].find((kind) => useful.has(kind)),
    entries: [...table]
      .filter(([key]) => useful.has(key))
      .map(([key, members]) => [
        key,
        Object.fromEntries([...members].flatMap(([name, kind]) => (useful.has(kind) ? [[name, kind!]] : []))),
      ]),
  };
}
