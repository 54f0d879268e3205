/** Reads a gateway's list of services: springdoc's `swagger-config`, or Springfox's and Knife4j's `swagger-resources`. */
import { getMember, type Json } from '../../json';
import { toList } from '../tree/collections';
import { Refusal } from '../limits';
import { toText } from '../narrow/node';
import type { SourceFile } from '../parse/source';
import type { Endpoint } from './endpoint';
import type { Credentials } from './http';

type ListedService = Pick<Endpoint, 'url' | 'route'> & { headers: Credentials['headers'] };

/** Knife4j's aggregation starter routes by these request headers. Without them it answers with its own spec. */
const ROUTING_HEADERS = { header: 'knife4j-gateway-request', basicAuth: 'knife4j-gateway-basic-request' };

/** What stands before the list's usual path: the application's context path, or a proxy's prefix. */
function getPrefix({ pathname }: URL): string {
  return /^(.*?)\/(swagger-resources|(v3\/)?api-docs\/swagger-config)\/?$/.exec(pathname)?.[1] ?? '';
}

/** Knife4j's gateway starter takes the prefix for the paths that it lists from the page that asks. */
export function getReferer(listUrl: URL): Credentials['headers'] {
  const prefix = getPrefix(listUrl);
  return prefix ? [['referer', `${listUrl.origin}${prefix}/doc.html`]] : [];
}

function resolvePath(address: string, listUrl: URL, prefix: string): URL | undefined {
  const lacksPrefix = /^\/(?!\/)/.test(address) && !`${address}/`.startsWith(`${prefix}/`);
  const full = lacksPrefix ? prefix + address : address;
  return URL.canParse(full, listUrl) ? new URL(full, listUrl) : undefined;
}

function readListedService(entry: Json, listUrl: URL, prefix: string): ListedService | undefined {
  const read = (key: string): string => toText(getMember(entry, key)) ?? '';
  // Springfox had only `location` before 2.8.
  const address = read('url') || read('location');
  const url = address ? resolvePath(address, listUrl, prefix) : undefined;
  const base = (read('contextPath') || read('servicePath')).replace(/^\/+|\/+$/g, '');
  const route = base ? resolvePath(/^https?:/.test(base) ? base : `/${base}`, listUrl, prefix) : undefined;
  const headers = Object.entries(ROUTING_HEADERS).flatMap(([key, name]): Credentials['headers'] =>
    read(key) ? [[name, read(key)]] : [],
  );
  return url && { url, route, headers };
}

/**
 * Where an entry's spec may be, the likeliest first. Springfox always lists paths without the prefix. springdoc lacks
 * it only behind a proxy that does not send X-Forwarded-Prefix.
 */
function listPlaces(entry: Json, listUrl: URL): ListedService[] {
  const prefixes = [...(/swagger-resources\/?$/.test(listUrl.pathname) ? [] : ['']), getPrefix(listUrl)];
  const places = prefixes.flatMap((prefix) => readListedService(entry, listUrl, prefix) ?? []);
  return places.filter(({ url }, index) => url.href !== places[index - 1]?.url.href);
}

/** The services by name. Throws a `Refusal` if there are none. */
export function readServiceList({ root, location, file }: SourceFile): Map<string, ListedService[]> {
  // A `swagger-config` has a lone `url` when there is one spec.
  const urls = toList(getMember(root, 'urls'));
  const services = new Map<string, ListedService[]>();
  for (const entry of urls.length > 0 ? urls : toList(root)) {
    const places = listPlaces(entry, new URL(location));
    const name = toText(getMember(entry, 'name')) || 'service';
    if (places.length === 0 || JSON.stringify(services.get(name)) === JSON.stringify(places)) continue;
    services.set(services.has(name) ? `${name} ${services.size + 1}` : name, places);
  }
  if (services.size > 0) return services;
  throw new Refusal(
    { file },
    'The gateway lists no services: its reply has no "urls", and is no list of them.',
    'Give the URL of its list, such as /v3/api-docs/swagger-config or /swagger-resources.',
  );
}
