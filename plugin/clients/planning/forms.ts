/** The fields of a form body and the parts of a multipart one. */
import { getMember, isJsonObject, type Json } from '../../json';
import type { Body, PartEncoding } from '../../model/api';
import { createExample } from '../../model/examples';
import { getFields, instantiate, resolveAlias } from '../../model/graph';
import { encodeComponent, listKeptCharacters } from '../../model/wire/serialize';
import { getTypeKey } from '../../model/type-expression';
import type { Definitions, Field, Type } from '../../model/types';
import { writeXml } from '../../model/wire/xml';
import { findShape, type PlanningContext } from './inputs';
import { DEFAULT_MEDIA_TYPES, readMediaType } from './media-types';
import type { Argument, Input, Part } from '../plan';
import { isBinary, readValue } from '../values';

const FILE: Type = { kind: 'scalar', scalar: 'string', format: 'binary' };
const TEXT: Type = { kind: 'scalar', scalar: 'string' };

interface FormField extends Field {
  /** Absent where the example request leaves the field out. */
  example?: Json;
  encoding?: PartEncoding;
}

/** A union's variants, or the type alone. */
function listVariantTypes(type: Type, definitions: Definitions): Type[] {
  const resolved = resolveAlias(type, definitions);
  const definition = resolved.kind === 'named' ? instantiate(resolved, definitions) : undefined;
  return definition?.kind === 'union'
    ? definition.variants.map((it) => resolveAlias(it.type, definitions))
    : [resolved];
}

/** A type that holds the field's value in any of the variants that have it. */
function uniteTypes(types: Type[], definitions: Definitions): Type {
  const resolved = types.map((type) => resolveAlias(type, definitions));
  const [first] = resolved;
  if (types.every((type) => type.kind === 'named' && getTypeKey(type) === getTypeKey(types[0]!)))
    return types[0]!;
  if (first?.kind === 'scalar' && resolved.every((it) => it.kind === 'scalar')) {
    if (resolved.some(({ scalar }) => scalar !== first.scalar)) return TEXT;
    const values = new Map(resolved.flatMap((it) => it.values ?? []).map((it) => [it.value, it]));
    return { ...first, values: resolved.every((it) => it.values) ? [...values.values()] : undefined };
  }
  return new Set(types.map(getTypeKey)).size === 1 ? types[0]! : { kind: 'any' };
}

/** 3.2's parts without names, which a list describes. */
function listUnnamedParts(type: Type, example: Json, { encoding }: Body): FormField[] {
  const rest = encoding.find(({ position }) => position === 'rest');
  if (type.kind === 'list') return [{ name: 'parts', type, required: true, example, encoding: rest }];
  return (type.kind === 'tuple' ? type.items : []).map((item, index) => ({
    name: `part${index + 1}`,
    type: item,
    required: true,
    example: (Array.isArray(example) ? example[index] : undefined) ?? null,
    encoding: encoding.find(({ position }) => position === index) ?? rest,
  }));
}

/**
 * The fields of every variant, starting with those of the example's variant. A field is required only if all variants
 * require it.
 */
function listFormFields(body: Body, example: Json, definitions: Definitions): FormField[] {
  const type = resolveAlias(body.type, definitions);
  if (type.kind === 'list' || type.kind === 'tuple') return listUnnamedParts(type, example, body);

  const value = readValue(example, type, definitions);
  const own = getFields(value.kind === 'variant' ? value.value.declared : type, definitions);
  const variants = listVariantTypes(type, definitions).map((variant) => getFields(variant, definitions));
  const declared = new Map(
    [...own, ...variants.flat()].filter((it) => !it.readOnly).map((it) => [it.name, it]),
  );
  const fields = [...declared.values()].map((field): Field => {
    const all = variants.flatMap((list) => list.filter(({ name }) => name === field.name));
    if (variants.length === 1 || all.length === 0) return field;
    const required = all.filter((it) => it.required).length === variants.length;
    return {
      ...field,
      required,
      type:
        all.length === 1
          ? field.type
          : uniteTypes(
              all.map((it) => it.type),
              definitions,
            ),
    };
  });
  // A map has only the fields that its example gives, and an open object has those too.
  const isClosed = type.kind === 'named' && 'closed' in definitions.get(type.id)!;
  const keys =
    isJsonObject(example) && !isClosed ? Object.keys(example).filter((it) => !declared.has(it)) : [];
  const others = keys.map((name): Field => ({
    name,
    type: type.kind === 'map' ? type.value : { kind: 'any', examples: [getMember(example, name)!] },
    required: false,
  }));

  return [...fields, ...others].map((field) => {
    const { name } = field;
    const needed = own.find((it) => it.name === name && it.required);
    return {
      ...field,
      example:
        getMember(example, name) ??
        (needed && createExample(needed.type, { definitions, direction: 'request' }, name)),
      encoding: body.encoding.find(({ property }) => property === name),
    };
  });
}

function planArgument(
  { name, type, required, example }: FormField,
  context: PlanningContext,
  files = false,
): Argument {
  const value = example === undefined ? undefined : readValue(example, type, context.definitions, files);
  return { name, identifier: context.identify(name), description: type.description, type, required, value };
}

function planField(field: FormField, context: PlanningContext): Input {
  const { encoding } = field;
  const { style = 'form', explode = style === 'form', allowReserved = false, contentType } = encoding ?? {};
  const shape = findShape(field.type, context.definitions);
  // With no style of its own, a field is written by its content type, and an object's is JSON.
  const styled = (encoding?.style ?? encoding?.explode ?? encoding?.allowReserved) !== undefined;
  const json = !styled && (contentType?.includes('json') ?? shape === 'object');
  return {
    ...planArgument(field, context),
    in: 'form',
    style,
    explode,
    allowReserved,
    keep: listKeptCharacters({ style, allowReserved }, 'query'),
    shape: json ? 'json' : shape,
    ...(encoding?.indexed && { indexed: true }),
  };
}

function planPart(field: FormField, context: PlanningContext): Part {
  const { definitions } = context;
  const stated = readMediaType(field.encoding?.contentType)?.replace(/ ?;.*/, '');
  const type = resolveAlias(field.type, definitions);
  const repeated = type.kind === 'list';
  const items = listVariantTypes(repeated ? type.item : type, definitions);
  const plan = (
    part: Pick<Part, 'content' | 'repeated' | 'contentType'>,
    changed?: Partial<FormField>,
  ): Part => ({
    ...planArgument({ ...field, ...changed }, context, true),
    // These would end the part's header. Browsers encode them so.
    name: field.name.replace(/["\\\p{Cc}]/gu, encodeComponent),
    description: type.description,
    ...part,
  });

  if (field.encoding?.indexed) return plan({ content: 'indexed', repeated: false });
  const isJson = stated?.includes('json') === true;
  // In OpenAPI 3.1 a part with no type is raw bytes.
  const isUntyped = items[0]?.kind === 'any' && !isJson && !type.examples && !items[0].examples;
  if (isUntyped || items.some(isBinary)) {
    const file = { content: 'file', repeated, contentType: stated ?? DEFAULT_MEDIA_TYPES.binary } as const;
    return plan(file, items.every(isBinary) ? {} : { type: repeated ? { kind: 'list', item: FILE } : FILE });
  }
  const isText = (item: Type): boolean =>
    item.kind === 'scalar' || (item.kind === 'any' && typeof field.example === 'string');
  if (!isJson && items.every(isText))
    return plan({ content: 'text', repeated, contentType: stated === 'text/plain' ? undefined : stated });
  if (stated?.includes('xml')) {
    // As with an XML body, the caller passes the text.
    // An inline schema has no name of its own for the root element.
    const isInline =
      type.kind === 'named' && definitions.get(type.id)!.anonymous && !definitions.get(type.id)!.xml?.name;
    const root = isInline
      ? { ...type, xml: { ...type.xml, name: type.xml?.name ?? field.name } }
      : field.type;
    const example =
      field.example === undefined ? undefined : writeXml(field.example, root, definitions, field.name);
    return plan({ content: 'text', repeated: false, contentType: stated }, { type: TEXT, example });
  }
  // Spring reads a list of objects from one part.
  return plan({ content: 'json', repeated: false, contentType: isJson ? stated : DEFAULT_MEDIA_TYPES.json });
}

export function planFields(body: Body, example: Json, context: PlanningContext): Input[] {
  return listFormFields(body, example, context.definitions).map((field) => planField(field, context));
}

export function planParts(body: Body, example: Json, context: PlanningContext): Part[] {
  return listFormFields(body, example, context.definitions).map((field) => planPart(field, context));
}
