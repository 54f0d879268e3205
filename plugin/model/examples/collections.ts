import { formatJson, type Json, type JsonObject } from '../../json';
import { resolveAlias } from '../graph';
import type { Type } from '../types';
import { CHARACTERS_PER_VALUE, MAX_ITEMS, MAX_VALUES, type ExampleState } from './state';
import { countFaults } from './faults';
import { findMemberTypes, listExampleKeys } from './keys';
import { listScalars, type ValueLocation } from './scalars';

/** Long texts that are repeated use up an example's budget as many values would. */
const countExtraValues = (value: Json): number => Math.floor(formatJson(value).length / CHARACTERS_PER_VALUE);

export function createList(
  state: ExampleState,
  type: Extract<Type, { kind: 'list' }>,
  location: ValueLocation,
): Json[] | undefined {
  if (Array.isArray(type.default) && type.default.length > 0 && countFaults(type.default, type, state) === 0)
    return type.default;
  const { minItems = 0, maxItems = Infinity, uniqueItems } = type.constraints ?? {};
  const length = Math.min(Math.max(minItems, 1), maxItems, MAX_ITEMS);
  if (length === 0) return [];
  const before = state.valueCount;
  const item = state.create(type.item, location);
  if (item === undefined) return (minItems === 0 && !location.isPayload) || state.lenient ? [] : undefined;
  if (length > 1) state.valueCount += (length - 1) * (state.valueCount - before + 1 + countExtraValues(item));
  if (state.valueCount > MAX_VALUES) return [item];

  const itemType = resolveAlias(type.item, state.definitions);
  const distinct = new Set([item]);
  if (uniqueItems && length > 1 && itemType.kind === 'scalar') {
    for (const other of listScalars(itemType, location)) {
      if (countFaults(other, itemType, state) === 0) distinct.add(other);
      if (distinct.size >= length) break;
    }
  }
  const items = [...distinct];
  return Array.from({ length }, (_, index) => items[index] ?? item);
}

export function createTuple(
  state: ExampleState,
  type: Extract<Type, { kind: 'tuple' }>,
  location: ValueLocation,
): Json[] | undefined {
  const items = type.items.map((item) => state.create(item, location));
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** One member for each of the map's patterns, or as many as it must have. */
export function createMap(
  state: ExampleState,
  type: Extract<Type, { kind: 'map' }>,
  location: ValueLocation,
): JsonObject {
  const { minProperties = 0, maxProperties = Infinity } = type.constraints ?? {};
  const size = Math.min(Math.max(minProperties, type.patterns?.length ?? 1), maxProperties, MAX_ITEMS);
  const extra = { ...type, others: type.value };
  const members = new Map<string, Json>();
  let tried = 0;
  for (const key of listExampleKeys(extra, state.definitions, location)) {
    const hasTriedEnough = tried >= size && members.size >= minProperties;
    if (members.size >= size || hasTriedEnough || state.valueCount > MAX_VALUES) break;
    tried++;
    const types = findMemberTypes(key, extra);
    const value = types && state.create(types[0] ?? type.value, location);
    if (tried > 1) state.valueCount += 1 + countExtraValues(value ?? null);
    if (value !== undefined) members.set(key, value);
  }
  return Object.fromEntries(members);
}
