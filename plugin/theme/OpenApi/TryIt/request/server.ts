/** An `http` or `https` URL with no user name or password in it. */
export function parseWebUrl(text: string, base?: string): URL | undefined {
  try {
    const url = new URL(text, base);
    return /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
  } catch {
    return undefined;
  }
}

/** A server's absolute URL, with no slash at its end. Without `siteOrigin`, a relative one is refused. */
export function resolveServer(text: string, siteOrigin?: string): string | undefined {
  const url = parseWebUrl(text.trim(), siteOrigin);
  return url && !url.search && !url.hash ? url.origin + url.pathname.replace(/\/+$/, '') : undefined;
}

/** One origin may hold several servers, such as `/staging` and `/production`. */
export function isUnderServer(url: string, server: string): boolean {
  return `${url.split(/[?#]/)[0]}/`.startsWith(`${server}/`);
}
