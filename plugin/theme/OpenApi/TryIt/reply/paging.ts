import { readPage, startReading, type TryItData } from '@theme/OpenApiInternals';
import { replaceAt, type RequestDraft } from '../request/draft';
import type { Reply } from './read';

/** What follows the page that `reply` holds. `url` is the request's, as `draft` gave it. */
export function findNextPage(
  { paging, parameters }: TryItData,
  draft: RequestDraft,
  url: string,
  reply: Reply,
): { next?: RequestDraft; stuck?: boolean } {
  if (!paging || reply.status >= 300 || reply.content.kind !== 'json') return {};
  const sent = paging.parameter && new URL(url).searchParams.get(paging.parameter);
  const { next, fault } = readPage(paging, draft.page ?? startReading(paging, sent || undefined), {
    url: reply.url || url,
    linkHeader: reply.headers.find(([name]) => name === 'link')?.[1],
    body: reply.content.value,
  });
  if (!next) return { stuck: fault !== undefined };
  const index = parameters.findIndex((it) => it.in === 'query' && it.name === paging.parameter);
  const shown =
    next.position === undefined ? draft.parameters : replaceAt(draft.parameters, index, next.position);
  return { next: { ...draft, parameters: shown, page: next } };
}
