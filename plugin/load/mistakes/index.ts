/** Reports the mistakes in a spec, since the readers in `narrow/` skip whatever they do not understand. */
import { groupRepeats, type Diagnostic } from '../../diagnostics';
import type { BundledSpec } from '../references/bundle';
import { joinPointer } from '../tree/pointer';
import { checkStructure } from './structure';

/** Call it before the audience filter, which moves the items of lists away from their lines. */
export function findMistakes({ root, locate, siblings }: BundledSpec, version: string): Diagnostic[] {
  const diagnostics = checkStructure(root, version).map(({ keys, message, remedy, isHint }): Diagnostic => {
    const pointer = joinPointer(keys);
    // The standard allows anything beside a `$ref`, also one that the bundler has since replaced.
    const isBesideReference = keys.some((_key, index) => siblings.has(joinPointer(keys.slice(0, index + 1))));
    return {
      ...locate(pointer),
      severity: isHint || isBesideReference ? 'hint' : 'warning',
      message,
      remedy,
      pointer,
    };
  });
  return groupRepeats(
    diagnostics.sort((a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0)),
  );
}
