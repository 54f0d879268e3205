/** Sends a request with its credentials, and follows it through retries and redirects. */
import { ConnectionError, Exchange, type Outgoing } from './exchange.js';
import { toJson, type NumberTable } from './json.js';
import { TokenSource } from './oauth.js';
import { encodeHeader, toPairs } from './parameters.js';
import { ApiProblemError } from './problem.js';
import type { ApiRequest, CallOptions, ApiCredential, RawResponse, ApiSettings, ApiToken } from './types.js';
import { isStream } from './uploads.js';

const IDEMPOTENT_METHODS = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'PUT', 'DELETE', 'QUERY'];
/** After these the server may have acted. After a 429 it has not. */
const TRANSIENT_STATUSES = [408, 502, 503, 504];
const LONGEST_WAIT = 60;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 10;
/** Any other header may be a credential. */
const CROSS_ORIGIN_HEADERS = ['accept', 'content-type', 'range'];

/** What the generator knows of the API. */
export interface ApiFacts {
  baseUrl: string;
  userAgent: string;
  tokenUrl?: string;
  numbers?: NumberTable;
}

/** A request on its way. A redirect changes it. */
interface Hop extends ApiRequest {
  /** Set by a redirect. It is used as it is. */
  location?: URL;
  /** It has been to another origin than the API's. */
  hasLeft?: boolean;
}

const toUrl = (text: string, base?: string): URL => new URL(text, base ?? globalThis.location?.href);

function sleep(seconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, signal?.aborted ? 0 : seconds * 1000);
    signal?.addEventListener('abort', wake);
  });
}

function findWait(attempt: number, head?: RawResponse): number {
  const given = head?.headers.get('Retry-After') ?? '';
  const seconds = /^\d+(\.\d+)?$/.test(given) ? Number(given) : (Date.parse(given) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? Math.min(0.5 * 2 ** attempt, 8) * (1 - Math.random() / 4) : seconds;
}

export class ApiTransport {
  readonly facts: ApiFacts;
  readonly #settings: ApiSettings;
  readonly #tokens?: TokenSource;

  constructor(facts: ApiFacts, settings: ApiSettings) {
    this.facts = facts;
    this.#settings = settings;
    const { oauth, baseUrl, timeout, retries, fetch } = settings;
    if (!oauth) return;
    const tokenUrl = oauth.tokenUrl ?? facts.tokenUrl;
    if (!tokenUrl) throw new TypeError("The API's spec names no token URL. Set oauth.tokenUrl.");
    const server = toUrl(tokenUrl, `${toUrl(baseUrl || facts.baseUrl).href.replace(/\/$/, '')}/`).href;
    const provider = new ApiTransport(facts, { timeout, retries, fetch });
    this.#tokens = new TokenSource(oauth, async (request) => {
      const tokenRequest = { ...request, method: 'POST', server, path: '', link: server };
      return (await provider.open(tokenRequest, {}, 0)).read();
    });
  }

  /** Gives a success whose body is still unread, or throws. */
  async open(request: ApiRequest, options: CallOptions = {}, redirects = MAX_REDIRECTS): Promise<Exchange> {
    const { method, json, idempotencyKey: key } = request;
    let hop: Hop = { ...request, body: json === undefined ? request.body : toJson(json) };
    if (hop.body !== undefined && (method === 'GET' || method === 'HEAD')) {
      throw new TypeError(`fetch cannot send a body with ${method}.`);
    }
    if (key) hop.headers = { ...hop.headers, [key]: hop.headers?.[key] ?? crypto.randomUUID() };
    const home = this.#findUrl({ ...request, link: undefined }).origin;
    hop.hasLeft = this.#findUrl(request).origin !== home;

    for (; ; redirects--) {
      const exchange = await this.#sendWithRetries(hop, options);
      const { status, headers, url } = exchange.head;
      if ((status >= 200 && status < 300) || request.successRedirects?.includes(status)) return exchange;

      const target = REDIRECT_STATUSES.includes(status) && redirects > 0 && headers.get('Location');
      const location = target && URL.canParse(target, url) ? new URL(target, url) : undefined;
      if (!location || !/^https?:$/.test(location.protocol) || (status !== 303 && isStream(hop.body))) {
        const response = await exchange.read();
        options.onResponse?.(response);
        throw new ApiProblemError(response);
      }
      await exchange.discard();
      hop = { ...hop, location, hasLeft: hop.hasLeft || location.origin !== home };
      if (status === 303) hop = { ...hop, method: method === 'HEAD' ? method : 'GET', body: undefined };
    }
  }

  async #sendWithRetries(hop: Hop, options: CallOptions): Promise<Exchange> {
    const { signal, timeout = this.#settings.timeout, retries = this.#settings.retries ?? 2 } = options;
    const canResend = !isStream(hop.body);
    const hasKey = hop.idempotencyKey !== undefined && !hop.hasLeft;
    const isIdempotent = IDEMPOTENT_METHODS.includes(hop.method) || hasKey;
    for (let attempt = 0, mayRenew = canResend; ;) {
      signal?.throwIfAborted();
      const mayRetry = canResend && attempt < retries;
      const { outgoing, oauthToken } = await this.#prepare(hop, options);
      const exchange = new Exchange(timeout || 30, signal);
      try {
        await exchange.send(outgoing, this.#settings.fetch ?? fetch);
      } catch (error) {
        if (!(error instanceof ConnectionError && isIdempotent && mayRetry)) throw error;
        await sleep(findWait(attempt++), signal);
        continue;
      }

      const { head } = exchange;
      if (head.status === 401 && oauthToken) {
        this.#tokens!.forget(oauthToken);
        if (!mayRenew) return exchange;
        mayRenew = false;
        await exchange.discard();
        continue;
      }
      const isTransient = head.status === 429 || (isIdempotent && TRANSIENT_STATUSES.includes(head.status));
      const wait = findWait(attempt++, head);
      if (!isTransient || !mayRetry || wait > LONGEST_WAIT) return exchange;
      await exchange.discard();
      await sleep(Math.max(wait, 0), signal);
    }
  }

  #findUrl({ server, path, link, query = [] }: ApiRequest): URL {
    const base = (this.#settings.baseUrl || server || this.facts.baseUrl).replace(/\/$/, '');
    return toUrl(link ?? base + path + (query.length > 0 ? `?${query.join('&')}` : ''));
  }

  async #readToken({ option, base64 }: ApiCredential): Promise<string | undefined> {
    const given: ApiToken | undefined = Reflect.get(this.#settings, option);
    const token = typeof given === 'function' ? await given() : given;
    return token && base64 ? btoa(String.fromCharCode(...new TextEncoder().encode(token))) : token;
  }

  async #prepare(hop: Hop, options: CallOptions): Promise<{ outgoing: Outgoing; oauthToken?: string }> {
    const { method, body, location, hasLeft } = hop;
    const url = location ?? this.#findUrl(hop);
    const headers = new Headers({ Accept: hop.accept ?? 'application/json, application/problem+json' });
    const setHeaders = (given: ApiRequest['headers'] = {}) => {
      for (const [name, value] of Object.entries(given)) {
        const isAllowed = !hasLeft || CROSS_ORIGIN_HEADERS.includes(name.toLowerCase());
        if (value !== undefined && isAllowed) headers.set(name, encodeHeader(value));
      }
    };
    // In a browser, this header would need the server's consent.
    if (!globalThis.location) headers.set('User-Agent', this.facts.userAgent);
    if (body !== undefined) headers.set('Content-Type', hop.contentType ?? 'application/json');
    setHeaders(hop.headers);

    const cookies = [...(hop.cookies ?? [])];
    let oauthToken: string | undefined;
    for (const credential of hasLeft ? [] : (hop.credentials ?? [])) {
      const { name, prefix = '' } = credential;
      const usesOAuth = this.#tokens && prefix === 'Bearer ';
      const token = usesOAuth ? (oauthToken = await this.#tokens!.get()) : await this.#readToken(credential);
      if (!token) continue;
      if (credential.in === 'header') setHeaders({ [name]: prefix + token });
      else if (credential.in === 'cookie') cookies.push(`${name}=${token}`);
      else if (!location && !url.searchParams.has(name))
        url.search += (url.search && '&') + toPairs(name, token)[0];
    }
    if (cookies.length > 0) setHeaders({ Cookie: [headers.get('Cookie') ?? [], cookies].flat().join('; ') });
    setHeaders(this.#settings.headers);
    setHeaders(options.headers);
    return { outgoing: { method, url, headers, body }, oauthToken };
  }
}
