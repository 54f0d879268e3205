/** `readOnly` and `writeOnly`: which fields a request or a response has, on pages, in examples and in client code. */
import { isJsonObject, type Json } from '../json';
import type { Flags } from '../load/document';
import { instantiate, resolveAlias } from './graph';
import type { Definitions, Field, Type } from './types';

/** `request` is towards the API and `response` is away from it, whichever side started the exchange. */
export type Direction = 'request' | 'response';

/** The API sends the request of a callback or a webhook, and receives the reply. */
export function getDirection(
  operationKind: 'request' | 'webhook' | 'callback',
  message: 'request' | 'response',
): Direction {
  return (operationKind === 'request') === (message === 'request') ? 'request' : 'response';
}

/** A read-only value never goes to the API, and a write-only one never comes from it. */
export function isSent(flags: Flags, direction: Direction | undefined): boolean {
  return !(direction === 'request' ? flags.readOnly : direction === 'response' && flags.writeOnly);
}

/** The type, and for a union its variants too, with no aliases. */
function listCandidates(types: Type[], definitions: Definitions): Type[] {
  const seen = new Set<string>();
  const candidates = types.map((type) => resolveAlias(type, definitions));
  for (const type of candidates) {
    if (type.kind !== 'named' || seen.has(type.id)) continue;
    seen.add(type.id);
    const definition = instantiate(type, definitions);
    if (definition.kind !== 'union') continue;
    for (const variant of definition.variants) candidates.push(resolveAlias(variant.type, definitions));
  }
  return candidates;
}

function dropFromAny(value: Json, types: Type[], direction: Direction, definitions: Definitions): Json {
  if (typeof value !== 'object' || value === null || types.length === 0) return value;
  const candidates = listCandidates(types, definitions);
  if (!isJsonObject(value)) {
    return value.map((item, index) => {
      const itemTypes = candidates.flatMap((type) =>
        type.kind === 'list'
          ? type.item
          : type.kind === 'tuple'
            ? (type.items[index] ?? type.rest ?? [])
            : [],
      );
      return dropFromAny(item, itemTypes, direction, definitions);
    });
  }

  const fields: Field[] = [];
  const others: Type[] = [];
  for (const type of candidates) {
    if (type.kind === 'map') others.push(type.value);
    const definition = type.kind === 'named' ? instantiate(type, definitions) : undefined;
    if (definition && definition.kind !== 'alias') fields.push(...definition.fields);
    if (definition?.kind === 'object' && definition.additional) others.push(definition.additional);
  }
  return Object.fromEntries(
    Object.entries(value).flatMap(([name, member]) => {
      const declared = fields.filter((field) => field.name === name);
      if (declared.length > 0 && !declared.some((field) => isSent(field, direction))) return [];
      const memberTypes = declared.length > 0 ? declared.map(({ type }) => type) : others;
      return [[name, dropFromAny(member, memberTypes, direction, definitions)]];
    }),
  );
}

/**
 * Removes from a spec's example the members that are not sent in this direction. In a union, a member stays if any
 * variant sends it.
 */
export function dropUnsent(
  value: Json,
  type: Type,
  direction: Direction | undefined,
  definitions: Definitions,
): Json {
  return direction ? dropFromAny(value, [type], direction, definitions) : value;
}
