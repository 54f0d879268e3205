/**
 * Which kind of OpenAPI object stands where, in every supported version. It tells a `$ref` from an example that
 * has a member of that name, and the keyword `example` from a property called so.
 */
import { getMember, isJsonObject, type Json, type JsonObject } from '../json';

export type Kind =
  | 'document'
  | 'components'
  | 'pathItem'
  | 'operation'
  | 'parameter'
  | 'requestBody'
  | 'response'
  | 'mediaType'
  | 'encoding'
  | 'schema'
  | 'example'
  | 'link'
  | 'callback'
  | 'securityScheme'
  /** Prose and metadata, which split specs also keep in other files. */
  | 'other'
  /** A user's value, in which no key has a meaning. */
  | 'data';

/** One object, or a list or map of them. */
export type Shape = Kind | { each: Kind };

export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

/** The members of `components`, and what each holds. */
const SECTIONS = {
  schemas: 'schema',
  responses: 'response',
  parameters: 'parameter',
  examples: 'example',
  requestBodies: 'requestBody',
  headers: 'parameter',
  securitySchemes: 'securityScheme',
  links: 'link',
  callbacks: 'callback',
  pathItems: 'pathItem',
  mediaTypes: 'mediaType',
} satisfies Record<string, Kind>;

const SWAGGER_SECTIONS = {
  definitions: 'schema',
  parameters: 'parameter',
  responses: 'response',
  securityDefinitions: 'securityScheme',
} satisfies Record<string, Kind>;

const each = (kind: Kind): Shape => ({ each: kind });
const all = (keys: string[], shape: Shape): Record<string, Shape> =>
  Object.fromEntries(keys.map((key) => [key, shape]));
const eachOf = (sections: Record<string, Kind>): Record<string, Shape> =>
  Object.fromEntries(Object.entries(sections).map(([key, kind]) => [key, each(kind)]));

const MEMBERS: Partial<Record<Kind, Record<string, Shape>>> = {
  document: {
    ...eachOf(SWAGGER_SECTIONS),
    ...all(['paths', 'webhooks', 'x-webhooks'], each('pathItem')),
    ...all(['info', 'tags', 'servers', 'x-tagGroups'], 'other'),
    components: 'components',
  },
  components: eachOf(SECTIONS),
  pathItem: {
    servers: 'other',
    additionalOperations: each('operation'),
    parameters: each('parameter'),
  },
  operation: {
    ...all(['servers', 'x-codeSamples', 'x-code-samples'], 'other'),
    parameters: each('parameter'),
    requestBody: 'requestBody',
    responses: each('response'),
    callbacks: each('callback'),
  },
  parameter: { schema: 'schema', items: 'schema', content: each('mediaType'), examples: each('example') },
  requestBody: { content: each('mediaType') },
  response: { schema: 'schema', headers: each('parameter'), content: each('mediaType'), links: each('link') },
  mediaType: {
    ...all(['schema', 'itemSchema'], 'schema'),
    examples: each('example'),
    encoding: each('encoding'),
  },
  encoding: { headers: each('parameter') },
  schema: {
    ...all(['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions'], each('schema')),
    ...all(['allOf', 'oneOf', 'anyOf', 'prefixItems'], each('schema')),
    ...all(['items', 'additionalItems', 'unevaluatedItems', 'contains', 'contentSchema'], 'schema'),
    ...all(['additionalProperties', 'unevaluatedProperties', 'propertyNames'], 'schema'),
    ...all(['not', 'if', 'then', 'else'], 'schema'),
  },
};

export function getMemberShape(shape: Shape, key: string): Shape {
  if (typeof shape === 'object') {
    const allowsExtensions = shape.each === 'pathItem' || shape.each === 'response';
    return allowsExtensions && key.startsWith('x-') ? 'data' : shape.each;
  }
  if (shape === 'data' || shape === 'other') return shape;
  if (shape === 'callback') return key.startsWith('x-') ? 'data' : 'pathItem';
  if (shape === 'pathItem' && METHODS.includes(key.toLowerCase())) return 'operation';
  const members = MEMBERS[shape];
  if (members && Object.hasOwn(members, key)) return members[key] ?? 'data';
  return key === 'description' ? 'other' : 'data';
}

/** A list where one object belongs is read as several, like the tuple form of `items`. */
export function getItemShape(shape: Shape): Shape {
  return typeof shape === 'object' ? shape.each : shape;
}

export type Visit = (object: JsonObject, kind: Kind) => void;

/** Visits each OpenAPI object before those inside it. It follows no `$ref`, and enters no user's value. */
export function walk(value: Json | undefined, shape: Shape, visit: Visit): void {
  if (shape === 'data') return;
  if (Array.isArray(value)) for (const item of value) walk(item, getItemShape(shape), visit);
  if (!isJsonObject(value)) return;
  if (typeof shape === 'string') visit(value, shape);
  for (const [key, member] of Object.entries(value)) {
    if (typeof member === 'object') walk(member, getMemberShape(shape, key), visit);
  }
}

export function isSwagger(root: Json): boolean {
  return getMember(root, 'swagger') !== undefined && getMember(root, 'openapi') === undefined;
}

export function getSchemaSection(root: Json): string[] {
  return isSwagger(root) ? ['definitions'] : ['components', 'schemas'];
}

export function getSecuritySection(root: Json): string[] {
  return isSwagger(root) ? ['securityDefinitions'] : ['components', 'securitySchemes'];
}

/** Where a document keeps what can be referred to by name. */
export function listSections(root: Json): { keys: string[]; kind: Kind }[] {
  return isSwagger(root)
    ? Object.entries(SWAGGER_SECTIONS).map(([key, kind]) => ({ keys: [key], kind }))
    : Object.entries(SECTIONS).map(([key, kind]) => ({ keys: ['components', key], kind }));
}
