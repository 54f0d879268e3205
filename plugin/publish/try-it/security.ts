import type { OAuthFlow, SecurityRequirement } from '../../load/document';
import type { Api, Operation } from '../../model/api';
import { isToken } from '../../snippets/inputs';
import { capitalize } from '../../words';
import type { Credential, Flow } from './data';

const BEARER = { kind: 'token', scheme: 'Bearer' } as const;

function readFlow({ kind, tokenUrl, authorizationUrl }: OAuthFlow): Flow[] {
  if (!tokenUrl || kind === 'implicit' || kind === 'deviceAuthorization') return [];
  return kind === 'authorizationCode' && !authorizationUrl ? [] : [{ kind, tokenUrl, authorizationUrl }];
}

function readCredential({ scheme: name, scopes }: SecurityRequirement, api: Api): Credential[] {
  const scheme = api.securitySchemes.find((it) => it.name === name);
  switch (scheme?.kind) {
    case 'apiKey':
      return scheme.in === 'query' || (scheme.in === 'header' && isToken(scheme.parameter))
        ? [{ name, kind: 'key', in: scheme.in, parameter: scheme.parameter }]
        : [];
    case 'http': {
      if (scheme.scheme === 'basic') return [{ name, kind: 'basic' }];
      const word = isToken(scheme.scheme) ? capitalize(scheme.scheme) : BEARER.scheme;
      return [{ ...BEARER, name, scheme: word, flows: [], scopes }];
    }
    case 'oauth2':
      return [{ ...BEARER, name, flows: scheme.flows.flatMap(readFlow), scopes }];
    case 'mutualTLS':
      return [];
    default:
      return [{ ...BEARER, name, flows: [], scopes }];
  }
}

/** Where a credential goes, in lower case: `header authorization`. */
export function getPlace(credential: Credential): string {
  return (
    credential.kind === 'key' ? `${credential.in} ${credential.parameter}` : 'header authorization'
  ).toLowerCase();
}

export function listCredentials(operation: Operation, api: Api): Credential[][] {
  const declared = operation.security
    .map((requirements) => requirements.flatMap((requirement) => readCredential(requirement, api)))
    .filter((credentials) => credentials.length > 0);
  const name = 'Authorization';
  const takesHeader = operation.parameters.some(
    (it) => it.in === 'header' && /^authorization$/i.test(it.name),
  );
  if (takesHeader && !declared.flat().some((it) => getPlace(it) === 'header authorization')) {
    const header: Credential = { name, kind: 'key', in: 'header', parameter: name };
    return declared.length > 0 ? declared.map((credentials) => [...credentials, header]) : [[header]];
  }
  // A service behind a gateway often declares no scheme, yet takes a token.
  const undeclared = declared.length === 0 && api.securitySchemes.length === 0;
  return undeclared ? [[{ ...BEARER, name: BEARER.scheme, flows: [], scopes: [] }]] : declared;
}

export function listCookies({ security, parameters }: Operation, { securitySchemes }: Api): string[] {
  const required = new Set(security.flat().map(({ scheme }) => scheme));
  const keys = securitySchemes.flatMap((it) =>
    it.kind === 'apiKey' && it.in === 'cookie' && required.has(it.name) ? it.parameter : [],
  );
  return [...new Set([...keys, ...parameters.flatMap((it) => (it.in === 'cookie' ? it.name : []))])];
}
