import type * as OpenApi from '../../load/document';
import { claimName, toSlug } from '../../words';

/** These routes of an API are taken, so no operation may have them as its slug. */
const RESERVED = ['index', 'types', 'use', 'downloads'];

/**
 * A slug comes from the operationId, or else from the method and path. If two are equal, the operation whose path
 * sorts first keeps it and the other appends its method and path. So reordering the spec never changes a URL.
 */
export function assignSlugs(operations: OpenApi.Operation[]): Map<OpenApi.Operation, string> {
  const taken = new Set(RESERVED);
  const slugs = new Map<OpenApi.Operation, string>();
  const entries = operations
    .map((operation) => {
      const methodAndPath = toSlug(`${operation.method.toLowerCase()} ${operation.path}`);
      const wanted = toSlug(operation.operationId ?? '') || methodAndPath;
      return { operation, place: methodAndPath, wanted, order: `${operation.path} ${operation.method}` };
    })
    .sort((left, right) => (left.order < right.order ? -1 : 1));

  for (const { operation, wanted } of entries) {
    if (!taken.has(wanted)) slugs.set(operation, claimName(taken, wanted));
  }
  for (const { operation, wanted, place: methodAndPath } of entries) {
    if (!slugs.has(operation))
      slugs.set(
        operation,
        claimName(taken, wanted === methodAndPath ? methodAndPath : toSlug(`${wanted} ${methodAndPath}`)),
      );
  }
  return slugs;
}
