import { fromJson } from './json.js';
import type { ApiUpload } from './uploads.js';

/** A function is called for each request. */
export type ApiToken = string | (() => string | undefined | Promise<string | undefined>);

/** OAuth 2.0 client credentials. The client gets a token with them, and renews it. */
export interface OAuthOptions {
  clientId: string;
  clientSecret: string;
  /** The default is the one in the API's spec. */
  tokenUrl?: string;
  scopes?: string[];
  /** Further fields of the token request, such as `audience`. */
  parameters?: Record<string, string>;
}

export interface ApiSettings {
  baseUrl?: string;
  /** In place of a bearer token. */
  oauth?: OAuthOptions;
  /** How many seconds the server may stay silent. The default is 30. */
  timeout?: number;
  /** How often a request is sent again, where that is safe. The default is 2. */
  retries?: number;
  headers?: Record<string, string>;
  /** Stands in for the global one, to add logging or a proxy. */
  fetch?: typeof fetch;
}

export interface CallOptions extends Pick<ApiSettings, 'timeout' | 'retries' | 'headers'> {
  signal?: AbortSignal;
  /** Gets each reply before it is read. The body of a stream is empty here. */
  onResponse?: (response: RawResponse) => void;
}

/** A reply as it arrived. */
export class RawResponse {
  readonly status: number;
  readonly headers: Headers;
  /** The URL that answered, after any redirect. */
  readonly url: string;
  readonly body: Uint8Array<ArrayBuffer>;

  constructor(
    { status, headers, url }: Pick<Response, 'status' | 'headers' | 'url'>,
    body = new Uint8Array(),
  ) {
    this.status = status;
    this.headers = headers;
    this.url = url;
    this.body = body;
  }

  text(): string {
    const charset = /charset="?([\w-]+)/i.exec(this.headers.get('Content-Type') ?? '')?.[1];
    try {
      return new TextDecoder(charset).decode(this.body);
    } catch {
      return new TextDecoder().decode(this.body);
    }
  }

  json(): unknown {
    return fromJson(this.text());
  }
}

export interface ApiCredential {
  /** The client's option that holds it. */
  option: string;
  in: 'header' | 'query' | 'cookie';
  name: string;
  prefix?: string;
  base64?: boolean;
}

/** How the API's envelope says that a call failed, though the status is 2xx. Each path leads into the reply. */
export interface SuccessRule {
  code?: string[];
  /** The codes that mean success, where the API states them. */
  values?: string[];
  flag?: string[];
  message?: string[];
  payload?: string[];
  /** If set, the rule applies only to an object that has no other members. */
  members?: string[];
}

/** What a method asks of the runtime. */
export interface ApiRequest {
  method: string;
  /** The operation's own, in place of the API's. */
  server?: string;
  path: string;
  /** A link to the next page, in place of the path and the query. */
  link?: string;
  query?: string[];
  cookies?: string[];
  headers?: Record<string, string | undefined>;
  accept?: string;
  contentType?: string;
  json?: unknown;
  body?: string | ApiUpload;
  credentials?: ApiCredential[];
  /** The name of the header that makes the request safe to repeat. */
  idempotencyKey?: string;
  successRedirects?: number[];
  success?: SuccessRule;
  /** The reply's kind in the `NumberTable`. */
  numbers?: string;
}
