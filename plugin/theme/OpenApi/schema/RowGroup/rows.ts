import { listLinks, listRows, toLetters, toTypeText, type Row } from '@theme/OpenApiInternals';
import type { Section, Value } from 'docusaurus-plugin-openapi-generics/page-data';
import { advance, isComplete, parseQuery, splitPath, START, type Progress, type Query } from './query';

/** What the filter does to a row. `opened` means that a row nested in it matches, so it is unfolded. */
export type RowVisibility = 'hidden' | 'shown' | 'opened';

/** A type whose rows the page does not show, and the way to it. */
export interface LinkedType {
  href: string;
  path: string[];
  progress: Progress;
}

export interface Filtered {
  query: Query;
  /** By each row's anchor. A row inside a match is shown. */
  outcomes: Map<string, RowVisibility>;
  matches: number;
  linked: LinkedType[];
}

export function countRows(rows: Row[]): number {
  return rows.reduce((count, row) => count + 1 + countRows(listRows(row)), 0);
}

function listNames(row: Row): string[] {
  if ('name' in row) return [row.name, row.title ?? ''];
  return [toTypeText(row.type), ...(row.selectors ?? [])];
}

/** A path may start above the rows: at the body's root (`data.content[].email`), or with their type's name. */
function enterOwner(query: Query, owner?: Value & Partial<Section>): Progress {
  const names = splitPath(owner?.path ?? '');
  const atSection = names.reduce((progress, name) => advance(query, progress, [name], true), START);
  return advance(query, atSection, [toTypeText(owner?.type ?? [])], false);
}

export function filterRows(rows: Row[], typed: string, owner?: Value): Filtered {
  const query = parseQuery(typed);
  const result: Filtered = { query, outcomes: new Map(), matches: 0, linked: [] };
  function visit(row: Row, before: Progress, above: string[], isInMatch: boolean): boolean {
    const progress = advance(query, before, listNames(row), 'name' in row);
    const isMatch = isComplete(query, progress);
    const path = 'name' in row ? [...above, row.name] : above;
    const inner = listRows(row);
    if (inner.length === 0) result.linked.push(...listLinks(row).map((href) => ({ href, path, progress })));
    const holdsMatch = inner.map((own) => visit(own, progress, path, isInMatch || isMatch)).includes(true);
    result.outcomes.set(row.anchor, holdsMatch ? 'opened' : isMatch || isInMatch ? 'shown' : 'hidden');
    result.matches += Number(isMatch);
    return isMatch || holdsMatch;
  }
  const start = enterOwner(query, owner);
  for (const row of rows) visit(row, start, [], toLetters(typed) === '');
  return result;
}
