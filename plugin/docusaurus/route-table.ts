/**
 * Docusaurus renders, link-checks and lists in the sitemap every route that it is given, and also puts each into the
 * script that every page loads. These rewrites take the API pages back out of that script.
 */

/** An attribute of each page's route, and the name of its one module. */
export const PAGE_MARK = 'openApiPage';

const STRING = String.raw`'(?:[^'\\]|\\.)*'`;
const MARKED_ROUTE = new RegExp(
  String.raw`\s*\{\s*path: ${STRING},\s*component: ComponentCreator\(${STRING}, ${STRING}\),` +
    String.raw`(?:\s*exact: true,)?\s*${PAGE_MARK}: true\s*\},?`,
  'g',
);

/** For the generated `routes.js`. */
export function dropPageRoutes(source: string): string {
  return source.replace(MARKED_ROUTE, '');
}

/** For the generated `routesChunkNames.json`. */
export function dropPageChunkNames(source: string): string {
  const entries = Object.entries(JSON.parse(source) as Record<string, object>);
  return JSON.stringify(Object.fromEntries(entries.filter(([, chunks]) => !(PAGE_MARK in chunks))));
}

/**
 * For core's `client/preload.js`. Docusaurus awaits that function before it hydrates and before it leaves a page, and
 * calls it when the pointer is on a link. Loading the page's data there keeps all three as they are for other routes.
 */
export function extendPreload(source: string): string {
  const original = source.replace(/^export default (?=function preload\(pathname\))/m, '');
  if (original === source) return source;
  return `${original}
import { preloadPage } from '@theme/OpenApiPageLoader';
export default (pathname) => Promise.all([preload(pathname), preloadPage(pathname, preload)]);
`;
}

/**
 * For the docs plugin's `client/index.js`. The navbar and search bars ask its hooks which docs version and sidebar the
 * location is in. On an API's page they are told of a doc from that page's sidebar. See `client/docs-place.ts`.
 */
export function extendDocsHooks(source: string): string {
  const extended = source.replace(
    "import { useLocation } from '@docusaurus/router';",
    "import { useDocsLocation as useLocation, useDocContext } from '@theme/OpenApiPageLoader';",
  );
  if (extended === source) return source;
  return extended.replace(/return (getActiveDocContext\(data, pathname\));/, 'return useDocContext($1);');
}
