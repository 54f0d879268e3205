/**
 * What `load` makes of any supported spec: OpenAPI 3.1's concepts, narrowed once. References to anything but a
 * schema are resolved. Schemas stay a graph, joined by name. `pointer` is where a node stands in the source.
 */
import type { Diagnostic, Position } from '../diagnostics';
import type { Json } from '../json';
import type { Hiding } from './audience/versions';
import type { Schema } from './schema/types';

export type * from './schema/types';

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
  /** Whether a mark, an overlay or a newer version hides any of it. */
  filtered: boolean;
  /** Whether a mark on the document hides the whole API. Its `document` is then empty. */
  hidden: boolean;
  hiddenOperations: Pick<Operation, 'method' | 'path' | 'operationId' | 'summary'>[];
  /** What its own marks and overlays hide, if anything. */
  getHiding: () => Hiding | undefined;
  /** The spec without what these newer versions hide. */
  hideLike: (newer: Hiding[]) => Spec;
  /** The absolute path of an image that the spec's text shows, by its URL there. */
  findImage: (url: string) => string | undefined;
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
  /** `x-api-conventions`, as written. */
  conventions?: Json;
}

export interface Info {
  title: string;
  version: string;
  summary?: string;
  description?: string;
  termsOfService?: string;
  /** From `x-logo`. */
  logo?: { url: string; altText?: string; href?: string };
  contact?: { name?: string; url?: string; email?: string };
  license?: { name: string; url?: string; /** An SPDX expression. */ identifier?: string };
  externalDocs?: ExternalDocs;
}

export interface ExternalDocs {
  url: string;
  description?: string;
}

export interface Server {
  /** With each variable replaced by its default, and no trailing slash. May be relative. */
  url: string;
  name?: string;
  description?: string;
  /** The URL as written, if it has variables. */
  template?: string;
  variables?: ServerVariable[];
}

export interface ServerVariable {
  name: string;
  default: string;
  /** Empty when any value is allowed. */
  values: string[];
  description?: string;
}

export interface Badge {
  label: string;
  /** A CSS colour, as the spec wrote it. */
  color?: string;
}

/** What vendor extensions say about how stable an operation or parameter is. */
export interface Lifecycle {
  /** Why it is deprecated, or what to use instead. Markdown. */
  deprecationNote?: string;
  /** `x-sunset`: the date on which it stops working, as written. */
  sunset?: string;
  /** From `x-badges`, `x-beta` and `x-stability-level`. */
  badges?: Badge[];
}

export interface Tag {
  name: string;
  /** `summary` in 3.2, or `x-displayName`. */
  title?: string;
  description?: string;
  externalDocs?: ExternalDocs;
  parent?: string;
  /** 3.2's category of tag. The registered ones are `nav`, `badge` and `audience`. */
  kind?: string;
}

export interface Operation extends Lifecycle {
  pointer: string;
  /** Upper case. */
  method: string;
  path: string;
  operationId?: string;
  summary?: string;
  description?: string;
  /** The path's summary and description, where the operation has its own as well. */
  pathNotes?: string[];
  externalDocs?: ExternalDocs;
  tags: string[];
  deprecated: boolean;
  /** The path's and the operation's own. Every `{variable}` of the path has one. */
  parameters: Parameter[];
  requestBody?: RequestBody;
  responses: Response[];
  /** `operation.path` is the callback's URL expression. */
  callbacks: { name: string; operation: Operation }[];
  /** The operation's own or else the document's. Any one alternative gives access, and an empty one allows anonymous calls. */
  security: SecurityRequirement[][];
  /** The operation's or the path's own; empty when the document's apply. */
  servers: Server[];
  /** Swagger 2.0's, where the spec has no `host` to make a server of them. */
  schemes?: string[];
  codeSamples: { language: string; label?: string; source: string }[];
  /** The extension that says how it pages, as written. */
  pagingExtension?: { name: PagingExtensionName; value: Json };
  /** Its `x-` members, as written. */
  extensions: [name: string, value: Json][];
}

export type PagingExtensionName = 'x-speakeasy-pagination' | 'x-fern-pagination' | 'x-ms-pageable';

export type ParameterStyle =
  | 'simple'
  | 'label'
  | 'matrix'
  | 'form'
  | 'spaceDelimited'
  | 'pipeDelimited'
  | 'tabDelimited'
  | 'deepObject'
  | 'cookie';

export type ParameterLocation = 'path' | 'query' | 'header' | 'cookie';

/** A parameter or a response header. `style` and `explode` have their defaults filled in. */
export interface Parameter extends Lifecycle {
  pointer: string;
  name: string;
  in: ParameterLocation;
  description?: string;
  required: boolean;
  deprecated: boolean;
  style: ParameterStyle;
  explode: boolean;
  allowReserved: boolean;
  allowEmptyValue?: boolean;
  /** Set when the parameter has `content` in place of a style. */
  mediaType?: string;
  /** 3.2's `in: querystring`, when it is not a form: the encoded value is the whole query, with no name. */
  wholeQuery?: boolean;
  schema: Schema;
  examples: Example[];
  externalExamples?: ExternalExample[];
}

export interface RequestBody {
  description?: string;
  required: boolean;
  content: MediaTypeObject[];
}

export interface Response {
  pointer: string;
  /** `200`, `4XX` or `default`. */
  status: string;
  summary?: string;
  description?: string;
  headers: Parameter[];
  content: MediaTypeObject[];
  links: Link[];
}

/** OpenAPI's Media Type Object: one entry of `content`. */
export interface MediaTypeObject {
  pointer: string;
  mediaType: string;
  description?: string;
  schema?: Schema;
  /** Whether `schema` is that of each item in a stream (`itemSchema` in 3.2). */
  streamed: boolean;
  /** The schema of the stream as a whole, where the spec gives `schema` beside `itemSchema`. */
  streamSchema?: Schema;
  examples: Example[];
  externalExamples?: ExternalExample[];
  encoding: PartEncoding[];
}

/** An Encoding Object. `style`, `explode` and `allowReserved` are set only where the spec states them. */
export interface PartEncoding {
  /** Empty when the part is chosen by `position`. */
  property: string;
  /** An index of 3.2's `prefixEncoding`, or `rest` for `itemEncoding`. */
  position?: number | 'rest';
  /** May be a range, or a list with commas. */
  contentType?: string;
  style?: ParameterStyle;
  explode?: boolean;
  allowReserved?: boolean;
  /** Only a form field of Swagger 2.0 has it. */
  allowEmptyValue?: boolean;
  /** No spec has it: the model sets it on a list of objects that the server binds as `lines[0].sku`. */
  indexed?: boolean;
  /** Without `Content-Type`, which OpenAPI says to ignore here. */
  declaredHeaders?: Parameter[];
  /** The encodings inside a part that is itself multipart. */
  parts?: PartEncoding[];
}

export interface Example {
  /** Its key under `examples`; a lone `example` has none. */
  name?: string;
  summary?: string;
  description?: string;
  /** The data. Where the spec gives only `serializedValue`, a parameter's or a form's is decoded from it. */
  value: Json;
  /** 3.2's `serializedValue`: the text as it is sent. */
  serialized?: string;
}

/** An example that the spec does not hold, but links to with `externalValue`. */
export interface ExternalExample extends Pick<Example, 'name' | 'summary' | 'description'> {
  url: string;
}

export interface Link {
  name: string;
  description?: string;
  /** The `pointer` of the operation that it leads to, if that is in the document. */
  target?: string;
  /** Its `operationId` or `operationRef`, when there is no `target`. */
  reference?: string;
  parameters: { name: string; value: string }[];
  requestBody?: string;
  server?: Server;
}

export interface SecurityRequirement {
  scheme: string;
  scopes: string[];
}

export type SecurityScheme = { name: string; description?: string; deprecated?: boolean } & (
  | { kind: 'apiKey'; in: 'query' | 'header' | 'cookie'; parameter: string }
  | { kind: 'http'; /** Lower case: `basic`, `bearer`. */ scheme: string; bearerFormat?: string }
  | { kind: 'oauth2'; flows: OAuthFlow[]; /** RFC 8414's metadata. */ metadataUrl?: string }
  | { kind: 'openIdConnect'; url: string }
  | { kind: 'mutualTLS' }
);

export interface OAuthFlow {
  kind: 'implicit' | 'password' | 'clientCredentials' | 'authorizationCode' | 'deviceAuthorization';
  /** For the device flow, its `deviceAuthorizationUrl`. */
  authorizationUrl?: string;
  tokenUrl?: string;
  refreshUrl?: string;
  scopes: { name: string; description: string }[];
}
