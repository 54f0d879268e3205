/** Hides what has no mark of its own, but stands inside something hidden. */
import { memoize } from '../../cache';
import { isJsonObject, type Json, type JsonObject } from '../../json';
import type { JoinedSpec } from '../references/join';
import type { CopiedValue } from '../references/copied-values';
import { removeWhere } from '../tree/collections';
import { getMemberShape, getShapeAt, walk, type MemberShape } from '../tree/grammar';
import { getAt } from '../tree/pointer';
import { hasVersion } from '../version';
import { hide, isDocumentMarked, MARKS, type IsMarked } from './marks';
import { createVisibility, type Visibility } from './visibility';

/** A mark on a map, such as `properties`, hides each entry. An object under a mark's name is an entry itself. */
function spreadMark(map: Json | undefined, isMarked: IsMarked, isMarkedAbove = false): void {
  if (!isJsonObject(map)) return;
  const isMark = (value: Json, key: string): boolean => MARKS.includes(key) && !isJsonObject(value);
  const marks = Object.entries(map).filter(([key, value]) => isMark(value, key));
  if (!isMarkedAbove && !(marks.length > 0 && isMarked(Object.fromEntries(marks)))) return;
  removeWhere(map, isMark);
  Object.values(map).forEach(hide);
}

export function spreadMarks(root: JsonObject, isMarked: IsMarked): void {
  walk(root, 'document', (object, kind) => {
    const isMarkedAbove = kind === 'components' && isMarked(object);
    if (isMarkedAbove) removeWhere(object, (_value, key) => MARKS.includes(key));
    for (const [key, member] of Object.entries(object))
      if (typeof getMemberShape(kind, key) === 'object') spreadMark(member, isMarked, isMarkedAbove);
  });
}

function isHiddenAt({ root, isHidden }: Visibility, keys: string[], top: MemberShape = 'document'): boolean {
  const shape = getShapeAt(root, keys, top);
  return isHidden(getAt(root, keys), typeof shape === 'string' ? shape : 'any');
}

/** Hides each value that a `$ref` copied out of a hidden object or a marked file. Says whether there was any. */
export function hideCopiedValues({ root, copiedValues }: JoinedSpec, isMarked: IsMarked): boolean {
  const getVisibility = memoize((tree: JsonObject) => createVisibility(tree, isMarked));
  function isHiddenInItsFile({ place: { source, keys }, isFromFragment }: CopiedValue): boolean {
    if (!isFromFragment || !isJsonObject(source.root)) return false;
    const visibility = getVisibility(source.root);
    const top = hasVersion(source.root) ? 'document' : 'any';
    return (
      isDocumentMarked(source.root, isMarked) ||
      keys.some((_key, depth) => isHiddenAt(visibility, keys.slice(0, depth), top))
    );
  }

  // Hiding one copy may hide an object that another was copied out of.
  const shown = new Set(copiedValues);
  for (let count = Infinity; shown.size < count;) {
    count = shown.size;
    const visibility = createVisibility(root, isMarked);
    for (const copiedValue of shown) {
      const { keys, enclosures } = copiedValue;
      if (!enclosures.some((it) => !it || isHiddenAt(visibility, it)) && !isHiddenInItsFile(copiedValue))
        continue;
      shown.delete(copiedValue);
      const [owner, value] = [getAt(root, keys.slice(0, -1)), getAt(root, keys)];
      const isOne = isJsonObject(value) && typeof getShapeAt(root, keys) === 'string';
      if (isOne) hide(value);
      else if (typeof value === 'object' && value !== null) Object.values(value).forEach(hide);
      else if (isJsonObject(owner)) delete owner[keys.at(-1)!];
    }
  }
  return shown.size < copiedValues.length;
}
