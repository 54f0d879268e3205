/** What Docusaurus waits for before it shows a location, and what happens when that is late or fails. */
import { matchPath } from '@docusaurus/router';
import routes from '@generated/routes';
import type { RouteConfig } from 'react-router-config';
import type { PageSource } from '../../publish/bundles/data';
import { findPageSource, getPage, loadPage, OtherDeployError } from './pages';
import { findFrame, getServedPage, keepServedPage } from './served-page';

/** How long the served HTML waits for its data before the rest of the site comes to life round it. */
const HYDRATION_WAIT_MS = 2000;
/** How long the old page stays under the new address before the browser is asked for the new page's HTML. */
const NAVIGATION_WAIT_MS = 8000;
const RETRY_WAIT_MS = 300;

let firstPath: string | undefined;

const wait = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The path as the router will see it. A link's target may have a fragment, and a host may show `index.html`. */
function toRouterPath(target: string): string {
  const path = target.replace(/[?#].*/s, '').replace(/(\/index)?\.html$/, '') || '/';
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

const isInAddressBar = (path: string): boolean => path === toRouterPath(window.location.pathname);

function hasRoute(table: RouteConfig[], path: string): boolean {
  const route = table.find((own) => matchPath(path, own));
  return route !== undefined && route.path !== '*' && (!route.routes || hasRoute(route.routes, path));
}

function wasReloaded(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload';
}

async function loadFirstPage(source: PageSource, path: string): Promise<void> {
  const frame = findFrame(path);
  // No router listens yet, so Back would change only the address.
  const followAddress = () => isInAddressBar(path) || window.location.reload();
  window.addEventListener('popstate', followAddress);
  const loading = loadPage(source, path, frame?.dataset.bundle).catch((error: unknown) => {
    // The HTML came from a cache that is older than the deploy.
    if (error instanceof OtherDeployError && !wasReloaded()) window.location.reload();
  });
  await Promise.race([loading, wait(HYDRATION_WAIT_MS)]);
  window.removeEventListener('popstate', followAddress);
  if (frame && !getPage(source, path)) keepServedPage(path, frame);
}

async function loadNextPage(source: PageSource, path: string): Promise<void> {
  const loading = loadPage(source, path).catch(async (error: unknown) => {
    if (error instanceof OtherDeployError || !isInAddressBar(path)) throw error;
    await wait(RETRY_WAIT_MS);
    await loadPage(source, path);
  });
  const late = wait(NAVIGATION_WAIT_MS).then(() => Promise.reject(new Error(`${path} is late.`)));
  await Promise.race([loading, late]);
}

/** Runs in parallel with Docusaurus's `preload`. If it fails during a navigation, Docusaurus does a full page load. */
export async function preloadPage(
  target: string,
  preloadCode: (path: string) => Promise<unknown>,
): Promise<void> {
  const path = toRouterPath(target);
  const source = findPageSource(path);
  let load = loadNextPage;
  // SWC's minifier moves a test of `firstPath` behind a later `??=`, so the two stay in one statement.
  if (firstPath === undefined) {
    firstPath = path;
    load = loadFirstPage;
  }
  // Its stand-in keeps asking for the data.
  if (source && getServedPage(path) && !getPage(source, path)) return;
  try {
    // Docusaurus preloads the target as it is written, and `/api/index.html` matches no route.
    if (source) await Promise.all([load(source, path), preloadCode(path)]);
    const isKnown = source
      ? getPage(source, path)?.kind !== 'missing'
      : [target, path].some((own) => hasRoute(routes, own));
    if (!isKnown && path !== firstPath && process.env.NODE_ENV === 'production')
      throw new Error(`${path} may be newer than this tab, so the host is asked for it.`);
  } catch (error) {
    // The reader may only have hovered over a link. With no network, a full load would show the browser's error page.
    if (isInAddressBar(path) && (navigator.onLine || error instanceof OtherDeployError)) throw error;
  }
}
