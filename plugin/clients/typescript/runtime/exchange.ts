/** One request and its reply, under a time-out. */
import { RawResponse, type ApiRequest } from './types.js';
import { isStream } from './uploads.js';

/** `fetch` does not tell how far it has sent a `Blob`, so the time-out allows for a link this slow, in bytes a second. */
const SLOWEST_UPLOAD = 16_000;
/** `fetch` keeps a copy of a body in memory unless it may refuse redirects, so a larger one follows none. */
const LARGEST_COPY = 64_000_000;

export interface Outgoing {
  method: string;
  url: URL;
  headers: Headers;
  body?: ApiRequest['body'];
}

/** The request may or may not have reached the server. */
export class ConnectionError extends Error {
  override readonly name = 'ConnectionError';
}

export class Exchange {
  readonly #abort = new AbortController();
  readonly #signal: AbortSignal;
  readonly #seconds: number;
  #timer?: ReturnType<typeof setTimeout>;
  #response!: Response;
  #url!: URL;

  constructor(seconds: number, signal?: AbortSignal) {
    this.#seconds = seconds;
    this.#signal = signal ? AbortSignal.any([signal, this.#abort.signal]) : this.#abort.signal;
  }

  /** The reply's status and headers. */
  get head(): RawResponse {
    const { status, headers, url } = this.#response;
    return new RawResponse({ status, headers, url: url || this.#url.href });
  }

  /** Sends the request, and waits for the reply's headers. */
  async send({ method, url, headers, body }: Outgoing, send: typeof fetch): Promise<void> {
    const size = isStream(body) ? Infinity : typeof body === 'object' ? new Blob([body as BlobPart]).size : 0;
    const init = {
      method,
      headers,
      body: isStream(body) ? this.#watchUpload(body) : body,
      duplex: 'half',
      window: null,
      redirect: size > LARGEST_COPY ? 'error' : 'manual',
      signal: this.#signal,
    } as RequestInit;
    this.#url = url;
    const allowance = isStream(body) ? 0 : size / SLOWEST_UPLOAD;
    this.#response = await this.#wait(send(url.href, init), this.#seconds + allowance);
    if (this.#response.type !== 'opaqueredirect') return;

    // A browser hides where a redirect leads. It may follow one only when no body or credential is at stake.
    let isSafe = method === 'GET';
    headers.forEach((_, name) => (isSafe &&= name === 'accept' || name === 'authorization'));
    if (!isSafe) throw new Error(`${url.origin}${url.pathname} redirects.`);
    this.#response = await this.#wait(send(url.href, { ...init, redirect: 'follow' }), this.#seconds);
  }

  /** The body as it arrives. An open stream of events may stay silent for as long as it likes. */
  async *chunks(mayBeSilent = false): AsyncGenerator<Uint8Array<ArrayBuffer>> {
    const reader = this.#response.body?.getReader();
    try {
      while (reader) {
        const { done, value } = await this.#wait(reader.read(), mayBeSilent ? Infinity : this.#seconds);
        if (done) return;
        yield value;
      }
    } finally {
      await reader?.cancel().catch(() => {});
    }
  }

  async read(): Promise<RawResponse> {
    const chunks = [];
    for await (const chunk of this.chunks()) chunks.push(chunk);
    return new RawResponse(this.head, new Uint8Array(await new Blob(chunks).arrayBuffer()));
  }

  async discard(): Promise<void> {
    await this.#response.body?.cancel().catch(() => {});
  }

  async #wait<T>(step: Promise<T>, seconds: number): Promise<T> {
    this.#restartTimer(seconds);
    try {
      return await step;
    } catch (error) {
      if (this.#signal.aborted) throw this.#signal.reason;
      const { message, code } = ((error as Error).cause ?? error) as Error & { code?: string };
      throw new ConnectionError(`The connection to ${this.#url.origin} failed: ${message || code}`, {
        cause: error,
      });
    } finally {
      this.#restartTimer(Infinity);
    }
  }

  #restartTimer(seconds: number): void {
    clearTimeout(this.#timer);
    const abort = () => this.#abort.abort(new DOMException('The request timed out.', 'TimeoutError'));
    this.#timer = seconds * 1000 < 2 ** 31 ? setTimeout(abort, seconds * 1000) : undefined;
  }

  #watchUpload(body: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
    const chunks = body[Symbol.asyncIterator]();
    return new ReadableStream({
      pull: async (controller) => {
        const { done, value } = await chunks.next();
        if (this.#timer) this.#restartTimer(this.#seconds);
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: async () => void (await chunks.return?.()),
    });
  }
}
