/** Compares what two types allow on the wire. */
import { formatJson } from '../../json';
import { instantiate, resolveAlias } from '../../model/graph';
import type { Type } from '../../model/types';
import { descend, report, type ComparisonPlace } from '../comparison';
import { mapPair, type Pair, type Side } from '../pairs';
import { say, sayList } from '../phrase';
import {
  getJsonType,
  listAlternatives,
  nameAlternative,
  pairAlternatives,
  type Alternative,
} from './alternatives';
import { compareConditions } from './conditions';
import { compareDiscriminators } from './discriminators';
import { compareConstraints, compareScalars } from './limits';
import { enterNamedTypes, reportOtherType } from './names';
import { compareObjects } from './objects';
import { compareXml } from './xml';

const ANY: Type = { kind: 'any' };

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
    const value = resolveAlias(type, place.comparison.definitions[side]).default ?? undefined;
    return value === undefined ? value : formatJson(value);
  });
  if (before === after) return;
  if (before && after) report(place, whenChanged, say`defaults to ${after}, not ${before}`);
  else
    report(
      place,
      'riskyToSend',
      after ? say`now defaults to ${after}` : say`no longer defaults to ${before!}`,
    );
}

export function compareTypes(types: Pair<Type>, place: ComparisonPlace): void {
  const { definitions } = place.comparison;
  const choices = mapPair(types, (type, side) => listAlternatives(type, definitions[side]));
  const allowsAll = Object.values(choices).some(({ all }) => all.some((it) => getJsonType(it) === 'any'));
  if (choices.before.nullable !== choices.after.nullable && !allowsAll) {
    if (choices.after.nullable) report(place, 'widened', say`became nullable`);
    else report(place, 'narrowed', say`is no longer nullable`);
  }
  const lists = mapPair(choices, ({ all }) => all);
  enterNamedTypes(types, place, (inside) => compareChoices(lists, inside));
}

function compareChoices(lists: Pair<Alternative[]>, place: ComparisonPlace): void {
  const { definitions } = place.comparison;
  const { pairs, ...unpaired } = pairAlternatives(lists, definitions);
  if (pairs.length === 0 && lists.before.length > 0 && lists.after.length > 0) {
    const allowsAll = mapPair(lists, (list) => list.some((it) => getJsonType(it) === 'any'));
    const effect = allowsAll.after ? 'widened' : allowsAll.before ? 'narrowed' : 'incompatible';
    return reportOtherType(
      mapPair(lists, (list) => list.map(({ type, written }) => (type.kind === 'scalar' ? type : written))),
      place,
      effect,
    );
  }

  const reportUnpaired = (side: Side, alternatives: Alternative[], others: Alternative[]): void => {
    const names = alternatives
      .filter((alternative) => !others.some((other) => covers(other, alternative)))
      .map((alternative) => nameAlternative(alternative, definitions[side]));
    if (names.length === 0) return;
    const variants = say`${[names.length === 1 ? 'variant' : 'variants']} ${sayList(names)}`;
    if (side === 'before') report(place, 'narrowed', say`lost the ${variants}`);
    else report(place, 'widened', say`gained the ${variants}`);
  };
  reportUnpaired('before', unpaired.removed, lists.after);
  reportUnpaired('after', unpaired.added, lists.before);

  compareDiscriminators(pairs, place);

  for (const pair of pairs) {
    const written = mapPair(pair, (alternative) => alternative.written);
    if (lists.before.length === 1 && lists.after.length === 1) compareAlternatives(pair, place);
    else
      enterNamedTypes(
        written,
        { ...place, declaration: undefined },
        (inside) => compareAlternatives(pair, inside),
        pair.after.unions,
      );
  }
}

/** Whether a variant allows every value of another, as `string` does those of a string enum. */
function covers(wide: Alternative, narrow: Alternative): boolean {
  const { type } = wide;
  if (getJsonType(wide) === 'any') return true;
  if (type.kind !== 'scalar' || narrow.type.kind !== 'scalar') return false;
  const isUnlimited =
    !type.values && !type.format && Object.values(type.constraints ?? {}).every((it) => it === undefined);
  return isUnlimited && (type.scalar === narrow.type.scalar || type.scalar === getJsonType(narrow));
}

function listItems(type: Type, length: number): Type[] {
  const stated = type.kind === 'tuple' ? type.items : [];
  const rest = type.kind === 'list' ? type.item : type.kind === 'tuple' ? type.rest : undefined;
  return Array.from({ length }, (_, index) => stated[index] ?? rest ?? ANY);
}

function compareArrays(types: Pair<Type>, place: ComparisonPlace): void {
  const positions = Math.max(
    ...Object.values(types).map((type) => (type.kind === 'tuple' ? type.items.length : 0)),
  );
  const items = mapPair(types, (type) => listItems(type, positions + 1));
  for (let index = 0; index <= positions; index++) {
    compareTypes(
      mapPair(items, (list) => list[index]!),
      descend(place, index < positions ? `[${index}]` : '[]'),
    );
  }
}

function compareAlternatives(pair: Pair<Alternative>, place: ComparisonPlace): void {
  const types = mapPair(pair, ({ type }) => type);
  const { before, after } = types;
  const jsonTypes = mapPair(pair, getJsonType);
  if (jsonTypes.before !== jsonTypes.after) {
    const areUnstated = Object.values(types).every(({ kind }) => kind === 'any' || kind === 'void');
    if (areUnstated && (before.kind === 'void' || after.kind === 'void')) return;
    // Generators write Java's Object as `{}` or as `type: object`, and mostly mean the same by them.
    if (areUnstated)
      return reportOtherType(
        mapPair(pair, ({ written }) => [written]),
        place,
        jsonTypes.after === 'any' ? 'riskyToReceive' : 'riskyToSend',
      );
    const effect =
      before.kind === 'missing' || after.kind === 'missing'
        ? 'uncertain'
        : jsonTypes.after === 'any'
          ? 'widened'
          : jsonTypes.before === 'any'
            ? 'narrowed'
            : judgeOtherJsonType(jsonTypes, place);
    return reportOtherType(
      mapPair(pair, ({ written }) => [written]),
      place,
      effect,
    );
  }

  const notes = mapPair(types, (type, side) =>
    type.kind === 'named' ? { ...type, ...instantiate(type, place.comparison.definitions[side]) } : type,
  );
  compareConstraints(notes, place);
  compareConditions(notes, place);
  if (place.isXml) compareXml(notes, place);
  if (before.kind === 'scalar' && after.kind === 'scalar') {
    compareScalars({ before, after }, place);
    if (before.content && after.content)
      compareDeclared(
        { before: before.content, after: after.content },
        { ...place, isText: false, isXml: false },
      );
  } else if (jsonTypes.after === 'array') compareArrays(types, place);
  else if (jsonTypes.after === 'object') compareObjects(pair, place);
}

/** In a URL or a header every value is text, so a string allows any number or boolean. */
function judgeOtherJsonType(
  { before, after }: Pair<string>,
  { isText }: ComparisonPlace,
): 'widened' | 'narrowed' | 'incompatible' {
  const areScalars = isText && [before, after].every((type) => type !== 'object' && type !== 'array');
  if (!areScalars) return 'incompatible';
  return after === 'string' ? 'widened' : before === 'string' ? 'narrowed' : 'incompatible';
}
