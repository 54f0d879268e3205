/** The ways to read a reply. */
import type { Exchange } from './exchange.js';
import { tryJson } from './json.js';
import { ApiProblemError } from './problem.js';
import { findFailure } from './success.js';
import type { ApiTransport } from './transport.js';
import { RawResponse, type ApiRequest, type CallOptions } from './types.js';

type Call = [api: ApiTransport, request: ApiRequest, options: CallOptions | undefined];

export function hasJsonType({ headers }: RawResponse): boolean {
  return /^[^;]*[/+]json\s*(;|$)/i.test(headers.get('Content-Type') ?? '');
}

function refuseFailure({ success }: ApiRequest, response: RawResponse, body: unknown): void {
  const failure = findFailure(success, body);
  if (failure) throw new ApiProblemError(response, failure);
}

async function readWhole(exchange: Exchange, options?: CallOptions): Promise<RawResponse> {
  const whole = await exchange.read();
  const response = whole.status < 300 ? whole : new RawResponse(whole);
  options?.onResponse?.(response);
  return response;
}

/** Reads a reply that is not meant to be JSON. A server may still send its envelope in that reply's place. */
export async function readOther(
  exchange: Exchange,
  request: ApiRequest,
  options?: CallOptions,
): Promise<RawResponse> {
  const response = await readWhole(exchange, options);
  if (request.success && hasJsonType(response)) refuseFailure(request, response, tryJson(response.text()));
  return response;
}

export async function readRaw(
  api: ApiTransport,
  request: ApiRequest,
  options?: CallOptions,
): Promise<RawResponse> {
  return readOther(await api.open(request, options), request, options);
}

export async function readText(...call: Call): Promise<string> {
  return (await readRaw(...call)).text();
}

export async function readLocation(...call: Call): Promise<string> {
  const { headers, url } = await readRaw(...call);
  const location = headers.get('Location');
  return location ? new URL(location, url).href : '';
}

export async function readBlob(...call: Call): Promise<Blob> {
  const { body, headers } = await readRaw(...call);
  return new Blob([body], { type: headers.get('Content-Type') ?? '' });
}

/** Fails before it gives any bytes if the reply is no success. */
export async function readChunks(
  api: ApiTransport,
  request: ApiRequest,
  options?: CallOptions,
): Promise<AsyncIterable<Uint8Array>> {
  const exchange = await api.open(request, options);
  const { head } = exchange;
  if (head.status < 300 && !(request.success && hasJsonType(head))) {
    options?.onResponse?.(head);
    return exchange.chunks();
  }
  const { body } = await readOther(exchange, request, options);
  return (async function* () {
    yield body;
  })();
}

/** `body` is `undefined` for an empty reply. Where the API may send bare text, `fits` says which JSON is not that. */
export async function readReply(
  api: ApiTransport,
  request: ApiRequest,
  options?: CallOptions,
  fits?: (json: unknown) => boolean,
): Promise<{ response: RawResponse; body: unknown }> {
  const response = await readWhole(await api.open(request, options), options);
  const text = response.text();
  const body = tryJson(text, api.facts.numbers, request.numbers);
  refuseFailure(request, response, body);
  if (fits) return { response, body: text && !fits(body) ? text : body };
  if (body === undefined && text.trim())
    throw new ApiProblemError(response, { title: 'The reply is not JSON' });
  return { response, body };
}

export async function readJson<T>(...call: Call): Promise<T> {
  return (await readReply(...call)).body as T;
}

/** Spring sends a string without JSON's quotes. */
export async function readString<T>(...call: Call): Promise<T> {
  return (await readReply(...call, (json) => typeof json === 'string' || json === null)).body as T;
}

export async function readUnknown<T>(...call: Call): Promise<T> {
  return (await readReply(...call, (json) => json !== undefined)).body as T;
}
