/** Reads a gateway's list of services: springdoc's `swagger-config`, or Springfox's and Knife4j's `swagger-resources`. */
import { getMember, type Json } from '../../json';
import { toList } from '../tree/collections';
import { Refusal } from '../limits';
import { toText } from '../narrow/node';
import type { Source } from '../parse/source';
import type { Endpoint } from './endpoint';

type Listing = Pick<Endpoint, 'url' | 'route'>;

/** Springfox lists paths without the application's context path, which its UI takes from the list's own URL. */
function resolvePath(address: string, listUrl: URL): URL | undefined {
  const context = /^(.*)\/swagger-resources\/?$/.exec(listUrl.pathname)?.[1] ?? '';
  const lacksContext = /^\/(?!\/)/.test(address) && !`${address}/`.startsWith(`${context}/`);
  const full = lacksContext ? context + address : address;
  return URL.canParse(full, listUrl) ? new URL(full, listUrl) : undefined;
}

function readListing(entry: Json, listUrl: URL): Listing | undefined {
  // Springfox had only `location` before 2.8.
  const address = toText(getMember(entry, 'url')) || toText(getMember(entry, 'location'));
  const url = address ? resolvePath(address, listUrl) : undefined;
  const contextPath = toText(getMember(entry, 'contextPath'))?.replace(/^\/+|\/+$/g, '');
  return url && { url, route: contextPath ? resolvePath(`/${contextPath}`, listUrl) : undefined };
}

/** By name. Throws a `Refusal` if there are none. */
export function readListings({ root, location, file }: Source): Map<string, Listing> {
  // A `swagger-config` has a lone `url` when there is one spec.
  const urls = toList(getMember(root, 'urls'));
  const listings = new Map<string, Listing>();
  for (const entry of urls.length > 0 ? urls : toList(root)) {
    const listing = readListing(entry, new URL(location));
    const name = toText(getMember(entry, 'name')) || 'service';
    if (!listing || listings.get(name)?.url.href === listing.url.href) continue;
    listings.set(listings.has(name) ? `${name} ${listings.size + 1}` : name, listing);
  }
  if (listings.size > 0) return listings;
  throw new Refusal(
    { file },
    'The gateway lists no services: its reply has no "urls", and is no list of them.',
    'Give the URL of its list, such as /v3/api-docs/swagger-config or /swagger-resources.',
  );
}
