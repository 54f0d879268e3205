import { createHash } from 'node:crypto';
import type { PluginContentLoadedActions, RouteConfig } from '@docusaurus/types';
import type { Publication, RouteGroup } from './publication';

type CreateData = PluginContentLoadedActions['createData'];

const written = new WeakMap<Publication, RouteConfig[]>();

/**
 * Writes a route's data, and returns the module's path. The data is one string in an `.mjs` file, which no loader
 * takes. As `.json`, Rspack tracks each key as an export, and needs three times the memory for 500 operations.
 */
async function writeModule(createData: CreateData, key: string, data: object): Promise<string> {
  // The path is in the script that every page loads, so it is short and names no folder of this machine.
  const name = `${createHash('sha1').update(key).digest('hex').slice(0, 10)}.mjs`;
  const literal = JSON.stringify(data).replace(/[\\']/g, '\\$&');
  const file = await createData(name, `export default JSON.parse('${literal}');\n`);
  // Docusaurus puts it in <generated files>/<plugin's name>/<plugin's id>.
  return ['@generated', ...file.split(/[\\/]/).slice(-3)].join('/');
}

async function writeGroup(
  { path, navigation, routes }: RouteGroup,
  createData: CreateData,
): Promise<RouteConfig> {
  // The reader of a spec that has just broken is on one of its pages, and should see the error there.
  const catchesAll = routes[0]?.component === 'FailurePage';
  const children: RouteConfig[] = [];
  for (const route of routes) {
    const page = await writeModule(createData, `page ${route.path}`, route.buildPage());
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
    modules: { navigation: await writeModule(createData, `navigation ${path}`, navigation) },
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
