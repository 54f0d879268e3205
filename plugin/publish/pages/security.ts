import type * as OpenApi from '../../load/document';
import { capitalize } from '../../words';
import type { SecurityScheme } from '../page-data';
import type { ApiContext } from './context';

const BEARER = 'Authorization: Bearer <token>';

const SECRETS: Record<string, string> = {
  basic: 'base64(user:password)',
  bearer: 'token',
  digest: 'response to the challenge',
};

const FLOW_NAMES: Record<OpenApi.OAuthFlow['kind'], string> = {
  implicit: 'Implicit',
  password: 'Password',
  clientCredentials: 'Client credentials',
  authorizationCode: 'Authorization code',
  deviceAuthorization: 'Device authorization',
};

export function getSchemeAnchor(name: string): string {
  return `auth-${name.replace(/[^\p{L}\p{N}_.-]+/gu, '_')}`;
}

function explainScheme(
  scheme: OpenApi.SecurityScheme,
): Pick<SecurityScheme, 'kind' | 'usage' | 'metadataUrl'> {
  switch (scheme.kind) {
    case 'apiKey': {
      const usages = {
        header: `${scheme.parameter}: <key>`,
        query: `?${scheme.parameter}=<key>`,
        cookie: `Cookie: ${scheme.parameter}=<key>`,
      };
      return { kind: 'API key', usage: usages[scheme.in] };
    }
    case 'http': {
      const name = capitalize(scheme.scheme);
      const secret = SECRETS[scheme.scheme] ?? 'credentials';
      return {
        kind: scheme.bearerFormat ? `${name} (${scheme.bearerFormat})` : name,
        usage: `Authorization: ${name} <${secret}>`,
      };
    }
    case 'oauth2':
      return { kind: 'OAuth 2.0', usage: BEARER, metadataUrl: scheme.metadataUrl };
    case 'openIdConnect':
      return { kind: `OpenID Connect (${scheme.url})`, usage: BEARER };
    case 'mutualTLS':
      return { kind: 'Mutual TLS' };
  }
}

/** The schemes that operations ask for and the spec lacks, such as the stand-in for one that is hidden. */
function listUnpublishedSchemes({ api, describe }: ApiContext): SecurityScheme[] {
  const operations = api.operations.flatMap((operation) => [operation, ...operation.callbacks]);
  const names = new Set(operations.flatMap(({ security }) => security.flat().map(({ scheme }) => scheme)));
  for (const { name } of api.securitySchemes) names.delete(name);
  return [...names].map((name) => ({
    name,
    anchor: getSchemeAnchor(name),
    // The theme recognises this kind, and shows a translation of it and of the description.
    kind: 'Not published',
    description: describe("Ask the API's owner for credentials, and how to send them."),
    flows: [],
  }));
}

export function buildSecuritySchemes(context: ApiContext): SecurityScheme[] {
  const { api, describe } = context;
  const published = api.securitySchemes.map((scheme) => ({
    name: scheme.name,
    anchor: getSchemeAnchor(scheme.name),
    ...explainScheme(scheme),
    description: describe(scheme.description, { level: 4 }),
    deprecated: scheme.deprecated,
    flows:
      scheme.kind === 'oauth2' ? scheme.flows.map((flow) => ({ ...flow, kind: FLOW_NAMES[flow.kind] })) : [],
  }));
  return [...published, ...listUnpublishedSchemes(context)];
}
