import { encodeComponent, formatText, getMember, parseJson } from '@theme/OpenApiInternals';
import { Failure } from '../failure';
import { send } from '../request/send';
import { parseWebUrl } from '../request/server';
import { writeBasic } from './proofs';

export interface Client {
  id: string;
  secret: string;
  /** RFC 6749 has every server take a secret in the header. Some take it only in the body. */
  secretIn: 'header' | 'body';
}

/** A flow's URL. A relative one starts from the chosen server. */
export function resolveFlowUrl(url: string, server: string): URL | undefined {
  return parseWebUrl(url, `${server}/`);
}

export function buildTokenRequest(
  grant: Record<string, string>,
  { id, secret, secretIn }: Client,
): RequestInit {
  const headers = new Headers({ Accept: 'application/json' });
  const inHeader = secret !== '' && secretIn === 'header';
  if (inHeader) headers.set('Authorization', writeBasic(encodeComponent(id), encodeComponent(secret)));
  const fields = inHeader ? grant : { ...grant, client_id: id, client_secret: secret };
  const body = new URLSearchParams(Object.entries(fields).filter(([, value]) => value !== ''));
  return { method: 'POST', headers, body, credentials: 'omit' };
}

export async function fetchToken(
  url: URL,
  grant: Record<string, string>,
  client: Client,
  signal: AbortSignal,
): Promise<string> {
  const response = await send(url.href, buildTokenRequest(grant, client), signal);
  const answer = parseJson(await response.text());
  const token = getMember(answer, 'access_token');
  if (response.ok && typeof token === 'string') return token;
  const words = ['error', 'error_description'].flatMap((name) => getMember(answer, name) ?? []);
  throw new Failure('refused', words.map(formatText).join(': ') || `HTTP ${response.status}`);
}
