import { isJsonObject, type Json } from '../../json';
import type { EnumValue, JsonType, Schema } from '../../load/document';
import { pickLast } from '../../load/schema/parts';
import { mergeConstraints } from '../constraints';
import { addKeywords } from '../graph';
import type { Keywords, Scalar, Type } from '../types';
import type { FlatSchema } from './flat';
import { listAllParts, readAllOf } from './combine';
import { readKeys } from './keys';
import { isFalse, isNull, isTrue, mergeEnums, mergeKeywords, mergeTypes } from './merge';
import { listBesideBranch, listOverridden, toOverridden, refusesNull } from './overridden';
import type { SchemaReader } from './reader';
import { readRuleKeywords } from './rules';
import { narrowBranch } from './unions';
import { readConstants } from './variants';

export function getJsonType(value: Json): JsonType {
  if (typeof value === 'bigint' || Number.isInteger(value)) return 'integer';
  if (Array.isArray(value)) return 'array';
  if (isJsonObject(value)) return 'object';
  return typeof value === 'number' ? 'number' : typeof value === 'boolean' ? 'boolean' : 'string';
}

/** Many generators leave `type` out where other keywords imply it. */
function findJsonType(allParts: Schema[], values: EnumValue[] | undefined): JsonType | Scalar | undefined {
  const [stated] = mergeTypes(allParts) ?? [];
  if (stated) return stated;
  if (allParts.some((part) => part.items ?? part.prefixItems ?? part.contains)) return 'array';
  if (allParts.some((part) => part.additionalProperties || part.patternProperties || part.propertyNames))
    return 'object';
  if (values?.length) {
    const types = new Set(values.map(({ value }) => getJsonType(value)));
    return types.has('number') ? 'number' : [...types][0];
  }
  const format = pickLast(allParts, 'format');
  if (format)
    return /^u?int\d+$/.test(format) ? 'integer' : /^(float|double)$/.test(format) ? 'number' : 'string';
  if (pickLast(allParts, 'contentSchema')) return 'string';
  return allParts.some(isNull) ? 'null' : undefined;
}

export function readValues(allParts: Schema[]): EnumValue[] | undefined {
  const lists = allParts.flatMap((schema) => [
    schema.enum,
    ...[schema.oneOf, schema.anyOf].map((branches = []) =>
      readConstants(branches.filter((branch) => !isNull(branch))),
    ),
  ]);
  return mergeEnums(lists.filter((list) => list !== undefined));
}

function readArray(reader: SchemaReader, { allParts, name }: FlatSchema, keywords: Keywords): Type {
  const contains = allParts.flatMap((part) => part.contains ?? []);
  const stated = allParts.flatMap(({ items }) => items ?? []);
  // The items that `contains` matches count as evaluated.
  const rest =
    stated.length > 0 || contains.length > 0
      ? stated
      : allParts.flatMap(({ unevaluatedItems }) => unevaluatedItems ?? []);
  const length = Math.max(0, ...allParts.map(({ prefixItems }) => prefixItems?.length ?? 0));
  const isClosed = rest.some(isFalse);
  const limited = isClosed
    ? { ...keywords, constraints: mergeConstraints(keywords.constraints, { maxItems: length }) }
    : keywords;
  const item = isClosed || rest.length === 0 ? undefined : readAllOf(reader, rest, `${name}Item`);
  const matches = contains.map(({ schema, ...counts }) => ({
    ...counts,
    type: reader.read(schema, `${name}Match`),
  }));

  if (length > 0) {
    const items = Array.from({ length }, (_, index) => {
      const schemas = allParts.flatMap((part) => part.prefixItems?.[index] ?? part.items ?? []);
      return readAllOf(reader, schemas, `${name}Item${index + 1}`);
    });
    const isFull = (keywords.constraints?.maxItems ?? Infinity) <= length;
    return {
      ...limited,
      kind: 'tuple',
      items,
      ...(item && !isFull && !rest.every(isTrue) && { rest: item }),
      ...(matches.length > 0 && { contains: matches }),
    };
  }
  return {
    ...limited,
    kind: 'list',
    item: item ?? { kind: 'any' },
    ...(matches.length > 0 && { contains: matches }),
  };
}

function readMap(reader: SchemaReader, { allParts, name }: FlatSchema, keywords: Keywords): Type {
  const { others, ...keys } = readKeys(reader, allParts, name);
  // Generators write a bare `type: object` for Java's Object, which may be any JSON at all.
  if (!others && !keys.key) return { ...keywords, kind: 'any', label: 'object' };
  return { ...keywords, ...keys, kind: 'map', value: others ?? { kind: 'any' } };
}

/** Any schema that is neither an object with fields nor a union. */
export function readShape(reader: SchemaReader, flat: FlatSchema): Type {
  const { allParts, branchGroups, name } = flat;
  const keywords: Keywords = {
    ...mergeKeywords(allParts),
    ...readRuleKeywords(reader, allParts, name),
    ...(flat.nullable && { nullable: true }),
    ...(refusesNull(allParts) && { refusesNull: true }),
    ...toOverridden(listOverridden(allParts)),
  };

  const branches = branchGroups.flatMap((group) => group.branches);
  const [onlyBranch] = branches;
  if (onlyBranch && !readConstants(branches)) {
    const narrowed = narrowBranch(onlyBranch, flat);
    const overridden = toOverridden([
      ...listOverridden([...allParts, ...listAllParts(reader, onlyBranch)]),
      ...(narrowed === onlyBranch ? listBesideBranch(allParts) : []),
    ]);
    return addKeywords(reader.read(narrowed, name), { ...keywords, ...overridden });
  }

  const missing = allParts.find(({ ref }) => ref !== undefined && !reader.schemas.has(ref));
  if (missing) return { ...keywords, kind: 'missing', name: missing.ref! };

  const values = readValues(allParts);
  const jsonType = findJsonType([...branches, ...allParts], values);
  if (jsonType === undefined) return { ...keywords, kind: 'any' };
  if (jsonType === 'array' || jsonType === 'object') {
    const listed = values ? { ...keywords, constants: values.map(({ value }) => value) } : keywords;
    return (jsonType === 'array' ? readArray : readMap)(reader, flat, listed);
  }
  const contents = allParts.flatMap(({ contentSchema }) => contentSchema ?? []);
  const content = contents.length > 0 && { content: readAllOf(reader, contents, `${name}Content`) };
  const format = pickLast(allParts, 'format');
  return {
    ...keywords,
    ...content,
    ...(format === 'date-time' && reader.dateTimeKeywords),
    kind: 'scalar',
    scalar: jsonType,
    format,
    values,
  };
}
