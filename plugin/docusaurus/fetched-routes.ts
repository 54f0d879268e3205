import type { RouteConfig } from '@docusaurus/types';
import { PAGE_MARK } from './route-table';

const COMPONENT = '@theme/OpenApi/site/PageRoute';

/** A group's route before it has a component. Docusaurus copies `pageData` to the route table as it is. */
export interface GroupRoute {
  path: string;
  exact: boolean;
  pageData: unknown;
  priority?: number;
}

/** A route whose component fetches each page. Its children are only for the build, and never reach the browser. */
export function createFetchedRoute(group: GroupRoute, pagePaths: string[]): RouteConfig {
  const routes = pagePaths.map((path, index) => ({
    path,
    exact: true,
    component: COMPONENT,
    modules: { [PAGE_MARK]: COMPONENT },
    [PAGE_MARK]: true,
    // Docusaurus renders routes by priority. In this order, a renderer parses each bundle once.
    priority: pagePaths.length - index,
  }));
  return { ...group, component: COMPONENT, routes };
}
