import { resolveAlias } from '../../model/graph';
import type { Keywords, Type } from '../../model/types';
import { report, type ComparisonPlace } from '../comparison';
import { mapPair, type Pair } from '../pairs';
import { say } from '../wording';
import { mergeWithDefinition } from './alternatives';

/** A schema's name is sent in XML: it names the root element, unless `xml` does. */
export function compareXmlRoots(types: Pair<Type>, place: ComparisonPlace): void {
  const { before, after } = mapPair(types, (type, side) => {
    const definitions = place.comparison.definitions[side];
    if (type.kind !== 'named' || mergeWithDefinition(resolveAlias(type, definitions), definitions).xml?.name)
      return undefined;
    return type.origin?.schemaName ?? definitions.get(type.id)!.schemaName;
  });
  if (before && after && before !== after)
    report(place, 'uncertain', say`has the root element ${after}, not ${before}`);
}

/** Compares how a value is written in XML. A prefix is left out, since a parser goes by the namespace. */
export function compareXml(types: Pair<Pick<Keywords, 'xml'>>, place: ComparisonPlace): void {
  for (const key of ['name', 'namespace', 'nodeType'] as const) {
    const { before, after } = mapPair(types, ({ xml }) => xml?.[key]);
    if (before === after) continue;
    // A spec that starts or stops stating one may be stating the default.
    const isCertain = (before && after) || [before, after].includes('attribute');
    const [old, now] = [before, after].map((value) => (value ? say`${value}` : say`the default`));
    report(place, isCertain ? 'incompatible' : 'uncertain', say`has ${now!} as its XML ${key}, not ${old!}`);
  }
}
