import { createHash } from 'node:crypto';
import { pack } from '../packing';
import type { GeneratedFile, Route, RouteGroup } from '../publication';
import { cropSidebar } from '../sidebar-window';
import type { Site } from '../site';
import {
  LISTING_FILE,
  nameBundleFile,
  PAGES_PER_BUNDLE,
  type BundledPage,
  type Listing,
  type PageSource,
} from './data';

export interface BundledGroup {
  source: PageSource;
  files: GeneratedFile[];
}

/** The reader of a spec that has just broken is on one of its pages, and should see the error there. */
export function catchesAll({ routes }: RouteGroup): boolean {
  return routes[0]?.component === 'FailurePage';
}

function printBundle({ navigation }: RouteGroup, routes: Route[], stamp: string): string {
  const pages = routes.map(({ path, component, buildPage }): BundledPage => ({
    component,
    page: buildPage(),
    navigation: { ...navigation, sidebar: cropSidebar(navigation.sidebar, path) },
  }));
  const paths = JSON.stringify(routes.map(({ path }) => path));
  return `{"stamp":"${stamp}","paths":${paths},"pages":${pack(pages)}}`;
}

/** Lists the files of a group's page data. No page is built until its bundle is printed. */
export function bundleGroup(site: Site, group: RouteGroup, revision: string): BundledGroup {
  const { path, navigation, routes } = group;
  const segments = path.slice(site.getHref().length).split('/').filter(Boolean);
  const folder = `${site.getFilePath('page-data', ...segments)}/`;
  const listed = { paths: routes.map((route) => route.path), catchesAll: catchesAll(group), navigation };
  const stamp = createHash('sha1').update(revision).update(JSON.stringify(listed)).digest('hex').slice(0, 8);

  const bundles = Array.from({ length: Math.ceil(routes.length / PAGES_PER_BUNDLE) }, (_, bundle) => ({
    path: folder + nameBundleFile(bundle),
    print: () =>
      printBundle(group, routes.slice(bundle * PAGES_PER_BUNDLE, (bundle + 1) * PAGES_PER_BUNDLE), stamp),
  }));
  const listing = {
    path: folder + LISTING_FILE,
    print: () => JSON.stringify({ stamp, ...listed } satisfies Listing),
  };
  return { source: { url: site.getFileUrl(folder), stamp }, files: [listing, ...bundles] };
}
