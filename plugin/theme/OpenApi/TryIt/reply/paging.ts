import {
  findFailure,
  formatJson,
  formatText,
  getMember,
  parseJsonAsWritten,
  readPage,
  readPath,
  setPath,
  startReading,
  type Json,
  type PageState,
  type PageStep,
  type TryItData,
} from '@theme/OpenApiInternals';
import { Failure } from '../failure';
import { replaceAt, type RequestDraft } from '../request/draft';
import type { Reply } from './read';

export interface PageOutcome {
  next?: PageState;
  /** `next.position` with the type that it has in a JSON body. */
  position?: Json;
  /** The reply has the items of the page before. */
  isRepeat?: boolean;
  /** Why there is no next page. */
  end?: NonNullable<PageStep['fault']> | 'hiddenLink' | 'last';
}

/** What follows the page that `reply` holds. `url` is the request's, as `draft` gave it. */
export function findPageStep(
  { paging, success, bodies }: TryItData,
  draft: RequestDraft,
  url: string,
  reply: Reply,
): PageOutcome {
  if (!paging || reply.status >= 300 || reply.content.kind !== 'json') return {};
  const { value } = reply.content;
  const { parameter = '', bodyPath } = paging;
  if ((success && findFailure(success, value)) || (bodyPath && bodies[draft.body]?.kind !== 'json'))
    return {};

  const body = bodyPath && parseJsonAsWritten(draft.bodies[draft.body]![0] as string);
  const sent = bodyPath ? readPath(body, [...bodyPath, parameter]) : new URL(url).searchParams.get(parameter);
  const state = draft.page ?? startReading(paging, formatText(sent ?? '') || undefined);
  const read = (linkHeader?: string): PageStep =>
    readPage(paging, state, { url: reply.url || url, linkHeader, body: value });
  const linkHeader = reply.headers.find(([name]) => name === 'link')?.[1];
  const { items, next, fault } = read(linkHeader);
  const given = readPath(value, paging.itemsPath);
  const isRepeat = items.length === 0 && Array.isArray(given) && given.length > 0;
  if (next) {
    const position = 'nextPath' in paging ? readPath(value, paging.nextPath!) : Number(next.position);
    return { next, position, isRepeat };
  }
  // A page cannot tell a header that CORS hides from one that is absent, unless an earlier reply showed it.
  const mayHideLink = reply.isCrossOrigin && linkHeader === undefined && !state.link;
  return { isRepeat, end: mayHideLink && read('<#more>; rel=next').next ? 'hiddenLink' : (fault ?? 'last') };
}

/** The form, as the reader has it now, with the next page's position filled in. */
export function turnPage(
  { paging, parameters }: TryItData,
  draft: RequestDraft,
  { next, position }: PageOutcome,
): RequestDraft {
  const { parameter = '', bodyPath } = paging!;
  const turned = { ...draft, page: next };
  if (next?.link || next?.position === undefined) return turned;
  const write = (json: Json | undefined, path: string[]): string =>
    formatJson(setPath(json, path, position), '  ');
  if (bodyPath) {
    const entries = draft.bodies[draft.body]!;
    const text = entries[0] as string;
    const body = parseJsonAsWritten(text.trim() || '{}');
    if (body === undefined) throw new Failure('json', 'application/json');
    const edited = replaceAt(entries, 0, write(body, [...bodyPath, parameter]));
    return { ...turned, bodies: replaceAt(draft.bodies, draft.body, edited) };
  }
  const entries = draft.parameters.map((entry, index) => {
    const { in: location, name, editor, explode, style } = parameters[index]!;
    if (location !== 'query') return entry;
    if (name === parameter) return next.position!;
    // The position may be a member of an exploded object, as in Spring's Pageable.
    const members =
      editor === 'json' && explode && style === 'form' ? parseJsonAsWritten(entry as string) : undefined;
    return getMember(members, parameter) === undefined ? entry : write(members, [parameter]);
  });
  return { ...turned, parameters: entries };
}
