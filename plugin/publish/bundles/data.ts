// Also runs in the browser.
/** The files that hold a route group's page data, as the browser and the server renderer read them. */
import type { Packed } from '../packing';
import type { Navigation } from '../page-data';
import type { PageComponent } from '../publication';

export const LISTING_FILE = 'index.json';
export const OUTLINES_FILE = 'types.json';

export function getBundleFileName(bundle: number): string {
  return `${bundle}.json`;
}

/** All that the route table says of a group's pages. */
export interface PageSource {
  /** The folder of the listing and the bundles, with a slash at its end. */
  url: string;
  /** Changes with the listing and with the plugin's version. A file with another stamp is from another deploy. */
  stamp: string;
  /** The pages below the group's path that belong to other plugins. */
  otherPaths?: string[];
}

export interface PageListing {
  stamp: string;
  /** The routes of each bundle's pages. */
  bundles: string[][];
  /** The first page is shown for every path in the group. This is how a broken spec shows its error. */
  catchesAll: boolean;
  navigation: Navigation;
}

export interface BundledPage {
  component: PageComponent;
  page: object;
  /** What the HTML has in place of a very long page. */
  excerpt?: object;
  /** Holds only the sidebar items near the page, so that hydration need not wait for the listing. */
  navigation: Navigation;
}

export interface PageBundle {
  stamp: string;
  paths: string[];
  /** A `BundledPage` for each path. */
  pages: Packed;
}

/** What the field filter needs of a row on a type's page. */
export interface RowOutline {
  anchor: string;
  /** Absent for a variant. */
  name?: string;
  rows?: RowOutline[];
  /** The pages of the types that have its other rows. */
  links?: string[];
}

/** By the route of each type's page. `name` is the type's. */
export type TypeOutlines = Record<string, RowOutline>;
