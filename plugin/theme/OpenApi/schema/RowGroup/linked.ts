import type { RowOutline, TypeOutlines } from '@theme/OpenApiInternals';
import { advance, isComplete, type Progress } from './query';
import type { Filtered } from './rows';

export interface LinkedMatch {
  /** From the filtered rows down to the field. */
  path: string;
  /** The type whose page has the field. */
  type: string;
  href: string;
}

/** Follows the links of a group's rows, and of the types that they lead to, nearest first. */
export function findInLinkedTypes({ query, linked }: Filtered, outlines: TypeOutlines): LinkedMatch[] {
  const queue = [...linked];
  const visited = new Set<string>();
  const matches = new Map<string, LinkedMatch>();
  for (const { href, ...entrance } of queue) {
    const outline = outlines[href];
    if (!outline) continue;
    const type = outline.name!;
    const start = advance(query, entrance.progress, [type], false);
    const key = `${href} ${start.join()}`;
    if (visited.has(key)) continue;
    visited.add(key);
    const enter = ({ rows = [], links = [] }: RowOutline, path: string[], progress: Progress): void => {
      queue.push(...links.map((link) => ({ href: link, path, progress })));
      for (const row of rows) {
        const { name, anchor } = row;
        const next = advance(query, progress, [name ?? ''], name !== undefined);
        const below = name === undefined ? path : [...path, name];
        const match = { path: below.join('.'), type, href: `${href}#${anchor}` };
        if (isComplete(query, next) && !matches.has(match.href)) matches.set(match.href, match);
        enter(row, below, next);
      }
    };
    enter(outline, entrance.path, start);
  }
  return [...matches.values()];
}
