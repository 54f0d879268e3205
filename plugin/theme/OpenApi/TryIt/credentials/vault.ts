import { getOrCreate, type Credential } from '@theme/OpenApiInternals';
import { Failure, toFailure } from '../failure';
import { isExpired, refreshToken, type IssuedToken } from './oauth';
import { findIssued, writeCredential, type Secrets, type SentCredential } from './secrets';

/** One API's credentials for one server, by security scheme. */
export interface Vault {
  id: string;
  server: string;
  read: (scheme: string) => Secrets;
  write: (scheme: string, secrets: Secrets) => void;
  clear: () => void;
  isEmpty: () => boolean;
  /** Notes the alternative that the reader has chosen or filled in, for the API's other operations. */
  prefer: (credentials: Credential[]) => void;
  /** The index of the alternative to send: the preferred one, or else the first that is filled in. */
  choose: (alternatives: Credential[][]) => number;
}

// In memory, not in sessionStorage: a browser writes that to disk, and brings it back with a reopened tab.
const vaults = new Map<string, Map<string, Secrets>>();
const preferredByApi = new Map<string, string>();

export function nameAlternative(credentials: Credential[]): string {
  return credentials.map(({ name }) => name).join(' + ');
}

export function openVault(api: string, server: string): Vault {
  const id = `${server} ${api}`;
  const secretsByScheme = getOrCreate(vaults, id, () => new Map());
  const isFilled = ({ name, kind }: Credential): boolean => {
    const { token, user, password } = secretsByScheme.get(name) ?? {};
    return Boolean(kind === 'basic' ? user || password : token);
  };
  return {
    id,
    server,
    read: (scheme) => secretsByScheme.get(scheme) ?? {},
    write: (scheme, secrets) =>
      void secretsByScheme.set(scheme, { ...secretsByScheme.get(scheme), ...secrets }),
    clear: () => secretsByScheme.clear(),
    isEmpty: () =>
      !Array.from(secretsByScheme.values()).some((secrets) => Object.values(secrets).some(Boolean)),
    prefer: (credentials) => void preferredByApi.set(api, nameAlternative(credentials)),
    choose: (alternatives) =>
      [
        alternatives.findIndex((it) => nameAlternative(it) === preferredByApi.get(api)),
        alternatives.findIndex((it) => it.every(isFilled)),
        alternatives.findIndex((it) => it.some(isFilled)),
      ].find((index) => index >= 0) ?? 0,
  };
}

/** A refresh token that is refused is dropped with its access token, so that the reader signs in again. */
export async function renewToken(
  issued: IssuedToken,
  write: (secrets: Secrets) => void,
  signal: AbortSignal,
): Promise<string> {
  try {
    const fresh = await refreshToken(issued, signal);
    write({ token: fresh.token, issued: fresh });
    return fresh.token;
  } catch (error) {
    const { reason, subject } = toFailure(error);
    if (reason !== 'refused') throw error;
    write({ token: '', issued: undefined, lapsed: true });
    throw new Failure('lapsed', subject);
  }
}

/** The credentials as a request carries them. A token that has expired is refreshed first, if it can be. */
export async function resolveCredentials(
  vault: Vault,
  credentials: Credential[],
  signal: AbortSignal,
): Promise<SentCredential[]> {
  for (const { name } of credentials) {
    const known = findIssued(vault.read(name));
    if (known?.refresh && isExpired(known)) await renewToken(known, (it) => vault.write(name, it), signal);
  }
  return credentials.flatMap((credential) => writeCredential(credential, vault.read(credential.name)));
}
