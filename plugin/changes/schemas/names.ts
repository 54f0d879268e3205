/** Type names are not sent, so they never decide a level. They decide which type a message names. */
import { getFields, resolveAlias } from '../../model/graph';
import { formatType, getTypeKey, mapChildTypes } from '../../model/type-expression';
import type { Definition, Definitions, NamedType, Type } from '../../model/types';
import {
  atRoot,
  compareOnce,
  describeSubject,
  reportMessage,
  type ComparisonPlace,
  type MessageSubject,
} from '../comparison';
import type { Effect } from '../levels';
import { getFingerprint } from '../members';
import { mapPair, type Pair, type Side } from '../pairs';
import { say } from '../wording';
import { listAlternatives, measureSimilarity } from './alternatives';
import { spellScalar } from './scalars';

// Inline schemas can form cycles too, so only the start of a path may tell two comparisons apart.
const MAX_STEPS_IN_KEY = 4;

type Cause = NonNullable<ComparisonPlace['replacement']>;

/** Adds to each scalar in a type its format or its values. An inline union of scalars is spelled as its variants. */
function addDetails(type: Type, definitions: Definitions): Type {
  const name = formatType(type, definitions);
  const { all } = listAlternatives(type, definitions);
  const scalars = all.flatMap((it) => (it.type.kind === 'scalar' ? it.type : []));
  if (scalars.length === 0 || scalars.length < all.length || (type.label && type.kind === 'scalar'))
    return mapChildTypes(type, (child) => addDetails(child, definitions));
  const isAlias = type.kind === 'named' && resolveAlias(type, definitions).kind === 'scalar';
  const spelled = scalars.map((it) => (it.format === 'binary' ? 'binary' : spellScalar(it))).join(' | ');
  return { kind: 'any', label: isAlias ? `${name}: ${spelled}` : spelled };
}

/** Names the whole type expression where that changed: `Reply<Page<User>>`, not only its `Page<User>`. */
function describeOtherType(types: Pair<Type[]>, place: ComparisonPlace): Cause {
  const spell = (lists: Pair<Type[]>): Pair<string> =>
    mapPair(lists, (list, side) =>
      [
        ...new Set(
          list.map((type) => {
            const definitions = place.comparison.definitions[side];
            return formatType(addDetails(type, definitions), definitions);
          }),
        ),
      ].join(' | '),
    );
  const whole = place.declaration && spell(mapPair(place.declaration.types, (type) => [type]));
  const isWhole = whole && whole.before !== whole.after;
  const { before, after } = isWhole ? whole : spell(types);
  const { subject, target } = isWhole ? place.declaration! : place;
  if (before === after) return { message: say`${describeSubject(subject)} has another shape`, target };
  return {
    message: say`${describeSubject(subject)} is ${after}, not ${before}`,
    ofOperation: subject.isResult ? say`returns ${after}, not ${before}` : undefined,
    cause: subject.isResult
      ? undefined
      : { subject: describeSubject(subject), predicate: say`is ${after}, not ${before}`, isSummary: false },
    target,
  };
}

export function reportOtherType(types: Pair<Type[]>, place: ComparisonPlace, effect: Effect): void {
  const { message, ...more } = describeOtherType(types, place);
  reportMessage(place, effect, message, more);
}

function listMemberNames(type: NamedType, definitions: Definitions): Map<string, unknown> {
  return new Map(getFields(type, definitions).map(({ name }) => [name, undefined]));
}

/** Whether two named types are one type in two versions, renamed or not. */
function isSameType(
  types: Pair<NamedType>,
  { before, after }: Pair<Definition>,
  { comparison }: ComparisonPlace,
): boolean {
  const getSchemaName = (side: Side, definition: Definition): string | undefined =>
    types[side].origin?.schemaName ?? definition.schemaName;
  if (before.name === after.name) return true;
  if (getSchemaName('before', before) === (getSchemaName('after', after) ?? null)) return true;
  if (comparison.byName.after.has(before.name) || comparison.byName.before.has(after.name)) return false;
  return (
    measureSimilarity(mapPair(types, (type, side) => listMemberNames(type, comparison.definitions[side]))) >=
    0.5
  );
}

/** Whether a reference adds limits to its target's. They belong to the field, and not to the named type. */
function addsLimits({ constraints, rules, not, closed, xml, siblings, overridden }: Type): boolean {
  return Boolean(constraints ?? rules ?? not ?? closed ?? xml ?? siblings ?? overridden);
}

/**
 * Runs `compare` at the place that differences inside the types should be reported against. `unions` are those that
 * add their own fields to a variant.
 */
export function enterNamedTypes(
  types: Pair<Type>,
  place: ComparisonPlace,
  compare: (place: ComparisonPlace) => void,
  unions: NamedType[] = [],
): void {
  const { before, after } = types;
  if (before.kind !== 'named' && after.kind !== 'named') return compare(place);
  const { definitions } = place.comparison;
  const key: unknown[] = [getTypeKey(before), getTypeKey(after), unions.map(getTypeKey)];
  const isGeneric = [before, after].some((type) => type.kind === 'named' && type.arguments.length > 0);
  // `getTypeKey` leaves out constraints, so an inline type also needs its shape and its location in the key.
  const addPlace = (subject: MessageSubject): void => {
    const shapes = mapPair(types, (type) => getFingerprint(type));
    key.push(subject.root, subject.path.split(/[.[]/, MAX_STEPS_IN_KEY), shapes);
  };

  const named = before.kind === 'named' && after.kind === 'named' ? { before, after } : undefined;
  const found = named && mapPair(named, ({ id }, side) => definitions[side].get(id)!);
  if (
    !named ||
    !found ||
    found.before.anonymous ||
    found.after.anonymous ||
    [before, after].some(addsLimits)
  ) {
    addPlace(place.subject);
    return compareOnce(place, key, compare);
  }
  if (isGeneric) addPlace(place.subject);
  const inside = {
    ...atRoot(place, found.after.name),
    target: { definition: found.after.id },
    instance: isGeneric ? place : undefined,
    declaration: isGeneric ? place.declaration : undefined,
  };
  if (!isSameType(named, found, place)) {
    inside.replacement ??= describeOtherType(
      mapPair(types, (type) => [type]),
      place,
    );
    // The cause names both types, so each of its details names only a field.
    inside.subject = { root: '', path: '' };
  }
  compareOnce(inside, key, compare);
}
