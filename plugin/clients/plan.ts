/** What each language prints. All that goes over the wire is settled here, so that all send the same request. */
import type { Json } from '../json';
import type { ParameterLocation, ParameterStyle } from '../load/document';
import type { Api, Operation, Paging, SuccessRule } from '../model/api';
import type { StreamFraming } from '../model/wire/transport';
import type {
  Definition,
  Definitions,
  Field,
  NamedType,
  ObjectDefinition,
  ScalarType,
  Type,
} from '../model/types';

/** The plan for one API. */
export interface Client {
  api: Api;
  /** The API's id in ASCII kebab-case, starting with a letter. */
  name: string;
  /** Three numbers, and perhaps a suffix such as `-beta.1`. */
  version: string;
  userAgent: string;
  /** Absolute and in ASCII, with no trailing slash. */
  baseUrl: string;
  /** Where the spec's client-credentials flow gets a token. It may be relative to the base URL. */
  tokenUrl?: string;
  /** In place of `api.definitions`: see `prepareDefinitions`. */
  definitions: Definitions;
  /** The definitions that the calls refer to. */
  types: Definition[];
  calls: Call[];
  /** Each call's `success` is one of these. */
  successRules: SuccessRule[];
  /** The ids of the definitions that a request can hold. */
  requestTypes: ReadonlySet<string>;
  /** The major version that Java code is written for. */
  springBoot: 3 | 4;
}

/** The plan for one operation. */
export interface Call {
  operation: Operation;
  /** ASCII camelCase, unique in the API whatever the case. It may still be a keyword. */
  name: string;
  /** `name` in kebab-case, and as unique. */
  fileStem: string;
  method: string;
  /** The default of `API_BASE_URL`. It is the client's, unless the operation has servers of its own. */
  baseUrl: string;
  /** Text that is encoded already, and the parameters between it. */
  path: (string | Input)[];
  /** In the spec's order, which is also the order on the wire. */
  parameters: Input[];
  body?: CallBody;
  accept: string;
  /** In a query or a cookie, credentials come after the parameters. */
  credentials: Credential[];
  /** It needs HTTP Digest authentication, with `user:password` from `API_TOKEN`. `credentials` is then empty. */
  digest: boolean;
  /** The 3xx statuses that end the call as a success. */
  successRedirects: number[];
  /** Whether sending the request twice does what sending it once does, by its method or its `idempotencyKey`. */
  idempotent: boolean;
  /** A header among `parameters`. Where the caller gives no value, the runtime makes one up for the call. */
  idempotencyKey?: string;
  success?: SuccessRule;
  result: Result;
  paging?: CallPaging;
  stream?: Stream;
  /** Whether the client also gives the reply's bytes as they arrive, for a file. Never set together with `stream`. */
  download: boolean;
}

/** What a caller passes: a parameter, a form's field or a multipart body's part. */
export interface Argument {
  /** As it is on the wire. */
  name: string;
  /** ASCII camelCase, unique in the call whatever the case, and never `body`. It may still be a keyword. */
  identifier: string;
  description?: string;
  type: Type;
  required: boolean;
  /** Absent where the example request leaves it out. */
  value?: Value;
}

/** A parameter, or a field of a URL-encoded form. */
export interface Input extends Argument {
  in: ParameterLocation | 'form';
  style: ParameterStyle;
  explode: boolean;
  allowReserved: boolean;
  /** The characters that are not percent-encoded in its value, beyond the unreserved. See `encodeKeeping`. */
  keep: string;
  /** The encoded value stands alone in the query, with no name. Its shape is `json` or `scalar`. */
  wholeQuery?: boolean;
  /** Objects are written as `listIndexed` names them: `lines[0].sku=1`. */
  indexed?: boolean;
  /** With `json`, the value is written as compact JSON and then sent as a string. `unknown` is any of the rest. */
  shape: 'scalar' | 'list' | 'object' | 'unknown' | 'json';
}

/** A part of a multipart body. */
export interface Part extends Argument {
  /** With `indexed`, each scalar inside the value is a text part, named as `listIndexed` does. */
  content: 'file' | 'text' | 'json' | 'indexed';
  /** Whether `type` is a list, each item of which is a part. */
  repeated: boolean;
  /** Holds no quote or line break. Plain text has none. */
  contentType?: string;
}

/** A multipart `contentType` lacks its boundary, and may hold quotes. */
export type CallBody = { contentType: string; required: boolean } & (
  | { kind: 'json'; type: Type; value: Value }
  | { kind: 'form'; fields: Input[] }
  | { kind: 'multipart'; parts: Part[] }
  | { kind: 'text' | 'binary'; sample: string }
);

/** Sent only if its variable is set and not empty, as `prefix` and then its value. Only a query encodes it. */
export interface Credential {
  /** `API_TOKEN`. Where an operation needs several schemes at once, `API_TOKEN_2` and so on follow. */
  variable: string;
  in: 'header' | 'query' | 'cookie';
  name: string;
  prefix: string;
  /** For basic authentication, where the variable holds `user:password`. */
  base64: boolean;
  /** It stands in for all the call's other credentials. */
  alternative?: boolean;
  /** For the file's header: `a bearer token`. It is safe in any comment. */
  meaning: string;
}

export type Result =
  /** With `raw` the spec declares no body. Servers send one all the same, so the caller gets the whole reply. */
  | { kind: 'raw' | 'binary' }
  /** With `location`, the text is the reply's `Location` header as an absolute URL, or empty if it has none. */
  | { kind: 'text'; location?: boolean }
  | {
      kind: 'json';
      type: Type;
      /** Whether another success status has no body. */
      optional: boolean;
      /** The way through the envelopes to the payload, which an example prints. */
      payloadPath: PayloadStep[];
    };

/** A field of an envelope. Its type has the envelope's arguments put in, and `owner` has not. */
export type PayloadStep = Field & { owner: ObjectDefinition };

/** A member that only some kinds of paging have can be read on any. */
export type CallPaging = Paging & {
  itemType: Type;
  first?: number;
  positionPath?: string[];
  nextPath?: string[];
};

/** A reply whose items arrive one by one. */
export interface Stream {
  framing: StreamFraming;
  /** The type of each line's JSON, or of each event's data. Absent where an event's data is plain text. */
  itemType?: Type;
  /** The `Accept` header for the stream, in place of `Call.accept`. */
  accept: string;
  /** Whether the example reads the stream, and not `Call.result`. */
  isMain: boolean;
}

/**
 * An example that is sure to fit its type. `declared` is the type as the field or parameter declares it, which may be
 * an alias.
 */
export type Value = { declared: Type } & (
  | { kind: 'null' }
  /** An enum's value is one of `type.values`. */
  | { kind: 'scalar'; type: ScalarType; value: string | number | bigint | boolean }
  | { kind: 'file'; name: string; sample: string }
  | { kind: 'list' | 'tuple'; items: Value[] }
  | { kind: 'map'; entries: [string, Value][] }
  | {
      kind: 'object';
      type: NamedType;
      /** In the order of the definition. */
      members: { field: Field; value: Value }[];
      /** Members of the definition's `additional` type. */
      entries: [string, Value][];
      /** Whether it lacks required fields, which happens only where they form a cycle. */
      partial: boolean;
    }
  /** `value` is of the union's variant at `index`. */
  | { kind: 'variant'; type: NamedType; index: number; value: Value }
  | { kind: 'any'; json: Json }
);
