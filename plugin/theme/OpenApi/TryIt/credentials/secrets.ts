import type { Credential } from '@theme/OpenApiInternals';
import { Failure } from '../failure';
import type { IssuedToken } from './oauth';

/** What the reader has entered for one security scheme. `token` is also an API key. */
export type Secrets = Partial<Record<SecretName, string>> & {
  issued?: IssuedToken;
  /** The last sign-in has ended, and could not be refreshed. */
  lapsed?: boolean;
};

export type SecretName = 'token' | 'user' | 'password' | 'clientId' | 'clientSecret';

/** What the identity server said of the token, unless the reader has since typed another. */
export function findIssued({ token, issued }: Secrets): IssuedToken | undefined {
  return issued?.token === token ? issued : undefined;
}

/** A credential as the request carries it. */
export interface SentCredential {
  in: 'header' | 'query';
  name: string;
  value: string;
}

/** RFC 7617, in UTF-8. */
export function writeBasic(user: string, password: string): string {
  return `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${password}`)))}`;
}

/** Returns an empty list while the credential's fields are empty. */
export function writeCredential(
  credential: Credential,
  { token = '', user = '', password = '' }: Secrets,
): SentCredential[] {
  const authorize = (value: string): SentCredential[] => [{ in: 'header', name: 'Authorization', value }];
  if (credential.kind === 'basic') return user || password ? authorize(writeBasic(user, password)) : [];

  const value = token.trim();
  if (!value) return [];
  const inQuery = credential.kind === 'key' && credential.in === 'query';
  if (!inQuery && /[^ -~]/.test(value)) throw new Failure('credential', credential.name);
  if (credential.kind === 'key') return [{ in: credential.in, name: credential.parameter, value }];

  // A token is often pasted along with its scheme.
  const prefix = `${credential.scheme} `;
  return authorize(value.toLowerCase().startsWith(prefix.toLowerCase()) ? value : prefix + value);
}
