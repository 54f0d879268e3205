/** An API as pages, clients and search read it. Plain data; descriptions are still the spec's Markdown. */
import type { Suggestion } from '../generics/types';
import type { Json } from '../json';
import type * as OpenApi from '../load/document';
import type { ConventionReport, Conventions, SuccessRule } from './conventions/types';
import type { NameChoices } from './naming/slugs';
import type { Paging } from './paging/types';
import type { Definitions, NamedType, Type } from './types';

export type * from './conventions/types';
export type * from './paging/types';

export interface Api {
  id: string;
  info: OpenApi.Info;
  servers: OpenApi.Server[];
  securitySchemes: OpenApi.SecurityScheme[];
  /** Webhooks included. */
  operations: Operation[];
  /**
   * An operation is listed under each of its tags. A tag in two tag groups is the same object in both. A large API
   * with no tags is grouped by path; those tags are not in `Operation.tags`.
   */
  tags: Tag[];
  definitions: Definitions;
  conventions: Conventions;
  conventionReports: ConventionReport[];
  /** Every instance of a generic that the spec has, used or not. */
  instances: NamedType[];
  /** Flat types that `generics.define` could turn into a generic's instances. */
  suggestions: Suggestion[];
}

export interface Tag extends Omit<OpenApi.Tag, 'parent'> {
  title: string;
  operations: Operation[];
  children: Tag[];
}

export interface Operation extends OpenApi.Lifecycle {
  /** A webhook or callback is a request that the API sends, so it has no client code. */
  kind: 'request' | 'webhook' | 'callback';
  /** Unique in the API, whatever the case. */
  slug: string;
  /** What its slug and its method's name are picked from. */
  nameChoices: NameChoices;
  /** Short and plain: the summary or its start, or else derived from the operation's id or path. */
  title: string;
  /** The whole summary, where it says more than the title. */
  summary?: string;
  /** A callback's key in the spec. */
  callbackName?: string;
  method: string;
  path: string;
  operationId?: string;
  description?: string;
  /** The summary and description of the Path Item. */
  pathNotes?: string[];
  externalDocs?: OpenApi.ExternalDocs;
  /** As the spec spells them. */
  tags: string[];
  deprecated: boolean;
  /** The operation's own or else, for a request, the API's. May be empty, or relative. */
  servers: OpenApi.Server[];
  schemes?: OpenApi.Operation['schemes'];
  security: OpenApi.SecurityRequirement[][];
  parameters: Parameter[];
  requestBody?: { description?: string; required: boolean; bodies: Body[] };
  /** By status, with ranges after their codes and `default` last. */
  responses: Response[];
  callbacks: Operation[];
  paging?: Paging;
  /** Absent where only the HTTP status tells failure from success. */
  success?: SuccessRule;
  codeSamples: OpenApi.Operation['codeSamples'];
}

export interface Parameter extends Omit<OpenApi.Parameter, 'pointer' | 'schema' | 'examples'> {
  type: Type;
  /** The examples that the spec gives on the parameter itself. */
  examples?: OpenApi.Example[];
  /** The value that an example request sends, which may be made up. */
  example: Json;
  /** Whether an example request sends it: it is required, has an example in the spec, or is the paging parameter. */
  sent: boolean;
}

/** How a body is written. `text` is any other textual type (XML, CSV, a stream); its example is a string. */
export type BodyFormat = 'json' | 'form' | 'multipart' | 'text' | 'binary';

/** One media type of a request or response. In a list of bodies, the one that a client should prefer comes first. */
export interface Body {
  /** As written in the spec, so it may be a range such as `image/*`. */
  mediaType: string;
  description?: string;
  format: BodyFormat;
  type: Type;
  /** Whether `type` is that of each item in a stream. */
  streamed: boolean;
  /** The type of the stream as a whole, where the spec gives that too. */
  streamType?: Type;
  /** The spec's, or else generated. Empty only for a binary body. A file part's value is a file name. */
  examples: OpenApi.Example[];
  /** The examples are made up. */
  generated?: boolean;
  externalExamples?: OpenApi.ExternalExample[];
  encoding: PartEncoding[];
}

export interface PartEncoding extends Omit<OpenApi.PartEncoding, 'declaredHeaders' | 'parts'> {
  headers?: Parameter[];
  parts?: PartEncoding[];
}

export interface Response {
  status: string;
  /** `default` counts as a success only where no other response is one. */
  outcome: 'success' | 'error' | 'other';
  summary?: string;
  description?: string;
  headers: Parameter[];
  bodies: Body[];
  links: Link[];
  problems: Problem[];
  /** It comes from the `problems` option and not from the spec. */
  convention: boolean;
}

interface Link extends Omit<OpenApi.Link, 'target'> {
  /** The slug of the operation that it leads to. */
  target?: string;
}

/** One error that an operation can return. It has a code, a type, or both. */
export interface Problem {
  code?: string;
  /** RFC 9457's `type`. */
  type?: string;
  meaning?: string;
  /** It comes from the `problems` option and not from the spec. */
  convention?: boolean;
}
