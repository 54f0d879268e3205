/**
 * What `load` makes of any supported spec: OpenAPI 3.1's concepts, narrowed once. References to anything but a
 * schema are resolved. Schemas stay a graph, joined by name. `pointer` is where a node stands in the source.
 */
import type { Diagnostic, Position } from '../diagnostics';
import type { Json } from '../json';
import type { Schema } from './schema';

export type * from './schema';

export interface Spec {
  /** A URL segment, unique in the portal. */
  id: string;
  /** What diagnostics call the spec: a path under the site's folder, or the option that names its URL. */
  file: string;
  /** The name that a gateway lists the service under. */
  listedAs?: string;
  /** The `group` option of that gateway. */
  group?: string;
  document: Document;
  /** Whether the audience filter removed anything. */
  filtered: boolean;
  diagnostics: Diagnostic[];
  locate: (pointer: string) => Position;
  /** The spec as one file, in its own version and format, without what the audience may not see. */
  printDownload: () => { extension: 'yaml' | 'json'; text: string };
}

export interface Document {
  /** As written: `2.0`, `3.0.1`. */
  specVersion: string;
  info: Info;
  servers: Server[];
  tags: Tag[];
  tagGroups: { name: string; tags: string[] }[];
  operations: Operation[];
  /** `path` is the webhook's name. */
  webhooks: Operation[];
  /** By decoded key, in the spec's order. Holds the targets of all references, wherever they stood. */
  schemas: Map<string, Schema>;
  securitySchemes: SecurityScheme[];
}

export interface Info {
  title: string;
  version: string;
  description?: string;
  contact?: { name?: string; url?: string; email?: string };
  license?: { name: string; url?: string };
  externalDocs?: ExternalDocs;
}

export interface ExternalDocs {
  url: string;
  description?: string;
}

export interface Server {
  /** With each variable replaced by its default, and no trailing slash. May be relative. */
  url: string;
  description?: string;
}

export interface Tag {
  name: string;
  /** `summary` in 3.2, or `x-displayName`. */
  title?: string;
  description?: string;
  parent?: string;
}

export interface Operation {
  pointer: string;
  /** Upper case. */
  method: string;
  path: string;
  operationId?: string;
  summary?: string;
  description?: string;
  externalDocs?: ExternalDocs;
  tags: string[];
  deprecated: boolean;
  /** The path's and the operation's own. Every `{variable}` of the path has one. */
  parameters: Parameter[];
  requestBody?: RequestBody;
  responses: Response[];
  /** `operation.path` is the callback's URL expression. */
  callbacks: { name: string; operation: Operation }[];
  /** The operation's own or else the document's. Any one alternative grants; an empty one means anonymous. */
  security: SecurityRequirement[][];
  /** The operation's or the path's own; empty when the document's apply. */
  servers: Server[];
  codeSamples: { language: string; label?: string; source: string }[];
}

export type ParameterStyle =
  'simple' | 'label' | 'matrix' | 'form' | 'spaceDelimited' | 'pipeDelimited' | 'tabDelimited' | 'deepObject';

export type ParameterLocation = 'path' | 'query' | 'header' | 'cookie';

/** Response headers too. `style` and `explode` have their defaults filled in. */
export interface Parameter {
  pointer: string;
  name: string;
  in: ParameterLocation;
  description?: string;
  required: boolean;
  deprecated: boolean;
  style: ParameterStyle;
  explode: boolean;
  allowReserved: boolean;
  /** Set when the parameter has `content` in place of a style. */
  mediaType?: string;
  schema: Schema;
  examples: Example[];
}

export interface RequestBody {
  description?: string;
  required: boolean;
  content: Content[];
}

export interface Response {
  pointer: string;
  /** `200`, `4XX` or `default`. */
  status: string;
  description?: string;
  headers: Parameter[];
  content: Content[];
  links: Link[];
}

export interface Content {
  pointer: string;
  mediaType: string;
  schema?: Schema;
  /** Whether `schema` is that of each item in a stream (`itemSchema` in 3.2). */
  streamed: boolean;
  examples: Example[];
  encoding: PartEncoding[];
}

export interface PartEncoding {
  property: string;
  contentType?: string;
  style?: ParameterStyle;
  explode?: boolean;
}

export interface Example {
  /** Its key under `examples`; a lone `example` has none. */
  name?: string;
  summary?: string;
  description?: string;
  value: Json;
}

export interface Link {
  name: string;
  description?: string;
  /** The `pointer` of the operation that it leads to, if that is in the document. */
  target?: string;
  parameters: { name: string; value: string }[];
}

export interface SecurityRequirement {
  scheme: string;
  scopes: string[];
}

export type SecurityScheme = { name: string; description?: string } & (
  | { kind: 'apiKey'; in: 'query' | 'header' | 'cookie'; parameter: string }
  | { kind: 'http'; /** Lower case: `basic`, `bearer`. */ scheme: string; bearerFormat?: string }
  | { kind: 'oauth2'; flows: OAuthFlow[] }
  | { kind: 'openIdConnect'; url: string }
  | { kind: 'mutualTLS' }
);

export interface OAuthFlow {
  kind: 'implicit' | 'password' | 'clientCredentials' | 'authorizationCode' | 'deviceAuthorization';
  authorizationUrl?: string;
  tokenUrl?: string;
  scopes: { name: string; description: string }[];
}
