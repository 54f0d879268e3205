import { getMember, isJsonObject, type Json, type JsonObject } from '../json';
import type { ApiOptions } from '../options';
import { isSwagger, walk } from './grammar';
import { removeWhere, setMember, toList } from './collections';
import type { Endpoint } from './remote/endpoint';

// A shorter value, such as a tenant's name, may be an ordinary word of the spec.
const MIN_SECRET_LENGTH = 8;
const SECRET_NAME = /auth|token|key|secret|cookie|pass|sig|code/i;

function replaceTexts(value: Json, pattern: RegExp): Json {
  if (typeof value === 'string') return value.replace(pattern, '');
  if (typeof value !== 'object' || value === null) return value;
  for (const [key, member] of Object.entries(value))
    setMember(value as JsonObject, key, replaceTexts(member, pattern));
  return value;
}

const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** springdoc writes the address that it was asked at as the server, and a spec may echo a token in the same way. */
export function removeSecrets(
  root: JsonObject,
  { url, isPrivate, credentials }: Endpoint,
  fetchedFrom: URL,
): void {
  const urls = isPrivate ? [url, fetchedFrom, new URL(credentials.origin)] : [];
  const tokens = [...credentials.headers, ...urls.flatMap(({ searchParams }) => [...searchParams])]
    .filter(([name]) => SECRET_NAME.test(name))
    .map(([, value]) => value.replace(/^(Bearer|Basic) /i, ''))
    .filter((token) => token.length >= MIN_SECRET_LENGTH);
  const hosts = urls.map(({ host }) => `https?://${escapePattern(host)}(?::(?:80|443))?(?![\\w-]|[.:]\\w)`);
  const addresses = urls.filter(({ pathname }) => pathname !== '/').map(({ href }) => escapePattern(href));
  const secrets = [...addresses, ...hosts, ...tokens.map(escapePattern)];
  if (secrets.length === 0) return;

  if (hosts.length > 0) {
    // The path after a private host may be private too, so such a server goes whole.
    const isPrivateServer = new RegExp(hosts.join('|'), 'i');
    walk(root, 'document', (object) =>
      removeWhere(object.servers, (server) => isPrivateServer.test(String(getMember(server, 'url')))),
    );
    if (typeof root.host === 'string' && isPrivateServer.test(`http://${root.host}`)) {
      delete root.host;
      delete root.basePath;
    }
  }
  replaceTexts(root, new RegExp(secrets.join('|'), 'gi'));
}

/** A relative server, or none, means the place that the spec came from. */
export function anchorServers(root: JsonObject, url: URL): void {
  if (isSwagger(root)) {
    if (!root.host)
      Object.assign(root, { host: url.host, schemes: root.schemes ?? [url.protocol.slice(0, -1)] });
    return;
  }
  if (toList(root.servers).length === 0) root.servers = [{ url: '/' }];
  for (const server of toList(root.servers).filter(isJsonObject)) {
    if (typeof server.url !== 'string' || !/^[./]/.test(server.url) || !URL.canParse(server.url, url))
      continue;
    server.url = new URL(server.url, url).href.replaceAll('%7B', '{').replaceAll('%7D', '}');
  }
}

export function overrideServers(root: JsonObject, servers: NonNullable<ApiOptions['servers']>): void {
  const objects = servers.map((server) => (typeof server === 'string' ? { url: server } : { ...server }));
  if (!isSwagger(root)) {
    root.servers = objects;
    return;
  }
  // Swagger 2.0 has room for one server.
  const [, scheme, host, basePath] = /^(?:(\w+):\/\/([^/]+))?(.*)$/s.exec(objects[0]?.url ?? '') ?? [];
  removeWhere(root, (_member, key) => ['schemes', 'host', 'basePath'].includes(key));
  Object.assign(root, scheme && { schemes: [scheme], host }, basePath && { basePath });
}
