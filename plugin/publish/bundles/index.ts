import { createHash } from 'node:crypto';
import { omitEmpty } from '../omit-empty';
import { pack } from '../packing';
import type { TypePage } from '../page-data';
import type { GeneratedFile, Route, RouteGroup } from '../publication';
import { cropNavigation } from '../sidebar-window';
import type { Site } from '../site';
import {
  LISTING_FILE,
  OUTLINES_FILE,
  getBundleFileName,
  type BundledPage,
  type PageListing,
  type PageSource,
  type RowOutline,
} from './data';
import { makeExcerpt } from './excerpt';
import { outlineType } from './outlines';

/** More pages to a bundle share more rows, but a reader downloads all of them to see one. */
const PAGES_PER_BUNDLE = 10;

interface BundledGroup {
  source: PageSource;
  files: GeneratedFile[];
}

/**
 * Whether the group's one page answers all its paths, so that an author sees a spec's error on whichever page is
 * open.
 */
export function catchesAll({ routes }: RouteGroup): boolean {
  return routes[0]?.component === 'FailurePage';
}

/** A bundle holds one kind of page, so that an operation does not come with the overview, which grows with the API. */
function splitRoutes(routes: Route[]): Route[][] {
  const bundles: Route[][] = [];
  for (const route of routes) {
    const last = bundles.at(-1);
    if (last && last.length < PAGES_PER_BUNDLE && last[0]!.component === route.component) last.push(route);
    else bundles.push([route]);
  }
  return bundles;
}

function printBundle({ navigation }: RouteGroup, routes: Route[], stamp: string): string {
  const pages = routes.map(({ path, component, buildPage }): BundledPage => {
    const page = buildPage();
    return { component, page, excerpt: makeExcerpt(page), navigation: cropNavigation(navigation, path) };
  });
  const paths = JSON.stringify(routes.map(({ path }) => path));
  return `{"stamp":"${stamp}","paths":${paths},"pages":${pack(pages)}}`;
}

/** Laying out a page costs far more than outlining it, so a type is outlined as its page is built for a bundle. */
function outlineTypes(routes: Route[]): { routes: Route[]; print: () => string } {
  const outlines = new Map<string, RowOutline>();
  const outlined = routes.map((route) => ({
    ...route,
    buildPage() {
      const page = route.buildPage();
      if (route.component === 'TypePage') outlines.set(route.path, outlineType(page as TypePage, route.path));
      return page;
    },
  }));
  const print = (): string => {
    for (const { component, path, buildPage } of outlined)
      if (component === 'TypePage' && !outlines.has(path)) buildPage();
    return JSON.stringify(Object.fromEntries(outlines));
  };
  return { routes: outlined, print };
}

/** Lists the files of a group's page data. No page is built until its bundle is printed. */
export function bundleGroup(site: Site, group: RouteGroup, revision: string): BundledGroup {
  const { path, navigation, routes, otherPaths = [] } = group;
  const segments = path.slice(site.getHref().length).split('/').filter(Boolean);
  const folder = `${site.getFilePath('page-data', ...segments)}/`;
  const types = outlineTypes(routes);
  const split = splitRoutes(types.routes);
  const listed = {
    bundles: split.map((bundle) => bundle.map((route) => route.path)),
    catchesAll: catchesAll(group),
    navigation,
  };
  const stamp = createHash('sha1').update(revision).update(JSON.stringify(listed)).digest('hex').slice(0, 8);

  const bundles = split.map((bundle, index) => ({
    path: folder + getBundleFileName(index),
    print: () => printBundle(group, bundle, stamp),
  }));
  const listing = {
    path: folder + LISTING_FILE,
    print: () => JSON.stringify({ stamp, ...listed } satisfies PageListing),
  };
  const source = { url: site.getFileUrl(folder), stamp, otherPaths: omitEmpty(otherPaths) };
  const hasTypes = routes.some(({ component }) => component === 'TypePage');
  const outlines = hasTypes ? [{ path: folder + OUTLINES_FILE, print: types.print }] : [];
  return { source, files: [listing, ...bundles, ...outlines] };
}
