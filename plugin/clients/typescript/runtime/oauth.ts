/** Gets and renews a token by OAuth 2.0's client credentials grant. */
import { readPath, tryJson } from './json.js';
import { encode, toPairs } from './parameters.js';
import type { ApiRequest, OAuthOptions, RawResponse } from './types.js';

const RENEWAL_MARGIN = 30;

type Post = (request: Pick<ApiRequest, 'headers' | 'contentType' | 'body'>) => Promise<RawResponse>;

export class TokenSource {
  readonly #options: OAuthOptions;
  readonly #post: Post;
  #current?: { token: string; renewAt: number };
  #pending?: Promise<string>;

  constructor(options: OAuthOptions, post: Post) {
    this.#options = options;
    this.#post = post;
  }

  async get(): Promise<string> {
    if (this.#current && Date.now() < this.#current.renewAt) return this.#current.token;
    return (this.#pending ??= this.#request().finally(() => (this.#pending = undefined)));
  }

  /** Another call may have replaced the refused token already. */
  forget(token: string): void {
    if (this.#current?.token === token) this.#current = undefined;
  }

  async #request(): Promise<string> {
    const { clientId, clientSecret, scopes, parameters } = this.#options;
    const form = { grant_type: 'client_credentials', scope: scopes?.join(' ') || undefined, ...parameters };
    const response = await this.#post({
      headers: { Authorization: `Basic ${btoa(`${encode(clientId)}:${encode(clientSecret)}`)}` },
      contentType: 'application/x-www-form-urlencoded',
      body: toPairs('', form).join('&'),
    });
    const reply = tryJson(response.text());
    const token = readPath(reply, ['access_token']);
    if (typeof token !== 'string' || !token)
      throw new Error('The reply of the token URL has no access_token.');
    const life = Number(readPath(reply, ['expires_in']) ?? Infinity);
    this.#current = { token, renewAt: Date.now() + (life - Math.min(RENEWAL_MARGIN, life / 2)) * 1000 };
    return token;
  }
}
