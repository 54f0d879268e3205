/** The fallback for when an assumption fails: each page is a normal Docusaurus route with its own data module. */
import { createHash } from 'node:crypto';
import type { PluginContentLoadedActions, RouteConfig } from '@docusaurus/types';
import { catchesAll } from '../publish/bundles';
import type { RouteGroup } from '../publish/publication';
import type { GroupRoute } from './fetched-routes';

type CreateData = PluginContentLoadedActions['createData'];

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

export async function createOrdinaryRoute(
  parent: GroupRoute,
  group: RouteGroup,
  createData: CreateData,
): Promise<RouteConfig> {
  // Each module's name is in the script that every page loads, and numbers compress where hashes do not.
  const prefix = createHash('sha1').update(group.path).digest('hex').slice(0, 10);
  const routes: RouteConfig[] = [];
  for (const [index, { path, component, buildPage }] of group.routes.entries()) {
    routes.push({
      path,
      exact: !catchesAll(group),
      component: `@theme/OpenApi/${component}`,
      modules: { page: await writeModule(createData, `${prefix}-${index}`, buildPage()) },
    });
  }
  const navigation = await writeModule(createData, prefix, group.navigation);
  return { ...parent, component: '@theme/OpenApi/site/Root', modules: { navigation }, routes };
}
