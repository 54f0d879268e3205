/** The TypeScript that reads all pages, as `model/paging/next-page.ts` does. */
import { NEXT_LINK_PATTERN, URL_PATTERN } from '../../../model/paging/next-page';
import { STUCK_PAGING } from '../../printing/text';
import { quote } from '../syntax';

const STUCK = `throw new Error(${quote(STUCK_PAGING)});`;

export const PAGING_SUPPORT = {
  ApiPaging: `/** Each path leads from the root of a reply. */
interface ApiPaging {
  items: string[];
  end?: { kind: 'hasNext' | 'isLast' | 'totalPages' | 'total'; path: string[] };
}`,
  readCountedPages: `async function* readCountedPages<T>(
  request: ApiRequest,
  paging: ApiPaging & { by: 'page' | 'offset'; parameter: string; first?: number; position?: string[] },
): AsyncGenerator<T> {
  const { by, parameter, first } = paging;
  const given = getPair(request, parameter);
  let position = given ? Number(given) : first;
  const skipped = Math.max((position ?? 0) - (first ?? 1), 0);
  let [pages, count] = by === 'page' ? [skipped, 0] : [0, skipped];
  for (let previous = ''; ; ) {
    const body = await send(withPair(request, parameter, position), readJson);
    const items = readItems<T>(body, paging);
    position ??= Number((paging.position && readPath(body, paging.position)) ?? 0);
    if (items.length > 0 && writeJson(items) === previous) {
      // Page 1 repeats the first where the server counts from 1. Any other repeat is a clamped position.
      if (by === 'page' && position++ === 1) continue;
      if (!paging.end) return;
      ${STUCK}
    }
    yield* items;
    [pages, count, previous] = [pages + 1, count + items.length, writeJson(items)];
    if (!(hasMore(body, paging, pages, count) ?? items.length > 0)) return;
    if (by === 'offset' && items.length === 0) ${STUCK}
    position += by === 'page' ? 1 : items.length;
  }
}`,
  readCursorPages: `async function* readCursorPages<T>(
  request: ApiRequest,
  paging: ApiPaging & { parameter: string; next: string[] },
): AsyncGenerator<T> {
  for (;;) {
    const body = await send(request, readJson);
    yield* readItems<T>(body, paging);
    const more = hasMore(body, paging);
    const next = String(readPath(body, paging.next) || '');
    if (more === false) return;
    if (['', '0', getPair(request, paging.parameter)].includes(next)) {
      if (!more) return;
      ${STUCK}
    }
    request = withPair(request, paging.parameter, next);
  }
}`,
  readLinkedPages: `/** The link is in the body at \`next\`, or else in the Link header. \`keys\` are credentials in the query. */
async function* readLinkedPages<T>(
  first: ApiRequest,
  paging: ApiPaging & { next?: string[]; parameter?: string; keys?: string[] },
): AsyncGenerator<T> {
  const { parameter, keys = [] } = paging;
  for (let [request, previous] = [first, '']; ; ) {
    const [body, { headers, url }] = await send(request, async (it) => [await readJson(it), it] as const);
    yield* readItems<T>(body, paging);
    const more = hasMore(body, paging);
    const link = /${NEXT_LINK_PATTERN}/i.exec(headers.get('Link') ?? '');
    const next = String((paging.next ? readPath(body, paging.next) : link?.[1]) || '');
    if (more === false) return;
    if (['', '0', previous, url].includes(next)) {
      if (!more) return;
      ${STUCK}
    }
    previous = next;
    if (parameter && !/${URL_PATTERN.replaceAll('/', '\\/')}/.test(next)) {
      request = withPair(first, parameter, next);
      continue;
    }
    const target = new URL(next, url || request.url);
    request = { ...first, url: target.href, query: [] };
    if (target.origin === new URL(first.url, url || undefined).origin) {
      const lacking = keys.filter((key) => !target.searchParams.has(key));
      request.query = lacking.flatMap((key) => toPairs(key, getPair(first, key)));
    } else {
      request.headers = keepPublic(first.headers);
    }
  }
}`,
  hasMore: `/** Whether more follows, if the reply says. */
function hasMore(body: unknown, { end }: ApiPaging, pages = 0, count = 0): boolean | undefined {
  if (!end) return undefined;
  const value = readPath(body, end.path);
  if (typeof value === 'boolean') return value === (end.kind === 'hasNext');
  if (end.kind === 'totalPages' && pages < Number(value)) return true;
  return String(value) === String(end.kind === 'total' ? count : pages) ? false : undefined;
}`,
  readItems: `function readItems<T>(body: unknown, paging: ApiPaging): T[] {
  const items = readPath(body, paging.items) ?? [];
  if (!Array.isArray(items)) throw new Error('The reply holds no list.');
  return items;
}`,
  readPath: `function readPath(value: unknown, path: string[]): unknown {
  for (const step of path) {
    if (typeof value !== 'object' || !value) return undefined;
    if (Array.isArray(value)) value = value.at(Number(step));
    else value = step === '*' ? Object.values(value)[0] : Reflect.get(value, step);
  }
  return value;
}`,
  getPair: `function getPair({ query = [] }: ApiRequest, name: string): string | undefined {
  return new URLSearchParams(query.join('&')).get(name) ?? undefined;
}`,
  withPair: `function withPair(request: ApiRequest, name: string, value: unknown): ApiRequest {
  const others = request.query?.filter((pair) => !pair.startsWith(\`\${encode(name)}=\`)) ?? [];
  return { ...request, query: [...others, ...toPairs(name, value)] };
}`,
};
