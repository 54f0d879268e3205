/** Loads the page that the router is about to show, and keeps it for the life of the tab, as Docusaurus keeps a chunk. */
import { matchPath } from '@docusaurus/router';
import routes from '@generated/routes';
import {
  LISTING_FILE,
  type PageBundle,
  type BundledPage,
  type PageListing,
  type PageSource,
} from '../../publish/bundles/data';
import type { PageHead } from '../../publish/page-data';
import { dropTrailingSlash } from '../../publish/sidebar-window';
import { findBundleUrl, unpackPage } from './bundles';
import { readFromDisk } from './disk';
import { fetchJson } from './fetch-json';
import { loadNote } from './notes';

/** The `meta` tag in a page's HTML that names its bundle. */
export const BUNDLE_META = 'openapi-generics:bundle';

type LoadedPage = { kind: 'found'; bundleUrl: string; data: BundledPage } | { kind: 'missing' };

const pages = new Map<string, LoadedPage>();
const listings = new Map<string, PageListing>();
let isFirstPreload = true;

async function fetchCurrent<Data extends { stamp: string }>(source: PageSource, url: string): Promise<Data> {
  const data = await fetchJson<Data>(url);
  // The development server has new data a moment before the browser has the new route table.
  const isStale = data.stamp !== source.stamp && process.env.NODE_ENV === 'production';
  if (isStale) throw new Error(`${url} is from another deploy than this tab.`);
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
  const path = dropTrailingSlash(pathname);
  if (pages.get(path)?.kind !== 'found') pages.set(path, await fetchPage(source, path, hintedUrl));
}

/** In the browser, returns what `loadPage` has stored. On the server, reads the page from disk. */
export function getPage(source: PageSource, pathname: string): LoadedPage | undefined {
  if (typeof window !== 'undefined') return pages.get(dropTrailingSlash(pathname));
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

/** The path as the router will see it. A link's target may have a fragment, and a host may show `index.html`. */
function toRouterPath(target: string): string {
  const path = target.replace(/[?#].*/s, '').replace(/(\/index)?\.html$/, '') || '/';
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

function wasReloaded(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type !== 'navigate' && entry?.type !== 'back_forward';
}

/** Runs in parallel with Docusaurus's `preload`. If it fails during a navigation, Docusaurus does a full page load. */
export async function preloadPage(
  target: string,
  preloadCode: (path: string) => Promise<unknown>,
): Promise<void> {
  const isFirst = isFirstPreload;
  isFirstPreload = false;
  const path = toRouterPath(target);
  const source = findPageSource(path);
  if (!source) return;
  const hint = isFirst ? document.querySelector<HTMLMetaElement>(`meta[name="${BUNDLE_META}"]`) : null;
  try {
    const hintedUrl = hint?.content.startsWith(source.url) ? hint.content : undefined;
    // Docusaurus preloads the target as it is written, and `/api/index.html` matches no route.
    await Promise.all([loadPage(source, path, hintedUrl), preloadCode(path)]);
  } catch (error) {
    // The reader only hovered over a link. A click will try again.
    if (path !== toRouterPath(window.location.pathname)) return;
    // The HTML came from a cache that is older than the deploy. After one reload, the static page stays as it is.
    if (isFirst && !wasReloaded()) window.location.reload();
    throw error;
  }
}
