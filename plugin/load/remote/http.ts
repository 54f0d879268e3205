import { setTimeout as sleep } from 'node:timers/promises';
import { brotliDecompressSync, unzipSync } from 'node:zlib';
import type { Dispatcher } from 'undici';
import type { FetchOptions } from '../../options';
import { MAX_BYTES } from '../limits';
import { explainFailure } from './failures';
import { findProxy, requestThrough } from './proxy';

export interface Credentials {
  /** The one origin that may see the headers. */
  origin: string;
  headers: [name: string, value: string][];
}

export interface FetchRequest {
  url: URL;
  credentials?: Credentials;
  /** Whether a redirect may lead there. */
  allows?: (url: URL) => boolean;
}

export interface FetchedBody {
  bytes: Buffer;
  /** Where the last redirect led. */
  url: URL;
  charset?: string;
}

/** A `reason` never quotes a URL, a header or a body, since any of them may be secret. */
export type FetchResult =
  | ({ kind: 'body' } & FetchedBody)
  | { kind: 'down'; reason: string; isTemporary: boolean; retryAfterMs?: number };

const MAX_REDIRECTS = 5;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 4000;
const LONGEST_RETRY_AFTER_MS = 60_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const DEFAULT_HEADERS = {
  accept: 'application/json, application/yaml, */*;q=0.8',
  'accept-encoding': 'gzip, br',
  'user-agent': 'docusaurus-plugin-openapi-generics',
};

type Response = Dispatcher.ResponseData;

const readHeader = ({ headers }: Response, name: string): string => String(headers[name] ?? '');

const giveUp = (reason: string): FetchResult => ({ kind: 'down', reason, isTemporary: false });

export function isHttp(url: URL): boolean {
  return url.protocol === 'http:' || url.protocol === 'https:';
}

function decompress(bytes: Buffer, coding: string): Buffer {
  const limit = { maxOutputLength: MAX_BYTES };
  return coding === 'br' ? brotliDecompressSync(bytes, limit) : unzipSync(bytes, limit);
}

async function readBody(response: Response, url: URL): Promise<FetchResult> {
  const tooLarge = giveUp(`the reply is larger than the limit of ${MAX_BYTES / 1024 / 1024} MB`);
  if (Number(readHeader(response, 'content-length')) > MAX_BYTES) return tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response.body as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_BYTES) return tooLarge;
    chunks.push(chunk);
  }
  const charset = /;\s*charset="?([\w-]+)/i.exec(readHeader(response, 'content-type'))?.[1];
  const encodings = readHeader(response, 'content-encoding').toLowerCase();
  const codings: string[] = encodings.match(/gzip|deflate|\bbr\b/g) ?? [];
  try {
    return { kind: 'body', bytes: codings.reduceRight(decompress, Buffer.concat(chunks)), url, charset };
  } catch (error) {
    if (error instanceof RangeError) return tooLarge;
    return { kind: 'down', reason: 'its compressed reply is cut short or damaged', isTemporary: true };
  }
}

/** `Retry-After` is a number of seconds or a date. */
function readRetryAfter(response: Response): number | undefined {
  const value = readHeader(response, 'retry-after');
  const pause = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return pause > 0 ? pause : undefined;
}

function describeStatus(response: Response, proxyNote: string): FetchResult {
  const { statusCode: status } = response;
  const reason = `it answered HTTP ${status}`;
  const retryAfterMs = readRetryAfter(response) ?? 0;
  if (retryAfterMs > LONGEST_RETRY_AFTER_MS)
    return giveUp(
      `${reason}, and its Retry-After asks for a wait of ${Math.round(retryAfterMs / 1000)} s${proxyNote}`,
    );
  return {
    kind: 'down',
    reason: reason + proxyNote,
    isTemporary: status >= 500 || status === 408 || status === 429,
    retryAfterMs,
  };
}

/** Follows redirects by hand, so that a header such as X-Api-Key is not carried to another host. */
async function fetchOnce(
  { url, credentials, allows }: FetchRequest,
  timeoutSeconds: number,
): Promise<FetchResult> {
  const controller = new AbortController();
  const { signal } = controller;
  const timer = setTimeout(() => controller.abort(), Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS));
  let proxyNote = '';
  try {
    for (let count = 0; count <= MAX_REDIRECTS; count++) {
      if (!isHttp(url)) return giveUp('its address is not an http(s) URL');
      if (allows && !allows(url)) return giveUp('it redirects to a host that is not in fetch.refHosts');
      const headers: Record<string, string> = { ...DEFAULT_HEADERS };
      for (const [name, value] of credentials?.origin === url.origin ? credentials.headers : [])
        headers[name.toLowerCase()] = value;

      const proxy = findProxy(url);
      if (proxy && !proxy.url) return giveUp(`the value of ${proxy.variable} is not the URL of a proxy`);
      proxyNote = proxy
        ? `. The request went to the proxy in ${proxy.variable}, as NO_PROXY does not list the host`
        : '';
      const response = await requestThrough(proxy?.url, url, { headers, signal });
      if (response.statusCode < 300) return await readBody(response, url);
      const location = readHeader(response, 'location');
      if (response.statusCode >= 400 || !location) return describeStatus(response, proxyNote);
      if (!URL.canParse(location, url)) return giveUp('it redirects to an address that is no URL');
      url = new URL(location, url);
    }
    return giveUp(`it redirects more than ${MAX_REDIRECTS} times`);
  } catch (error) {
    const cause = signal.aborted ? `it timed out after ${timeoutSeconds} s` : explainFailure(error);
    return { kind: 'down', reason: cause + proxyNote, isTemporary: true };
  } finally {
    clearTimeout(timer);
    // Drops any body that was left unread.
    controller.abort();
  }
}

export async function fetchBytes(
  request: FetchRequest,
  { timeoutSeconds, retries }: FetchOptions,
): Promise<FetchResult> {
  for (let attempt = 0; ; attempt++) {
    const reply = await fetchOnce(request, timeoutSeconds);
    if (reply.kind === 'body' || !reply.isTemporary || attempt >= retries) return reply;
    const pause = Math.min(FIRST_PAUSE_MS * 2 ** attempt, LONGEST_PAUSE_MS);
    await sleep(Math.max(pause, reply.retryAfterMs ?? 0));
  }
}
