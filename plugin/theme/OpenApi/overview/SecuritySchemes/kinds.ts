import { translate } from '@docusaurus/Translate';

/** The kind of a scheme that an operation requires, but that the published spec lacks. */
export const UNPUBLISHED = 'Not published';

/** By the English words in the page data. The other kinds are names, such as `OAuth 2.0`. */
const KINDS = new Map<string, () => string>([
  ['API key', () => translate({ id: 'openapiGenerics.security.kind.apiKey', message: 'API key' })],
  ['Mutual TLS', () => translate({ id: 'openapiGenerics.security.kind.mutualTls', message: 'Mutual TLS' })],
  [
    UNPUBLISHED,
    () => translate({ id: 'openapiGenerics.security.kind.unpublished', message: 'Not published' }),
  ],
  ['Implicit', () => translate({ id: 'openapiGenerics.security.kind.implicit', message: 'Implicit' })],
  ['Password', () => translate({ id: 'openapiGenerics.security.kind.password', message: 'Password' })],
  [
    'Client credentials',
    () => translate({ id: 'openapiGenerics.security.kind.clientCredentials', message: 'Client credentials' }),
  ],
  [
    'Authorization code',
    () => translate({ id: 'openapiGenerics.security.kind.authorizationCode', message: 'Authorization code' }),
  ],
  [
    'Device authorization',
    () =>
      translate({ id: 'openapiGenerics.security.kind.deviceAuthorization', message: 'Device authorization' }),
  ],
]);

export const translateKind = (kind: string): string => KINDS.get(kind)?.() ?? kind;
