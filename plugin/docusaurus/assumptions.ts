import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { LoadContext, RouteConfig } from '@docusaurus/types';
import { dropPageChunkNames, dropPageRoutes, extendPreload } from './route-table';
import { createFetchedRoute } from './fetched-routes';

type SiteContext = Pick<LoadContext, 'siteDir' | 'siteConfig'>;

interface Assumption {
  holds: (site: SiteContext) => boolean;
  /** The end of the warning "The API pages use ordinary routes, which are heavier, because …". */
  failureReason: string;
}

interface RoutesCode {
  routesConfig: string;
  routesChunkNames: object;
}

function requireFromSite(siteDir: string): NodeJS.Require {
  return createRequire(path.join(siteDir, 'package.json'));
}

/** The path is the one that the bundler sees, with links resolved. */
export function findCoreFile(siteDir: string, file: string): string {
  return realpathSync(requireFromSite(siteDir).resolve(`@docusaurus/core/lib/${file}`));
}

function readCoreFile(siteDir: string, file: string): string {
  return readFileSync(findCoreFile(siteDir, file), 'utf8');
}

/** Runs the site's own code generator on a sample, and checks that the rewrites leave just the group's route. */
function canDropPages({ siteDir }: SiteContext): boolean {
  const { generateRoutesCode } = requireFromSite(siteDir)(
    findCoreFile(siteDir, 'server/codegen/codegenRoutes.js'),
  ) as { generateRoutesCode: (routes: RouteConfig[]) => RoutesCode };
  const pages = ['/group/page-1', '/group/page-2'];
  const route = createFetchedRoute({ path: '/group', exact: false, pageData: 'kept' }, pages);
  const { routesConfig, routesChunkNames } = generateRoutesCode([route]);
  const routes = dropPageRoutes(routesConfig);
  const chunkNames = dropPageChunkNames(JSON.stringify(routesChunkNames));
  const generator = readCoreFile(siteDir, 'server/codegen/codegenRoutes.js');
  return (
    ["'routes.js'", "'routesChunkNames.json'"].every((name) => generator.includes(name)) &&
    routes.includes('pageData: "kept"') &&
    [routes, chunkNames].every((code) => code.includes('/group') && !code.includes('/page-'))
  );
}

function canExtendPreload({ siteDir }: SiteContext): boolean {
  const preload = readCoreFile(siteDir, 'client/preload.js');
  const awaitsPreload = (file: string): boolean =>
    /from '\.\/preload';.*\bpreload\([\w.]+\)\s*\.then\(/s.test(readCoreFile(siteDir, `client/${file}`));
  return (
    extendPreload(preload) !== preload && ['clientEntry.js', 'PendingNavigation.js'].every(awaitsPreload)
  );
}

const ASSUMPTIONS: Assumption[] = [
  {
    holds: ({ siteConfig }) => siteConfig.future.experimental_router !== 'hash',
    failureReason:
      'the site uses the hash router. The plugin does not support it: links to fields and links in descriptions lead ' +
      'to "Page Not Found", and downloads, embeds, search and "Try it" work only over HTTP at the site\'s baseUrl. ' +
      "Set future.experimental_router to 'browser'.",
  },
  {
    holds: canDropPages,
    failureReason: 'this release of Docusaurus writes its route table in a new way. Update the plugin.',
  },
  {
    holds: canExtendPreload,
    failureReason: 'this release of Docusaurus preloads a route in a new way. Update the plugin.',
  },
];

/** Returns the reason why this site must use ordinary routes, or `undefined` if every assumption holds. */
export function findFailedAssumption(site: SiteContext): string | undefined {
  return ASSUMPTIONS.find(({ holds }) => {
    try {
      return !holds(site);
    } catch {
      // A file or an export that the check looks for is gone.
      return true;
    }
  })?.failureReason;
}
