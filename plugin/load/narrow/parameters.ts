import { isJsonObject } from '../../json';
import type { Parameter, ParameterLocation, ParameterStyle, Schema } from '../document';
import { getSchemaSection, isSwagger } from '../grammar';
import { decodePercents } from '../pointer';
import { readContent, readExamples, readStyle } from './content';
import {
  dropUndefined,
  follow,
  getNode,
  getRoot,
  has,
  listEntries,
  listItems,
  readFlag,
  readText,
  type Node,
} from './node';
import { readSchema } from './schema';

const LOCATIONS: ParameterLocation[] = ['path', 'query', 'header', 'cookie'];

const DELIMITED_STYLES = new Map<string | undefined, ParameterStyle>([
  ['ssv', 'spaceDelimited'],
  ['tsv', 'tabDelimited'],
  ['pipes', 'pipeDelimited'],
]);

export function readLocation(node: Node): string | undefined {
  return readText(node, 'in')?.toLowerCase();
}

/** The path's parameters, each replaced by the operation's of the same name and location. */
export function mergeParameters(pathItem: Node, operation: Node): Node[] {
  const nodes = [pathItem, operation].flatMap((owner) => listItems(getNode(owner, 'parameters'))).map(follow);
  return [
    ...new Map(nodes.map((node) => [`${readLocation(node)} ${readText(node, 'name')}`, node])).values(),
  ];
}

/** Swagger 2.0 writes a schema's keywords on the parameter itself. */
export function readParameterSchema(node: Node): Schema {
  if (has(node, 'schema') || !isJsonObject(node.value)) return readSchema(getNode(node, 'schema'));
  const { description, deprecated, required, example, examples, ...keywords } = node.value;
  return readSchema({ ...node, value: keywords });
}

/** Swagger 2.0's `collectionFormat`, whose default is `csv`, as a style. */
export function readCollectionFormat(node: Node): { style?: ParameterStyle; explode?: boolean } {
  const format = readText(node, 'collectionFormat');
  if (!isSwagger(node.root) || (!format && readText(node, 'type') !== 'array')) return {};
  return { style: DELIMITED_STYLES.get(format), explode: format === 'multi' };
}

export function readParameter(node: Node, name: string, location: ParameterLocation): Parameter {
  const [content] = readContent(node);
  const collection = readCollectionFormat(node);
  const style =
    readStyle(node) ??
    collection.style ??
    (location === 'query' || location === 'cookie' ? 'form' : 'simple');
  return dropUndefined({
    pointer: node.pointer,
    name,
    in: location,
    description: readText(node, 'description'),
    required: location === 'path' || (readFlag(node, 'required') ?? false),
    deprecated: readFlag(node, 'deprecated') ?? false,
    style,
    explode: readFlag(node, 'explode') ?? collection.explode ?? style === 'form',
    allowReserved: readFlag(node, 'allowReserved') ?? false,
    mediaType: content?.mediaType,
    schema: content?.schema ?? readParameterSchema(node),
    examples: [...readExamples(node), ...(content?.examples ?? [])],
  });
}

/** 3.2's `querystring` is the whole query as one value. As a form, that is what an exploded object spells. */
function readQueryString(node: Node): Parameter[] {
  const { mediaType, ...whole } = readParameter(node, readText(node, 'name') ?? 'query', 'query');
  if (mediaType && !mediaType.includes('x-www-form-urlencoded')) return [{ ...whole, mediaType }];
  const schemas = listEntries(getSchemaSection(node.root).reduce(getNode, getRoot(node)));
  const named = schemas.find(([name]) => decodePercents(name) === whole.schema.ref)?.[1];
  const { properties, required, allOf } = named ? readSchema(named) : whole.schema;
  if (!properties || allOf) return [whole];
  return [...properties].map(([name, schema]) =>
    dropUndefined({
      ...whole,
      pointer: schema.pointer,
      name,
      description: schema.description,
      required: required?.includes(name) ?? false,
      schema,
      examples: [],
    }),
  );
}

export function readParameters(nodes: Node[]): Parameter[] {
  return nodes.flatMap((node) => {
    if (readLocation(node) === 'querystring') return readQueryString(node);
    const name = readText(node, 'name');
    const location = LOCATIONS.find((known) => known === readLocation(node));
    return name && location ? [readParameter(node, name, location)] : [];
  });
}

/** Gives each `{variable}` of the path a parameter, since no call can be made without it. */
export function addPathVariables(parameters: Parameter[], path: string, operation: Node): Parameter[] {
  const variables = new Set([...path.matchAll(/\{([^{}]+)\}/g)].map(([, name = '']) => name));
  const undeclared = [...variables]
    .filter((name) => !parameters.some((parameter) => parameter.in === 'path' && parameter.name === name))
    .map((name) => readParameter({ ...operation, value: { type: 'string' } }, name, 'path'));
  return [...undeclared, ...parameters];
}
