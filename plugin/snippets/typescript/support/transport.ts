/** The TypeScript that sends a request and reads a stream, by the rules of `model/wire/transport.ts`. */
import { EVENT_STREAMS, REDIRECTS, TIMEOUT_SECONDS } from '../../../model/wire/transport';
import { NOT_A_STREAM } from '../../printing/text';
import { quote, quoteList } from '../syntax';

const IN_BROWSER = `
      // A browser hides where a redirect leads. It may follow only when no body or credential is at stake.
      if (response.type === 'opaqueredirect') {
        const isSafe = (name: string) => /^(accept|authorization)$/i.test(name);
        if (method !== 'GET' || !Object.keys(headers).every(isSafe)) throw new Error(\`\${url} redirects.\`);
        response = await (request.fetch ?? fetch)(url, { headers, signal: abort.signal });
      }`;

export function listTransportSupport(
  isPackage: boolean,
): Record<'ApiRequest' | 'send' | 'keepPublic' | 'readLocation', string> {
  return {
    ApiRequest: `interface ApiRequest {
  method: string;
  url: string;
  query?: string[];
  headers: Record<string, unknown>;
  body?: string | Blob;
  successes?: number[];
  timeout?: number;
  fetch?: typeof fetch;
}`,
    send: `/** A redirect keeps the method and the body, and takes no credentials to another origin. */
async function send<T>(request: ApiRequest, read: (response: Response) => T): Promise<Awaited<T>> {
  let { method, url, body } = request;
  if (request.query?.length) url += (url.includes('?') ? '&' : '?') + request.query.join('&');
  let headers: Record<string, string> = {};
  for (const [name, value] of Object.entries(request.headers)) {
    if ((value ?? '') !== '') headers[name] = String(value);
  }
  const abort = new AbortController();
  const timer = setTimeout(
    () => abort.abort(new Error('The request timed out.')),
    Math.min((request.timeout || ${TIMEOUT_SECONDS}) * 1000, 2 ** 31 - 1),
  );
  try {
    for (let hops = 0; ; hops++) {
      const init = { method, headers, body, redirect: 'manual', signal: abort.signal } as const;
      ${isPackage ? 'let' : 'const'} response = await (request.fetch ?? fetch)(url, init);${isPackage ? IN_BROWSER : ''}
      const { status } = response;
      if (response.ok || request.successes?.includes(status)) return await read(response);
      const location = [${[...REDIRECTS.repeated, REDIRECTS.seeOther].sort().join(', ')}].includes(status) && response.headers.get('Location');
      const next = location && hops < ${REDIRECTS.limit} ? new URL(location, url) : undefined;
      if (!next?.protocol.startsWith('http')) throw await ApiProblemError.from(response);
      await response.body?.cancel();
      if (next.origin !== new URL(url).origin) headers = keepPublic(headers);
      if (status === ${REDIRECTS.seeOther}) {
        [method, body] = [method === 'HEAD' ? method : 'GET', undefined];
        delete headers['Content-Type'];
      }
      url = next.href;
    }
  } finally {
    clearTimeout(timer);
  }
}`,
    keepPublic: `function keepPublic<T>(headers: Record<string, T>): Record<string, T> {
  const isPublic = (name: string) => /^(${REDIRECTS.crossOriginHeaders.join('|')})$/i.test(name);
  return Object.fromEntries(Object.entries(headers).filter(([name]) => isPublic(name)));
}`,
    readLocation: `function readLocation({ headers, url }: Response): string {
  const location = headers.get('Location');
  return location ? new URL(location, url || undefined).href : '';
}`,
  };
}

export const STREAM_SUPPORT = {
  ApiStreamEvent: `interface ApiStreamEvent<T> {
  event: string;
  id?: string;
  data: T;
}`,
  readEvents: `async function* readEvents<T>(
  request: ApiRequest,
  parse: (data: string) => T,
): AsyncGenerator<ApiStreamEvent<T>> {
  const response = await send(request, (it) => it);
  if (response.headers.get('Content-Type')?.includes('json')) {
    await response.body?.cancel();
    throw new Error(${quote(NOT_A_STREAM)});
  }
  let [event, lines]: [string, string[]] = ['', []];
  let id: string | undefined;
  for await (const line of readLines(response)) {
    const [, name, value = ''] = /^([^:]*):? ?(.*)/s.exec(line)!;
    if (name === 'data') lines.push(value);
    if (name === 'event') event = value;
    if (name === 'id') id = value;
    if (line) continue;
    const data = lines.join('\\n');
    if (data === ${quote(EVENT_STREAMS.endMark)}) return;
    if (data && !${quoteList(EVENT_STREAMS.keepAliveEvents)}.includes(event)) {
      yield { event: event || 'message', id, data: parse(data) };
    }
    [event, lines] = ['', []];
  }
}`,
  readJsonLines: `async function* readJsonLines<T>(request: ApiRequest): AsyncGenerator<T> {
  for await (const line of readLines(await send(request, (it) => it))) {
    const text = line.replaceAll('\\u001e', '').trim();
    if (text) yield parseJson<T>(text);
  }
}`,
  readLines: `async function* readLines({ body }: Response): AsyncGenerator<string> {
  if (!body) return;
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  try {
    let [rest, endedInCr] = ['', false];
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const text = endedInCr ? chunk.value.replace(/^\\n/, '') : chunk.value;
      const lines = (rest + text).split(/\\r\\n?|\\n/);
      [rest, endedInCr] = [lines.pop()!, text.endsWith('\\r')];
      yield* lines;
    }
    if (rest) yield rest;
  } finally {
    await reader.cancel();
  }
}`,
};
