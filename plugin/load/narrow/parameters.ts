import { getMember, isJsonObject, parseJson, type Json } from '../../json';
import type { Example, Parameter, ParameterLocation, ParameterStyle, Schema } from '../document';
import { isSwagger } from '../tree/grammar';
import { createResolver, isForm, readContent, readStyle } from './content';
import { readExamples, readExternalExamples } from './examples';
import { readLifecycle } from './lifecycle';
import {
  dropUndefined,
  followReference,
  getNode,
  has,
  listEntries,
  listItems,
  readFlag,
  readText,
  type SpecNode,
} from './node';
import { readSchema } from './schema';
import { decodeForm, decodeParameter, toFormStyle } from './serialized';

const LOCATIONS: ParameterLocation[] = ['path', 'query', 'header', 'cookie'];

const DELIMITED_STYLES = new Map<string | undefined, ParameterStyle>([
  ['ssv', 'spaceDelimited'],
  ['tsv', 'tabDelimited'],
  ['pipes', 'pipeDelimited'],
]);

export function readLocation(node: SpecNode): string | undefined {
  return readText(node, 'in')?.toLowerCase();
}

/** The path's parameters, each replaced by the operation's of the same name and location. A header's name has no case. */
export function mergeParameters(pathItem: SpecNode, operation: SpecNode): SpecNode[] {
  const nodes = [pathItem, operation].flatMap((owner) => listItems(owner, 'parameters')).map(followReference);
  const identify = (node: SpecNode): string => {
    const key = `${readLocation(node)} ${readText(node, 'name')}`;
    return readLocation(node) === 'header' ? key.toLowerCase() : key;
  };
  return [...new Map(nodes.map((node) => [identify(node), node])).values()];
}

/** Swagger 2.0 writes a schema's keywords on the parameter itself. */
export function readParameterSchema(node: SpecNode): Schema {
  if (has(node, 'schema') || !isJsonObject(node.value)) return readSchema(getNode(node, 'schema'));
  const { description, deprecated, required, example, examples, ...keywords } = node.value;
  const schema = readSchema({ ...node, value: keywords });
  const inner = readText(getNode(node, 'items'), 'collectionFormat') ?? 'csv';
  return inner !== 'csv' && schema.items?.items
    ? { ...schema, overridden: `collectionFormat ${inner}` }
    : schema;
}

/** Swagger 2.0's `collectionFormat`, whose default is `csv`, as a style. */
export function readCollectionFormat(node: SpecNode): { style?: ParameterStyle; explode?: boolean } {
  const format = readText(node, 'collectionFormat');
  if (!isSwagger(node.root) || (!format && readText(node, 'type') !== 'array')) return {};
  return { style: DELIMITED_STYLES.get(format), explode: format === 'multi' };
}

export function readParameter(node: SpecNode, name: string, location: ParameterLocation): Parameter {
  const [content] = readContent(node, { isHeader: location === 'header' });
  const collection = readCollectionFormat(node);
  const style =
    readStyle(node) ??
    collection.style ??
    (location === 'query' || location === 'cookie' ? 'form' : 'simple');
  const serialization = {
    name,
    in: location,
    style,
    explode: readFlag(node, 'explode') ?? collection.explode ?? (style === 'form' || style === 'cookie'),
    mediaType: content?.mediaType,
    wholeQuery: readLocation(node) === 'querystring' || undefined,
  };
  const schema = content?.schema ?? readParameterSchema(node);
  const decode = (text: string): Json =>
    content && isForm(content.mediaType)
      ? decodeForm(text, schema, content.encoding, createResolver(node))
      : decodeParameter(text, serialization, schema, createResolver(node));
  // What a media type's example serializes is the value alone, before the parameter encodes it.
  const inner = content?.examples.map(({ serialized, ...example }) =>
    serialized === example.value && content.mediaType.includes('json')
      ? { ...example, value: parseJson(serialized) ?? serialized }
      : example,
  );
  return dropUndefined({
    pointer: node.pointer,
    ...serialization,
    description:
      [readText(node, 'description'), content?.description].filter(Boolean).join('\n\n') || undefined,
    required: location === 'path' || (readFlag(node, 'required') ?? false),
    deprecated: readFlag(node, 'deprecated') ?? false,
    ...readLifecycle(node),
    allowReserved: readFlag(node, 'allowReserved') ?? false,
    allowEmptyValue: readFlag(node, 'allowEmptyValue'),
    schema,
    examples: [...readExamples(node, decode, () => createResolver(node)(schema)), ...(inner ?? [])],
    externalExamples: readExternalExamples(node) ?? content?.externalExamples,
  });
}

/** The `headers` of a response or of a multipart body's part. */
export function readHeaders(owner: SpecNode): Parameter[] {
  return listEntries(owner, 'headers').map(([name, node]) =>
    readParameter(followReference(node), name, 'header'),
  );
}

/** 3.2's `querystring` is the whole query as one value. Each member of a form is an ordinary query parameter. */
function readQueryString(node: SpecNode): Parameter[] {
  const parameter = readParameter(node, readText(node, 'name') ?? 'query', 'query');
  if (parameter.mediaType && !isForm(parameter.mediaType)) return [parameter];
  const { mediaType, wholeQuery, description, externalExamples, ...form } = parameter;
  const resolve = createResolver(node);
  const { properties, required, allOf, oneOf, anyOf, additionalProperties } =
    resolve(form.schema) ?? form.schema;
  // Such a schema cannot be split into parameters, but as an exploded object it gives the same query.
  if (!properties?.size || (allOf ?? oneOf ?? anyOf ?? additionalProperties))
    return [dropUndefined({ ...form, description, externalExamples })];

  const encodings = readContent(node)[0]?.encoding ?? [];
  return [...properties].map(([name, schema], index) =>
    dropUndefined({
      ...form,
      ...toFormStyle(resolve(schema), encodings, name),
      pointer: schema.pointer,
      name,
      // The first member carries what the spec says of the query as a whole.
      description: [index === 0 && description, schema.description].filter(Boolean).join('\n\n') || undefined,
      externalExamples: index === 0 ? externalExamples : undefined,
      required: required?.includes(name) ?? false,
      deprecated: form.deprecated || (schema.deprecated ?? false),
      schema,
      examples: form.examples.flatMap(({ serialized, ...example }): Example[] => {
        const value = getMember(example.value, name);
        return value === undefined ? [] : [{ ...example, value }];
      }),
    }),
  );
}

export function readParameters(nodes: SpecNode[]): Parameter[] {
  return nodes.flatMap((node) => {
    if (readLocation(node) === 'querystring') return readQueryString(node);
    const name = readText(node, 'name');
    const location = LOCATIONS.find((known) => known === readLocation(node));
    return name && location ? [readParameter(node, name, location)] : [];
  });
}

/** Gives each `{variable}` of the path a parameter, since no call can be made without it. */
export function addPathVariables(parameters: Parameter[], path: string, operation: SpecNode): Parameter[] {
  const variables = new Set([...path.matchAll(/\{([^{}]+)\}/g)].map(([, name = '']) => name));
  const undeclared = [...variables]
    .filter((name) => !parameters.some((parameter) => parameter.in === 'path' && parameter.name === name))
    .map((name) => readParameter({ ...operation, value: { type: 'string' } }, name, 'path'));
  return [...undeclared, ...parameters];
}
