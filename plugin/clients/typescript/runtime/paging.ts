/** Reads every page of a list. It gives every item or fails. */
import { isObject, readPath, toJson, toText } from './json.js';
import { encode, toPairs } from './parameters.js';
import { readReply } from './replies.js';
import type { ApiTransport } from './transport.js';
import type { ApiRequest, CallOptions } from './types.js';

const STUCK = 'The server has more pages, but did not give the next one.';
const NEXT_LINK = /<([^>]*)>[^<]*;\s*rel\s*=\s*(?:"(?:[^"]* )?)?next(?:[ ";,]|$)/i;

/** Each path but `bodyPath` leads into a reply. */
export interface ApiPaging {
  kind: 'page' | 'offset' | 'cursor' | 'link';
  parameter?: string;
  /** Leads to the object that holds the parameter, where that is in the request's body. */
  bodyPath?: string[];
  first?: number;
  pagePath?: string[];
  itemsPath: string[];
  /** The reply's own page number or offset. */
  positionPath?: string[];
  /** Without it, a link is in the `Link` header. */
  nextPath?: string[];
  /** The number of all items. */
  totalPath?: string[];
  end?: { kind: 'hasNext' | 'isLast' | 'totalPages' | 'total'; path: string[] };
}

/** How far the list has been read. `countsAll` says whether `items` counts from the list's start. */
interface Progress {
  pages: number;
  items: number;
  countsAll: boolean;
}

function getPosition({ query = [], json }: ApiRequest, { parameter = '', bodyPath }: ApiPaging): unknown {
  if (bodyPath) return readPath(json, [...bodyPath, parameter]) ?? undefined;
  return new URLSearchParams(query.join('&')).get(parameter) || undefined;
}

function setPosition(
  request: ApiRequest,
  { parameter = '', bodyPath }: ApiPaging,
  position: unknown,
): ApiRequest {
  if (position === undefined) return request;
  const put = (holder: unknown, [name, ...rest]: string[]): unknown =>
    name === undefined
      ? position
      : { ...(isObject(holder) && holder), [name]: put(readPath(holder, [name]), rest) };
  if (bodyPath) return { ...request, json: put(request.json, [...bodyPath, parameter]) };
  const others = request.query?.filter((pair) => !pair.startsWith(`${encode(parameter)}=`)) ?? [];
  return { ...request, query: [...others, ...toPairs(parameter, position)] };
}

function readItems<T>(body: unknown, { pagePath = [], itemsPath }: ApiPaging): T[] {
  if ((readPath(body, pagePath) ?? null) === null) throw new Error('The reply holds no page.');
  const items = readPath(body, itemsPath) ?? [];
  if (!Array.isArray(items)) throw new Error('The reply holds no list.');
  return items;
}

/** Counts a page. `more` is whether another follows, if the reply says. `lacksItems` is for an empty page before the total. */
function count(
  { end, totalPath }: ApiPaging,
  read: Progress,
  body: unknown,
  size: number,
): { more?: boolean; lacksItems: boolean } {
  read.pages++;
  read.items += size;
  const value = readPath(body, end?.path);
  const total = toText(value ?? '');
  let more: boolean | undefined;
  if (end?.kind === 'hasNext' || end?.kind === 'isLast') {
    if (typeof value === 'boolean') more = value === (end.kind === 'hasNext');
  } else if (end?.kind === 'totalPages' && read.pages < Number(total)) more = true;
  // A total that is too low is not to be trusted, so only an exact one ends the list.
  else if (total === String(end?.kind === 'total' ? read.items : read.pages)) more = false;
  const lacksItems = size === 0 && read.countsAll && Number(readPath(body, totalPath)) > read.items;
  return { more, lacksItems };
}

async function* readCounted<T>(
  api: ApiTransport,
  request: ApiRequest,
  paging: ApiPaging,
  options?: CallOptions,
): AsyncGenerator<T> {
  const byPage = paging.kind === 'page';
  const given = getPosition(request, paging);
  let position = given === undefined ? paging.first : Number(given);
  const skipped = Math.max((position ?? 0) - (paging.first ?? 1), 0);
  const read = {
    pages: byPage ? skipped : 0,
    items: byPage ? 0 : skipped,
    countsAll: !byPage || skipped === 0,
  };
  for (let previous = ''; ;) {
    const { body } = await readReply(api, setPosition(request, paging, position), options);
    const items = readItems<T>(body, paging);
    const text = toJson(items);
    position ??= Number(readPath(body, paging.positionPath) ?? 0);
    if (items.length > 0 && text === previous) {
      // Page 1 repeats the first where the server counts from 1. Any other repeat is a clamped position.
      if (byPage && position++ === 1) continue;
      if (paging.end) throw new Error(STUCK);
      return;
    }
    previous = text;
    const { more, lacksItems } = count(paging, read, body, items.length);
    yield* items;
    if (more === false || lacksItems || (items.length === 0 && !(more && byPage))) {
      if (more || lacksItems) throw new Error(STUCK);
      return;
    }
    position += byPage ? 1 : items.length;
  }
}

async function* readChained<T>(
  api: ApiTransport,
  first: ApiRequest,
  paging: ApiPaging,
  options?: CallOptions,
): AsyncGenerator<T> {
  const given = toText(getPosition(first, paging) ?? '');
  const followed = new Set(['', '0', given]);
  const read = { pages: 0, items: 0, countsAll: !given };
  for (let request = first; ;) {
    const { body, response } = await readReply(api, request, options);
    const items = readItems<T>(body, paging);
    const { more, lacksItems } = count(paging, read, body, items.length);
    const next = paging.nextPath
      ? readPath(body, paging.nextPath)
      : NEXT_LINK.exec(response.headers.get('Link') ?? '')?.[1];
    yield* items;

    const text = toText(next || '');
    const isLink = paging.kind === 'link' && (!paging.parameter || /^https?:\/\/|[?]/.test(text));
    const target = isLink && text ? new URL(text, response.url).href : text;
    if (more === false || followed.add(response.url).has(target)) {
      if (more || lacksItems) throw new Error(STUCK);
      return;
    }
    followed.add(target);
    request = isLink
      ? { ...first, method: 'GET', link: target, json: undefined, body: undefined }
      : setPosition(first, paging, next);
  }
}

export function readPages<T>(
  api: ApiTransport,
  request: ApiRequest,
  paging: ApiPaging,
  options?: CallOptions,
): AsyncGenerator<T> {
  const isCounted = paging.kind === 'page' || paging.kind === 'offset';
  // One key for all pages would make the server repeat the first.
  const { idempotencyKey: key, headers } = request;
  const each = key ? { ...request, headers: { ...headers, [key]: undefined } } : request;
  return (isCounted ? readCounted : readChained)<T>(api, each, paging, options);
}
