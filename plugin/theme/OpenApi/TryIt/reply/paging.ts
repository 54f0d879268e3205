import {
  findFailure,
  formatJson,
  formatText,
  parseJson,
  readPage,
  readPath,
  setPath,
  startReading,
  type PageStep,
  type TryItData,
} from '@theme/OpenApiInternals';
import { replaceAt, type RequestDraft } from '../request/draft';
import type { Reply } from './read';

/** What follows the page that `reply` holds. `url` is the request's, as `draft` gave it. */
export function findNextPage(
  { paging, success, parameters, bodies }: TryItData,
  draft: RequestDraft,
  url: string,
  reply: Reply,
): { next?: RequestDraft; fault?: PageStep['fault'] } {
  if (!paging || reply.status >= 300 || reply.content.kind !== 'json') return {};
  const { value } = reply.content;
  const { parameter = '', bodyPath } = paging;
  if ((success && findFailure(success, value)) || (bodyPath && bodies[draft.body]?.kind !== 'json'))
    return {};

  const body = bodyPath && parseJson(draft.bodies[draft.body]![0] as string);
  const sent = bodyPath ? readPath(body, [...bodyPath, parameter]) : new URL(url).searchParams.get(parameter);
  const { next, fault } = readPage(
    paging,
    draft.page ?? startReading(paging, formatText(sent ?? '') || undefined),
    {
      url: reply.url || url,
      linkHeader: reply.headers.find(([name]) => name === 'link')?.[1],
      body: value,
    },
  );
  if (next?.position === undefined) return { next: next && { ...draft, page: next }, fault };
  if (!bodyPath) {
    const index = parameters.findIndex((it) => it.in === 'query' && it.name === parameter);
    return { next: { ...draft, parameters: replaceAt(draft.parameters, index, next.position), page: next } };
  }
  const position = 'nextPath' in paging ? readPath(value, paging.nextPath!) : Number(next.position);
  const text = formatJson(setPath(body, [...bodyPath, parameter], position), '  ');
  return { next: { ...draft, bodies: replaceAt(draft.bodies, draft.body, [text]), page: next } };
}
