import path from 'node:path';
import type { LoaderContext } from 'webpack';
import { dropPageChunkNames, dropPageRoutes, extendDocsHooks, extendPreload } from './route-table';

const REWRITES: Record<string, (source: string) => string> = {
  'routes.js': dropPageRoutes,
  'routesChunkNames.json': dropPageChunkNames,
  'preload.js': extendPreload,
  'index.js': extendDocsHooks,
};

/** A loader for webpack and Rspack. Running it twice, as two instances of the plugin do, changes nothing more. */
export default function rewriteDocusaurusFile(this: LoaderContext<object>, source: string): string {
  return REWRITES[path.basename(this.resourcePath)]!(source);
}
