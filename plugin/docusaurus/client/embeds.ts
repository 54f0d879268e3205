import {
  LISTING_FILE,
  OUTLINES_FILE,
  type TypeOutlines,
  type PageBundle,
  type BundledPage,
  type PageListing,
} from '../../publish/bundles/data';
import { findBundleUrl, unpackPage } from './bundles';
import { readFromDisk } from './disk';
import { fetchJson } from './fetch-json';
import { findPageSource } from './pages';

async function read<Data>(url: string): Promise<Data> {
  return typeof window === 'undefined' ? readFromDisk(url) : fetchJson(url);
}

/** Loads the wanted pages of an API, without checking their stamp. An unknown API gives an empty list. */
export async function loadApiPages(
  apiHref: string,
  isWanted: (path: string) => boolean,
): Promise<(BundledPage & { path: string })[]> {
  const source = findPageSource(apiHref || '/');
  if (!source) return [];
  const listing = await read<PageListing>(source.url + LISTING_FILE);
  const loading = listing.bundles
    .flat()
    .filter(isWanted)
    .map(async (path) => {
      const data = unpackPage(await read<PageBundle>(findBundleUrl(source, listing, path)!), path);
      return data ? [{ ...data, path }] : [];
    });
  return (await Promise.all(loading)).flat();
}

/** The outlines of all the types of the API that has this page. */
export async function loadTypeOutlines(href: string): Promise<TypeOutlines> {
  const source = findPageSource(href);
  return source ? fetchJson(source.url + OUTLINES_FILE) : {};
}
