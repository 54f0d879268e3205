import uniqBy from 'lodash/uniqBy';
import { isJsonObject } from '../../json';
import type { OAuthFlow, SecurityRequirement, SecurityScheme } from '../document';
import { getSecuritySection } from '../tree/grammar';
import { decodePercents, getAt, splitPointer } from '../tree/pointer';
import {
  dropUndefined,
  followReference,
  getNode,
  listEntries,
  listItems,
  pickTexts,
  readFlag,
  readText,
  readTexts,
  toText,
  type SpecNode,
} from './node';

const FLOWS = new Map<string | undefined, OAuthFlow['kind']>([
  ['implicit', 'implicit'],
  ['password', 'password'],
  ['clientCredentials', 'clientCredentials'],
  ['authorizationCode', 'authorizationCode'],
  ['deviceAuthorization', 'deviceAuthorization'],
  // Swagger 2.0's names.
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
]);

function readFlow(name: string | undefined, node: SpecNode): OAuthFlow[] {
  const kind = FLOWS.get(name);
  if (!kind) return [];
  const scopes = listEntries(node, 'scopes').map(([scope, { value }]) => ({
    name: scope,
    description: toText(value) ?? '',
  }));
  const authorizationUrl = readText(node, 'authorizationUrl') ?? readText(node, 'deviceAuthorizationUrl');
  return [dropUndefined({ kind, authorizationUrl, ...pickTexts(node, 'tokenUrl', 'refreshUrl'), scopes })];
}

function readScheme(name: string, node: SpecNode): SecurityScheme | undefined {
  const common = { name, ...pickTexts(node, 'description'), deprecated: readFlag(node, 'deprecated') };
  const type = readText(node, 'type')?.toLowerCase();
  switch (type) {
    case 'apikey': {
      const written = readText(node, 'in')?.toLowerCase();
      const location = written === 'query' || written === 'cookie' ? written : 'header';
      return { ...common, kind: 'apiKey', in: location, parameter: readText(node, 'name') ?? name };
    }
    case 'basic':
    case 'bearer':
      return { ...common, kind: 'http', scheme: type };
    case 'http': {
      const scheme = readText(node, 'scheme')?.toLowerCase() ?? 'bearer';
      return { ...common, kind: 'http', scheme, bearerFormat: readText(node, 'bearerFormat') };
    }
    case 'oauth2': {
      const flows = listEntries(node, 'flows').flatMap(([flow, details]) => readFlow(flow, details));
      return {
        ...common,
        kind: 'oauth2',
        flows: [...flows, ...readFlow(readText(node, 'flow'), node)],
        metadataUrl: readText(node, 'oauth2MetadataUrl'),
      };
    }
    case 'openidconnect':
      return { ...common, kind: 'openIdConnect', url: readText(node, 'openIdConnectUrl') ?? '' };
    case 'mutualtls':
      return { ...common, kind: 'mutualTLS' };
    default:
      return undefined;
  }
}

export function findSecurityScheme(root: SpecNode, name: string): SecurityScheme | undefined {
  return readScheme(name, followReference([...getSecuritySection(root.root), name].reduce(getNode, root)));
}

export function readSecuritySchemes(root: SpecNode): SecurityScheme[] {
  return listEntries(getSecuritySection(root.root).reduce(getNode, root))
    .flatMap(([name, node]) => readScheme(name, followReference(node)) ?? [])
    .map(dropUndefined);
}

/** 3.2 lets a requirement name its scheme by a URI, unless a scheme has that very name. */
function toSchemeName(key: string, owner: SpecNode): string {
  const section = getSecuritySection(owner.root);
  if (!key.includes('#/') || getAt(owner.root, [...section, key]) !== undefined) return key;
  return splitPointer(decodePercents(key.slice(key.indexOf('#')))).at(-1) ?? key;
}

export function readSecurity(owner: SpecNode): SecurityRequirement[][] {
  const alternatives = listItems(owner, 'security')
    .filter(({ value }) => isJsonObject(value))
    .map((node) =>
      listEntries(node).map(([key]) => ({
        scheme: toSchemeName(key, owner),
        scopes: [...new Set(readTexts(node, key))],
      })),
    );
  return uniqBy(alternatives, (all) =>
    JSON.stringify(all.map(({ scheme, scopes }) => JSON.stringify([scheme, scopes.toSorted()])).sort()),
  );
}
