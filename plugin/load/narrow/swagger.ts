/** What Swagger 2.0 says in another way than OpenAPI 3: bodies, media types and the server. */
import type { MediaTypeObject, PartEncoding, RequestBody, Schema, Server } from '../document';
import { readExamples } from './examples';
import {
  dropUndefined,
  getNode,
  getRoot,
  has,
  listEntries,
  readFlag,
  readText,
  readTexts,
  type SpecNode,
} from './node';
import { readCollectionFormat, readLocation, readParameterSchema } from './parameters';
import { readSchema } from './schema';

const MULTIPART = 'multipart/form-data';
const FORM = 'application/x-www-form-urlencoded';

/** The operation's own, or else the document's. */
function listInherited(operation: SpecNode, key: 'consumes' | 'produces' | 'schemes'): string[] {
  return [...new Set(readTexts(has(operation, key) ? operation : getRoot(operation), key))];
}

function readFormField(node: SpecNode): Schema {
  const examples = readExamples(node).map(({ value }) => value);
  const schema = readParameterSchema(node);
  return dropUndefined({
    ...schema,
    description: readText(node, 'description') ?? schema.description,
    examples: examples.length > 0 ? examples : schema.examples,
  });
}

function readForm(operation: SpecNode, nodes: SpecNode[]): RequestBody {
  const fields = nodes.map((node) => ({
    node,
    name: readText(node, 'name') ?? '',
    schema: readFormField(node),
  }));
  const required = fields.filter(({ node }) => readFlag(node, 'required')).map(({ name }) => name);
  const pointer = `${operation.pointer}/parameters`;
  const schema = dropUndefined<Schema>({
    pointer,
    types: ['object'],
    properties: new Map(fields.map(({ name, schema }) => [name, schema])),
    required: required.length > 0 ? required : undefined,
  });
  const encoding = fields.flatMap(({ node, name }): PartEncoding[] => {
    const { style = 'form', explode } = readCollectionFormat(node);
    const stated = dropUndefined({
      ...(explode !== undefined && { style, explode }),
      allowEmptyValue: readFlag(node, 'allowEmptyValue') || undefined,
    });
    return Object.keys(stated).length > 0 ? [{ property: name, ...stated }] : [];
  });
  const hasFile = fields.some(({ schema }) => (schema.items ?? schema).format === 'binary');
  const allowed = hasFile ? [MULTIPART] : [FORM, MULTIPART];
  const declared = listInherited(operation, 'consumes').filter((type) =>
    allowed.some((form) => type.startsWith(form)),
  );
  const mediaTypes = declared.length > 0 ? declared : allowed.slice(0, 1);
  return {
    required: required.length > 0,
    content: mediaTypes.map((mediaType) => ({
      pointer,
      mediaType,
      schema,
      streamed: false,
      examples: [],
      encoding,
    })),
  };
}

export function readSwaggerBody(operation: SpecNode, parameters: SpecNode[]): RequestBody | undefined {
  const body = parameters.findLast((node) => readLocation(node) === 'body');
  const fields = parameters.filter((node) => readLocation(node) === 'formdata' && readText(node, 'name'));
  if (!body) return fields.length > 0 ? readForm(operation, fields) : undefined;

  const declared = listInherited(operation, 'consumes');
  const schema = readParameterSchema(body);
  const examples = readExamples(body);
  return dropUndefined({
    description: readText(body, 'description'),
    required: readFlag(body, 'required') ?? false,
    content: (declared.length > 0 ? declared : ['application/json']).map((mediaType) => ({
      pointer: body.pointer,
      mediaType,
      schema,
      streamed: false,
      examples,
      encoding: [],
    })),
  });
}

export function readSwaggerContent(operation: SpecNode, response: SpecNode): MediaTypeObject[] {
  const schema = has(response, 'schema') ? readSchema(getNode(response, 'schema')) : undefined;
  const examples = new Map(listEntries(response, 'examples').filter(([type]) => type.includes('/')));
  const mediaTypes = new Set([...(schema ? listInherited(operation, 'produces') : []), ...examples.keys()]);
  if (schema && mediaTypes.size === 0) {
    mediaTypes.add(schema.format === 'binary' ? 'application/octet-stream' : 'application/json');
  }
  return [...mediaTypes].map((mediaType) => {
    const value = examples.get(mediaType)?.value;
    return dropUndefined({
      pointer: response.pointer,
      mediaType,
      schema,
      streamed: false,
      examples: value === undefined ? [] : [{ value }],
      encoding: [],
    });
  });
}

/** With no `schemes`, Swagger means the scheme that served the spec, which a file does not record. */
function guessScheme(host: string): string {
  return /^(localhost|[\d.]+)(:|$)|:(?!8?443$)\d+$/.test(host) ? 'http' : 'https';
}

/** The servers of the document, or of an operation with `schemes` of its own. */
export function readSwaggerServers(owner: SpecNode): Server[] {
  const host = readText(getRoot(owner), 'host')?.replace(/\/+$/, '');
  const basePath = `/${readText(getRoot(owner), 'basePath') ?? ''}`.replace(/^\/+/, '/').replace(/\/+$/, '');
  if (!host) return basePath ? [{ url: basePath }] : [];
  if (host.includes('://')) return [{ url: host + basePath }];
  const schemes = readTexts(owner, 'schemes');
  return (schemes.length > 0 ? schemes : [guessScheme(host)]).map((scheme) => ({
    url: `${scheme}://${host}${basePath}`,
  }));
}

export function readHostlessSchemes(operation: SpecNode): string[] | undefined {
  const schemes = has(getRoot(operation), 'host') ? [] : listInherited(operation, 'schemes');
  return schemes.length > 0 ? schemes : undefined;
}
