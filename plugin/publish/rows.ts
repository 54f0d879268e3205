// Also runs in the browser.
import type { Field, Value, Variant, Variants } from './page-data';

export type Row = Field | Variant;

export function listChoices({ variants, moreVariants = [] }: Value): Variants[] {
  return variants ? [variants, ...moreVariants] : [];
}

/** The rows directly inside a value. */
export function listRows(value: Value): Row[] {
  return [...(value.fields ?? []), ...listChoices(value).flatMap(({ options }) => options)];
}

/** Where a value's rows are, if it does not show them: on its types' pages, or at a fragment of its own page. */
export function listLinks({ type, continued }: Value): string[] {
  const named = type.flatMap((piece) => (typeof piece === 'object' && 'href' in piece ? piece.href : []));
  return [...new Set([...named, ...(continued ? [continued.href] : [])])];
}
