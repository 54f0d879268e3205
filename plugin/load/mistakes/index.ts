/** Reports the mistakes in a spec, since the readers in `narrow/` skip whatever they do not understand. */
import { groupRepeats, type Diagnostic } from '../../diagnostics';
import { isJsonObject, type Json } from '../../json';
import type { IsMarked } from '../audience/marks';
import type { JoinedSpec } from '../references/join';
import { identify } from '../references/copied-values';
import { getAt, joinPointer } from '../tree/pointer';
import { checkMarkSpelling } from './misspelt-marks';
import { checkStructure } from './structure';

/** A mark on an object of another file hides what a `$ref` takes out of it, though the joined spec lacks that object. */
function checkEnclosingMarks({ copiedValues }: JoinedSpec, isMarked: IsMarked): Diagnostic[] {
  const places = new Map(
    copiedValues.filter((it) => it.isFromFragment).map(({ place }) => [identify(place), place]),
  );
  const checked = new Set<Json>();
  return [...places.values()].flatMap(({ source, keys }) =>
    [['info'], ...keys.map((_key, depth) => keys.slice(0, depth))].flatMap((outer) => {
      const object = getAt(source.root, outer);
      if (!isJsonObject(object) || checked.has(object)) return [];
      checked.add(object);
      return Object.keys(object).flatMap((key): Diagnostic[] => {
        const typo = isJsonObject(object[key]) ? undefined : checkMarkSpelling(object, key, isMarked);
        return typo?.severity === 'error'
          ? [{ ...source.locate([...outer, key]), ...typo, severity: 'error' }]
          : [];
      });
    }),
  );
}

/** Call it before the audience filter, which moves the items of lists away from their lines. */
export function findMistakes(joined: JoinedSpec, version: string, isMarked: IsMarked): Diagnostic[] {
  const diagnostics = checkStructure(joined, version, isMarked).map(({ keys, ...text }): Diagnostic => {
    const pointer = joinPointer(keys);
    return { ...joined.locate(pointer), ...text, severity: text.severity ?? 'warning', pointer };
  });
  diagnostics.push(...checkEnclosingMarks(joined, isMarked));
  return groupRepeats(
    diagnostics.sort((a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0)),
  );
}
