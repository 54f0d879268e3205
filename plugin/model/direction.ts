/** `readOnly` and `writeOnly`: which fields a request or a response has, on pages, in examples and in client code. */
import { isJsonObject, type Json } from '../json';
import type { Flags } from '../load/document';
import { getFields, getItemType, instantiate, listVariants } from './graph';
import type { Definitions, Type } from './types';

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

function dropFromAny(value: Json, types: Type[], direction: Direction, definitions: Definitions): Json {
  if (typeof value !== 'object' || value === null || types.length === 0) return value;
  const candidates = listVariants(types, definitions);
  if (!isJsonObject(value)) {
    return value.map((item, index) => {
      const itemTypes = candidates.flatMap((type) => getItemType(type, index) ?? []);
      return dropFromAny(item, itemTypes, direction, definitions);
    });
  }

  const fields = candidates.flatMap((type) => getFields(type, definitions));
  const others: Type[] = [];
  for (const type of candidates) {
    if (type.kind === 'map') others.push(type.value);
    const definition = type.kind === 'named' ? instantiate(type, definitions) : undefined;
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
