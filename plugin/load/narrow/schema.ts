import { formatJson, formatText, getMember, isJsonObject, type Json } from '../../json';
import type { Constraints, EnumValue, Flags, JsonType, Schema, Xml } from '../document';
import { CONSTRAINT_NAMES, CONSTRAINTS, FLAGS, type ConstraintName } from '../schema/keywords';
import { listKeys } from '../tree/collections';
import { decodePercents, findKeys } from '../tree/pointer';
import { getWantedName } from '../references';
import { convertScalar } from '../schema/scalars';
import { readInteger } from '../parse/yaml';
import { dropDigits } from './digits';
import { readExternalDocs } from './info';
import { hasNullExample } from './examples';
import {
  dropUndefined,
  getNode,
  has,
  listEntries,
  listItems,
  pickTexts,
  readFlag,
  readText,
  readTexts,
  toText,
  type SpecNode,
} from './node';

/** JSON Schema's types, and the names that hand-written specs give them, with the format that each implies. */
const TYPES = new Map<string, [JsonType, string?]>([
  ['string', ['string']],
  ['integer', ['integer']],
  ['number', ['number']],
  ['boolean', ['boolean']],
  ['object', ['object']],
  ['array', ['array']],
  ['file', ['string', 'binary']],
  ['int', ['integer']],
  ['long', ['integer', 'int64']],
  ['float', ['number', 'float']],
  ['double', ['number', 'double']],
  ['bool', ['boolean']],
  ['date', ['string', 'date']],
  ['datetime', ['string', 'date-time']],
]);

const XML_NODE_TYPES = ['element', 'attribute', 'text', 'cdata', 'none'] as const;

const undefinedIfEmpty = <T>(list: T[]): T[] | undefined => (list.length > 0 ? list : undefined);
const toMap = <T>(entries: [string, T][]): Map<string, T> | undefined =>
  undefinedIfEmpty(entries) && new Map(entries);

/** The key in `Document.schemas` of what a joined `$ref`, or a name in a discriminator's mapping, leads to. */
function readSchemaName(root: Json, reference: string): string {
  if (!reference.startsWith('#')) return decodePercents(reference);
  return decodePercents(findKeys(root, reference)?.at(-1) ?? getWantedName(reference));
}

function readNumber(node: SpecNode, key: string): number | bigint | undefined {
  const value = getMember(node.value, key);
  if (typeof value === 'bigint') return value;
  if (typeof value === 'string' && /^-?\d+$/.test(value)) return readInteger(value);
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

function readConstraint(node: SpecNode, name: ConstraintName): Constraints[ConstraintName] {
  const { holds } = CONSTRAINTS[name];
  if (holds === 'text') return readText(node, name);
  if (holds === 'flag') return readFlag(node, name) || undefined;
  const number = readNumber(node, name);
  if (holds === 'bound' || number === undefined) return number;
  return (holds === 'step' ? number > 0 : number >= 0) ? Number(number) : undefined;
}

function readConstraints(node: SpecNode): Constraints | undefined {
  const keys = listKeys(node.value);
  const stated = CONSTRAINT_NAMES.filter((name) => keys.includes(name) && has(node, name));
  if (stated.length === 0) return undefined;
  const constraints: Constraints = Object.fromEntries(
    stated.map((name) => [name, readConstraint(node, name)]),
  );
  // Before 3.1, an exclusive bound is a flag on the inclusive one.
  for (const [inclusive, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    if (getMember(node.value, exclusive) !== true) continue;
    constraints[exclusive] = constraints[inclusive];
    constraints[inclusive] = undefined;
  }
  const present = dropUndefined(constraints);
  return Object.keys(present).length > 0 ? present : undefined;
}

function readFlags(node: SpecNode): Flags {
  return Object.fromEntries(FLAGS.filter((flag) => readFlag(node, flag)).map((flag) => [flag, true]));
}

function readXml(owner: SpecNode): Xml | undefined {
  if (!has(owner, 'xml')) return undefined;
  const node = getNode(owner, 'xml');
  const implied = readFlag(node, 'attribute')
    ? 'attribute'
    : readFlag(node, 'wrapped')
      ? 'element'
      : undefined;
  const nodeType = XML_NODE_TYPES.find((type) => type === readText(node, 'nodeType')) ?? implied;
  return dropUndefined({ ...pickTexts(node, 'name', 'namespace', 'prefix'), nodeType });
}

/** Generators write an enum's names and descriptions as a list in the values' order, or as a map by value. */
function readEnumLabel(node: SpecNode, keys: string[], value: Json, index: number): string | undefined {
  const labels = keys.map((key) => getMember(node.value, key)).find(Boolean);
  return toText(Array.isArray(labels) ? labels[index] : getMember(labels, formatText(value))) || undefined;
}

function listEnum(node: SpecNode): Json[] {
  const constant = getMember(node.value, 'const');
  return constant === undefined ? listItems(node, 'enum').map(({ value }) => value ?? null) : [constant];
}

function isEnumUnmet({ enum: values, const: constant }: Record<string, Json | undefined>): boolean {
  if (!Array.isArray(values)) return false;
  return !values.some((value) => constant === undefined || formatJson(value) === formatJson(constant));
}

function readEnum(node: SpecNode, values: Json[], convert: (value: Json) => Json): EnumValue[] | undefined {
  if (values.length === 0) return undefined;
  const members = values.map((value, index) =>
    dropUndefined({
      value: convert(value),
      name: readEnumLabel(node, ['x-enumNames', 'x-enum-varnames'], value, index),
      description: readEnumLabel(node, ['x-enum-descriptions', 'x-enumDescriptions'], value, index),
    }),
  );
  const distinct = new Map<string, EnumValue>();
  for (const member of members) {
    const key = formatJson(member.value);
    if (member.value !== null && !distinct.has(key)) distinct.set(key, member);
  }
  return undefinedIfEmpty([...distinct.values()]);
}

function readContentFormat(node: SpecNode): string | undefined {
  if (has(node, 'contentEncoding'))
    return readText(node, 'contentEncoding') === 'base64' ? 'byte' : undefined;
  const mediaType = readText(node, 'contentMediaType');
  return mediaType && !/^text\/|json|xml|yaml|jwt/.test(mediaType) ? 'binary' : undefined;
}

function readExamples(node: SpecNode): Json[] {
  const examples = getNode(node, 'examples');
  const listed = isJsonObject(examples.value)
    ? Object.values(examples.value).map((example) => getMember(example, 'value') ?? example)
    : listItems(node, 'examples').map(({ value }) => value ?? null);
  const lone = getMember(node.value, 'example') ?? null;
  return lone === null ? listed : [lone, ...listed];
}

function readRequired(node: SpecNode, properties: [string, SpecNode][]): string[] | undefined {
  if (properties.length === 0 && !has(node, 'required')) return undefined;
  const listed = readFlag(node, 'required') === undefined ? readTexts(node, 'required') : [];
  const marked = properties.filter(([, property]) => getMember(property.value, 'required') === true);
  return undefinedIfEmpty([...new Set([...listed, ...marked.map(([name]) => name)])]);
}

export function readSubschema(node: SpecNode, key: string): Schema | undefined {
  return has(node, key) ? readSchema(getNode(node, key)) : undefined;
}

function readOtherProperties(node: SpecNode, key: string): Schema | false | undefined {
  if (!has(node, key)) return undefined;
  const others = getNode(node, key);
  return isJsonObject(others.value) ? readSchema(others) : readFlag(node, key) && { pointer: others.pointer };
}

function readContains(node: SpecNode): Schema['contains'] {
  const schema = readSubschema(node, 'contains');
  if (!schema) return undefined;
  const max = readNumber(node, 'maxContains');
  const min = Number(readNumber(node, 'minContains') ?? 1);
  return max === undefined ? { schema, min } : { schema, min, max: Number(max) };
}

function readConditions(node: SpecNode): Schema['conditions'] {
  const dependent = ['dependentRequired', 'dependentSchemas', 'dependencies']
    .filter((key) => has(node, key))
    .flatMap((key) => listEntries(node, key))
    .map(([name, needs]) => ({
      if: { pointer: needs.pointer, required: [name] },
      then: readSchema(Array.isArray(needs.value) ? { ...needs, value: { required: needs.value } } : needs),
    }));
  const test = readSubschema(node, 'if');
  const [then, otherwise] = [readSubschema(node, 'then'), readSubschema(node, 'else')];
  const stated = test && (then ?? otherwise) ? [dropUndefined({ if: test, then, else: otherwise })] : [];
  return undefinedIfEmpty([...stated, ...dependent]);
}

function readDiscriminator(node: SpecNode): Schema['discriminator'] {
  const discriminator = getNode(node, 'discriminator');
  const property = toText(discriminator.value) ?? readText(discriminator, 'propertyName');
  if (!property) return undefined;
  const mapping = listEntries(discriminator, 'mapping').flatMap(([value, target]): [string, string][] =>
    typeof target.value === 'string' ? [[value, readSchemaName(node.root, target.value)]] : [],
  );
  const fallback = readText(discriminator, 'defaultMapping');
  return dropUndefined({
    property,
    mapping: new Map(mapping),
    defaultMapping: fallback && readSchemaName(node.root, fallback),
  });
}

function readSchemas(node: SpecNode, key: string): Schema[] | undefined {
  if (!has(node, key)) return undefined;
  return undefinedIfEmpty(
    listItems(node, key)
      .filter(({ value }) => value !== null)
      .map(readSchema),
  );
}

/** OpenAPI 3.0 has no null type, so schemars and zod-to-openapi write that branch as `{ nullable: true }`. */
function readBranches(node: SpecNode, key: 'oneOf' | 'anyOf'): Schema[] | undefined {
  const isOnlyNullable = (branch: Schema): boolean =>
    branch.nullable === true &&
    Object.keys(branch).every((name) => ['pointer', 'nullable', 'title', 'description'].includes(name));
  return readSchemas(node, key)?.map((branch, _, { length }) =>
    length > 1 && isOnlyNullable(branch) ? { ...branch, types: [] } : branch,
  );
}

function readSchemaMap(entries: [string, SpecNode][]): Map<string, Schema> | undefined {
  return toMap(entries.map(([name, schema]) => [name, readSchema(schema)]));
}

/** A large spec has tens of thousands of schemas with no other keywords than these. */
const COMMON_KEYWORD =
  /^(x-|(\$ref|type|format|title|description|nullable|default|example|enum|properties|required|items|(all|one|any)Of|(min|max)(Length|imum))$)/;

function readRareKeywords(node: SpecNode): Partial<Schema> {
  const names = readSubschema(node, 'propertyNames');
  const keywords = dropUndefined<Partial<Schema>>({
    dynamicRef: readText(node, '$dynamicRef')?.replace(/^.*#/, ''),
    dynamicAnchor: readText(node, '$dynamicAnchor'),
    defs: readSchemaMap(listEntries(node, '$defs')),
    externalDocs: has(node, 'externalDocs') ? readExternalDocs(node) : undefined,
    xml: readXml(node),
    unevaluatedProperties: readOtherProperties(node, 'unevaluatedProperties'),
    patternProperties: readSchemaMap(listEntries(node, 'patternProperties')),
    propertyNames: names && { types: ['string'], ...names },
    unevaluatedItems: readSubschema(node, 'unevaluatedItems'),
    contains: readContains(node),
    contentSchema: readSubschema(node, 'contentSchema'),
    not: readSubschema(node, 'not'),
    conditions: readConditions(node),
    discriminator: readDiscriminator(node),
  });
  return Object.assign(keywords, readFlags(node));
}

/** swagger-core puts the `enum` of an array's items on the array itself. */
function moveEnumToItems(schema: Schema): Schema {
  if (schema.types?.join() !== 'array' || !schema.enum) return schema;
  const { enum: values, items = { pointer: schema.pointer }, ...list } = schema;
  if (values.some(({ value }) => Array.isArray(value))) return schema;
  const converted = values.map((entry) => ({
    ...entry,
    value: convertScalar(entry.value, items.types?.join() ?? '') ?? entry.value,
  }));
  return { ...list, items: items.ref === undefined ? { enum: converted, ...items } : items };
}

export function readSchema(node: SpecNode): Schema {
  const { value, pointer } = node;
  if (value === false) return { pointer, not: { pointer } };
  if (typeof value === 'string' && TYPES.has(value)) return readSchema({ ...node, value: { type: value } });
  if (!isJsonObject(value)) return { pointer };
  const number = dropDigits(value);
  if (number) return { ...readSchema({ ...node, value: number }), acceptsDigits: true };

  const written = (Array.isArray(value.type) ? value.type : [value.type ?? []].flat()).map((type) =>
    typeof type === 'string' && TYPES.has(type)
      ? type
      : formatText(type).normalize('NFKC').toLowerCase().replace(/\W/g, ''),
  );
  const known = written.flatMap((name) => (TYPES.has(name) ? [TYPES.get(name)!] : []));
  const unknown = written.filter((name) => name !== 'null' && !TYPES.has(name));
  const types = [...new Set(known.map(([type]) => type))];
  const values = listEnum(node);
  const isOnlyNull = written.includes('null') || (values.length > 0 && values.every((item) => item === null));
  const convert = (item: Json): Json => convertScalar(item, types.join()) ?? item;
  const properties = listEntries(node, 'properties');
  const isTuple = Array.isArray(value.items);

  const isTypeNullable =
    readFlag(node, 'nullable') || readFlag(node, 'x-nullable') || written.includes('null');
  const refusesNull = values.includes(null)
    ? !isTypeNullable && types.length > 0
    : isTypeNullable && values.length > 0;

  const schema = dropUndefined<Schema>({
    pointer,
    ref: typeof value.$ref === 'string' ? readSchemaName(node.root, value.$ref) : undefined,
    types: isOnlyNull ? types : undefinedIfEmpty(types),
    nullable: isTypeNullable || values.includes(null) || undefined,
    refusesNull: refusesNull || undefined,
    overridden: isEnumUnmet(value) ? 'enum' : unknown.length > 0 ? `type ${unknown}` : undefined,
    format: written.includes('file')
      ? 'binary'
      : (readText(node, 'format') ?? known[0]?.[1] ?? readContentFormat(node)),
    title: readText(node, 'title'),
    description: readText(node, 'description'),
    default: value.default === undefined ? undefined : convert(value.default),
    examples: undefinedIfEmpty(readExamples(node).map(convert)),
    enum: readEnum(node, values, convert),
    constraints: readConstraints(node),
    properties: readSchemaMap(properties),
    required: readRequired(node, properties),
    additionalProperties: readOtherProperties(node, 'additionalProperties'),
    items: readSubschema(node, isTuple ? 'additionalItems' : 'items'),
    prefixItems: readSchemas(node, isTuple ? 'items' : 'prefixItems'),
    allOf: readSchemas(node, 'allOf'),
    oneOf: readBranches(node, 'oneOf'),
    anyOf: readBranches(node, 'anyOf'),
    extensions: toMap(Object.entries(value).filter(([key]) => key.startsWith('x-'))),
  });
  if (Object.keys(value).some((key) => !COMMON_KEYWORD.test(key)))
    Object.assign(schema, readRareKeywords(node));
  if (hasNullExample(node, () => schema)) schema.examples = [null, ...(schema.examples ?? [])];
  return moveEnumToItems(schema);
}
