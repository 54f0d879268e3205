/** What a whole client calls its credentials. Calls that send the same credential share one. */
import { toIdentifier } from './names';
import type { Credential } from '../plan';

export function identifyCredential({ in: location, name, prefix }: Credential): string {
  return `${location} ${prefix} ${name}`;
}

/** In camelCase: `bearerToken`, `xApiKey`. */
export function suggestCredentialName({ name, prefix, base64 }: Credential): string {
  return base64 ? 'basicAuth' : toIdentifier(prefix ? `${prefix} token` : name, 'apiKey');
}
