import { createHash } from 'node:crypto';
import type { PluginContentLoadedActions, RouteConfig } from '@docusaurus/types';
import type { Publication, RouteGroup } from './publication';

type CreateData = PluginContentLoadedActions['createData'];

const written = new WeakMap<Publication, RouteConfig[]>();

// Every module's path is in the script that each page loads, so it is kept short.
function nameModule(kind: string, path: string): string {
  return `${createHash('sha1').update(`${kind} ${path}`).digest('hex').slice(0, 10)}.json`;
}

async function writeGroup(
  { path, navigation, routes }: RouteGroup,
  createData: CreateData,
): Promise<RouteConfig> {
  // The reader of a spec that has just broken is on one of its pages, and should see the error there.
  const catchesAll = routes[0]?.component === 'FailurePage';
  const children: RouteConfig[] = [];
  for (const route of routes) {
    const page = await createData(nameModule('page', route.path), JSON.stringify(route.buildPage()));
    children.push({
      path: route.path,
      exact: !catchesAll,
      component: `@theme/OpenApi/${route.component}`,
      modules: { page },
    });
  }
  return {
    path,
    // A lone page must not claim the paths below it, which may be another plugin's.
    exact: routes.length === 1 && !catchesAll,
    component: '@theme/OpenApi/Root',
    modules: { navigation: await createData(nameModule('navigation', path), JSON.stringify(navigation)) },
    routes: children,
  };
}

export async function addRoutes(
  publications: Publication[],
  actions: PluginContentLoadedActions,
): Promise<void> {
  for (const publication of publications) {
    if (!written.has(publication)) {
      written.set(
        publication,
        await Promise.all(publication.groups.map((group) => writeGroup(group, actions.createData))),
      );
    }
    // Docusaurus sorts and annotates the routes that it is given.
    structuredClone(written.get(publication)!).forEach(actions.addRoute);
  }
}
