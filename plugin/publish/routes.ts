import kebabCase from 'lodash/kebabCase';
import type { Api, Operation } from '../model/api';
import { getApiSettings } from '../options';
import { claimName } from '../words';
import type { Site } from './site';

const API_SEGMENTS = ['index', 'types', 'use', 'downloads'];
/** What lies directly under `routeBasePath`, where the `rootApi` has its operations. */
const PORTAL_SEGMENTS = ['guides', 'problems', 'search', 'oauth-callback', 'page-data'];

/** What docusaurus-plugin-openapi-docs names an operation's page. */
export function toPeerSlug({ operationId, summary }: Pick<Operation, 'operationId' | 'summary'>): string {
  return kebabCase(operationId ?? summary);
}

/** From each operation's slug to the last segment of its route. One whose segment is taken adds its method. */
function listSegments(
  operations: Operation[],
  isRoot: boolean,
  keepsPeerSlugs: boolean,
): Map<string, string> {
  const taken = new Set([...API_SEGMENTS, ...(isRoot ? PORTAL_SEGMENTS : [])]);
  const segments = new Map<string, string>();
  const findWanted = ({ operationId, summary, title, slug }: Operation): string =>
    (keepsPeerSlugs && toPeerSlug({ operationId, summary: summary ?? title })) || slug;
  for (const operation of operations) {
    const wanted = findWanted(operation);
    // The changelog gives way only to an operation that has its name as a slug.
    const isFree = !taken.has(wanted) && (wanted !== 'changelog' || operation.slug === wanted);
    if (isFree) segments.set(operation.slug, claimName(taken, wanted));
  }
  for (const { slug, method } of operations.filter((operation) => !segments.has(operation.slug)))
    segments.set(slug, claimName(taken, taken.has(slug) ? `${slug}-${method.toLowerCase()}` : slug));
  return segments;
}

/** Gives the routes of an API's pages. An operation's page is asked for by its slug. */
export function routeApi(site: Site, { id, operations }: Api): (...segments: string[]) => string {
  const isRoot = id === site.options.rootApi;
  const segments = listSegments(
    operations,
    isRoot,
    getApiSettings(site.options, id).slugs === 'openapi-docs',
  );
  return (...path) =>
    site.getHref(...(isRoot ? [] : [id]), ...path.map((it, at) => (at === 0 && segments.get(it)) || it));
}
