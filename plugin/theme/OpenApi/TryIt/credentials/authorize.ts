/** The browser's half of the authorization code flow, with PKCE (RFC 7636). */
import { Failure } from '../failure';

const CHANNEL = 'openapi-generics-oauth';

function toBase64Url(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes))
    .replace(/\+/g, '-')
    .replace(/\//g, '_')
    .replace(/=/g, '');
}

function createNonce(): string {
  return toBase64Url(crypto.getRandomValues(new Uint8Array(32)));
}

export async function deriveChallenge(verifier: string): Promise<string> {
  return toBase64Url(
    new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier))),
  );
}

/** A host that redirects `.html` to a clean URL may drop the query, so find the address that it serves directly. */
export async function findRedirectUri(fileUrl: string): Promise<string> {
  const clean = fileUrl.replace(/\.html$/, '');
  for (const candidate of [fileUrl, clean, `${clean}/`]) {
    const text = await fetch(candidate, { redirect: 'manual' }).then(
      (response) => response.text(),
      () => '',
    );
    if (text.includes(CHANNEL)) return candidate;
  }
  return fileUrl;
}

/** The code in the query that the popup came back with. */
export function readCode(query: string, state: string): string {
  const answer = new URLSearchParams(query);
  if (answer.get('state') !== state) throw new Failure('state');
  const code = answer.get('code');
  if (code) return code;
  throw new Failure(
    'refused',
    [answer.get('error'), answer.get('error_description')].filter(Boolean).join(': '),
  );
}

// `popup.closed` is no guide: it turns true as soon as a sign-in page isolates itself. The reader cancels instead.
function awaitAnswer(signal: AbortSignal): Promise<string> {
  const channel = new BroadcastChannel(CHANNEL);
  return new Promise<string>((resolve, reject) => {
    const stop = (): void => reject(new Failure('stopped'));
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    channel.onmessage = ({ data }) => resolve(String(data));
  }).finally(() => channel.close());
}

/** Signs the reader in, and returns the grant for the token URL. Call it during a click, or the popup is blocked. */
export async function authorize(
  endpoint: URL,
  { clientId, scope, redirectUri }: Record<'clientId' | 'scope' | 'redirectUri', string>,
  signal: AbortSignal,
): Promise<Record<string, string>> {
  if (!isSecureContext) throw new Failure('insecure');
  const popup = window.open('', '_blank', 'popup,width=520,height=700');
  if (!popup) throw new Failure('popup');
  // Or the sign-in page could send this tab elsewhere.
  popup.opener = null;

  const [state, verifier] = [createNonce(), createNonce()];
  const url = new URL(endpoint);
  const query = {
    response_type: 'code',
    client_id: clientId,
    redirect_uri: redirectUri,
    scope,
    state,
    code_challenge: await deriveChallenge(verifier),
    code_challenge_method: 'S256',
  };
  for (const [name, value] of Object.entries(query)) if (value) url.searchParams.set(name, value);
  popup.location.replace(url);

  const code = readCode(await awaitAnswer(signal), state);
  return { grant_type: 'authorization_code', code, redirect_uri: redirectUri, code_verifier: verifier };
}
