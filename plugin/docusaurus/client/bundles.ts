import { getOrCreate } from '../../cache';
import {
  getBundleFileName,
  type PageBundle,
  type BundledPage,
  type PageListing,
  type PageSource,
} from '../../publish/bundles/data';
import { unpack } from '../../publish/packing';
import { toRouteKey } from '../../publish/sidebar-window';

const bundlesByPath = new WeakMap<PageListing, Map<string, number>>();

/** The URL of the bundle that holds a page, if the listing has the page. */
export function findBundleUrl({ url }: PageSource, listing: PageListing, path: string): string | undefined {
  const bundles = getOrCreate(
    bundlesByPath,
    listing,
    () => new Map(listing.bundles.flatMap((paths, bundle) => paths.map((own) => [toRouteKey(own), bundle]))),
  );
  const bundle = listing.catchesAll ? 0 : bundles.get(toRouteKey(path));
  return bundle === undefined ? undefined : url + getBundleFileName(bundle);
}

export function unpackPage({ paths, pages }: PageBundle, path: string): BundledPage | undefined {
  const index = paths.map(toRouteKey).indexOf(toRouteKey(path));
  return index < 0 ? undefined : (unpack(pages, index) as BundledPage);
}
