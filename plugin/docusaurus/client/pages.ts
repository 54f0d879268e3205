/** Loads the page that the router is about to show, and keeps it for the life of the tab, as Docusaurus keeps a chunk. */
import { matchPath } from '@docusaurus/router';
// Under `npm start` each edit changes the global data, and so makes this module start afresh.
import '@generated/globalData';
import routes from '@generated/routes';
import {
  LISTING_FILE,
  type PageBundle,
  type BundledPage,
  type PageListing,
  type PageSource,
} from '../../publish/bundles/data';
import type { PageHead } from '../../publish/page-data';
import { toRouteKey } from '../../publish/sidebar-window';
import { findBundleUrl, unpackPage } from './bundles';
import { readFromDisk } from './disk';
import { fetchJson } from './fetch-json';
import { loadNote } from './notes';

type LoadedPage = { kind: 'found'; bundleUrl: string; data: BundledPage } | { kind: 'missing' };

const pages = new Map<string, LoadedPage>();
const listings = new Map<string, PageListing>();
/** The pages that need not be fetched again. */
const current = new Set<string>();

export class OtherDeployError extends Error {}

async function fetchCurrent<Data extends { stamp: string }>(source: PageSource, url: string): Promise<Data> {
  const data = await fetchJson<Data>(url);
  // Under the development server a route has no stamp.
  const isStale = data.stamp !== source.stamp && process.env.NODE_ENV === 'production';
  if (isStale) throw new OtherDeployError(`${url} is from another deploy than this tab.`);
  return data;
}

export async function loadListing(source: PageSource): Promise<PageListing> {
  const listing = await fetchCurrent<PageListing>(source, source.url + LISTING_FILE);
  // An equal sidebar keeps its identity, so that it is not rendered again.
  if (!listings.has(source.url)) listings.set(source.url, listing);
  return listing;
}

async function fetchPage(source: PageSource, path: string, hintedUrl?: string): Promise<LoadedPage> {
  const known = listings.get(source.url);
  // A page that the known listing lacks may be new, so the listing is fetched again.
  const bundleUrl =
    hintedUrl ??
    (known && findBundleUrl(source, known, path)) ??
    findBundleUrl(source, await loadListing(source), path);
  if (!bundleUrl) return { kind: 'missing' };
  const bundle = await fetchCurrent<PageBundle>(source, bundleUrl);
  const data = unpackPage(bundle, listings.get(source.url)?.catchesAll ? bundle.paths[0]! : path);
  const { noteId } = (data?.page ?? {}) as PageHead;
  if (noteId) await loadNote(noteId);
  if (data) return { kind: 'found', bundleUrl, data };
  // A host may answer an unknown path with another page's HTML.
  return hintedUrl ? fetchPage(source, path) : { kind: 'missing' };
}

export async function loadPage(source: PageSource, pathname: string, hintedUrl?: string): Promise<void> {
  const path = toRouteKey(pathname);
  if (current.has(path)) return;
  const page = await fetchPage(source, path, hintedUrl);
  pages.set(path, page);
  if (page.kind === 'found') current.add(path);
}

/** Has each page fetched again at its next visit, since a deploy may have changed it. */
export function expirePages(): void {
  current.clear();
}

/** In the browser, returns what `loadPage` has stored. On the server, reads the page from disk. */
export function getPage(source: PageSource, pathname: string): LoadedPage | undefined {
  if (typeof window !== 'undefined') return pages.get(toRouteKey(pathname));
  const bundleUrl = findBundleUrl(source, readFromDisk(source.url + LISTING_FILE), pathname);
  const data = bundleUrl && unpackPage(readFromDisk(bundleUrl), pathname);
  return data ? { kind: 'found', bundleUrl, data } : { kind: 'missing' };
}

export function getListing(source: PageSource): PageListing | undefined {
  return listings.get(source.url);
}

/** Finds the page data for a path. Returns `undefined` if the path's route is not one of the plugin's. */
export function findPageSource(path: string): PageSource | undefined {
  return (routes.find((route) => matchPath(path, route)) as { pageData?: PageSource } | undefined)?.pageData;
}
