import { pairOperations } from '../../changes/addresses';
import { mapPair, pairByKeys } from '../../changes/pairs';
import type { ApiContext } from '../pages/context';

/** From the route of each page of one version to the route of the same page in another, where it has one. */
export function findCounterparts(before: ApiContext, after: ApiContext): Map<string, string> {
  const contexts = { before, after };
  const operations = pairOperations(mapPair(contexts, ({ api }) => api.operations));
  // An operation that moved to another path, as from /v1 to /v2, is still what its reader is looking for.
  const moved = pairByKeys(
    { before: operations.removed, after: operations.added },
    ({ operationId, nameChoices }) => (nameChoices.hasUnstableId ? undefined : operationId),
  );
  const types = pairByKeys(
    mapPair(contexts, ({ api }) => [...api.definitions.values()].filter(({ anonymous }) => !anonymous)),
    ({ schemaName }) => schemaName,
    ({ name }) => name,
  );
  const pages = [
    { before: [], after: [] },
    { before: ['use'], after: ['use'] },
    ...[...operations.pairs, ...moved.pairs].map((pair) => mapPair(pair, ({ slug }) => [slug])),
    ...types.pairs.map((pair) => mapPair(pair, ({ id }) => ['types', id])),
  ];
  return new Map(pages.map((page) => [before.getHref(...page.before), after.getHref(...page.after)]));
}
