// Also runs in the browser.
/** The rules for redirects, retries, time-outs and streams that all client code shares. It runs in a browser too. */
import type { Body, Operation } from '../api';

/** How long a server may stay silent, in seconds. An open stream may stay silent for longer. */
export const TIMEOUT_SECONDS = 30;

export const REDIRECTS = {
  /** The same method and body go to the new URL. */
  repeated: [301, 302, 307, 308],
  /** The server has acted, and its answer is at the new URL: a GET with no body follows, or a HEAD after a HEAD. */
  seeOther: 303,
  limit: 10,
  /** The only headers sent to another origin. Any other header may be a credential, whatever the spec calls it. */
  crossOriginHeaders: ['Accept', 'Content-Type', 'Range'],
} as const;

export const RETRIES = {
  count: 2,
  /** The server refused the request before it acted, so any request may be sent again. */
  refused: 429,
  /** After these, as after a failed connection, the server may have acted. Only an idempotent request is repeated. */
  transient: [408, 502, 503, 504],
  /** The first wait, in seconds. Each further one is twice as long, up to `longestBackOff`. */
  firstBackOff: 0.5,
  longestBackOff: 8,
  /** A `Retry-After` of more seconds than this is not waited for: the call fails. */
  longestWait: 60,
} as const;

export const EVENT_STREAMS = {
  /** An event with this data ends the stream. The convention comes from OpenAI's API. */
  endMark: '[DONE]',
  /** Events with these names only keep the connection open. */
  keepAliveEvents: ['ping', 'heartbeat', 'keepalive'],
} as const;

/** The error when a request for server-sent events is answered with JSON. */
export const NOT_A_STREAM = 'The server sent JSON, not a stream of events.';

/** `events` is server-sent events. `lines` is JSON Lines, or RFC 7464's sequence, whose lines start with U+001E. */
export type StreamFraming = 'events' | 'lines';

export function findFraming({ mediaType }: Pick<Body, 'mediaType'>): StreamFraming | undefined {
  const essence = getEssence(mediaType);
  if (essence === 'text/event-stream') return 'events';
  return /[/+-](ndjson|jsonl|json-?lines|json-seq)$|\/stream\+json$/.test(essence) ? 'lines' : undefined;
}

/** The documented 3xx statuses that end a call as a success. A client follows any other redirect. */
export function listSuccessRedirects({
  method,
  responses,
}: Pick<Operation, 'method' | 'responses'>): number[] {
  const statuses = responses.map(({ status }) => status.toUpperCase());
  const documented = [300, 301, 302, 303, 304, 307, 308].filter(
    (code) => statuses.includes(String(code)) || statuses.includes('3XX'),
  );
  const successes = responses.filter(({ status }) => status.startsWith('2'));
  if (successes.length === 0) return documented;

  const hasBody = successes.some(({ bodies }) => bodies.length > 0);
  return documented.filter((code) => {
    if (code === 300 || code === 304) return true;
    if (!statuses.includes(String(code))) return false;
    // A documented 302 answers a request that was carried out, so to send that again would do it twice.
    return code === 302 ? !hasBody || !['GET', 'HEAD'].includes(method) : code === 303 && !hasBody;
  });
}

/** A media type without its parameters. */
export function getEssence(mediaType: string): string {
  return mediaType.split(';')[0]!.trim().toLowerCase();
}
