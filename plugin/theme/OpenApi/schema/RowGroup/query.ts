/** Matches a filter such as `shipTo.city` along the way from a body's root down to a row. */
import { toLetters } from '@theme/OpenApiInternals';

/** In letters only, so that `page_size`, `pageSize` and "page size" all find each other. */
export interface Query {
  steps: string[];
  /** A name may have dots or brackets of its own, as `filter[name]` has. */
  whole: string;
}

/** Each number of the query's steps that the rows just above have matched, in rising order. */
export type Progress = number[];

export const START: Progress = [0];

export function splitPath(path: string): string[] {
  return path
    .replace(/\[(\d+|\*)\]|[./]\d+(?=[./])/g, '.')
    .split(/[./[\]]/)
    .map(toLetters)
    .filter(Boolean);
}

export function parseQuery(typed: string): Query {
  return { steps: splitPath(typed), whole: toLetters(typed) };
}

/** Goes down one row. A variant is no step of a JSON path, so the query may name it or pass over it. */
export function advance(
  { steps, whole }: Query,
  before: Progress,
  names: string[],
  isField: boolean,
): Progress {
  const letters = names.map(toLetters);
  const has = (part: string) => part !== '' && letters.some((name) => name.includes(part));
  const open = before.filter((count) => count < steps.length);
  const after = [0, ...open.filter((count) => has(steps[count]!)).map((count) => count + 1)];
  if (!isField) after.push(...open);
  if (has(whole)) after.push(steps.length);
  return [...new Set(after)].sort((left, right) => left - right);
}

export function isComplete({ steps }: Query, progress: Progress): boolean {
  return steps.length > 0 && progress.includes(steps.length);
}
