/** Names what a spec gets wrong, since the readers in `narrow/` pass over whatever they do not understand. */
import { groupRepeats, type Diagnostic } from '../../diagnostics';
import type { Bundle } from '../bundle';
import { joinPointer } from '../pointer';
import { checkStructure } from './structure';

interface Checked extends Pick<Bundle, 'root' | 'locate'> {
  /** The pointers of members that were written beside a `$ref` which the bundler replaced with its target. */
  siblings?: Set<string>;
}

/** Call it before the audience filter, which moves the items of lists away from their lines. */
export function findMistakes({ root, locate, siblings }: Checked, version: string): Diagnostic[] {
  const isBesideReference = (keys: string[]): boolean =>
    keys.some((_key, index) => siblings?.has(joinPointer(keys.slice(0, index + 1))));
  const diagnostics = checkStructure(root, version, isBesideReference).map(
    ({ keys, message, remedy, isHint }): Diagnostic => {
      const pointer = joinPointer(keys);
      return { ...locate(pointer), severity: isHint ? 'hint' : 'warning', message, remedy, pointer };
    },
  );
  return groupRepeats(
    diagnostics.sort((a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0)),
  );
}
