import { createHash } from 'node:crypto';
import type { PluginContentLoadedActions, RouteConfig } from '@docusaurus/types';
import type { Publication, RouteGroup } from './publication';

type CreateData = PluginContentLoadedActions['createData'];

const WRITES_AT_ONCE = 64;

const written = new WeakMap<Publication, RouteConfig[]>();

/**
 * Writes a route's data, and returns the module's path. The data is one string in an `.mjs` file, which no loader
 * takes. As `.json`, Rspack tracks each key as an export, and needs three times the memory for 500 operations.
 */
async function writeModule(createData: CreateData, name: string, data: object): Promise<string> {
  const literal = JSON.stringify(data).replace(/[\\']/g, '\\$&');
  const file = await createData(`${name}.mjs`, `export default JSON.parse('${literal}');\n`);
  // The file is in <generated files>/<plugin's name>/<plugin's id>. Its full path would be published in main.js.
  return ['@generated', ...file.split(/[\\/]/).slice(-3)].join('/');
}

async function writeGroup(
  { path, navigation, routes }: RouteGroup,
  createData: CreateData,
): Promise<RouteConfig> {
  // The reader of a spec that has just broken is on one of its pages, and should see the error there.
  const catchesAll = routes[0]?.component === 'FailurePage';
  // Each module's name is in the script that every page loads, and numbers compress where hashes do not.
  const prefix = createHash('sha1').update(path).digest('hex').slice(0, 10);
  const children: RouteConfig[] = [];
  for (let start = 0; start < routes.length; start += WRITES_AT_ONCE) {
    const batch = routes.slice(start, start + WRITES_AT_ONCE).map(async (route, index) => ({
      path: route.path,
      exact: !catchesAll,
      component: `@theme/OpenApi/${route.component}`,
      modules: { page: await writeModule(createData, `${prefix}-${start + index}`, route.buildPage()) },
    }));
    children.push(...(await Promise.all(batch)));
  }
  return {
    path,
    // A lone page must not claim the paths below it, which may be another plugin's.
    exact: routes.length === 1 && !catchesAll,
    component: '@theme/OpenApi/Root',
    modules: { navigation: await writeModule(createData, prefix, navigation) },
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
