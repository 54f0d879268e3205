import type { Parameter } from '../model/api';
import { hasLimits } from '../model/examples/faults';
import { instantiate, resolveAlias } from '../model/graph';
import { isExploded } from '../model/paging/inputs';
import type { Definitions, ObjectDefinition } from '../model/types';
import { listVariables } from './addresses';
import { atRoot, report, type ComparisonPlace } from './comparison';
import { normalizeMediaType } from './media-types';
import { compareOtherMembers } from './members';
import { mapPair, pairByKeys, pluck, type Pair, type Side } from './pairs';
import { say, type Wording } from './wording';
import { comparePresence } from './presence';
import { getAlternativeType, listAlternatives, readOtherMembers } from './schemas/alternatives';
import { compareDeclared, compareDefaults } from './schemas/values';

const JUDGED =
  'name in required deprecated sunset style explode allowReserved allowEmptyValue mediaType type'.split(' ');

/** An exploded map puts keys of any name into the query. */
function takesAnyName(parameter: Parameter, definitions: Definitions): boolean {
  return (
    isExploded(parameter) &&
    listAlternatives(parameter.type, definitions).all.some(
      (it) => getAlternativeType(it) === 'object' && readOtherMembers(it, definitions).others,
    )
  );
}

/** An exploded object in a query is sent as its fields, as springdoc's `pageable` is. */
function findExploded(parameter: Parameter, definitions: Definitions): ObjectDefinition | undefined {
  const type = resolveAlias(parameter.type, definitions);
  const definition =
    isExploded(parameter) && type.kind === 'named' ? instantiate(type, definitions) : undefined;
  return definition?.kind === 'object'
    ? { ...definition, constraints: type.constraints ?? definition.constraints }
    : undefined;
}

function explodeObjects(lists: Pair<Parameter[]>, definitions: Pair<Definitions>): Pair<Parameter[]> {
  const { pairs } = pairByKeys(lists, (it) => `${it.in} ${it.name}`);
  // An object that both versions have stays whole if it says more than its fields do.
  const isPlain = (parameter: Parameter, side: Side): boolean => {
    const object = findExploded(parameter, definitions[side]);
    return Boolean(object && !hasLimits(object) && !object.additional && !object.key);
  };
  return mapPair(lists, (list, side) =>
    list.flatMap((parameter) => {
      const pair = pairs.find((it) => it[side] === parameter);
      const isWhole = pair && !(isPlain(pair.before, 'before') && isPlain(pair.after, 'after'));
      const object = isWhole ? undefined : findExploded(parameter, definitions[side]);
      if (!object) return parameter;
      // A client that sent an optional object had to send its required fields too.
      const isExpected = parameter.required || (pair && (pair.before.required || !pair.after.required));
      return object.fields.map(({ name, type, required, deprecated = false }) => ({
        ...parameter,
        name,
        type,
        required: required && Boolean(isExpected),
        deprecated,
      }));
    }),
  );
}

type Styled = Pick<
  Parameter,
  'type' | 'style' | 'explode' | 'mediaType' | 'allowReserved' | 'allowEmptyValue'
>;

/** How a value of this JSON type is written. A scalar looks the same in most styles. */
function describeStyle({ style, explode, mediaType }: Styled, jsonType: string): string {
  const isScalar = jsonType !== 'array' && jsonType !== 'object';
  if (mediaType)
    return isScalar && mediaType.startsWith('text/plain') ? 'plain text' : normalizeMediaType(mediaType);
  if (style === 'label' || style === 'matrix') return isScalar ? style : `${style}, explode: ${explode}`;
  if (isScalar) return 'plain text';
  if (style === 'deepObject' || (style === 'simple' && jsonType === 'array')) return style;
  return explode && jsonType === 'array' ? 'form, explode: true' : `${style}, explode: ${explode}`;
}

/** Compares how the values that the sender writes are spelled. */
export function compareStyles(pair: Pair<Styled>, place: ComparisonPlace): void {
  const side = place.sender === 'client' ? 'before' : 'after';
  const written = listAlternatives(pair[side].type, place.comparison.definitions[side]).all.map(
    getAlternativeType,
  );
  for (const jsonType of new Set(written)) {
    const { before, after } = mapPair(pair, (it) => describeStyle(it, jsonType));
    if (before !== after) report(place, 'incompatible', say`is written as ${after}, not ${before}`);
  }
  if (pair.before.allowReserved && !pair.after.allowReserved)
    report(place, 'riskyToSend', say`no longer allows reserved characters without percent-encoding`);
  if (pair.before.allowEmptyValue && !pair.after.allowEmptyValue)
    report(place, 'riskyToSend', say`may no longer be empty`);
}

function compareParameter(pair: Pair<Parameter>, place: ComparisonPlace): void {
  const types = pluck(pair, 'type');
  compareStyles(pair, place);
  if (!pair.after.required) compareDefaults(types, place, 'narrowed');
  compareDeclared(types, { ...place, text: pair.after.mediaType ? undefined : {} });
  compareOtherMembers(pair, JUDGED, place);
}

/** Parameters or a response's headers. A path's variables match by position, since their names are not sent. */
export function compareParameters(
  given: Pair<Parameter[]>,
  place: ComparisonPlace,
  { paths, describe }: { paths?: Pair<string>; describe: (parameter: Parameter) => Wording },
): void {
  const lists = explodeObjects(given, place.comparison.definitions);
  const { pairs, removed, added } = pairByKeys(lists, ({ name, in: location }, side) => {
    const position = listVariables(paths?.[side] ?? '').indexOf(`{${name}}`);
    return `${location} ${location === 'path' ? position : location === 'header' ? name.toLowerCase() : name}`;
  });
  const at = (parameter: Parameter): ComparisonPlace => atRoot(place, describe(parameter));
  const isSent = ({ in: location }: Parameter): boolean => location !== 'path';
  for (const before of removed.filter(isSent)) comparePresence({ before, after: undefined }, at(before));
  for (const after of added.filter(isSent)) {
    const mayHaveBeenSent =
      after.in === 'query' &&
      given.before.some((it) => takesAnyName(it, place.comparison.definitions.before));
    if (mayHaveBeenSent && !after.required)
      report(at(after), 'riskyToSend', say`was added, where the query took any name`);
    else comparePresence({ before: undefined, after }, at(after));
  }
  for (const pair of pairs) {
    comparePresence(pair, at(pair.after));
    compareParameter(pair, at(pair.after));
  }
}
