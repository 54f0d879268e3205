/** Sets the addresses that readers call, where the spec alone does not give them. */
import { formatText, getMember, isJsonObject, type Json, type JsonObject } from '../json';
import type { ApiOptions } from '../options';
import { listMembers, removeWhere, toList } from './tree/collections';
import { isSwagger, walk } from './tree/grammar';

/** Not `https://…`, `{baseUrl}/v1`, or a host whose scheme was left out, such as `api.example.com/v1`. */
const RELATIVE_URL = /^($|[./]|(?!localhost\b)[^/.:{]+(\/|$)|v\d[\d.]*(\/|$))/;

/** A relative server is relative to the URL that the spec came from. No server at all means `/`. */
export function resolveServers(root: JsonObject, specUrl: URL): void {
  if (isSwagger(root)) {
    if (!root.host)
      Object.assign(root, { host: specUrl.host, schemes: root.schemes ?? [specUrl.protocol.slice(0, -1)] });
    return;
  }
  if (toList(root.servers).length === 0) root.servers = [{ url: '/' }];
  walk(root, 'document', (object) => {
    for (const server of [...toList(object.servers), object.server].filter(isJsonObject)) {
      const { url } = server;
      if (typeof url !== 'string' || !RELATIVE_URL.test(url) || !URL.canParse(url, specUrl)) continue;
      server.url = new URL(url || '/', specUrl).href.replaceAll('%7B', '{').replaceAll('%7D', '}');
    }
  });
}

/** Knife4j's gateway forwards what lies under `route` to the service, whose own spec may not know that prefix. */
export function routeThroughGateway(root: JsonObject, route: URL, isPrivate: boolean): void {
  const prefix = route.pathname.replace(/\/$/, '');
  const hasPrefix = (path: string): boolean => `${path}/`.startsWith(`${prefix}/`);
  const paths = listMembers(root.paths).filter(([path]) => path.startsWith('/'));
  const basePath = isSwagger(root) ? formatText(root.basePath ?? '').replace(/\/$/, '') : '';
  const isPrefixed = paths.length > 0 && paths.every(([path]) => hasPrefix(basePath + path));
  const url = `${isPrivate ? '' : route.origin}${isPrefixed ? '' : prefix}${basePath}` || '/';
  if (isSwagger(root)) return overrideServers(root, [url]);

  // springdoc generates a server from the address that the gateway reached it at, which no reader can call.
  const isDeclared = (server: Json): boolean =>
    /^https?:/.test(formatText(getMember(server, 'url') ?? '')) &&
    getMember(server, 'url') !== url &&
    getMember(server, 'description') !== 'Generated server url';
  root.servers = [{ url }, ...toList(root.servers).filter(isDeclared)];
}

export function overrideServers(root: JsonObject, servers: NonNullable<ApiOptions['servers']>): void {
  const objects = servers.map((server) => (typeof server === 'string' ? { url: server } : { ...server }));
  if (!isSwagger(root)) {
    // A path, an operation or a link may name servers of its own, which the download would otherwise keep.
    walk(root, 'document', (object, kind) => {
      if (kind === 'pathItem' || kind === 'operation') delete object.servers;
      if (kind === 'link') delete object.server;
    });
    root.servers = objects;
    return;
  }
  // Swagger 2.0 has room for one server.
  const [, scheme, host, basePath] = /^(?:(\w+):\/\/([^/]+))?(.*)$/s.exec(objects[0]?.url ?? '') ?? [];
  removeWhere(root, (_member, key) => ['schemes', 'host', 'basePath'].includes(key));
  Object.assign(root, scheme && { schemes: [scheme], host }, basePath && { basePath });
}
