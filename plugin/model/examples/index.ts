import { formatText, isJsonObject, type Json, type JsonObject } from '../../json';
import { instantiate, resolveAlias } from '../graph';
import { flattenType, getTypeKey } from '../type-expression';
import type { Definition, Definitions, Field, NamedType, Type, UnionDefinition, Variant } from '../types';
import { fitGiven } from './given';
import { createScalar, fitScalar, varyScalar, type Place } from './scalars';

export interface ExampleContext {
  definitions: Definitions;
  /** A request leaves out read-only fields, and a response write-only ones. */
  direction: 'request' | 'response';
  /** Values to use before any other, by a field's name. `null` asks to leave an optional field out. */
  suggest?: (name: string, depth: number) => Json[] | null;
  /** The variant to take, for the union with this id. Any other takes its first that ends. */
  choice?: { id: string; variant: Variant };
}

interface Walk extends ExampleContext {
  /** The keys of the types that the current value is inside. */
  open: Set<string>;
  values: number;
  /** How many optional fields have been given a made-up value. */
  madeUp: number;
  /** Leaves out a required field that can have no finite value, where a strict walk gives up. */
  lenient: boolean;
}

/** Past either of these, optional objects are left out. */
const OPTIONAL_VALUES = 40;
const OPTIONAL_DEPTH = 5;
/** Past either of these, required ones are too. */
const MAX_VALUES = 2000;
const MAX_DEPTH = 40;
const MAX_ITEMS = 50;
/** A request's example is also the call beside the operation, which should stay about ten lines. */
const MAX_MADE_UP_IN_REQUEST = 8;

const ERROR_LIST = /^errors?$/i;

function createList(walk: Walk, type: Extract<Type, { kind: 'list' }>, place: Place): Json[] | undefined {
  const { minItems = 0, maxItems = Infinity, uniqueItems } = type.constraints ?? {};
  const length = Math.min(Math.max(minItems, 1), maxItems, MAX_ITEMS);
  const before = walk.values;
  const item = length > 0 ? create(walk, type.item, place) : undefined;
  if (item === undefined) return minItems === 0 || walk.lenient ? [] : undefined;
  const itemType = resolveAlias(type.item, walk.definitions);
  walk.values += (length - 1) * (walk.values - before + 1);
  if (walk.values > MAX_VALUES) return [item];
  return Array.from({ length }, (_, index) =>
    uniqueItems && itemType.kind === 'scalar' && index > 0 ? varyScalar(item, itemType, index) : item,
  );
}

function createMap(walk: Walk, type: Extract<Type, { kind: 'map' }>, place: Place): JsonObject {
  const value = type.constraints?.maxProperties === 0 ? undefined : create(walk, type.value, place);
  if (value === undefined) return {};
  const keyType = type.key && resolveAlias(type.key, walk.definitions);
  function createKey(index: number): string {
    if (keyType?.kind !== 'scalar') return index ? `key${index + 1}` : 'key';
    const first = (!keyType.format && fitScalar('key', keyType)) || createScalar(keyType, place);
    return formatText(index ? varyScalar(first, keyType, index) : first);
  }
  const length = Math.min(type.constraints?.minProperties || 1, MAX_ITEMS);
  return Object.fromEntries(Array.from({ length }, (_, index) => [createKey(index), value]));
}

function isFlat(type: Type, definitions: Definitions): boolean {
  return flattenType(type).every((part) => resolveAlias(part, definitions).kind !== 'named');
}

function createField(walk: Walk, field: Field, owner: string, isPayload: boolean): Json | undefined {
  const type = resolveAlias(field.type, walk.definitions);
  const suggestions = walk.suggest?.(field.name, walk.open.size);
  if (suggestions === null && !field.required) return undefined;
  if (type.kind === 'scalar') {
    const fitting = suggestions?.map((value) => fitScalar(value, type)).find((value) => value !== undefined);
    if (fitting !== undefined) return fitting;
  }
  if (!field.required) {
    // An envelope's errors would contradict the success that its example shows.
    if (
      field.conflicts ||
      type.kind === 'void' ||
      (!walk.suggest && walk.open.size === 1 && ERROR_LIST.test(field.name) && walk.direction === 'response')
    )
      return undefined;
    const isMadeUp =
      !isPayload &&
      !type.examples &&
      !flattenType(type).some((part) => part.kind === 'scalar' && part.format === 'binary');
    if (walk.direction === 'request' && isMadeUp && walk.madeUp++ >= MAX_MADE_UP_IN_REQUEST) return undefined;
    const hasRoom = walk.values < OPTIONAL_VALUES && walk.open.size < OPTIONAL_DEPTH;
    if (!hasRoom && !isPayload && !isFlat(type, walk.definitions)) return undefined;
  }
  const value = create(walk, field.type, { name: field.name, owner });
  return value === undefined && field.required && type.nullable ? null : value;
}

function createFields(walk: Walk, fields: Field[], generic: Definition): JsonObject | undefined {
  const hidden = walk.direction === 'request' ? 'readOnly' : 'writeOnly';
  const declared = generic.kind === 'alias' ? [] : generic.fields;
  const members: [string, Json][] = [];
  // Flat fields are counted first, so that one deep object cannot spend the room that they are sure to take.
  walk.values += fields.length;
  for (const [index, field] of fields.entries()) {
    if (field[hidden]) continue;
    const isPayload =
      generic.parameters.length > 0 &&
      flattenType(declared[index]!.type).some(({ kind }) => kind === 'parameter');
    const value = createField(walk, field, generic.name, isPayload);
    if (value !== undefined) members.push([field.name, value]);
    else if (field.required && !walk.lenient) return undefined;
  }
  return Object.fromEntries(members);
}

function createVariant(walk: Walk, union: UnionDefinition, place: Place): Json | undefined {
  const shared = createFields(walk, union.fields, walk.definitions.get(union.id)!);
  const chosen = walk.choice?.id === union.id ? [walk.choice.variant] : union.variants;
  const present = chosen.filter(({ type }) => type.kind !== 'missing');
  for (const { type, values } of present.length > 0 ? present : chosen) {
    const value = create(walk, type, place);
    if (value === undefined || !shared) continue;
    if (!isJsonObject(value)) return value;
    const [selector] = values;
    const { discriminator } = union;
    const stated =
      discriminator === undefined || selector === undefined || String(value[discriminator]) === selector;
    return { ...shared, ...value, ...(!stated && { [discriminator]: selector }) };
  }
  return undefined;
}

function createNamed(walk: Walk, type: NamedType, place: Place): Json | undefined {
  const key = getTypeKey(type);
  if (walk.open.has(key) || walk.open.size >= MAX_DEPTH || walk.values > MAX_VALUES) return undefined;
  const definition = instantiate(type, walk.definitions);
  const given =
    walk.suggest || walk.choice?.id === type.id ? undefined : definition.examples?.find(isJsonObject);
  if (given) return given;

  walk.open.add(key);
  walk.values++;
  let value: Json | undefined;
  if (definition.kind === 'alias') value = create(walk, definition.type, place);
  else if (definition.kind === 'union') value = createVariant(walk, definition, place);
  else value = createFields(walk, definition.fields, walk.definitions.get(type.id)!);
  walk.open.delete(key);
  return value;
}

/** `undefined` where the type has no finite value from here, so that the caller can try another way. */
function create(walk: Walk, declared: Type, place: Place): Json | undefined {
  const resolved = resolveAlias(declared, walk.definitions);
  // An alias of a list may hold itself, so it has to be entered by name.
  const type =
    declared.kind === 'named' && flattenType(resolved).length > 1 && resolved.kind !== 'named'
      ? declared
      : resolved;
  if (type.kind === 'scalar') return createScalar(type, place);
  const given = fitGiven(resolved, walk.definitions);
  if (given !== undefined) return given;

  switch (type.kind) {
    case 'named':
      return createNamed(walk, type, place);
    case 'list':
      return createList(walk, type, place);
    case 'tuple': {
      const items = type.items.map((item) => create(walk, item, place));
      return items.every((item) => item !== undefined) ? items : undefined;
    }
    case 'map':
      return createMap(walk, type, place);
    default:
      return type.default ?? {};
  }
}

/** A value of the type that looks real: the spec's own where it gives one that fits. */
export function createExample(type: Type, context: ExampleContext, name = ''): Json {
  for (const lenient of [false, true]) {
    const value = create({ ...context, open: new Set(), values: 0, madeUp: 0, lenient }, type, {
      name,
      owner: '',
    });
    if (value !== undefined) return value;
  }
  return {};
}
