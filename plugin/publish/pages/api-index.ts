import { getSuccessBody } from '../../model/operations';
import { formatType, listOrigins } from '../../model/type-expression';
import type { ApiSummary, IndexPage } from '../page-data';
import { summarize } from '../text/descriptions';
import type { ApiContext } from './context';

function summarizeApi({ api, getHref, describe }: ApiContext): ApiSummary {
  const [deepest] = api.operations
    .flatMap((operation) => getSuccessBody(operation)?.type ?? [])
    .filter((type) => listOrigins(type).length > 0)
    .sort((left, right) => listOrigins(right).length - listOrigins(left).length);
  return {
    title: api.info.title,
    href: getHref(),
    version: api.info.version,
    summary: summarize(describe(api.info.summary ?? api.info.description)),
    operations: api.operations.length,
    signature: deepest && formatType(deepest, api.definitions),
  };
}

/**
 * Sorts APIs by `order`, then by title. Ungrouped APIs come first, and groups follow in the order of their first API.
 */
export function groupApis(contexts: ApiContext[]): IndexPage['groups'] {
  const getOrder = ({ settings }: ApiContext): number => settings.order ?? Number.MAX_SAFE_INTEGER;
  const sorted = contexts.toSorted(
    (left, right) =>
      getOrder(left) - getOrder(right) || left.api.info.title.localeCompare(right.api.info.title, 'en'),
  );
  const titles = contexts.map(({ api }) => api.info.title);
  const groups = new Map<string | undefined, ApiSummary[]>([[undefined, []]]);
  for (const context of sorted) {
    const summary = summarizeApi(context);
    // springdoc calls every service "OpenAPI definition".
    if (titles.indexOf(summary.title) !== titles.lastIndexOf(summary.title))
      summary.title += ` (${context.api.id})`;
    groups.set(context.settings.group, [...(groups.get(context.settings.group) ?? []), summary]);
  }
  return [...groups].filter(([, apis]) => apis.length > 0).map(([title, apis]) => ({ title, apis }));
}
