import type { Parameter } from '../model/api';
import { getFields, resolveAlias } from '../model/graph';
import type { Definitions } from '../model/types';
import { atRoot, report, type ComparisonPlace } from './comparison';
import { mapPair, pairByKeys, type Pair } from './pairs';
import { say, type Phrase } from './phrase';
import { comparePresence } from './presence';
import { compareDeclared, compareDefaults } from './schemas/values';

/** An exploded object in a query is sent as its fields, as springdoc's `pageable` is. */
function explodeObject(parameter: Parameter, definitions: Definitions): Parameter[] {
  const isExploded =
    parameter.in === 'query' && parameter.style === 'form' && parameter.explode && !parameter.mediaType;
  const fields = isExploded ? getFields(parameter.type, definitions) : [];
  if (fields.length === 0) return [parameter];
  return fields.map(({ name, type, required, deprecated = false }) => ({
    ...parameter,
    name,
    type,
    required: required && parameter.required,
    deprecated,
  }));
}

/** How the value is written. A scalar looks the same in most styles. */
export function describeStyle(
  { type, style, explode, mediaType }: Pick<Parameter, 'type' | 'style' | 'explode' | 'mediaType'>,
  definitions: Definitions,
): string | undefined {
  if (mediaType) return mediaType;
  const { kind } = resolveAlias(type, definitions);
  if (style === 'label' || style === 'matrix')
    return kind === 'scalar' ? style : `${style}, explode: ${explode}`;
  if (kind === 'scalar' || kind === 'any') return undefined;
  if (style === 'deepObject' || (style === 'simple' && kind === 'list')) return style;
  return explode && kind === 'list' ? 'form, explode: true' : `${style}, explode: ${explode}`;
}

export function compareStyles({ before, after }: Pair<string | undefined>, place: ComparisonPlace): void {
  if (before && after && before !== after)
    report(place, 'incompatible', say`is written as ${after}, not ${before}`);
}

function compareParameter(pair: Pair<Parameter>, place: ComparisonPlace): void {
  const types = mapPair(pair, ({ type }) => type);
  const styles = mapPair(pair, (it, side) => describeStyle(it, place.comparison.definitions[side]));
  compareStyles(styles, place);
  if (pair.after.in === 'query' && pair.before.allowReserved && !pair.after.allowReserved)
    report(place, 'riskyToSend', say`no longer allows reserved characters without percent-encoding`);
  if (!pair.after.required) compareDefaults(types, place, 'narrowed');

  // A single value and a list of one look the same in a URL or a header.
  const resolved = mapPair(types, (type, side) => resolveAlias(type, place.comparison.definitions[side]));
  const isListed =
    !pair.after.mediaType && [resolved.before.kind, resolved.after.kind].sort().join() === 'list,scalar';
  if (isListed && resolved.after.kind === 'list') report(place, 'widened', say`now takes a list`);
  else if (isListed) report(place, 'narrowed', say`no longer takes a list`);
  const compared = isListed ? mapPair(resolved, (type) => (type.kind === 'list' ? type.item : type)) : types;
  compareDeclared(compared, { ...place, isText: !pair.after.mediaType });
}

/** Parameters or a response's headers. A path's variables match by position, since their names are not sent. */
export function compareParameters(
  given: Pair<Parameter[]>,
  place: ComparisonPlace,
  { paths, describe }: { paths?: Pair<string>; describe: (parameter: Parameter) => Phrase },
): void {
  const lists = mapPair(given, (list, side) =>
    list.flatMap((it) => explodeObject(it, place.comparison.definitions[side])),
  );
  const { pairs, removed, added } = pairByKeys(lists, ({ name, in: location }, side) => {
    const position = paths?.[side].match(/\{[^}]*\}/g)?.indexOf(`{${name}}`);
    return `${location} ${location === 'path' ? position : location === 'header' ? name.toLowerCase() : name}`;
  });
  const at = (parameter: Parameter): ComparisonPlace => atRoot(place, describe(parameter));
  const isSent = ({ in: location }: Parameter): boolean => location !== 'path';
  for (const before of removed.filter(isSent)) comparePresence({ before, after: undefined }, at(before));
  for (const after of added.filter(isSent)) comparePresence({ before: undefined, after }, at(after));
  for (const pair of pairs) {
    comparePresence(pair, at(pair.after));
    compareParameter(pair, at(pair.after));
  }
}
