/** Remembers what each value that `joinSpec` copied stood inside, since a mark there hides the copy too. */
import { getOrCreate } from '../../cache';
import type { SourceFile } from '../parse/source';
import { joinPointer, splitPointer } from '../tree/pointer';
import type { SourcePlace } from './identifiers';

/** A value that a `$ref` copied out of a larger one. All keys but those of `place` are keys in the joined spec. */
export interface CopiedValue {
  keys: string[];
  place: SourcePlace;
  isFromFragment: boolean;
  /** The original and each value around it, wherever the joined spec has them. `undefined` for one that an overlay removed. */
  enclosures: (string[] | undefined)[];
}

export const identify = ({ source, keys }: SourcePlace): string => source.location + joinPointer(keys);

export function listCopiedValues(
  main: SourceFile,
  copied: [pointer: string, place: SourcePlace][],
): CopiedValue[] {
  const pointers = new Map([[identify({ source: main, keys: [] }), ['#']]]);
  for (const [pointer, place] of copied) getOrCreate(pointers, identify(place), () => []).push(pointer);
  const listEnclosures = ({ source, keys }: SourcePlace): string[][] =>
    keys.flatMap((_key, depth) =>
      (pointers.get(identify({ source, keys: keys.slice(0, depth) })) ?? []).flatMap((pointer) => {
        const outer = splitPointer(pointer);
        return [
          outer,
          ...keys.slice(depth).map((_it, index) => [...outer, ...keys.slice(depth, depth + index + 1)]),
        ];
      }),
    );
  const known = new Map<string, string[][]>();
  return copied
    .filter(([, { keys }]) => keys.length > 0)
    .map(([pointer, place]) => {
      const enclosures = getOrCreate(known, identify(place), () => listEnclosures(place));
      return { keys: splitPointer(pointer), place, isFromFragment: place.source !== main, enclosures };
    });
}
