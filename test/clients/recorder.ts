import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';

export interface Recorded {
  method: string;
  /** Normalised by `normalizeEncoding`. */
  url: string;
  rawUrl: string;
  headers: IncomingHttpHeaders;
  /** `Content-Type` without its parameters. */
  mediaType?: string;
  body: string;
}

export interface Reply {
  /** With 0, the connection is dropped with no reply. */
  status: number;
  type?: string;
  headers?: Record<string, string>;
  /** Each piece of an iterable is sent as it comes. If the iterable throws, the connection is dropped. */
  body?: string | Buffer | AsyncIterable<string | Buffer>;
}

/** The replies in turn, or what gives the reply to a request. */
export type Replies = Reply[] | ((request: Recorded) => Reply | Promise<Reply>);

// Ends a client that would never stop asking.
const MAX_REQUESTS = 30;

/** Undoes the choices that an encoder is free to make, and keeps a delimiter apart from the same character as data. */
export function normalizeEncoding(text: string): string {
  return text.replace(/(%[0-9a-f]{2})+/gi, (run) =>
    decodeURIComponent(run).replace(/[/?#&=,;%+]/g, encodeURIComponent),
  );
}

/** In a query or a form, `+` is a space. */
export function normalizeForm(text: string): string {
  return normalizeEncoding(text.replaceAll('+', '%20'));
}

/** A loopback server that records each request. A request beyond the replies gets a 500. */
export async function startRecorder(replies: Replies) {
  const requests: Recorded[] = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    const [, path = '', query = ''] = /^([^?]*)(.*)$/.exec(request.url!)!;
    const recorded = {
      method: request.method!,
      url: normalizeEncoding(path) + normalizeForm(query),
      rawUrl: request.url!,
      headers: request.headers,
      mediaType: request.headers['content-type']?.split(';')[0],
      body,
    };
    const index = requests.push(recorded) - 1;
    const given =
      typeof replies === 'function' ? index < MAX_REQUESTS && (await replies(recorded)) : replies[index];
    const { status, type, headers, body: content = '' }: Reply = given || { status: 500 };
    if (status === 0) return void response.destroy();
    response.writeHead(status, { ...headers, ...(type && { 'content-type': type }) });
    if (typeof content === 'string' || Buffer.isBuffer(content)) response.end(content);
    else await pipeline(content, response).catch(() => response.destroy());
  });
  // Closing an idle connection would race with a slow client's next request.
  server.keepAliveTimeout = 0;
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    stop: () => void server.close().closeAllConnections(),
  };
}

/** Each part as its name, then its text or else its file name, media type and text. */
export async function readParts({ headers, body }: Recorded): Promise<string[][]> {
  const form = await new Response(body, { headers: { 'content-type': headers['content-type']! } }).formData();
  return Promise.all(
    [...form].map(async ([name, part]) =>
      typeof part === 'string' ? [name, part] : [name, part.name, part.type, await part.text()],
    ),
  );
}
