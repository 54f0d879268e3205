/** What the try-it form reads: a packed JSON file for each operation, and one of shapes for each API. */
import type { OAuthFlow, ParameterLocation, Server } from '../../load/document';
import type { Paging, SuccessRule } from '../../model/api';
import type { Serialization } from '../../model/wire/serialize';
import type { Scalar } from '../../model/types';

export interface TryItData {
  /** Unique in the site. The reader's server and credentials are kept under it. */
  api: string;
  slug: string;
  title: string;
  method: string;
  /** Encoded text, and the index in `parameters` of each variable. */
  path: (string | number)[];
  servers: Server[];
  /** A request must satisfy one of these alternatives. */
  security: Credential[][];
  /** The API's credentials that a token from a reply can fill. */
  tokenTargets: Credential[];
  callbackUrls: string[];
  parameters: Parameter[];
  /** The parts of the request that a browser cannot send. */
  unsendable: { headers: string[]; cookies: string[]; schemes: string[]; body: boolean };
  bodies: RequestBody[];
  accept: string;
  responses: { status: string; bodies: ResponseBody[]; links: LinkedParameter[] }[];
  /** The 3xx statuses that the spec documents as a success. */
  successRedirects: number[];
  /** The type of a stream's items. */
  itemType?: string;
  shapesUrl: string;
  /** What a `reference` points into. The form fills it in from `shapesUrl`. */
  shapes: Shapes;
  paging?: Paging;
  success?: SuccessRule;
}

/** A parameter of the operation with the slug `target`, and the runtime expression that gives its value. */
interface LinkedParameter {
  target: string;
  name: string;
  value: string;
}

/** One control of the form. Left empty, it is not sent. */
export interface Input {
  name: string;
  type: string;
  required: boolean;
  /** `lines` is a list with one item on each line. */
  editor: 'text' | 'lines' | 'json' | 'file' | 'files';
  choices?: string[];
  password?: boolean;
  initial: string;
}

export type FormField = Input & Serialization;

export type Parameter = FormField & { in: Exclude<ParameterLocation, 'cookie'> };

export type PartInput = Input & { contentType?: string; indexed?: boolean };

export type RequestBody = { contentType: string; required: boolean } &
  /** `passwords` names the members to mask. With `password`, the whole body is one. */
  (
    | {
        kind: 'json' | 'text';
        examples: { label?: string; text: string }[];
        passwords: string[];
        password?: true;
      }
    | { kind: 'form'; inputs: FormField[] }
    | { kind: 'multipart'; inputs: PartInput[] }
    /** `accepted` is the spec's media type, which may be a range. */
    | { kind: 'binary'; accepted: string }
  );

export interface Flow {
  kind: Extract<OAuthFlow['kind'], 'password' | 'clientCredentials' | 'authorizationCode'>;
  tokenUrl: string;
  authorizationUrl?: string;
  refreshUrl?: string;
  /** These two are known only through discovery. */
  issuer?: string;
  sendsIssuer?: boolean;
}

/** `name` is the security scheme's. */
export type Credential = { name: string } & (
  | { kind: 'key'; in: 'header' | 'query'; parameter: string }
  | { kind: 'basic' }
  | {
      kind: 'token';
      scheme: string;
      flows: Flow[];
      discoveryUrl?: string;
      clientId?: string;
      scopes: string[];
      parameters?: Record<string, string>;
      issuer?: string;
    }
);

/** A generic that wraps the payload. Each layer is inside the `property` of the one before. */
export interface Layer {
  role: 'envelope' | 'page' | 'container';
  type: string;
  property: string;
}

export interface ResponseBody {
  mediaType: string;
  layers: Layer[];
  payloadType: string;
  /** Only a JSON body has one. */
  shape?: Shape;
}

export interface ShapeMember {
  name: string;
  shape: Shape;
  required?: boolean;
}

export type Shapes = Record<string, Shape>;

/** A reduced type, with only what is needed to validate a reply. */
export type Shape = { nullable?: boolean } & (
  | { kind: 'any' }
  /** Each of `values` is JSON text, which keeps a long integer's digits. */
  | { kind: 'scalar'; scalar: Scalar; values?: string[] }
  | { kind: 'list'; item: Shape }
  | { kind: 'tuple'; items: Shape[] }
  | { kind: 'object'; members: ShapeMember[]; additional?: Shape }
  | {
      kind: 'union';
      members: ShapeMember[];
      discriminator?: string;
      variants: { shape: Shape; values: string[] }[];
    }
  | { kind: 'reference'; key: string }
);
