import { getOrCreate } from '../../cache';
import type { Position } from '../../diagnostics';
import type { Json } from '../../json';
import { isCollection, setMember, type Collection } from '../tree/collections';
import { MAX_ADDED_VALUES, MAX_BYTES, MAX_DEPTH, refuseDepth, refuseExpansion } from '../limits';
import { formatReference } from '../tree/pointer';

type Measure = Record<'values' | 'characters' | 'depth', number>;

/**
 * Throws a `Refusal` for a parsed file that passes a limit, and turns each alias that contains itself into a `$ref`.
 * Returns how many values the file holds once its aliases are written out.
 */
export function checkTreeLimits(
  root: Json,
  textLength: number,
  locate: (keys: string[]) => Position,
): number {
  const keys: string[] = [];
  const ancestors: Json[] = [];
  const measured = new Map<Json, Measure>();
  let added = 0;

  // An alias is measured once, so a file that multiplies its values is refused without writing them out.
  function measure(collection: Collection): Measure {
    const own = { values: 0, characters: 0, depth: 1 };
    if (ancestors.push(collection) > MAX_DEPTH) throw refuseDepth(locate(keys));
    for (const [key, member] of Object.entries(collection)) {
      keys.push(key);
      own.values++;
      own.characters +=
        (Array.isArray(collection) ? 0 : key.length) + (typeof member === 'string' ? member.length : 0);
      const cycle = isCollection(member) ? ancestors.indexOf(member) : -1;
      if (cycle >= 0) setMember(collection, key, { $ref: formatReference(keys.slice(0, cycle)) });
      else if (isCollection(member)) {
        added += measured.get(member)?.values ?? 0;
        const inner = getOrCreate(measured, member, () => measure(member));
        own.values += inner.values;
        own.characters += inner.characters;
        own.depth = Math.max(own.depth, inner.depth + 1);
        if (ancestors.length + inner.depth > MAX_DEPTH) throw refuseDepth(locate(keys));
      }
      if (added > MAX_ADDED_VALUES || own.characters > MAX_BYTES + textLength)
        throw refuseExpansion(locate(keys));
      keys.pop();
    }
    ancestors.pop();
    return own;
  }

  return isCollection(root) ? measure(root).values : 0;
}
