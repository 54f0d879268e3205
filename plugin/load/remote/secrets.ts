import escapeRegExp from 'lodash/escapeRegExp';
import { getMember, type JsonObject } from '../../json';
import { splitWords } from '../../words';
import { removeWhere, setMember, visitMembers } from '../tree/collections';
import { walk } from '../tree/grammar';
import type { Endpoint } from './endpoint';
import type { Credentials } from './http';

// A shorter value, such as a tenant's name, may be an ordinary word of the spec.
const MIN_SECRET_LENGTH = 8;
// Loose on purpose: a long value that is wrongly taken for a secret costs little.
const SECRET_NAME = /auth|token|key|secret|cookie|pass|sig|code|jwt|ticket|credential/i;
const TOKEN_NAME =
  /(token|secret|password|passwd|signature|credential|(api|access|subscription|private|secret|auth|app|client) ?key( id)?)$|(^| )(jwt|auth|authorization|sig|sign|nonce|ticket)$/;

export function isToken(name: string, value: string): boolean {
  // `key=internal` may well choose a spec, and `key=4f9a1c` is a token.
  if (/^(key|code)$/i.test(name)) return !/^(\p{L}+([-_]\p{L}+)*|v?[\d.]{1,4})$/u.test(value);
  return TOKEN_NAME.test(splitWords(name).join(' ').toLowerCase());
}

/** The values in the headers and in the URLs' queries that must not be published. */
export function listTokens(headers: Credentials['headers'], urls: URL[], arePrivate: boolean): string[] {
  const parameters = urls.flatMap(({ searchParams }) => [...searchParams]);
  return [...headers, ...parameters.filter((it) => arePrivate || isToken(...it))]
    .filter(([name]) => SECRET_NAME.test(name))
    .map(([, value]) => value.replace(/^(Bearer|Basic) /i, ''))
    .filter((token) => token.length >= MIN_SECRET_LENGTH);
}

/** springdoc writes the address that it was asked at as the server, and a spec may echo a token in the same way. */
export function removeSecrets(
  root: JsonObject,
  { url, isPrivate, credentials }: Endpoint,
  fetchedFrom: URL,
): void {
  const urls = isPrivate ? [url, fetchedFrom, new URL(credentials.origin)] : [];
  const tokens = listTokens(credentials.headers, [url, fetchedFrom], isPrivate);
  const hosts = urls.map(({ host }) => `https?://${escapeRegExp(host)}(?::(?:80|443))?(?![\\w-]|[.:]\\w)`);
  const addresses = urls
    .filter(({ pathname }) => pathname !== '/')
    .map(({ origin, pathname }) => `${escapeRegExp(origin + pathname)}(?:\\?[^\\s"'<>)]*)?`);
  const secrets = [...addresses, ...hosts, ...tokens.map(escapeRegExp)];
  if (secrets.length === 0) return;

  if (hosts.length > 0) {
    // The path after a private host may be private too, so the whole server is removed.
    const isPrivateServer = new RegExp(hosts.join('|'), 'i');
    walk(root, 'document', (object) =>
      removeWhere(object.servers, (server) => isPrivateServer.test(String(getMember(server, 'url')))),
    );
    if (typeof root.host === 'string' && isPrivateServer.test(`http://${root.host}`)) {
      delete root.host;
      delete root.basePath;
    }
  }
  const pattern = new RegExp(secrets.join('|'), 'gi');
  visitMembers(root, (member, owner, keys) => {
    if (typeof member === 'string') setMember(owner, keys.at(-1)!, member.replace(pattern, ''));
  });
}
