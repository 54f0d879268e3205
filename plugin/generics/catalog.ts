import { memoize } from '../cache';
import type { Document, Schema } from '../load/document';
import { listParts } from '../load/schema/parts';
import { groupBy } from '../group-by';
import { dropNamespace, getShortName } from './names';

export type Fields = ReadonlyMap<string, Schema>;

/** A document's schemas, as every dialect reads them. */
export interface Catalog {
  document: Document;
  /** The schema that a `$ref` leads to. */
  findTarget: (schema: Schema) => Schema | undefined;
  /** The key of the schema with this key or, failing that, of the only one with this name outside its namespace. */
  findKey: (name: string) => string | undefined;
  /** A schema's properties, inherited ones included. */
  listFields: (schema: Schema) => Fields;
}

// No envelope has more, and a long chain of parents would otherwise cost its square.
const MAX_ANCESTORS = 32;

export function createCatalog(document: Document): Catalog {
  const findTarget = ({ ref }: Schema): Schema | undefined =>
    ref === undefined ? undefined : document.schemas.get(ref);

  const mergeFields = memoize((schema: Schema): Fields => {
    let ancestors = 0;
    const parts = listParts(schema, (key) =>
      ancestors++ < MAX_ANCESTORS ? document.schemas.get(key) : undefined,
    );
    return new Map(parts.flatMap((part) => [...(part.schema.properties ?? [])]));
  });

  function listFields(schema: Schema): Fields {
    if (!schema.allOf && schema.ref === undefined) return schema.properties ?? new Map();
    return mergeFields(schema);
  }

  const keysByName = groupBy(document.schemas, ([key, schema]) => getShortName(key, schema));
  function findKey(name: string): string | undefined {
    if (document.schemas.has(name)) return name;
    const namesakes = keysByName.get(dropNamespace(name));
    return namesakes?.length === 1 ? namesakes[0]?.[0] : undefined;
  }

  return { document, findTarget, findKey, listFields };
}

const isNull = (schema: Schema): boolean => schema.types?.length === 0;

/** Looks through what only makes a type nullable or describes it: `anyOf: [X, null]`, `allOf: [X]`. */
export function unwrap(schema: Schema): Schema {
  if (schema.properties?.size || schema.ref !== undefined) return schema;
  const [only, ...others] = (schema.allOf ?? schema.anyOf ?? schema.oneOf ?? []).filter(
    (member) => !isNull(member),
  );
  return only && others.length === 0 ? unwrap(only) : schema;
}

export function getMapValue(schema: Schema): Schema | undefined {
  if (schema.properties?.size) return undefined;
  return schema.additionalProperties || [...(schema.patternProperties?.values() ?? [])][0];
}

/** The items of a list, however deep, or else the schema itself. */
export function unwrapItems(schema: Schema): Schema {
  const node = unwrap(schema);
  return node.items ? unwrapItems(node.items) : node;
}

/** Whether a schema spells out an object or a union in place, with no `$ref` to it. */
export function isInlineStructure({ ref, properties, allOf, oneOf }: Schema): boolean {
  return ref === undefined && Boolean(properties?.size || allOf || oneOf);
}

/** Whether a schema says nothing about its value, which is how generators write `Object`, `Void` and an unbound `T`. */
export function isUntyped(schema: Schema): boolean {
  const node = unwrap(schema);
  const value = getMapValue(node);
  return (
    (node.ref ?? node.items ?? node.allOf ?? node.anyOf ?? node.oneOf ?? node.enum) === undefined &&
    !node.properties?.size &&
    (node.types ?? []).every((type) => type === 'object') &&
    (!value || isUntyped(value))
  );
}

/** Whether a schema is untyped, or is a list of untyped items. */
export function isPlaceholder(schema: Schema): boolean {
  const node = unwrap(schema);
  return node.items ? isUntyped(node.items) : isUntyped(node) || node.types?.[0] === 'array';
}

/** The keys of the schemas that this one extends. */
export function listAllOfParents(schema: Schema): string[] {
  return (schema.allOf ?? []).flatMap(({ ref }) => ref ?? []);
}

/** The properties that a schema states itself, beside its parents. */
export function listOwnFields(schema: Schema): Fields {
  return new Map([...(schema.allOf ?? []), schema].flatMap((part) => [...(part.properties ?? [])]));
}

/** A JsonView copies every schema that it reaches, under a suffix, even those it does not change. */
function dropJsonViewSuffix(key: string, { document, listFields }: Catalog): string {
  const plainKey = key.replace(/_[^_]+$/, '');
  const [viewed, plain] = [key, plainKey].map((name) => document.schemas.get(name));
  if (plainKey === key || !viewed?.properties || !plain) return key;
  return [...listFields(viewed).keys()].join() === [...listFields(plain).keys()].join() ? plainKey : key;
}

/** A key that is equal for two schemas of the same type, whatever their descriptions. */
export function getSchemaSignature(schema: Schema, catalog: Catalog): string {
  const node = unwrap(schema);
  if (node.ref !== undefined) return `#${dropJsonViewSuffix(node.ref, catalog)}`;
  const parts = [node.items, getMapValue(node), node.allOf, node.oneOf, node.anyOf].flatMap(
    (part) => part ?? [],
  );
  return [
    node.types?.filter((type) => type !== 'object'),
    node.format,
    node.enum?.map(({ value }) => (typeof value === 'object' ? '' : value)),
    `(${parts.map((part) => getSchemaSignature(part, catalog)).join()})`,
    node.properties?.size ? `{${getFieldsSignature(node.properties, [], catalog)}}` : '',
  ].join(' ');
}

/** Equal for two sets of fields with the same names and types, in any order and whatever their prose. */
export function getFieldsSignature(fields: Fields, except: string[], catalog: Catalog): string {
  return [...fields]
    .filter(([name]) => !except.includes(name))
    .map(([name, schema]) => `${name}:${getSchemaSignature(schema, catalog)}`)
    .sort()
    .join();
}
