import type { Notes } from '../../model/types';
import { report, type ComparisonPlace } from '../comparison';
import { mapPair, type Pair } from '../pairs';
import { say } from '../phrase';

/** Compares how a value is written in XML. A prefix is left out, since a parser goes by the namespace. */
export function compareXml(types: Pair<Pick<Notes, 'xml'>>, place: ComparisonPlace): void {
  for (const key of ['name', 'namespace', 'nodeType'] as const) {
    const { before, after } = mapPair(types, ({ xml }) => xml?.[key]);
    if (before === after) continue;
    // A spec that starts or stops stating one may be stating the default.
    const isCertain = (before && after) || [before, after].includes('attribute');
    const [old, now] = [before, after].map((value) => (value ? say`${value}` : say`the default`));
    report(place, isCertain ? 'incompatible' : 'uncertain', say`has ${now!} as its XML ${key}, not ${old!}`);
  }
}
