/** Compares what two types allow on the wire. */
import { mergeConstraints } from '../../model/constraints';
import { hasLimits } from '../../model/examples/faults';
import { toComparable } from '../../model/examples/limits';
import { ANY, getItemType, resolveAlias } from '../../model/graph';
import type { Keywords, Type } from '../../model/types';
import { descend, report, type ComparisonPlace } from '../comparison';
import { compareOtherMembers } from '../members';
import { mapPair, pluck, type Pair } from '../pairs';
import { say } from '../wording';
import {
  getAlternativeType,
  listAlternatives,
  mergeWithDefinition,
  type Alternative,
  type Alternatives,
} from './alternatives';
import { compareConditions } from './conditions';
import { compareConstraints } from './limits';
import { enterNamedTypes, reportOtherType } from './names';
import { compareObjects } from './objects';
import { compareScalars } from './scalars';
import { compareVariants, reportReplacedType } from './variants';
import { compareXml } from './xml';

/** The members of types and definitions that the files of this folder have rules for. */
const JUDGED = [
  'kind name parameters nullable refusesNull default readOnly writeOnly deprecated xml',
  'constraints rules not constants contains key patterns closed',
  'scalar format values content item items rest value fields additional variants choices exclusive discriminator selectors',
].flatMap((line) => line.split(' '));

/** Compares the types of a field, a body or a parameter. */
export function compareDeclared(types: Pair<Type>, place: ComparisonPlace): void {
  compareTypes(types, { ...place, declaration: { subject: place.subject, target: place.target, types } });
}

export function compareDefaults(
  types: Pair<Type>,
  place: ComparisonPlace,
  whenChanged: 'narrowed' | 'riskyToSend',
): void {
  const { before, after } = mapPair(types, (type, side) => {
    // Pydantic writes `default: null` for any optional field.
    const definitions = place.comparison.definitions[side];
    const value = mergeWithDefinition(resolveAlias(type, definitions), definitions).default ?? undefined;
    return value === undefined ? value : toComparable(value);
  });
  if (before === after) return;
  // A reader fills in the default that it knows for a value that is left out.
  const whenReplaced = place.sender === 'server' ? 'uncertain' : whenChanged;
  if (before && after) report(place, whenReplaced, say`defaults to ${after}, not ${before}`);
  else if (after) report(place, 'riskyToSend', say`now defaults to ${after}`);
  else report(place, 'riskyToSend', say`no longer defaults to ${before!}`);
}

/** What the unions ask of a value, beside being one of their variants. */
function compareUnions(choices: Pair<Alternatives>, place: ComparisonPlace): void {
  const unions = pluck(choices, 'unions');
  if (unions.before.length + unions.after.length === 0) return;
  const merged = mapPair(unions, (list) =>
    list.reduce<Keywords>(
      (all, it) => ({ ...all, ...it, constraints: mergeConstraints(all.constraints, it.constraints ?? {}) }),
      {},
    ),
  );
  compareConstraints(merged, 'any', place);
  compareConditions(unions, place);
  if (place.isXml) compareXml(merged, place);
  compareOtherMembers(merged, JUDGED, place);
}

export function compareTypes(types: Pair<Type>, place: ComparisonPlace): void {
  const { definitions } = place.comparison;
  const choices = mapPair(types, (type, side) => listAlternatives(type, definitions[side]));
  const allowsAll = mapPair(choices, ({ all }) => all.some((it) => getAlternativeType(it) === 'any'));
  if (choices.before.nullable !== choices.after.nullable && !allowsAll.before && !allowsAll.after) {
    if (choices.after.nullable) report(place, 'widened', say`became nullable`);
    else report(place, 'narrowed', say`is no longer nullable`);
  }
  if (
    choices.before.nullable &&
    choices.after.nullable &&
    choices.before.takesNull !== choices.after.takesNull
  ) {
    if (choices.after.takesNull)
      report(place, 'riskyToReceive', say`now has ${'null'} in both its type and its values`);
    else report(place, 'narrowed', say`no longer has ${'null'} in both its type and its values`);
  }
  const [fewer = 0, more = 0] = Object.values(choices)
    .map((it) => it.nullVariants)
    .sort();
  if (fewer === 1 && more > 1 && choices.before.all.length === choices.after.all.length)
    report(place, 'uncertain', say`allows ${'null'} in another number of the variants of its ${'oneOf'}`);
  enterNamedTypes(types, place, (inside) => {
    compareUnions(choices, inside);
    compareVariants(pluck(choices, 'all'), inside);
  });
}

function compareArrays(types: Pair<Type>, place: ComparisonPlace): void {
  const both = Object.values(types);
  const positions = Math.max(...both.map((type) => (type.kind === 'tuple' ? type.items.length : 0)));
  // No value that both versions allow has an item past this.
  const length = Math.min(positions + 1, ...both.map(({ constraints }) => constraints?.maxItems ?? Infinity));
  const inside = { ...place, text: place.text && { isMember: true, isItem: true } };
  for (let index = 0; index < length; index++)
    compareTypes(
      mapPair(types, (type) => getItemType(type, index) ?? ANY),
      descend(inside, index < positions ? `[${index}]` : '[]'),
    );
}

/** As text, a single value and a list of one look the same. */
function compareWithList(types: Pair<Type>, place: ComparisonPlace): void {
  const isListNow = types.after.kind === 'list';
  const list = isListNow ? types.after : types.before;
  const { minItems = 0, maxItems = 1 } = list.constraints ?? {};
  const takesOne =
    minItems <= 1 &&
    maxItems >= 1 &&
    !hasLimits({ ...list, constraints: undefined }) &&
    !('contains' in list);
  report(
    place,
    !takesOne ? 'incompatible' : isListNow ? 'widened' : 'narrowed',
    isListNow ? say`now takes a list` : say`no longer takes a list`,
  );
  compareDeclared(
    mapPair(types, (type): Type => (type.kind === 'list' ? type.item : { ...type, nullable: false })),
    place,
  );
}

function compareOtherJsonTypes(pair: Pair<Alternative>, place: ComparisonPlace): void {
  const types = pluck(pair, 'type');
  const kinds = [types.before.kind, types.after.kind].sort().join();
  if (place.text && !place.text.isItem && kinds === 'list,scalar') return compareWithList(types, place);
  const isBare = (it: Alternative): boolean =>
    !hasLimits(it.type) && !it.type.closed && it.unions.length === 0;
  if (!/^any,(any|void)$/.test(kinds) || !isBare(pair.before) || !isBare(pair.after))
    return reportReplacedType(
      mapPair(pair, (it) => [it]),
      place,
    );
  // Generators write Java's Object as `{}` or as `type: object`, and mostly mean the same by them.
  const effect = getAlternativeType(pair.after) === 'any' ? 'riskyToReceive' : 'riskyToSend';
  if (kinds === 'any,any')
    reportOtherType(
      mapPair(pair, ({ written }) => [written]),
      place,
      effect,
    );
}

export function compareAlternatives(pair: Pair<Alternative>, place: ComparisonPlace): void {
  const types = pluck(pair, 'type');
  const { before, after } = types;
  const jsonType = getAlternativeType(pair.after);
  if (getAlternativeType(pair.before) !== jsonType) return compareOtherJsonTypes(pair, place);

  const keywords = mapPair(types, (type, side) =>
    mergeWithDefinition(type, place.comparison.definitions[side]),
  );
  compareConstraints(keywords, jsonType, place);
  compareConditions(
    mapPair(keywords, (it) => [it]),
    place,
  );
  if (place.isXml) compareXml(keywords, place);
  compareOtherMembers(keywords, JUDGED, place);
  if (before.kind === 'scalar' && after.kind === 'scalar') {
    compareScalars({ before, after }, place);
    if (before.content && after.content)
      compareDeclared(
        { before: before.content, after: after.content },
        { ...place, text: undefined, isXml: false },
      );
  } else if (jsonType === 'array') compareArrays(types, place);
  else if (jsonType === 'object') compareObjects(pair, place);
  else if (before.kind === 'missing' && after.kind === 'missing' && before.name !== after.name)
    reportOtherType(
      mapPair(types, (type) => [type]),
      place,
      'uncertain',
    );
}
