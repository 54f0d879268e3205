import type { GeneratedFile } from '../publication';
import type { Site } from '../site';

// A sign-in page may clear `window.opener`, so the popup replies over a BroadcastChannel, which is same-origin only.
// The form recognises this page by the channel's name in its text.
const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="robots" content="noindex">
<meta name="referrer" content="no-referrer">
<meta name="color-scheme" content="light dark">
<title>Sign-in</title>
<p>You can close this window.</p>
<script>
  const answer = location.search;
  history.replaceState(null, '', location.pathname);
  if (answer) new BroadcastChannel('openapi-generics-oauth').postMessage(answer);
  close();
</script>
</html>
`;

/** Where an authorization server sends the popup back to. */
export function createCallbackFile(site: Site): GeneratedFile {
  return { path: site.getFilePath('oauth-callback.html'), print: () => PAGE };
}

/** The default locale's comes first, so that one redirect URI serves all locales. */
export function listCallbackUrls(site: Site): string[] {
  const own = site.getFileUrl(createCallbackFile(site).path);
  return [...new Set([site.defaultBaseUrl + own.slice(site.getFileUrl('').length), own])];
}
