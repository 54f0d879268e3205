import type { Secrets } from './proofs';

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
  const held = vaults.get(id) ?? new Map<string, Secrets>();
  vaults.set(id, held);
  return {
    id,
    read: (scheme) => held.get(scheme) ?? {},
    write: (scheme, secrets) => void held.set(scheme, { ...held.get(scheme), ...secrets }),
    clear: () => held.clear(),
    isEmpty: () => !Array.from(held.values()).some((secrets) => Object.values(secrets).some(Boolean)),
  };
}
