import { TIMEOUT_SECONDS } from '@theme/OpenApiInternals';
import { Failure } from '../failure';

const PROBE_MILLISECONDS = 4000;

/** Browsers let a secure page call the reader's own machine. */
export function isMixedContent({ protocol, hostname }: URL, pageProtocol: string): boolean {
  const isLoopback = /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/.test(hostname);
  return pageProtocol === 'https:' && protocol === 'http:' && !isLoopback;
}

// A browser never tells a script why a fetch failed. A `no-cors` request shows whether the server is reachable at all.
async function diagnose(url: URL): Promise<Failure> {
  const { origin } = url;
  if (isMixedContent(url, location.protocol)) return new Failure('mixedContent', origin);
  try {
    const signal = AbortSignal.timeout(PROBE_MILLISECONDS);
    await fetch(origin, { method: 'HEAD', mode: 'no-cors', credentials: 'omit', cache: 'no-store', signal });
    return new Failure(origin === location.origin ? 'unreachable' : 'cors', origin);
  } catch {
    return new Failure(navigator.onLine ? 'unreachable' : 'offline', origin);
  }
}

/**
 * Every request goes through here. It follows no redirect unless `init` says to: a browser would resend an API key to
 * whichever host the redirect names, and turn a POST into a GET. The timeout covers only the wait for the headers, so
 * that a stream can stay open.
 */
export async function send(url: string, init: RequestInit, signal: AbortSignal): Promise<Response> {
  const target = new URL(url);
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  signal.addEventListener('abort', stop);
  if (signal.aborted) stop();
  const timer = setTimeout(stop, TIMEOUT_SECONDS * 1000);
  const response = await fetch(target, {
    redirect: 'manual',
    ...init,
    signal: controller.signal,
    cache: 'no-store',
  })
    .finally(() => clearTimeout(timer))
    .catch(async () => {
      if (signal.aborted) throw new Failure('stopped');
      throw controller.signal.aborted
        ? new Failure('timeout', String(TIMEOUT_SECONDS))
        : await diagnose(target);
    });
  if (response.type === 'opaqueredirect') throw new Failure('redirect', target.origin);
  return response;
}
