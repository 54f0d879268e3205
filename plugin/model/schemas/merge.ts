/** Merges the keywords of a schema's parts. A value must be valid for every part. */
import { formatJson } from '../../json';
import type { EnumValue, JsonType, Schema } from '../../load/document';
import { collectFlags } from '../../load/schema/keywords';
import { pickLast } from '../../load/schema/parts';
import { mergeConstraints } from '../constraints';
import type { Keywords } from '../types';

export type Schemas = ReadonlyMap<string, Schema>;

/**
 * The values that all the enums allow or, if there are none, those of the last enum. Names and descriptions come from
 * any of them.
 */
export function mergeEnums(enums: EnumValue[][]): EnumValue[] | undefined {
  if (enums.length < 2) return enums[0];
  const known = new Map(
    enums.toReversed().flatMap((values) => values.map((entry) => [formatJson(entry.value), entry])),
  );
  const allowed = enums.map((values) => new Set(values.map(({ value }) => formatJson(value))));
  const last = enums.at(-1)!;
  const shared = last.filter(({ value }) => allowed.every((values) => values.has(formatJson(value))));
  return (shared.length > 0 ? shared : last).map((entry) => {
    const wider = known.get(formatJson(entry.value));
    return {
      ...wider,
      ...entry,
      name: entry.name ?? wider?.name,
      description: entry.description ?? wider?.description,
    };
  });
}

/** The JSON types that both lists allow. */
export function intersectTypes(left: JsonType[], right: JsonType[]): JsonType[] {
  const shared = right.flatMap((type): JsonType[] => {
    if (left.includes(type)) return [type];
    const other = type === 'number' ? 'integer' : type === 'integer' ? 'number' : undefined;
    return other && left.includes(other) ? ['integer'] : [];
  });
  return [...new Set(shared)];
}

/** Where parts contradict each other the later one holds, since generators use `allOf` to override. */
export function mergeTypes(schemas: Schema[]): JsonType[] | undefined {
  let merged: JsonType[] | undefined;
  for (const { types } of schemas) {
    const shared = merged && types && intersectTypes(merged, types);
    merged = shared?.length ? shared : (types ?? merged);
  }
  return merged;
}

/**
 * `nullable` beside a reference is 3.0's way to allow null. A nullable `type` is overridden by a later part's `type`.
 */
function isNullable(schemas: Schema[]): boolean {
  const index = schemas.findLastIndex(({ nullable }) => nullable);
  return index >= 0 && !(schemas[index]!.types && schemas.slice(index + 1).some(({ types }) => types));
}

/** Merges the parts' keywords. The result has no `undefined` members, so spreading it overwrites nothing by accident. */
export function mergeKeywords(schemas: Schema[]): Keywords {
  const keywords: Keywords = collectFlags(...schemas);
  if (isNullable(schemas)) keywords.nullable = true;
  if ((pickLast(schemas, 'additionalProperties') ?? pickLast(schemas, 'unevaluatedProperties')) === false)
    keywords.closed = true;
  for (const schema of schemas) {
    if (schema.title) keywords.title = schema.title;
    if (schema.description) keywords.description = schema.description;
    if (schema.externalDocs) keywords.externalDocs = schema.externalDocs;
    if (schema.xml) keywords.xml = { ...keywords.xml, ...schema.xml };
    if (schema.default !== undefined) keywords.default = schema.default;
    if (schema.examples?.length) keywords.examples = schema.examples;
    if (schema.constraints) keywords.constraints = mergeConstraints(keywords.constraints, schema.constraints);
  }
  return keywords;
}

/** Whether a schema says more of a value's shape than its JSON type. */
export function hasShape(schema: Schema): boolean {
  return Boolean(
    schema.properties?.size ||
    schema.patternProperties ||
    schema.additionalProperties ||
    schema.unevaluatedProperties ||
    schema.propertyNames ||
    schema.items ||
    schema.prefixItems ||
    schema.contains ||
    schema.contentSchema ||
    schema.enum?.length ||
    [...(schema.oneOf ?? []), ...(schema.anyOf ?? [])].some((branch) => !isRestriction(branch)) ||
    schema.conditions?.some((condition) => [condition.then, condition.else].some(declaresProperties)),
  );
}

function declaresProperties(schema: Schema | undefined): boolean {
  return Boolean(schema?.properties ?? schema?.ref ?? schema?.allOf ?? schema?.conditions);
}

/** A branch such as `{ required: [a] }` limits its parent, and is no type of its own. */
export function isRestriction(schema: Schema): boolean {
  const { ref, allOf, types, format, required, constraints, not, oneOf, anyOf, conditions } = schema;
  const isTyped = types && !(required && types.join() === 'object');
  if (ref !== undefined || isTyped || format || hasShape(schema)) return false;
  return allOf
    ? allOf.every(isRestriction)
    : Boolean(required ?? constraints ?? not ?? oneOf ?? anyOf ?? conditions);
}

export function isNull(schema: Schema): boolean {
  return Boolean(schema.nullable) && (schema.types?.length === 0 || schema.enum?.length === 0);
}

/** The schema `true`, which every value fits. */
export function isTrue(schema: Schema): boolean {
  return Object.entries(schema).every(([key, value]) => key === 'pointer' || value === undefined);
}

/** The schema `false`, which no value fits. */
export function isFalse({ not }: Schema): boolean {
  return not !== undefined && isTrue(not);
}

const ANNOTATIONS = new Set(['pointer', 'title', 'description', 'examples', 'externalDocs', 'extensions']);

/** A string that is equal for schemas that differ only in annotations such as `description`. */
export function getSignature(schema: Schema): string {
  return JSON.stringify(schema, (key, value: unknown) => {
    if (ANNOTATIONS.has(key)) return undefined;
    return value instanceof Map ? [...value] : typeof value === 'bigint' ? String(value) : value;
  });
}
