/** The browser's side of the authorization code flow, with PKCE (RFC 7636). */
import {
  AuthorizationResponseError,
  calculatePKCECodeChallenge,
  generateRandomCodeVerifier,
  generateRandomState,
  validateAuthResponse,
} from 'oauth4webapi';
import { Failure } from '../failure';
import { describeRefusal } from './oauth';

const CHANNEL = 'openapi-generics-oauth';

/** A host that redirects `.html` to a clean URL may drop the query, so find the address that it serves directly. */
async function findServedUrl(fileUrl: string): Promise<string | undefined> {
  const clean = fileUrl.replace(/\.html$/, '');
  for (const candidate of [fileUrl, clean, `${clean}/`]) {
    const text = await fetch(candidate, { redirect: 'manual' }).then(
      (response) => response.text(),
      () => '',
    );
    if (text.includes(CHANNEL)) return candidate;
  }
  return undefined;
}

/** The callback pages that this origin serves. A site that is built for one locale alone has only the last. */
export async function listRedirectUris(fileUrls: string[]): Promise<string[]> {
  const served = (await Promise.all(fileUrls.map(findServedUrl))).filter((url) => url !== undefined);
  return served.length > 0 ? served : fileUrls.slice(-1);
}

/** The code in the query that the popup came back with. Where the issuer is known, the answer must be its own. */
export function readCode(query: string, state: string, issuer?: string): string {
  const answer = new URLSearchParams(query);
  const server = { issuer: issuer ?? (answer.get('iss') || 'unknown') };
  try {
    const code = validateAuthResponse(server, { client_id: 'unused' }, answer, state).get('code');
    if (code) return code;
  } catch (error) {
    if (!(error instanceof AuthorizationResponseError)) throw new Failure('state');
  }
  answer.delete('state');
  throw new Failure('refused', describeRefusal(JSON.stringify(Object.fromEntries(answer)), 302));
}

// `popup.closed` is unreliable: it turns true when a sign-in page sets Cross-Origin-Opener-Policy. So the reader has to
// press Stop.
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
  {
    clientId,
    scope,
    redirectUri,
    issuer,
  }: Record<'clientId' | 'scope' | 'redirectUri', string> & { issuer?: string },
  signal: AbortSignal,
): Promise<Record<string, string>> {
  if (!isSecureContext) throw new Failure('insecure');
  const popup = window.open('', '_blank', 'popup,width=520,height=700');
  if (!popup) throw new Failure('popup');
  // Otherwise the sign-in page could navigate this tab.
  popup.opener = null;

  const [state, verifier] = [generateRandomState(), generateRandomCodeVerifier()];
  const url = new URL(endpoint);
  const query = {
    response_type: 'code',
    client_id: clientId,
    redirect_uri: redirectUri,
    scope,
    state,
    // Some OpenID providers refuse a request with no nonce, though the form reads no ID token.
    nonce: scope.split(' ').includes('openid') ? generateRandomState() : '',
    code_challenge: await calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  };
  for (const [name, value] of Object.entries(query)) if (value) url.searchParams.set(name, value);
  popup.location.replace(url);

  const code = readCode(await awaitAnswer(signal), state, issuer);
  return { grant_type: 'authorization_code', code, redirect_uri: redirectUri, code_verifier: verifier };
}
