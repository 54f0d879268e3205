/** Reads a gateway's list of services: springdoc's `swagger-config`, or Springfox's and Knife4j's `swagger-resources`. */
import { getMember, type Json } from '../../json';
import { toList } from '../tree/collections';
import { Refusal } from '../limits';
import { toText } from '../narrow/node';
import type { SourceFile } from '../parse/source';
import type { Endpoint } from './endpoint';

type ListedService = Pick<Endpoint, 'url' | 'route'>;

/** Springfox lists paths without the application's context path, which its UI takes from the list's own URL. */
function resolvePath(address: string, listUrl: URL): URL | undefined {
  const context = /^(.*)\/swagger-resources\/?$/.exec(listUrl.pathname)?.[1] ?? '';
  const lacksContext = /^\/(?!\/)/.test(address) && !`${address}/`.startsWith(`${context}/`);
  const full = lacksContext ? context + address : address;
  return URL.canParse(full, listUrl) ? new URL(full, listUrl) : undefined;
}

function readListedService(entry: Json, listUrl: URL): ListedService | undefined {
  // Springfox had only `location` before 2.8.
  const address = toText(getMember(entry, 'url')) || toText(getMember(entry, 'location'));
  const url = address ? resolvePath(address, listUrl) : undefined;
  const contextPath = toText(getMember(entry, 'contextPath'))?.replace(/^\/+|\/+$/g, '');
  return url && { url, route: contextPath ? resolvePath(`/${contextPath}`, listUrl) : undefined };
}

/** The services by name. Throws a `Refusal` if there are none. */
export function readServiceList({ root, location, file }: SourceFile): Map<string, ListedService> {
  // A `swagger-config` has a lone `url` when there is one spec.
  const urls = toList(getMember(root, 'urls'));
  const services = new Map<string, ListedService>();
  for (const entry of urls.length > 0 ? urls : toList(root)) {
    const service = readListedService(entry, new URL(location));
    const name = toText(getMember(entry, 'name')) || 'service';
    if (!service || services.get(name)?.url.href === service.url.href) continue;
    services.set(services.has(name) ? `${name} ${services.size + 1}` : name, service);
  }
  if (services.size > 0) return services;
  throw new Refusal(
    { file },
    'The gateway lists no services: its reply has no "urls", and is no list of them.',
    'Give the URL of its list, such as /v3/api-docs/swagger-config or /swagger-resources.',
  );
}
