import { resolveAlias } from '../../model/graph';
import type { Definitions } from '../../model/types';
import { toLetters } from '../../words';
import { report, type ComparisonPlace } from '../comparison';
import { mapPair, pairStrings, pluck, type Pair, type Side } from '../pairs';
import { say, sayList, type Wording } from '../wording';
import { listFields, type Alternative } from './alternatives';

/** Whether the variant has the discriminator's field in both versions, with only the values that select it. */
function namesItself(variant: Pair<Alternative>, name: string, { comparison }: ComparisonPlace): boolean {
  const selectors = [...variant.before.selectors, ...variant.after.selectors];
  const found = mapPair(variant, (alternative, side) => {
    const field = listFields(alternative, comparison.definitions[side]).find((it) => it.name === name);
    const type = field && resolveAlias(field.type, comparison.definitions[side]);
    return type?.kind === 'scalar' && type.values?.every(({ value }) => selectors.includes(String(value)));
  });
  return Boolean(found.before && found.after);
}

/** A subtype that is used by itself still sends the value that its parent's discriminator gives it. */
function listSelectors({ type, selectors }: Alternative, definitions: Definitions): string[] {
  const definition = selectors.length === 0 && type.kind === 'named' ? definitions.get(type.id) : undefined;
  return (definition?.kind === 'object' && definition.selectors) || selectors;
}

/** Compares the field and the values that select a variant, for the variants that both versions have. */
export function compareDiscriminators(variants: Pair<Alternative>[], place: ComparisonPlace): void {
  const renamed: Pair<string>[] = [];
  for (const variant of variants) {
    const { before, after } = pluck(variant, 'discriminator');
    if (before && after && before !== after)
      report(place, 'incompatible', say`has the discriminator ${after}, not ${before}`);
    // Without a discriminator, a value need not name its variant, unless the variant's own field demands that.
    if (Boolean(before) !== Boolean(after) && !namesItself(variant, (before ?? after)!, place))
      report(
        place,
        'uncertain',
        after ? say`now has the discriminator ${after}` : say`lost the discriminator ${before!}`,
      );
    if (Boolean(variant.before.isFallback) !== Boolean(variant.after.isFallback))
      report(place, 'uncertain', say`has another ${'defaultMapping'}`);

    const selectors = mapPair(variant, (it, side) => listSelectors(it, place.comparison.definitions[side]));
    if (selectors.before.length === 0 || selectors.after.length === 0) continue;
    const { pairs, removed, added } = pairStrings(selectors);
    if (pairs.length === 0) {
      renamed.push(mapPair(selectors, ([first]) => first!));
      continue;
    }
    for (const value of removed) report(place, 'narrowed', say`lost the discriminator value ${value}`);
    for (const value of added) report(place, 'widened', say`gained the discriminator value ${value}`);
  }

  if (renamed.length === 0) return;
  const spell = (side: Side): Wording => sayList(renamed.map((pair) => pair[side]));
  const isRespelled = renamed.every(({ before, after }) => toLetters(before) === toLetters(after));
  const cause = isRespelled ? say`names its variants in another case` : undefined;
  report(place, 'incompatible', say`names its variants ${spell('after')}, not ${spell('before')}`, cause);
}
