import { setTimeout as sleep } from 'node:timers/promises';
import type { FetchOptions } from '../../options';
import { MAX_BYTES } from '../limits';

export interface Credentials {
  /** The one origin that may see the headers. */
  origin: string;
  headers: [name: string, value: string][];
}

export interface Request {
  url: URL;
  credentials?: Credentials;
  /** Whether a redirect may lead there. */
  allows?: (url: URL) => boolean;
}

/** A `reason` never quotes a URL, a header or a body, since any of them may be secret. */
export type Reply =
  { kind: 'body'; bytes: Buffer; url: URL } | { kind: 'down'; reason: string; mayPass: boolean };

const MAX_REDIRECTS = 5;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 4000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const giveUp = (reason: string): Reply => ({ kind: 'down', reason, mayPass: false });

export function isHttp(url: URL): boolean {
  return url.protocol === 'http:' || url.protocol === 'https:';
}

async function readBody(response: Response, url: URL): Promise<Reply> {
  const tooLarge = giveUp(`the reply is larger than the limit of ${MAX_BYTES / 1024 / 1024} MB`);
  if (Number(response.headers.get('content-length')) > MAX_BYTES) return tooLarge;
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > MAX_BYTES) return tooLarge;
    chunks.push(chunk.value);
  }
  return { kind: 'body', bytes: Buffer.concat(chunks), url };
}

/** Follows redirects by hand, because `fetch` would carry a header such as X-Api-Key to any host. */
async function followRedirects({ url, credentials, allows }: Request, signal: AbortSignal): Promise<Reply> {
  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    if (!isHttp(url)) return giveUp('its address is not an http(s) URL');
    if (allows && !allows(url)) return giveUp('it redirects to a host that is not in fetch.refHosts');
    const headers = new Headers({ accept: 'application/json, application/yaml, */*;q=0.8' });
    if (credentials?.origin === url.origin)
      credentials.headers.forEach(([name, value]) => headers.set(name, value));

    const response = await fetch(url, { headers, signal, redirect: 'manual' });
    if (response.ok) return readBody(response, url);
    const { status } = response;
    const location = response.headers.get('location');
    if (status >= 400 || location === null) {
      return {
        kind: 'down',
        reason: `it answered HTTP ${status}`,
        mayPass: status >= 500 || status === 408 || status === 429,
      };
    }
    url = new URL(location, url);
  }
  return giveUp(`it redirects more than ${MAX_REDIRECTS} times`);
}

async function fetchOnce(request: Request, timeoutSeconds: number): Promise<Reply> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS));
  try {
    return await followRedirects(request, controller.signal);
  } catch (error) {
    const code = (error as { cause?: { code?: string } }).cause?.code;
    const reason = controller.signal.aborted
      ? `it timed out after ${timeoutSeconds} s`
      : `the connection failed${code ? ` (${code})` : ''}`;
    return { kind: 'down', reason, mayPass: true };
  } finally {
    clearTimeout(timer);
    // Drops any body that was left unread.
    controller.abort();
  }
}

export async function fetchBytes(
  request: Request,
  { timeoutSeconds, retries }: FetchOptions,
): Promise<Reply> {
  for (let attempt = 0; ; attempt++) {
    const reply = await fetchOnce(request, timeoutSeconds);
    if (reply.kind === 'body' || !reply.mayPass || attempt >= retries) return reply;
    await sleep(Math.min(FIRST_PAUSE_MS * 2 ** attempt, LONGEST_PAUSE_MS));
  }
}
