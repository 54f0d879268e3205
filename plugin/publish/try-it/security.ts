import uniqBy from 'lodash/uniqBy';
import { getOrCreate } from '../../cache';
import type { OAuthFlow, SecurityRequirement, SecurityScheme } from '../../load/document';
import type { Api, Operation } from '../../model/api';
import type { OAuthOptions } from '../../options';
import { capitalize } from '../../words';
import type { Credential, Flow, TryItData } from './data';
import { canSetHeader } from './inputs';

const BEARER = { kind: 'token', scheme: 'Bearer', flows: [], scopes: [] } satisfies Partial<Credential>;

/** Each of these answers a server's challenge, which a page cannot do with a fixed value. */
const CHALLENGE_SCHEMES = ['digest', 'negotiate', 'ntlm'];

function readFlow({ kind, tokenUrl, authorizationUrl, refreshUrl }: OAuthFlow): Flow[] {
  if (!tokenUrl || kind === 'implicit' || kind === 'deviceAuthorization') return [];
  return kind === 'authorizationCode' && !authorizationUrl
    ? []
    : [{ kind, tokenUrl, authorizationUrl, refreshUrl }];
}

function findScheme({ scheme }: SecurityRequirement, api: Api): SecurityScheme | undefined {
  return api.securitySchemes.find(({ name }) => name === scheme);
}

/** Returns an empty list for a scheme that a browser cannot send. */
function readCredential(requirement: SecurityRequirement, api: Api, preset: OAuthOptions): Credential[] {
  const scheme = findScheme(requirement, api);
  const { scheme: name } = requirement;
  const signIn = (...more: string[]): Extract<Credential, { kind: 'token' }> => ({
    ...BEARER,
    name,
    ...preset,
    scopes: [...new Set([...more, ...(preset.scopes ?? []), ...requirement.scopes])],
  });
  switch (scheme?.kind) {
    case 'apiKey':
      return scheme.in === 'query' || (scheme.in === 'header' && canSetHeader(scheme.parameter))
        ? [{ name, kind: 'key', in: scheme.in, parameter: scheme.parameter }]
        : [];
    case 'http': {
      if (scheme.scheme === 'basic') return [{ name, kind: 'basic' }];
      const word = /^[\w-]+$/.test(scheme.scheme) ? capitalize(scheme.scheme) : BEARER.scheme;
      return CHALLENGE_SCHEMES.includes(scheme.scheme) ? [] : [{ ...BEARER, name, scheme: word }];
    }
    case 'oauth2': {
      const flows = scheme.flows.flatMap(readFlow);
      return [{ ...signIn(), flows, discoveryUrl: flows.length > 0 ? undefined : scheme.metadataUrl }];
    }
    case 'openIdConnect':
      return [{ ...signIn('openid'), discoveryUrl: scheme.url || undefined }];
    case 'mutualTLS':
      return [];
    default:
      return [{ ...BEARER, name }];
  }
}

/** Where a credential goes, in lower case: `header authorization`. */
export function getCredentialLocation(credential: Credential): string {
  return (
    credential.kind === 'key' ? `${credential.in} ${credential.parameter}` : 'header authorization'
  ).toLowerCase();
}

export function listCredentials(operation: Operation, api: Api, preset: OAuthOptions): Credential[][] {
  const declared = operation.security
    .map((requirements) => requirements.flatMap((requirement) => readCredential(requirement, api, preset)))
    .filter((credentials) => credentials.length > 0);
  const name = 'Authorization';
  const takesHeader = operation.parameters.some(
    (it) => it.in === 'header' && /^authorization$/i.test(it.name),
  );
  if (takesHeader && !declared.flat().some((it) => getCredentialLocation(it) === 'header authorization')) {
    const header: Credential = { name, kind: 'key', in: 'header', parameter: name };
    return declared.length > 0 ? declared.map((credentials) => [...credentials, header]) : [[header]];
  }
  // A service behind a gateway often declares no scheme, yet takes a token.
  const undeclared = declared.length === 0 && api.securitySchemes.length === 0;
  return undeclared ? [[{ ...BEARER, name: BEARER.scheme }]] : declared;
}

const tokenTargets = new WeakMap<Api, Credential[]>();

/** The API's tokens and keys, tokens first. An operation that signs in has none of its own. */
export function listTokenTargets(api: Api): Credential[] {
  return getOrCreate(tokenTargets, api, () => {
    const requests = api.operations.filter(({ kind }) => kind === 'request');
    const all = requests.flatMap((operation) => listCredentials(operation, api, {}).flat());
    const targets = ['token', 'key'].flatMap((kind) => all.filter((it) => it.kind === kind));
    // The form reads no flow or scope of these, and each operation's data would repeat them.
    return uniqBy(targets, 'name').map((it) => (it.kind === 'token' ? { ...BEARER, name: it.name } : it));
  });
}

/** The headers, cookies and security schemes of an operation that a page cannot send. */
export function listUnsendable(
  { security, parameters }: Operation,
  api: Api,
): Omit<TryItData['unsendable'], 'body'> {
  const schemes = security
    .flat()
    .flatMap((it) => (readCredential(it, api, {}).length > 0 ? [] : findScheme(it, api)!));
  const inputs = [
    ...schemes.flatMap((it) => (it.kind === 'apiKey' ? { in: it.in, name: it.parameter } : [])),
    ...parameters,
  ];
  const listNames = (items: { name: string }[]): string[] => [...new Set(items.map(({ name }) => name))];
  return {
    headers: listNames(inputs.filter((it) => it.in === 'header' && !canSetHeader(it.name))),
    cookies: listNames(inputs.filter((it) => it.in === 'cookie')),
    schemes: listNames(schemes.filter(({ kind }) => kind !== 'apiKey')),
  };
}
