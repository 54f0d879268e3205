// Also runs in the browser.
/** Follows a `Paging` plan. It runs in a browser, and is the reference for each client's runtime. */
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
  /** Whether `itemsRead` counts from the list's first item, so that it can be held against a total. */
  countsAll: boolean;
  /** The cursors and links that were asked for. One that comes again would lead round in a circle. */
  followed: string[];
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
  /** The walk cannot go on, and a reader must not take that for the end. */
  fault?: keyof typeof PAGING_FAULTS;
}

export const PAGING_FAULTS = {
  stuck: 'The server has more pages, but did not give the next one.',
  noPage: 'The reply holds no page.',
  noList: 'The reply holds no list.',
} as const;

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
  const counted = paging.kind === 'page' || paging.kind === 'offset';
  // Where the start is unknown, 1 gives a count that is never too high.
  const first = (counted ? paging.first : undefined) ?? 1;
  const skipped = counted ? Math.max(Number(position ?? first) - first, 0) || 0 : 0;
  return {
    position,
    pagesRead: paging.kind === 'page' ? skipped : 0,
    itemsRead: paging.kind === 'offset' ? skipped : 0,
    countsAll: counted ? paging.kind === 'offset' || skipped === 0 : !position,
    followed: position ? [position] : [],
  };
}

export function readPage(paging: Paging, state: PageState, { url, linkHeader, body }: PageReply): PageStep {
  const items = readPath(body, paging.itemsPath) ?? [];
  if ((readPath(body, paging.pagePath) ?? null) === null) return { items: [], fault: 'noPage' };
  if (!Array.isArray(items)) return { items: [], fault: 'noList' };

  const read = { ...state, pagesRead: state.pagesRead + 1, itemsRead: state.itemsRead + items.length };
  const more = hasMore(paging, body, read.pagesRead, read.itemsRead);
  const total = Number(paging.totalPath && readPath(body, paging.totalPath));
  const lacksItems = items.length === 0 && state.countsAll && total > read.itemsRead;
  const last: PageStep = more || lacksItems ? { items, fault: 'stuck' } : { items };

  if (paging.kind === 'cursor' || paging.kind === 'link') {
    const next = paging.nextPath
      ? formatText(readPath(body, paging.nextPath) || '')
      : (new RegExp(NEXT_LINK_PATTERN, 'i').exec(linkHeader ?? '')?.[1] ?? '');
    const isLink = paging.kind === 'link' && (!paging.parameter || new RegExp(URL_PATTERN).test(next));
    const target = isLink && next && URL.canParse(next, url) ? new URL(next, url).href : next;
    if (more === false || ['', '0', url, ...state.followed].includes(target)) return last;
    const followed = [...state.followed, target];
    return { items, next: { ...read, followed, link: undefined, [isLink ? 'link' : 'position']: target } };
  }

  const position = Number(
    state.position ?? (paging.positionPath && readPath(body, paging.positionPath)) ?? paging.first ?? 0,
  );
  const previous = formatJson(items);
  if (items.length > 0 && previous === state.previous) {
    // Page 1 repeats the page before where the server counts from 1. Otherwise the server has clamped the position,
    // which is the end only if its replies have no better way to tell that.
    if (paging.kind === 'page' && position === 1) return { items: [], next: { ...state, position: '2' } };
    return paging.end.kind === 'empty' ? { items: [] } : { items: [], fault: 'stuck' };
  }
  if (more === false || lacksItems || (items.length === 0 && (!more || paging.kind === 'offset')))
    return last;
  const step = paging.kind === 'page' ? 1 : items.length;
  return { items, next: { ...read, previous, position: String(position + step) } };
}
