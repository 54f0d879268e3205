/** The browser's side of the authorization code flow, with PKCE (RFC 7636). */
import {
  AuthorizationResponseError,
  calculatePKCECodeChallenge,
  generateRandomCodeVerifier,
  generateRandomState,
  validateAuthResponse,
} from 'oauth4webapi';
import type { Flow } from '@theme/OpenApiInternals';
import { Failure } from '../failure';
import { parseWebUrl } from '../request/server';
import { describeRefusal } from './oauth';

const CHANNEL = 'openapi-generics-oauth';
const POLL_MILLISECONDS = 500;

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

/** Who must answer a sign-in (RFC 9207). */
export interface ExpectedIssuer extends Pick<Flow, 'issuer' | 'sendsIssuer'> {
  /** Those of the flow's URLs. Where `issuer` is unknown, it must be at one of them. */
  origins: string[];
}

function isExpected(iss: string | null, { issuer, sendsIssuer, origins }: ExpectedIssuer): boolean {
  if (!iss) return !sendsIssuer;
  if (!issuer) return origins.includes(parseWebUrl(iss)?.origin ?? '');
  // Microsoft's shared endpoints name a template, with `{tenantid}` as one segment.
  const [wanted, given] = [issuer.split('/'), iss.split('/')];
  return (
    wanted.length === given.length &&
    wanted.every((it, index) => it === given[index] || (index > 2 && /^\{\w+\}$/.test(it)))
  );
}

/** The code in the query that the popup came back with. */
export function readCode(query: string, state: string, expected: ExpectedIssuer): string {
  const answer = new URLSearchParams(query);
  const iss = answer.get('iss');
  if (!isExpected(iss, expected)) throw new Failure('issuer', iss ?? '""');
  const server = { issuer: iss || 'unknown' };
  try {
    const code = validateAuthResponse(server, { client_id: 'unused' }, answer, state).get('code');
    if (code) return code;
  } catch (error) {
    if (!(error instanceof AuthorizationResponseError)) throw new Failure('state');
  }
  answer.delete('state');
  throw new Failure('refused', describeRefusal(JSON.stringify(Object.fromEntries(answer)), 302));
}

// `popup.closed` also turns true when a sign-in page sets Cross-Origin-Opener-Policy, so the wait goes on after it.
function awaitAnswer(popup: Window, onClosed: () => void, signal: AbortSignal): Promise<string> {
  const channel = new BroadcastChannel(CHANNEL);
  const timer = setInterval(() => popup.closed && onClosed(), POLL_MILLISECONDS);
  return new Promise<string>((resolve, reject) => {
    const stop = (): void => reject(new Failure('stopped'));
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    channel.onmessage = ({ data }) => resolve(String(data));
  }).finally(() => {
    clearInterval(timer);
    channel.close();
    popup.close();
  });
}

interface SignInRequest extends Record<'clientId' | 'scope' | 'redirectUri', string> {
  parameters?: Record<string, string>;
  expected: ExpectedIssuer;
  /** Called for as long as the popup seems closed and no answer has come. */
  onClosed: () => void;
}

/** Signs the reader in, and returns the grant for the token URL. Call it during a click, or the popup is blocked. */
export async function authorize(
  endpoint: URL,
  { clientId, scope, redirectUri, parameters, expected, onClosed }: SignInRequest,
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
    ...parameters,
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

  const code = readCode(await awaitAnswer(popup, onClosed, signal), state, expected);
  // RFC 8707 has `resource` in each request. Other parameters belong to the sign-in alone.
  const resource = parameters?.resource ?? '';
  return {
    grant_type: 'authorization_code',
    code,
    redirect_uri: redirectUri,
    code_verifier: verifier,
    resource,
  };
}
