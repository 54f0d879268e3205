import type { SecurityScheme } from '../../load/document';
import type { Api, Operation } from '../../model/api';
import { capitalize } from '../../words';
import { isHttpToken } from './inputs';
import type { Credential } from '../plan';

type SchemeCredential = Omit<Credential, 'variable'>;

const BEARER: SchemeCredential = {
  in: 'header',
  name: 'Authorization',
  prefix: 'Bearer ',
  base64: false,
  meaning: 'a bearer token',
};

function listSchemeCredentials(scheme: SecurityScheme | undefined): SchemeCredential[] {
  switch (scheme?.kind) {
    case 'apiKey': {
      const { in: location, parameter: name } = scheme;
      const key = /^\w[\w-]*$/.test(name) ? `the API key ${name}` : 'an API key';
      const meaning = /^authorization$/i.test(name) ? 'the whole Authorization header' : key;
      return location === 'query' || isHttpToken(name)
        ? [{ in: location, name, prefix: '', base64: false, meaning }]
        : [];
    }
    case 'http':
      // Digest answers a challenge, so no fixed header can stand for it.
      if (scheme.scheme === 'digest') return [];
      if (scheme.scheme === 'basic')
        return [{ ...BEARER, prefix: 'Basic ', base64: true, meaning: 'user:password' }];
      if (scheme.scheme === 'bearer' || !/^[\w-]+$/.test(scheme.scheme)) return [BEARER];
      return [{ ...BEARER, prefix: `${capitalize(scheme.scheme)} `, meaning: 'the credentials' }];
    case 'oauth2':
    case 'openIdConnect':
      return [{ ...BEARER, meaning: 'an OAuth 2.0 access token' }];
    default:
      return [];
  }
}

/** The credentials of the security alternative that needs the fewest. On a tie, the spec's first wins. */
export function planCredentials({ security, parameters }: Operation, { securitySchemes }: Api): Credential[] {
  const alternatives = security
    .map((requirements) =>
      requirements.flatMap(({ scheme }) =>
        listSchemeCredentials(securitySchemes.find(({ name }) => name === scheme)),
      ),
    )
    .map((all) =>
      all.filter(
        (it, index) =>
          all.findIndex(
            (other) => other.in === it.in && other.name.toLowerCase() === it.name.toLowerCase(),
          ) === index,
      ),
    )
    .filter((credentials) => credentials.length > 0)
    .sort((left, right) => left.length - right.length);
  // A service behind a gateway often declares no scheme, yet takes a token.
  const undeclared =
    securitySchemes.length === 0 ||
    parameters.some((it) => it.in === 'header' && /^authorization$/i.test(it.name));
  const chosen = alternatives[0] ?? (undeclared ? [BEARER] : []);
  // A service must be able to use its client credentials, even where the spec lists an API key first.
  const needsBearer =
    !chosen.some(({ prefix }) => prefix === BEARER.prefix) &&
    security.some(
      ([only, ...others]) =>
        others.length === 0 && findTokenUrl(securitySchemes.filter(({ name }) => name === only?.scheme)),
    );
  const bearer = { ...BEARER, meaning: 'an OAuth 2.0 access token', alternative: true };
  return [...chosen, ...(needsBearer ? [bearer] : [])].map((credential, index) => ({
    ...credential,
    variable: index === 0 ? 'API_TOKEN' : `API_TOKEN_${index + 1}`,
  }));
}

/** Whether HTTP Digest is the operation's only way to sign in. */
export function needsDigest(operation: Operation, api: Api): boolean {
  const names = operation.security.flat().map(({ scheme }) => scheme);
  const hasDigest = api.securitySchemes.some(
    (it) => it.kind === 'http' && it.scheme === 'digest' && names.includes(it.name),
  );
  return hasDigest && planCredentials(operation, api).length === 0;
}

export function findTokenUrl(securitySchemes: SecurityScheme[]): string | undefined {
  return securitySchemes
    .flatMap((scheme) => (scheme.kind === 'oauth2' ? scheme.flows : []))
    .find(({ kind }) => kind === 'clientCredentials')?.tokenUrl;
}
