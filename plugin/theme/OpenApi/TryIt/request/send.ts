import { Failure } from '../failure';

const PROBE_MILLISECONDS = 4000;

/** Browsers let a secure page call the reader's own machine. */
export function isMixedContent({ protocol, hostname }: URL, pageProtocol: string): boolean {
  const isLoopback = /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/.test(hostname);
  return pageProtocol === 'https:' && protocol === 'http:' && !isLoopback;
}

// A script is never told why a fetch failed. A bare request that needs no CORS shows whether anybody is there.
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
 * Every request that may hold a credential goes through here. It follows no redirect: a browser would repeat an API
 * key, or a body with a password, to whichever host the redirect names.
 */
export async function send(url: string, init: RequestInit, signal: AbortSignal): Promise<Response> {
  const target = new URL(url);
  const response = await fetch(target, { ...init, signal, redirect: 'manual', cache: 'no-store' }).catch(
    async () => {
      throw signal.aborted ? new Failure('stopped') : await diagnose(target);
    },
  );
  if (response.type === 'opaqueredirect') throw new Failure('redirect', target.origin);
  return response;
}
