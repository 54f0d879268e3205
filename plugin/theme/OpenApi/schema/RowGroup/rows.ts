import { toLetters, toTypeText } from '@theme/OpenApiInternals';
import type { Field, Value, Variant, Variants } from 'docusaurus-plugin-openapi-generics/page-data';

export type Row = Field | Variant;

/** What the filter does to a row. `opened` means that a row nested in it matches, so it is unfolded. */
export type RowVisibility = 'hidden' | 'shown' | 'opened';

export function listChoices({ variants, moreVariants = [] }: Value): Variants[] {
  return variants ? [variants, ...moreVariants] : [];
}

/** The rows directly inside a value. */
export function listRows(value: Value): Row[] {
  return [...(value.fields ?? []), ...listChoices(value).flatMap(({ options }) => options)];
}

export function countRows(rows: Row[]): number {
  return rows.reduce((count, row) => count + 1 + countRows(listRows(row)), 0);
}

function listNames(row: Row): string[] {
  if ('name' in row) return [row.name, row.title ?? ''];
  return [toTypeText(row.type), ...(row.selectors ?? [])];
}

/** Each row's outcome by its anchor, and the number of matches. A row inside a match is shown. */
export function filterRows(
  rows: Row[],
  query: string,
): { outcomes: Map<string, RowVisibility>; matches: number } {
  // `page_size`, `pageSize` and "page size" all find each other.
  const wanted = toLetters(query);
  const outcomes = new Map<string, RowVisibility>();
  let matches = 0;
  function visit(row: Row, isInMatch: boolean): boolean {
    const isMatch = wanted !== '' && listNames(row).some((name) => toLetters(name).includes(wanted));
    const holdsMatch = listRows(row)
      .map((inner) => visit(inner, isInMatch || isMatch))
      .includes(true);
    outcomes.set(row.anchor, holdsMatch ? 'opened' : isMatch || isInMatch ? 'shown' : 'hidden');
    matches += Number(isMatch);
    return isMatch || holdsMatch;
  }
  for (const row of rows) visit(row, wanted === '');
  return { outcomes, matches };
}
