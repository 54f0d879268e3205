/**
 * Requests to a token URL. oauth4webapi checks the sign-in itself, but is too strict for this part: many services that
 * issue their own tokens take no client id, or leave `token_type` out.
 */
import { encodeComponent, formatText, getMember, parseJson, readErrorReason } from '@theme/OpenApiInternals';
import { Failure } from '../failure';
import { send } from '../request/send';
import { parseWebUrl } from '../request/server';
import { writeBasic } from './secrets';

export interface OAuthClient {
  id: string;
  secret: string;
  /** RFC 6749 has every server take a secret in the header. Some take it only in the body. */
  secretIn: 'header' | 'body';
}

export interface IssuedToken {
  token: string;
  type?: string;
  scope?: string;
  /** In milliseconds since 1970. */
  expiresAt?: number;
  refresh?: { token: string; url: string; client: OAuthClient; resource?: string };
}

/** A token this close to its end could expire on its way to the server. */
const EXPIRY_MARGIN_MILLISECONDS = 5000;

/** A flow's URL. A relative one starts from the chosen server. */
export function resolveFlowUrl(url: string, server: string): URL | undefined {
  return parseWebUrl(url, `${server}/`);
}

export function buildTokenRequest(
  grant: Record<string, string>,
  { id, secret, secretIn }: OAuthClient,
): RequestInit {
  const headers = new Headers({ Accept: 'application/json' });
  const inHeader = secret !== '' && secretIn === 'header';
  if (inHeader) headers.set('Authorization', writeBasic(encodeComponent(id), encodeComponent(secret)));
  const fields = inHeader ? grant : { ...grant, client_id: id, client_secret: secret };
  const body = new URLSearchParams(Object.entries(fields).filter(([, value]) => value !== ''));
  return { method: 'POST', headers, body, credentials: 'omit' };
}

export function describeRefusal(text: string, status: number): string {
  const { title, detail, items } = readErrorReason(text);
  const reasons = [
    title,
    detail,
    ...items.map(({ field, message }) => (field ? `${field} ${message}` : message)),
  ];
  return reasons.filter(Boolean).join(': ') || `HTTP ${status}`;
}

export async function fetchToken(
  urls: { token: string; refresh: string },
  grant: Record<string, string>,
  client: OAuthClient,
  signal: AbortSignal,
): Promise<IssuedToken> {
  const response = await send(urls.token, buildTokenRequest(grant, client), signal);
  const received = await response.text();
  // Servers that are older than RFC 6749 answer with a form.
  const isForm = response.headers.get('Content-Type')?.includes('urlencoded');
  const text = isForm ? JSON.stringify(Object.fromEntries(new URLSearchParams(received))) : received;
  const answer = parseJson(text);
  const read = (name: string): string | undefined => formatText(getMember(answer, name) ?? '') || undefined;
  const token = read('access_token');
  if (!response.ok || !token) throw new Failure('refused', describeRefusal(text, response.status));

  const seconds = Number(read('expires_in'));
  // A server that sends no new refresh token keeps the old one valid.
  const refreshToken = read('refresh_token') ?? grant.refresh_token;
  return {
    token,
    type: read('token_type'),
    scope: read('scope'),
    expiresAt: Number.isFinite(seconds) ? Date.now() + seconds * 1000 : undefined,
    refresh: refreshToken
      ? { token: refreshToken, url: urls.refresh, client, resource: grant.resource }
      : undefined,
  };
}

export function isExpired({ expiresAt = Infinity }: IssuedToken): boolean {
  return expiresAt - EXPIRY_MARGIN_MILLISECONDS < Date.now();
}

export async function refreshToken(issued: IssuedToken, signal: AbortSignal): Promise<IssuedToken> {
  const { token, url, client, resource = '' } = issued.refresh!;
  const grant = { grant_type: 'refresh_token', refresh_token: token, resource };
  const fresh = await fetchToken({ token: url, refresh: url }, grant, client, signal);
  return { ...fresh, scope: fresh.scope ?? issued.scope };
}
