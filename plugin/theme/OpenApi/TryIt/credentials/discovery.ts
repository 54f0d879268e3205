/** OpenID Connect Discovery, and OAuth's server metadata (RFC 8414), which has the same members. */
import { getMember, parseJson, type Flow } from '@theme/OpenApiInternals';
import { Failure } from '../failure';
import { send } from '../request/send';

const GRANT_TYPES: Record<Flow['kind'], string> = {
  authorizationCode: 'authorization_code',
  password: 'password',
  clientCredentials: 'client_credentials',
};

export async function discoverFlows(url: URL, signal: AbortSignal): Promise<Flow[]> {
  const response = await send(url.href, { credentials: 'omit', redirect: 'follow' }, signal);
  const metadata = parseJson(await response.text());
  const read = (name: string): string | undefined => {
    const value = getMember(metadata, name);
    return typeof value === 'string' ? value : undefined;
  };
  const [tokenUrl, authorizationUrl] = [read('token_endpoint'), read('authorization_endpoint')];
  const stated = getMember(metadata, 'grant_types_supported');
  const grantTypes = Array.isArray(stated) ? stated : [GRANT_TYPES.authorizationCode];
  const kinds = (Object.keys(GRANT_TYPES) as Flow['kind'][]).filter(
    (kind) => grantTypes.includes(GRANT_TYPES[kind]) && (authorizationUrl || kind !== 'authorizationCode'),
  );
  if (!response.ok || !tokenUrl || kinds.length === 0) throw new Failure('discovery', url.href);
  const sendsIssuer = getMember(metadata, 'authorization_response_iss_parameter_supported') === true;
  return kinds.map((kind) => ({ kind, tokenUrl, authorizationUrl, issuer: read('issuer'), sendsIssuer }));
}
