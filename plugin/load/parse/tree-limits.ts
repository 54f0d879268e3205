import type { Position } from '../../diagnostics';
import type { Json, JsonObject } from '../../json';
import { setMember } from '../tree/collections';
import { MAX_ADDED_VALUES, MAX_BYTES, MAX_DEPTH, refuseDepth, refuseExpansion } from '../limits';
import { formatReference } from '../tree/pointer';

/**
 * Throws a `Refusal` for a parsed file that passes a limit, and turns each alias that contains itself into a `$ref`.
 * Returns how many values the file holds once its aliases are written out.
 */
export function checkTreeLimits(
  root: Json,
  textLength: number,
  locate: (keys: string[]) => Position,
): number {
  let size = 0;
  const keys: string[] = [];
  const ancestors: Json[] = [];
  const seen = new Set<Json>();
  let added = 0;
  let characters = 0;

  function visit(collection: Json[] | JsonObject, withinAlias: boolean): void {
    const repeated = withinAlias || seen.has(collection);
    seen.add(collection);
    ancestors.push(collection);
    if (ancestors.length > MAX_DEPTH) throw refuseDepth(locate(keys));
    for (const [key, member] of Object.entries(collection)) {
      size++;
      if (repeated) added++;
      if (!Array.isArray(collection)) characters += key.length;
      if (typeof member === 'string') characters += member.length;
      if (added > MAX_ADDED_VALUES || characters > MAX_BYTES + textLength)
        throw refuseExpansion(locate(keys));
      if (typeof member !== 'object' || member === null) continue;

      const depth = ancestors.indexOf(member);
      if (depth >= 0) {
        setMember(collection as JsonObject, key, { $ref: formatReference(keys.slice(0, depth)) });
        continue;
      }
      keys.push(key);
      visit(member, repeated);
      keys.pop();
    }
    ancestors.pop();
  }

  if (typeof root === 'object' && root !== null) visit(root, false);
  return size;
}
