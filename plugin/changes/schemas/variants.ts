/** Compares the lists of alternatives of two types. A type that is no union has one. */
import { report, type ComparisonPlace } from '../comparison';
import type { Effect } from '../levels';
import { mapPair, pluck, type Pair, type Side } from '../pairs';
import { say, sayList } from '../wording';
import { nameAlternative, pairAlternatives, type Alternative } from './alternatives';
import { compareDiscriminators } from './discriminators';
import { enterNamedTypes, reportOtherType } from './names';
import { mayMatch } from './overlap';
import { allowsAllOf } from './scalars';
import { compareAlternatives } from './values';

/** Whether each of the `narrow` types fits one of the `wide` ones. `undefined` if there is no telling. */
function covers(wide: Alternative[], narrow: Alternative[], { text }: ComparisonPlace): boolean | undefined {
  const answers = narrow.map(({ type }) => {
    const own = wide.map((other) =>
      other.unions.length > 0 ? false : allowsAllOf(other.type, type, Boolean(text)),
    );
    return own.includes(true) || (own.includes(undefined) ? undefined : false);
  });
  return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
}

/** For two sides that have no JSON type in common. */
export function reportReplacedType(lists: Pair<Alternative[]>, place: ComparisonPlace): void {
  const [grew, shrank] = [covers(lists.after, lists.before, place), covers(lists.before, lists.after, place)];
  if (grew && shrank) return;
  const isKept = place.sender === 'client' ? grew : shrank;
  const isMissing = [...lists.before, ...lists.after].some(({ type }) => type.kind === 'missing');
  const effect: Effect = isKept
    ? grew
      ? 'widened'
      : 'narrowed'
    : isKept === undefined || isMissing
      ? 'uncertain'
      : 'incompatible';
  reportOtherType(
    mapPair(lists, (list) => list.map(({ type, written }) => (type.kind === 'scalar' ? type : written))),
    place,
    effect,
  );
}

/** The reader's variants that a value may fit beside the one that it was written for, where that makes it invalid. */
function findOverlapping(
  lists: Pair<Alternative[]>,
  pairs: Pair<Alternative>[],
  place: ComparisonPlace,
): Set<Alternative> {
  const [writer, reader]: [Side, Side] =
    place.sender === 'client' ? ['before', 'after'] : ['after', 'before'];
  const { definitions } = place.comparison;
  const sides = { writer: definitions[writer], reader: definitions[reader] };
  const partners = new Map(pairs.map((pair) => [pair[writer], pair[reader]]));
  const exclusive = lists[reader].length > 1 ? lists[reader].filter(({ exclusions }) => exclusions > 0) : [];
  return new Set(
    lists[writer].flatMap((written) => {
      const rivals = exclusive.filter(
        (read) => partners.get(written) !== read && mayMatch(written, read, sides),
      );
      return rivals.length > 1 && !partners.has(written) ? [...rivals, written] : rivals;
    }),
  );
}

export function compareVariants(lists: Pair<Alternative[]>, place: ComparisonPlace): void {
  const { definitions } = place.comparison;
  const { pairs, removed, added } = pairAlternatives(lists, definitions);
  const overlapping = findOverlapping(lists, pairs, place);
  const isAmbiguous = (alternative: Alternative): boolean => overlapping.has(alternative);
  if (pairs.length === 0 && removed.length > 0 && added.length > 0)
    return reportReplacedType(lists, { ...place, isAmbiguous: place.isAmbiguous || overlapping.size > 0 });

  for (const [side, unpaired, others] of [
    ['before', removed, lists.after],
    ['after', added, lists.before],
  ] as const) {
    const listed = unpaired.filter((it) => isAmbiguous(it) || !covers(others, [it], place));
    if (listed.length === 0) continue;
    const names = sayList(listed.map((alternative) => nameAlternative(alternative, definitions[side])));
    const variants = say`${[listed.length === 1 ? 'variant' : 'variants']} ${names}`;
    const own = { ...place, isAmbiguous: place.isAmbiguous || listed.some(isAmbiguous) };
    if (side === 'before') report(own, 'narrowed', say`lost the ${variants}`);
    else report(own, 'widened', say`gained the ${variants}`);
  }
  compareDiscriminators(pairs, place);

  for (const pair of pairs) {
    const isShared = isAmbiguous(pair.before) || isAmbiguous(pair.after);
    if (isShared && pair.before.exclusions !== pair.after.exclusions && removed.length + added.length === 0) {
      const keyword = pair.after.exclusions > pair.before.exclusions ? say`now` : say`no longer`;
      report(place, 'uncertain', say`must ${keyword} match exactly one of its variants`);
    }
    if (lists.before.length === 1 && lists.after.length === 1) compareAlternatives(pair, place);
    else
      enterNamedTypes(
        pluck(pair, 'written'),
        { ...place, declaration: undefined, isAmbiguous: place.isAmbiguous || isShared },
        (inside) => compareAlternatives(pair, inside),
        pair.after.unions,
      );
  }
}
