/** Follows a `Paging` plan. It runs in a browser, and is the reference for each language's paging code. */
import { formatJson, formatText, getMember, isJsonObject, type Json } from '../../json';
import type { Paging, ReplyPath } from './types';

/** How far a client has read a paged list. */
export interface PageState {
  /** The paging parameter's value in the request. Absent where the request leaves it out. */
  position?: string;
  /** The URL to get in place of the operation's own, where a link gave one. */
  link?: string;
  pagesRead: number;
  itemsRead: number;
  /** The items of the page before, as JSON. */
  previous?: string;
}

interface PageReply {
  /** The URL that answered, after any redirect. */
  url: string;
  linkHeader?: string;
  body: Json;
}

export interface PageStep {
  /** Empty where the server repeated the page before. */
  items: Json[];
  /** Absent after the last page. */
  next?: PageState;
  /** The reply says that more follows, but not how to get it. A reader must not take this for the end. */
  stuck?: boolean;
}

/** Captures the target of the link whose `rel` is or includes `next` (RFC 8288). Ignores case. */
export const NEXT_LINK_PATTERN = '<([^>]*)>[^<]*;\\s*rel\\s*=\\s*(?:"(?:[^"]* )?)?next(?:[ ";,]|$)';

/** Tells a URL from a cursor, in a field that may hold either. */
export const URL_PATTERN = '^https?://|[?]';

export function readPath(root: Json | undefined, path: ReplyPath): Json | undefined {
  return path.reduce((value, step) => {
    if (Array.isArray(value)) return /^-?\d+$/.test(step) ? value.at(Number(step)) : undefined;
    return step === '*' && isJsonObject(value) ? Object.values(value)[0] : getMember(value, step);
  }, root);
}

/** Whether more follows, if the reply says. Counts must match exactly: one that is too low is not to be trusted. */
function hasMore({ end }: Paging, body: Json, pagesRead: number, itemsRead: number): boolean | undefined {
  const value = end.kind === 'empty' ? undefined : readPath(body, end.path);
  if (end.kind === 'hasNext' || end.kind === 'isLast')
    return typeof value === 'boolean' ? value === (end.kind === 'hasNext') : undefined;
  // A server that filters each page after cutting it may give an empty one before the last.
  if (end.kind === 'totalPages' && pagesRead < Number(formatText(value ?? ''))) return true;
  return formatText(value ?? '') === String(end.kind === 'total' ? itemsRead : pagesRead) ? false : undefined;
}

/** The state before the first request, which asks for `position`. */
export function startReading(paging: Paging, position?: string): PageState {
  // Where the start is unknown, 1 gives a count that is never too high.
  const first = ('first' in paging ? paging.first : undefined) ?? 1;
  const skipped = Math.max(Number(position ?? first) - first, 0) || 0;
  return {
    position,
    pagesRead: paging.kind === 'page' ? skipped : 0,
    itemsRead: paging.kind === 'offset' ? skipped : 0,
  };
}

export function readPage(paging: Paging, state: PageState, { url, linkHeader, body }: PageReply): PageStep {
  const found = readPath(body, paging.itemsPath);
  const all = Array.isArray(found) ? found : [];

  if (paging.kind === 'cursor' || paging.kind === 'link') {
    const read = { pagesRead: state.pagesRead + 1, itemsRead: state.itemsRead + all.length };
    const more = hasMore(paging, body, read.pagesRead, read.itemsRead);
    const next = paging.nextPath
      ? formatText(readPath(body, paging.nextPath) || '')
      : (new RegExp(NEXT_LINK_PATTERN, 'i').exec(linkHeader ?? '')?.[1] ?? '');
    const isLink = paging.kind === 'link' && (!paging.parameter || new RegExp(URL_PATTERN).test(next));
    const target = isLink && next && URL.canParse(next, url) ? new URL(next, url).href : next;
    if (more === false) return { items: all };
    if (['', '0', isLink ? url : state.position].includes(target)) return { items: all, stuck: more };
    return { items: all, next: { ...read, [isLink ? 'link' : 'position']: target } };
  }

  const position = Number(
    state.position ?? (paging.positionPath && readPath(body, paging.positionPath)) ?? paging.first ?? 0,
  );
  const previous = formatJson(all);
  if (all.length > 0 && previous === state.previous) {
    // Page 1 repeats the page before where the server counts from 1. Otherwise the server has clamped the position,
    // which is the end only if its replies have no better way to tell that.
    if (paging.kind === 'page' && position === 1) return { items: [], next: { ...state, position: '2' } };
    return { items: [], stuck: paging.end.kind !== 'empty' };
  }
  const read = { pagesRead: state.pagesRead + 1, itemsRead: state.itemsRead + all.length, previous };
  const more = hasMore(paging, body, read.pagesRead, read.itemsRead);
  if (more === false || (all.length === 0 && !more)) return { items: all };
  const step = paging.kind === 'page' ? 1 : all.length;
  return step === 0
    ? { items: all, stuck: true }
    : { items: all, next: { ...read, position: String(position + step) } };
}
