/** Reads a value that several schemas describe: a property, item or map value that several parts of an `allOf` give. */
import { getOrCreate } from '../../cache';
import { formatJson } from '../../json';
import type { Schema } from '../../load/document';
import { listParts, mergeProperties, pickLast } from '../../load/schema/parts';
import { addKeywords } from '../graph';
import type { Rule, Type } from '../types';
import { getSignature, hasShape, intersectTypes, mergeTypes } from './merge';
import { listLostLimits, toOverridden } from './overridden';
import type { SchemaReader } from './reader';

export function listAllParts(reader: SchemaReader, schema: Schema): Schema[] {
  return listParts(schema, (key) => reader.schemas.get(key)).map((part) => part.schema);
}

/** One schema that combines these under the keyword. The result is cached, so that reading a recursive type ends. */
export function combineSchemas(
  { combinedSchemas, schemaNumbers }: SchemaReader,
  schemas: Schema[],
  keyword: 'allOf' | 'anyOf',
): Schema {
  const distinct = [...new Set(schemas)];
  if (distinct.length === 1) return distinct[0]!;
  const numbers = distinct.map((schema) => getOrCreate(schemaNumbers, schema, () => schemaNumbers.size));
  const pointer = distinct.at(-1)!.pointer;
  return getOrCreate(combinedSchemas, `${keyword} ${numbers}`, () => ({ pointer, [keyword]: distinct }));
}

/** Whether every value of the named schema `target` already has the shape that `part` asks for. */
function isImplied(part: Schema, target: Schema[]): boolean {
  if (target.includes(part)) return true;
  const {
    properties = [],
    required = [],
    enum: values,
    oneOf,
    anyOf,
    items,
    additionalProperties,
    ...rest
  } = part;
  const isStated = (wanted: Schema, stated: (Schema | false | undefined)[]): boolean =>
    (!hasShape(wanted) && !wanted.ref && !wanted.allOf && !wanted.constraints && !wanted.required) ||
    stated.some((schema) => schema && getSignature(schema) === getSignature(wanted));
  const isKeywordStated = (key: 'items' | 'additionalProperties'): boolean =>
    !part[key] ||
    isStated(
      part[key],
      target.map((schema) => schema[key]),
    );
  const declared = mergeProperties(target);
  const allowed = new Set(values?.map(({ value }) => formatJson(value)));
  return (
    !hasShape(rest) &&
    [...properties].every(([name, wanted]) => declared.has(name) && isStated(wanted, declared.get(name)!)) &&
    required.every((name) => target.some((schema) => schema.required?.includes(name))) &&
    (!values || Boolean(pickLast(target, 'enum')?.every(({ value }) => allowed.has(formatJson(value))))) &&
    isKeywordStated('items') &&
    isKeywordStated('additionalProperties') &&
    [oneOf, anyOf].every(
      (branches) =>
        !branches || branches.some(({ ref }) => ref && target.some((schema) => schema.ref === ref)),
    )
  );
}

/**
 * Reads the type that meets all these schemas. A child may declare its parent's property again: to narrow it, to
 * replace it, or only to describe it.
 */
export function readAllOf(reader: SchemaReader, schemas: Schema[], name: string): Type {
  const last = schemas.at(-1)!;
  if (schemas.length === 1) return reader.read(last, name);
  const description = pickLast(schemas, 'description');
  const described = description === undefined ? {} : { description };
  if (reader.generics.instances.has(last)) return { ...described, ...reader.read(last, name) };

  const target = listAllParts(reader, last);
  const types = mergeTypes(target);
  const overridden: string[] = [];
  const kept = schemas.filter((schema) => {
    if (schema === last) return true;
    const parts = listAllParts(reader, schema);
    // No value could have both types. Generators write this for an override, as of Java's Object.
    const earlier = mergeTypes(parts);
    if (types && earlier && intersectTypes(earlier, types).length === 0) {
      if (earlier.join() !== 'object' || parts.some(({ properties }) => properties))
        overridden.push(`type ${earlier.toSorted()}`);
      return false;
    }
    // If the named type already implies this schema, dropping the schema lets the field keep the type's name.
    const hasOwnShape = schema.ref !== undefined || parts.some((part) => hasShape(part) || part.required);
    if (last.ref === undefined || !hasOwnShape || !parts.every((part) => isImplied(part, target)))
      return true;
    overridden.push(...listLostLimits(parts, target));
    return false;
  });
  const merged = reader.read(combineSchemas(reader, kept, 'allOf'), name);
  const combined = { ...described, ...merged, ...toOverridden([merged.overridden, ...overridden]) };
  if (last.ref === undefined || combined.kind !== 'scalar') return combined;
  // A named enum stays the field's type in client code, and a rule says which of its values are left.
  const rules: Rule[] = [{ kind: 'also', clause: { value: combined, required: [], members: [], rules: [] } }];
  return addKeywords({ ...described, ...reader.read(last, name) }, { rules });
}

/** One type that covers the values of all the schemas. */
export function readAnyOf(reader: SchemaReader, schemas: Schema[], name: string): Type {
  const distinct = new Map(schemas.toReversed().map((schema) => [getSignature(schema), schema]));
  const kept = schemas.filter((schema) => distinct.get(getSignature(schema)) === schema);
  return reader.read(combineSchemas(reader, kept, 'anyOf'), name);
}
