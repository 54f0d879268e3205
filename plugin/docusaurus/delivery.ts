import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { LoadContext, PluginContentLoadedActions, RouteConfig } from '@docusaurus/types';
import type { Configuration } from 'webpack';
import { bundleGroup, catchesAll } from '../publish/bundles';
import { writeFiles } from '../publish/files';
import type { GeneratedFile, Publication, RouteGroup } from '../publish/publication';
import type { Site } from '../publish/site';
import {
  bindBuiltIns,
  defineOutput,
  freeMemoryAfterBundling,
  omitBrowserChunks,
  rewriteRouteTable,
  runBesideBundler,
  shareThemeCode,
} from './bundling';
import { isBuilding } from './command';
import { replaceServedFiles, serveFiles, type DevServerConfig } from './dev-server';
import { editDocs } from './docs-plugin';
import { createFetchedRoute } from './fetched-routes';
import { compileNotes } from './notes';
import { createOrdinaryRoute } from './ordinary-routes';
import { omitRawSpecs, type IsWithheld } from './raw-specs';
import { compileThemeStyles } from './styles';
import { aliasSearchBar } from './theme-aliases';

type Config = Configuration & { devServer?: DevServerConfig };

interface Output {
  publications: Publication[];
  isWithheld: IsWithheld;
  globalData: object;
}

/** Gets one plugin instance's pages and files to the reader, in a build and under the development server. */
interface Delivery {
  /** Adds the routes of all that the instance publishes, in place of what it published before. */
  publish: (output: Output, actions: PluginContentLoadedActions) => Promise<void>;
  configureBundler: (config: Config, isServer: boolean) => Config;
  /** Whether this instance's search is the one in the navbar. That is known once the bundler is configured. */
  isSiteSearch: () => boolean;
  /** Resolves when a build has all the files. */
  finish: () => Promise<void>;
}

interface DeliveredGroup {
  route: RouteConfig;
  files: GeneratedFile[];
  stamp: string;
}

/** Under the development server, a new revision changes the global data, and that makes the open page load again. */
function getRevision(): string {
  if (!isBuilding()) return randomUUID();
  const manifest = readFileSync(path.join(__dirname, '../../package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

export function createDelivery(
  context: LoadContext,
  site: Site,
  { dataFolder, ordinaryRoutes }: { dataFolder: string; ordinaryRoutes: boolean },
): Delivery {
  const servedFolder = path.join(dataFolder, 'files');
  const delivered = new WeakMap<RouteGroup, DeliveredGroup>();
  let output: Output;
  let isSiteSearch = true;
  let writing: Promise<void> | undefined;

  async function deliverGroup(
    group: RouteGroup,
    actions: PluginContentLoadedActions,
  ): Promise<DeliveredGroup> {
    // Bundles are written even with ordinary routes, because the embeds read them.
    const { source, files } = bundleGroup(site, group, getRevision());
    // A group with one page matches only its own path, since the paths below it may belong to another plugin.
    const parent = {
      path: group.path,
      exact: group.routes.length === 1 && !catchesAll(group),
      // A changed route rewrites two generated files, and a preview that is bundled between the two writes goes blank.
      pageData: isBuilding() ? source : { ...source, stamp: '' },
      // The deepest group comes first, and all come before a docs plugin that has the same path.
      priority: group.path.split('/').length,
    };
    // Only a build renders and checks each path. Under `npm start`, listing them would slow every edit.
    const paths = isBuilding() ? group.routes.map((route) => route.path) : [];
    const route = ordinaryRoutes
      ? await createOrdinaryRoute(parent, group, actions.createData)
      : createFetchedRoute(parent, paths);
    return { route, files, stamp: source.stamp };
  }

  const listPageData = (): GeneratedFile[] =>
    output.publications.flatMap(({ groups }) => groups).flatMap((group) => delivered.get(group)!.files);
  const listOtherFiles = (): GeneratedFile[] => output.publications.flatMap(({ files }) => files);
  const finish = (): Promise<void> => (writing ??= writeFiles(context.outDir, listOtherFiles()));

  /** The other files follow the page data, and are written while other threads bundle and render. */
  async function writePageData(): Promise<void> {
    await writeFiles(context.outDir, listPageData());
    // `postBuild` awaits the same promise, and reports its error.
    finish().catch(() => {});
  }

  function findFile(wanted: string): GeneratedFile | undefined {
    const isWanted = (file: GeneratedFile): boolean => file.path === wanted;
    return listPageData().find(isWanted) ?? listOtherFiles().find(isWanted);
  }

  return {
    async publish(latest, actions) {
      const groups = latest.publications.flatMap((publication) => publication.groups);
      for (const group of groups) {
        if (!delivered.has(group)) delivered.set(group, await deliverGroup(group, actions));
        actions.addRoute(delivered.get(group)!.route);
      }
      const stamps = isBuilding() ? undefined : groups.map((group) => delivered.get(group)!.stamp);
      actions.setGlobalData({ ...latest.globalData, stamps });
      output = latest;
      if (!isBuilding()) replaceServedFiles(servedFolder, { findFile, isWithheld: output.isWithheld });
    },

    configureBundler(config, isServer) {
      const aliases = config.resolve?.alias as Record<string, string>;
      const searchBar = site.options.search ? aliasSearchBar(aliases) : undefined;
      isSiteSearch = searchBar !== undefined;
      const common = {
        resolve: { alias: { ...searchBar } },
        module: {
          rules: [
            compileNotes(context, site, config),
            ...editDocs(context),
            ...compileThemeStyles(config),
            ...(ordinaryRoutes ? [] : [rewriteRouteTable(context, isServer)]),
          ],
        },
      };
      if (isServer)
        return { ...common, plugins: [bindBuiltIns(), defineOutput(context), omitBrowserChunks()] };
      if (!isBuilding())
        return { ...common, devServer: serveFiles(servedFolder, context.baseUrl, config.devServer) };
      const plugins = [
        omitRawSpecs(output.isWithheld),
        runBesideBundler(writePageData),
        freeMemoryAfterBundling(),
      ];
      return { ...common, plugins, ...shareThemeCode() };
    },

    isSiteSearch: () => isSiteSearch,
    finish,
  };
}
