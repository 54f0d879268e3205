import { omitEmpty } from '../omit-empty';
import type { TypePage } from '../page-data';
import { listLinks, listRows, type Row } from '../rows';
import type { RowOutline } from './data';

function outlineRow(row: Row, href: string): RowOutline {
  const links = listLinks(row).map((link) => (link.startsWith('#') ? href : link));
  // A named type's rows are in its own outline. Those of `Page<object>` or of `Card | object` are not all there.
  const hasOwnRows =
    links.length === 0 ||
    row.type.some((it) => /\b(object|oneOf|anyOf)\b| \| /.test(typeof it === 'string' ? it : ''));
  const rows = hasOwnRows ? listRows(row).map((inner) => outlineRow(inner, href)) : [];
  return {
    anchor: row.anchor,
    name: 'name' in row ? row.name : undefined,
    rows: omitEmpty(rows),
    links: rows.length > 0 ? undefined : omitEmpty(links),
  };
}

export function outlineType({ title, value }: TypePage, href: string): RowOutline {
  const rows = listRows(value).map((row) => outlineRow(row, href));
  const links = rows.length > 0 ? [] : listLinks(value).filter((link) => link !== href);
  return { anchor: '', name: title, rows: omitEmpty(rows), links: omitEmpty(links) };
}
