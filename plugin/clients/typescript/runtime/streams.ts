/** Server-sent events, JSON Lines and JSON text sequences. */
import type { Exchange } from './exchange.js';
import { fromJson } from './json.js';
import { ApiProblemError } from './problem.js';
import { hasJsonType, readOther } from './replies.js';
import type { ApiTransport } from './transport.js';
import type { ApiRequest, CallOptions } from './types.js';

const END_MARK = '[DONE]';
const KEEP_ALIVE_EVENTS = ['ping', 'heartbeat', 'keepalive'];

export interface ApiStreamEvent<T> {
  event: string;
  id?: string;
  data: T;
}

async function* splitLines(chunks: AsyncIterable<Uint8Array> | Uint8Array[]): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let [rest, endedInCr] = ['', false];
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true });
    const lines = (endedInCr ? text.replace(/^\n/, '') : text).split(/\r\n?|\n/);
    lines[0] = rest + lines[0];
    [rest, endedInCr] = [lines.pop()!, text.endsWith('\r')];
    yield* lines;
  }
  if (rest) yield rest;
}

function follow(exchange: Exchange, options?: CallOptions): AsyncIterable<Uint8Array> {
  options?.onResponse?.(exchange.head);
  return exchange.chunks(true);
}

export async function* readTextEvents(
  api: ApiTransport,
  request: ApiRequest,
  options?: CallOptions,
): AsyncGenerator<ApiStreamEvent<string>> {
  const exchange = await api.open(request, options);
  if (hasJsonType(exchange.head)) {
    const response = await readOther(exchange, request, options);
    throw new ApiProblemError(response, { title: 'The server sent JSON, not a stream of events.' });
  }
  let [event, lines]: [string, string[]] = ['', []];
  let id: string | undefined;
  for await (const line of splitLines(follow(exchange, options))) {
    const [, name, value = ''] = /^([^:]*):? ?(.*)/s.exec(line)!;
    if (name === 'data') lines.push(value);
    if (name === 'event') event = value;
    if (name === 'id') id = value;
    if (line) continue;
    const data = lines.join('\n');
    if (data === END_MARK) return;
    if (data && !KEEP_ALIVE_EVENTS.includes(event)) yield { event: event || 'message', id, data };
    [event, lines] = ['', []];
  }
}

export async function* readEvents<T>(
  api: ApiTransport,
  request: ApiRequest,
  options?: CallOptions,
): AsyncGenerator<ApiStreamEvent<T>> {
  for await (const event of readTextEvents(api, request, options)) {
    yield { ...event, data: fromJson(event.data, api.facts.numbers, request.numbers) as T };
  }
}

export async function* readJsonLines<T>(
  api: ApiTransport,
  request: ApiRequest,
  options?: CallOptions,
): AsyncGenerator<T> {
  const exchange = await api.open(request, options);
  const mayBeEnvelope =
    request.success && /^application\/json\s*(;|$)/i.test(exchange.head.headers.get('Content-Type') ?? '');
  const chunks = mayBeEnvelope
    ? [(await readOther(exchange, request, options)).body]
    : follow(exchange, options);
  for await (const line of splitLines(chunks)) {
    const text = line.replaceAll('\u001e', '').trim();
    if (text) yield fromJson(text, api.facts.numbers, request.numbers) as T;
  }
}
