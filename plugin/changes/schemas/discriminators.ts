import { report, type ComparisonPlace } from '../comparison';
import { mapPair, pairStrings, type Pair, type Side } from '../pairs';
import { say, sayList, type Phrase } from '../phrase';
import type { Alternative } from './alternatives';

/** Compares the field and the values that select a variant, for the variants that both versions have. */
export function compareDiscriminators(variants: Pair<Alternative>[], place: ComparisonPlace): void {
  const renamed: Pair<Alternative>[] = [];
  for (const variant of variants) {
    const { before, after } = mapPair(variant, ({ discriminator }) => discriminator);
    if (before && after && before !== after)
      report(place, 'incompatible', say`has the discriminator ${after}, not ${before}`);

    const selectors = mapPair(variant, (it) => it.selectors);
    if (selectors.before.length === 0 || selectors.after.length === 0) continue;
    const { pairs, removed, added } = pairStrings(selectors);
    if (pairs.length === 0) {
      renamed.push(variant);
      continue;
    }
    for (const value of removed) report(place, 'narrowed', say`lost the discriminator value ${value}`);
    for (const value of added) report(place, 'widened', say`gained the discriminator value ${value}`);
  }

  if (renamed.length === 0) return;
  const spell = (side: Side): Phrase => sayList(renamed.map((pair) => pair[side].selectors[0]!));
  report(place, 'incompatible', say`names its variants ${spell('after')}, not ${spell('before')}`);
}
