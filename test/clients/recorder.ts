import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Recorded {
  method: string;
  /** Normalised by `normalizeEncoding`. */
  url: string;
  headers: IncomingHttpHeaders;
  /** `Content-Type` without its parameters. */
  mediaType?: string;
  body: string;
}

export interface Reply {
  status: number;
  type?: string;
  body?: string;
}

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

/** A loopback server that gives the replies in turn. A request beyond them gets a 500. */
export async function startRecorder(replies: Reply[]) {
  const requests: Recorded[] = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    const [, path = '', query = ''] = /^([^?]*)(.*)$/.exec(request.url!)!;
    const { status, type, body: text } = replies[requests.length] ?? { status: 500 };
    requests.push({
      method: request.method!,
      url: normalizeEncoding(path) + normalizeForm(query),
      headers: request.headers,
      mediaType: request.headers['content-type']?.split(';')[0],
      body,
    });
    response.writeHead(status, type ? { 'content-type': type } : {}).end(text);
  });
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
