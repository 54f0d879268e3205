import type * as OpenApi from '../../load/document';
import { claimName, toSlug } from '../../words';

/** The pages and folders that stand beside an API's operations. */
const RESERVED = ['index', 'types', 'use', 'downloads'];

/**
 * A slug comes from the operationId, or else from the method and path. Where two would be alike, the one with the
 * lesser path keeps it and the other adds its method and path, so the order of the spec never changes a URL.
 */
export function assignSlugs(operations: OpenApi.Operation[]): Map<OpenApi.Operation, string> {
  const taken = new Set(RESERVED);
  const slugs = new Map<OpenApi.Operation, string>();
  const entries = operations
    .map((operation) => {
      const place = toSlug(`${operation.method.toLowerCase()} ${operation.path}`);
      const wanted = toSlug(operation.operationId ?? '') || place;
      return { operation, place, wanted, order: `${operation.path} ${operation.method}` };
    })
    .sort((left, right) => (left.order < right.order ? -1 : 1));

  for (const { operation, wanted } of entries) {
    if (!taken.has(wanted)) slugs.set(operation, claimName(taken, wanted));
  }
  for (const { operation, wanted, place } of entries) {
    if (!slugs.has(operation))
      slugs.set(operation, claimName(taken, wanted === place ? place : toSlug(`${wanted} ${place}`)));
  }
  return slugs;
}
