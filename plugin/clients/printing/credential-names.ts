import { toIdentifier } from './names';
import type { Call, Credential } from '../plan';

/** A key that is equal for the same credential in different calls, which share one setting in a whole client. */
export function identifyCredential({ in: location, name, prefix }: Credential): string {
  return `${location} ${prefix} ${name}`;
}

/** The credentials of all these calls, each once, by `identifyCredential`. */
export function listDistinctCredentials(calls: Call[]): Map<string, Credential> {
  return new Map(calls.flatMap(({ credentials }) => credentials).map((it) => [identifyCredential(it), it]));
}

export function isBearer({ prefix }: Credential): boolean {
  return prefix === 'Bearer ';
}

/** The variable or option that holds a credential in an example: `token2` for `API_TOKEN_2`. */
export function nameToken({ variable }: Credential): string {
  return variable.replace(/^API_TOKEN_?/, 'token');
}

/** In camelCase: `bearerToken`, `xApiKey`. */
export function suggestCredentialName({ name, prefix, base64 }: Credential): string {
  return base64 ? 'basicAuth' : toIdentifier(prefix ? `${prefix} token` : name, 'apiKey');
}
