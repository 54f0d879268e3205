import type { Navigation } from './page-data';

export type PageComponent =
  | 'IndexPage'
  | 'OverviewPage'
  | 'OperationPage'
  | 'TypePage'
  | 'UsagePage'
  | 'ProblemsPage'
  | 'ChangelogPage'
  | 'GuidePage'
  | 'FailurePage';

export interface Route {
  path: string;
  component: PageComponent;
  /** Called when the data is written, so that a large portal never holds all its pages at once. */
  buildPage: () => object;
  /** The page is left out of the search index. */
  unlisted?: boolean;
}

/** Routes under one path that share a sidebar. */
export interface RouteGroup {
  path: string;
  navigation: Navigation;
  routes: Route[];
  /** The pages below `path` that belong to other plugins. */
  otherPaths?: string[];
}

export interface GeneratedFile {
  /** From the site's base URL, not percent-encoded. */
  path: string;
  print: () => string | Uint8Array;
}

/** What one API, or one of the portal's own parts, adds to the site. It is written again only when it is replaced. */
export interface Publication {
  groups: RouteGroup[];
  /** This may be an expensive getter, so read it only to write the files. */
  readonly files: GeneratedFile[];
}
