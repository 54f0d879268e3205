/**
 * An API's one route matches every path below it. This gives the docs that lie there, such as `/docs/api/intro` beside
 * `/docs/api/get-order`, back to their own plugin. It runs before the router reads the table.
 */
import { matchPath } from '@docusaurus/router';
import routes from '@generated/routes';
import type { PageSource } from '../../publish/bundles/data';

const getSource = (route: object): PageSource | undefined => (route as { pageData?: PageSource }).pageData;

const others = routes.filter((route) => !getSource(route));
for (const path of routes.flatMap((route) => getSource(route)?.otherPaths ?? [])) {
  routes.unshift({ ...others.find((route) => matchPath(path, route))!, path, exact: true });
}
