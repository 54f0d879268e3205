import type { Json, JsonObject } from '../../json';
import { resolveAlias } from '../graph';
import type { Type } from '../types';
import { MAX_ITEMS, MAX_VALUES, type Draft } from './draft';
import { countFaults } from './faults';
import { findMemberTypes, listKeys } from './keys';
import { listScalars, type Place } from './scalars';

export function createList(
  draft: Draft,
  type: Extract<Type, { kind: 'list' }>,
  place: Place,
): Json[] | undefined {
  const { minItems = 0, maxItems = Infinity, uniqueItems } = type.constraints ?? {};
  const length = Math.min(Math.max(minItems, 1), maxItems, MAX_ITEMS);
  if (length === 0) return [];
  const before = draft.values;
  const item = draft.create(type.item, place);
  if (item === undefined) return (minItems === 0 && !place.isPayload) || draft.lenient ? [] : undefined;
  draft.values += (length - 1) * (draft.values - before + 1);
  if (draft.values > MAX_VALUES) return [item];

  const itemType = resolveAlias(type.item, draft.definitions);
  const distinct = new Set([item]);
  for (const other of uniqueItems && length > 1 && itemType.kind === 'scalar'
    ? listScalars(itemType, place)
    : []) {
    if (countFaults(other, itemType, draft) === 0 && distinct.add(other).size >= length) break;
  }
  const items = [...distinct];
  return Array.from({ length }, (_, index) => items[index] ?? item);
}

export function createTuple(
  draft: Draft,
  type: Extract<Type, { kind: 'tuple' }>,
  place: Place,
): Json[] | undefined {
  const items = type.items.map((item) => draft.create(item, place));
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** One member for each of the map's patterns, or as many as it must have. */
export function createMap(draft: Draft, type: Extract<Type, { kind: 'map' }>, place: Place): JsonObject {
  const { minProperties = 0, maxProperties = Infinity } = type.constraints ?? {};
  const size = Math.min(Math.max(minProperties, type.patterns?.length ?? 1), maxProperties, MAX_ITEMS);
  const open = { ...type, others: type.value };
  const members = new Map<string, Json>();
  let tried = 0;
  for (const key of listKeys(open, draft.definitions, place)) {
    if (
      members.size >= size ||
      (tried++ >= size && members.size >= minProperties) ||
      draft.values > MAX_VALUES
    )
      break;
    if (tried > 1) draft.values++;
    const types = findMemberTypes(key, open);
    const value = types && draft.create(types[0] ?? type.value, place);
    if (value !== undefined) members.set(key, value);
  }
  return Object.fromEntries(members);
}
