import { formatText, getMember, type Json, type Paging } from '@theme/OpenApiInternals';

function follow(body: Json, path: string[]): Json | undefined {
  return path.reduce<Json | undefined>(getMember, body);
}

/** The paging parameter's value for the page after this one, if there is one. `sent` is its value for this one. */
export function findNextPage(paging: Paging, sent: string, body: Json): string | undefined {
  if (paging.kind === 'cursor') {
    const cursor = formatText(follow(body, paging.nextPath) ?? '');
    return cursor === '' || cursor === sent ? undefined : cursor;
  }
  const items = follow(body, paging.itemsPath);
  if (!Array.isArray(items) || items.length === 0 || !/^\d*$/.test(sent)) return undefined;
  if (paging.kind === 'offset') return String(BigInt(sent) + BigInt(items.length));

  const { first, end } = paging;
  const next = (sent === '' ? first : Number(sent)) + 1;
  const sign = end.kind === 'empty' ? undefined : follow(body, end.path);
  const isLast =
    (end.kind === 'hasNext' && sign === false) ||
    (end.kind === 'isLast' && sign === true) ||
    (end.kind === 'totalPages' && next - first >= Number(sign ?? Infinity));
  return isLast ? undefined : String(next);
}
