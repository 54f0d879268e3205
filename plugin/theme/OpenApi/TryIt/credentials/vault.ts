import type { Credential } from '@theme/OpenApiInternals';
import { isExpired, refreshToken } from './oauth';
import { findIssued, writeCredential, type Secrets, type SentCredential } from './secrets';

/** One API's credentials for one origin, by security scheme. */
export interface Vault {
  id: string;
  read: (scheme: string) => Secrets;
  write: (scheme: string, secrets: Secrets) => void;
  clear: () => void;
  isEmpty: () => boolean;
}

// In memory, not in sessionStorage: a browser writes that to disk, and brings it back with a reopened tab.
const vaults = new Map<string, Map<string, Secrets>>();

export function openVault(api: string, server: string): Vault {
  const id = `${new URL(server).origin} ${api}`;
  const secretsByScheme = vaults.get(id) ?? new Map<string, Secrets>();
  vaults.set(id, secretsByScheme);
  return {
    id,
    read: (scheme) => secretsByScheme.get(scheme) ?? {},
    write: (scheme, secrets) =>
      void secretsByScheme.set(scheme, { ...secretsByScheme.get(scheme), ...secrets }),
    clear: () => secretsByScheme.clear(),
    isEmpty: () =>
      !Array.from(secretsByScheme.values()).some((secrets) => Object.values(secrets).some(Boolean)),
  };
}

/** The credentials as a request carries them. A token that has expired is refreshed first, if it can be. */
export async function resolveCredentials(
  vault: Vault,
  credentials: Credential[],
  signal: AbortSignal,
): Promise<SentCredential[]> {
  for (const { name } of credentials) {
    const known = findIssued(vault.read(name));
    if (!known?.refresh || !isExpired(known)) continue;
    const issued = await refreshToken(known, signal);
    vault.write(name, { token: issued.token, issued });
  }
  return credentials.flatMap((credential) => writeCredential(credential, vault.read(credential.name)));
}
