import { formatText, getMember, isJsonObject, type Json } from '../json';
import { convertScalar } from '../load/schema/scalars';
import { createExample } from '../model/examples';
import { instantiate, resolveAlias } from '../model/graph';
import type {
  Definitions,
  NamedType,
  ObjectDefinition,
  ScalarType,
  Type,
  UnionDefinition,
} from '../model/types';
import { isAlwaysPresent } from './definitions';
import type { Value } from './plan';

/** What a file holds, so that a download needs none beside it. */
export const SAMPLE_CONTENT = 'Sample content';

const INT32 = 2n ** 31n;
const INT64 = 2n ** 63n;

interface FitContext {
  definitions: Definitions;
  /** Whether a binary string is a file here. Inside JSON it is a string. */
  files: boolean;
  /** Whether the value was made up for a required field, and so may not have more made up inside it. */
  madeUp?: boolean;
}

export function isBinary(type: Type): boolean {
  return type.kind === 'scalar' && type.format === 'binary';
}

function coerceScalar(json: Json, type: ScalarType): string | number | bigint | boolean | undefined {
  const text = formatText(json);
  if (type.values?.length) {
    const match = type.values.find(({ value }) => formatText(value) === text) ?? type.values[0]!;
    return coerceScalar(match.value, { ...type, values: undefined });
  }
  const value = convertScalar(text, type.scalar);
  if (typeof value === 'string') return value.replace(/\p{Surrogate}/gu, '\uFFFD');
  if (value === undefined || typeof value === 'boolean') return value;
  if (type.scalar === 'number') return Number(value);
  const bound = type.format === 'int32' ? INT32 : INT64;
  return value >= bound || value < -bound ? undefined : value;
}

/** How well a value suits a variant, judged from its top level alone. */
function rateFit(json: Json, variant: Type, definitions: Definitions): number {
  const type = resolveAlias(variant, definitions);
  if (type.kind === 'scalar') {
    if (type.values) return type.values.some(({ value }) => value === json) ? 2 : -1;
    const whole = typeof json === 'bigint' || Number.isInteger(json);
    return typeof json === type.scalar || (whole && type.scalar === 'integer') ? 1 : -1;
  }
  if (type.kind === 'list' || type.kind === 'tuple') return Array.isArray(json) ? 1 : -1;
  if (type.kind !== 'named' && type.kind !== 'map') return 0;
  if (!isJsonObject(json)) return -1;
  const definition = type.kind === 'named' ? definitions.get(type.id)! : undefined;
  if (definition?.kind !== 'object') return 1;

  let [hits, misses] = [0, 0];
  for (const field of definition.fields) {
    const member = getMember(json, field.name);
    const fieldType = resolveAlias(field.type, definitions);
    if (member === undefined) misses += Number(isAlwaysPresent(field));
    else if (fieldType.kind === 'scalar' && fieldType.values && rateFit(member, fieldType, definitions) < 0)
      misses++;
    else hits++;
  }
  return (1 + hits) / (1 + 2 * misses);
}

function readVariant(
  json: Json,
  type: NamedType,
  union: UnionDefinition,
  context: FitContext,
): Omit<Value & { kind: 'variant' }, 'declared'> {
  const { discriminator, variants } = union;
  const tag = discriminator === undefined ? undefined : getMember(json, discriminator);
  const ratings = variants.map((variant) =>
    tag !== undefined && variant.values.includes(formatText(tag))
      ? Infinity
      : rateFit(json, variant.type, context.definitions),
  );
  const index = ratings.indexOf(Math.max(...ratings));
  const variant = variants[index]!;
  const untagged = discriminator !== undefined && ratings[index] !== Infinity && isJsonObject(json);
  const tagged = untagged ? { ...json, [discriminator]: variant.values[0]! } : json;
  return { kind: 'variant', type, index, value: read(tagged, variant.type, context) };
}

function readObject(
  json: Json,
  type: NamedType,
  definition: ObjectDefinition,
  context: FitContext,
): Omit<Value & { kind: 'object' }, 'declared'> {
  const { definitions, madeUp } = context;
  let partial = false;
  const members = definition.fields.flatMap((field) => {
    const member = getMember(json, field.name);
    const needed = isAlwaysPresent(field);
    if (member !== undefined && (member !== null || resolveAlias(field.type, definitions).nullable)) {
      return [{ field, value: read(member, field.type, context) }];
    }
    partial ||= needed && madeUp === true;
    if (!needed || madeUp) return [];
    const example = createExample(field.type, { definitions, direction: 'request' }, field.name);
    return [{ field, value: read(example, field.type, { ...context, madeUp: true }) }];
  });
  const { additional, fields } = definition;
  const others = listEntries(json).filter(([key]) => !fields.some(({ name }) => name === key));
  const entries = additional
    ? others.map(([key, member]): [string, Value] => [key, read(member, additional, context)])
    : [];
  return { kind: 'object', type, members, entries, partial };
}

function listEntries(json: Json): [string, Json][] {
  return isJsonObject(json) ? Object.entries(json) : [];
}

function read(json: Json, declared: Type, context: FitContext): Value {
  const type = resolveAlias(declared, context.definitions);
  if (json === null && type.nullable) return { declared, kind: 'null' };
  switch (type.kind) {
    case 'scalar': {
      if (type.scalar === 'null') return { declared, kind: 'null' };
      if (context.files && isBinary(type)) {
        const name = typeof json === 'string' && /^\w[\w-]{0,40}\.\w{1,8}$/.test(json) ? json : 'sample.txt';
        return { declared, kind: 'file', name, sample: SAMPLE_CONTENT };
      }
      const value = coerceScalar(json ?? '', type) ?? (type.scalar === 'boolean' ? true : 1);
      return { declared, kind: 'scalar', type, value };
    }
    case 'list': {
      // A lone value stands for a list of one, as in springdoc's example for a list parameter.
      const lone = json === null || context.madeUp ? [] : [json];
      const [items, inner] = Array.isArray(json) ? [json, context] : [lone, { ...context, madeUp: true }];
      return { declared, kind: 'list', items: items.map((item) => read(item, type.item, inner)) };
    }
    case 'tuple': {
      const items = Array.isArray(json) ? json : [];
      if (context.madeUp && !Array.isArray(json)) return { declared, kind: 'tuple', items: [] };
      const inner = items.length < type.items.length ? { ...context, madeUp: true } : context;
      return {
        declared,
        kind: 'tuple',
        items: type.items.map((item, index) => read(items[index] ?? null, item, inner)),
      };
    }
    case 'map':
      return {
        declared,
        kind: 'map',
        entries: listEntries(json).map(([key, member]) => [key, read(member, type.value, context)]),
      };
    case 'named': {
      const definition = instantiate(type, context.definitions);
      if (definition.kind === 'union') return { declared, ...readVariant(json, type, definition, context) };
      return { declared, ...readObject(json, type, definition as ObjectDefinition, context) };
    }
    case 'void':
      return { declared, kind: 'null' };
    default:
      return { declared, kind: 'any', json };
  }
}

/**
 * Fits an example to its type, since a spec's own often does not and typed code must still compile. Scalars are
 * converted, required fields are filled in, and members that the type lacks are dropped, as is a null that it forbids.
 */
export function readValue(json: Json, type: Type, definitions: Definitions, files = false): Value {
  return read(json, type, { definitions, files });
}

export function toJson(value: Value): Json {
  const convert = ([key, member]: [string, Value]): [string, Json] => [key, toJson(member)];
  switch (value.kind) {
    case 'null':
      return null;
    case 'scalar':
      return value.value;
    case 'file':
      return value.name;
    case 'list':
    case 'tuple':
      return value.items.map(toJson);
    case 'map':
      return Object.fromEntries(value.entries.map(convert));
    case 'object':
      return Object.fromEntries([
        ...value.members.map((member) => convert([member.field.name, member.value])),
        ...value.entries.map(convert),
      ]);
    case 'variant':
      return toJson(value.value);
    case 'any':
      return value.json;
  }
}
