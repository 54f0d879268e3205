/** Compares constraints such as `maxLength`, each by the test that the table of keywords gives it. */
import {
  CONSTRAINT_NAMES,
  CONSTRAINTS,
  type ConstraintName,
  type ConstraintTest,
} from '../../load/schema/keywords';
import {
  BOUNDS,
  isMultiple,
  listConstraints,
  type Limit,
  type StatedConstraint,
} from '../../model/constraints';
import type { Keywords, ScalarType } from '../../model/types';
import { report, type ComparisonPlace } from '../comparison';
import type { Effect } from '../levels';
import { mapPair, type Pair } from '../pairs';
import { say } from '../wording';

type Limited = Pick<Keywords, 'constraints'> & Partial<Pick<ScalarType, 'scalar' | 'format'>>;

/** springdoc writes Java's largest `int` for a size with no limit. */
const NO_MAX_SIZE = 2 ** 31 - 1;

/** The effect of replacing a limit. With no entry here, that is uncertain. */
const REPLACEMENTS: Partial<Record<ConstraintTest, (before: Limit, after: Limit) => Effect>> = {
  multiple: (before, after) =>
    isMultiple(Number(after), Number(before))
      ? 'narrowed'
      : isMultiple(Number(before), Number(after))
        ? 'widened'
        : 'incompatible',
};

/** An inclusive bound and its exclusive twin limit the same thing, and go by the name of the first. */
function getFamily(name: ConstraintName): ConstraintName {
  const { on, test } = CONSTRAINTS[name];
  const sign = BOUNDS[test]?.sign;
  return (
    (sign &&
      CONSTRAINT_NAMES.find(
        (it) => CONSTRAINTS[it].on === on && BOUNDS[CONSTRAINTS[it].test]?.sign === sign,
      )) ??
    name
  );
}

/** Positive if the bound `left` allows less than `right`. */
function compareBounds(left: StatedConstraint, right: StatedConstraint): number {
  const { sign, isExclusive } = BOUNDS[left.test]!;
  if (left.limit < right.limit) return -sign;
  return left.limit > right.limit ? sign : Number(isExclusive) - Number(BOUNDS[right.test]!.isExclusive);
}

/** The constraint in the one way that equal ones share, or nothing if it limits no value. */
function normalize(stated: StatedConstraint, { scalar, format }: Limited): StatedConstraint | undefined {
  const { name, holds, test, limit } = stated;
  const bound = BOUNDS[test];
  if (holds === 'count' && limit === (bound?.sign === 1 ? 0 : NO_MAX_SIZE)) return undefined;
  if (bound?.isExclusive && scalar === 'integer' && Number.isSafeInteger(limit)) {
    const inclusive = getFamily(name);
    return { ...CONSTRAINTS[inclusive], name: inclusive, limit: Number(limit) + bound.sign };
  }
  if (test === 'matches')
    return { ...stated, limit: String(limit).replace(/\\(.)/g, (it, next) => (next === '/' ? next : it)) };
  if (test !== 'annotation') return stated;
  // Before OpenAPI 3.1, `format: byte` said this.
  const text = String(limit).toLowerCase();
  return format === 'byte' && text === 'base64' ? undefined : { ...stated, limit: text };
}

function readLimits(type: Limited, jsonType: string): Map<ConstraintName, StatedConstraint> {
  const limits = new Map<ConstraintName, StatedConstraint>();
  for (const stated of listConstraints(type.constraints)) {
    const limit = jsonType === 'any' || stated.on === jsonType ? normalize(stated, type) : undefined;
    const twin = limits.get(getFamily(stated.name));
    if (limit && !(twin && compareBounds(twin, limit) > 0)) limits.set(getFamily(stated.name), limit);
  }
  return limits;
}

function judge({ before, after }: Pair<StatedConstraint | undefined>): Effect | undefined {
  const { name, test } = (before ?? after)!;
  if (!before || !after) return test === 'annotation' ? 'uncertain' : before ? 'widened' : 'narrowed';
  if (BOUNDS[test]) {
    const order = compareBounds(after, before);
    return order === 0 ? undefined : order > 0 ? 'narrowed' : 'widened';
  }
  if (before.limit === after.limit) return undefined;
  return name === 'contentEncoding'
    ? 'incompatible'
    : (REPLACEMENTS[test]?.(before.limit, after.limit) ?? 'uncertain');
}

/** Only the constraints on `jsonType` count, or all of them if that is `any`. */
export function compareConstraints(types: Pair<Limited>, jsonType: string, place: ComparisonPlace): void {
  if (!types.before.constraints && !types.after.constraints) return;
  const limits = mapPair(types, (type) => readLimits(type, jsonType));
  for (const name of new Set([...limits.before.keys(), ...limits.after.keys()])) {
    const pair = mapPair(limits, (it) => it.get(name));
    const effect = judge(pair);
    const { before, after } = mapPair(
      pair,
      (it) => it && `${it.limit}${BOUNDS[it.test]?.isExclusive ? ' (exclusive)' : ''}`,
    );
    // Before OpenAPI 3.1, `format: binary` stood for any file's media type.
    const isRestated = name === 'contentMediaType' && !(before && after) && types.after.format === 'binary';
    if (!effect || isRestated) continue;
    if (before === undefined) report(place, effect, say`now has ${`${name}: ${after}`}`);
    else if (after === undefined) report(place, effect, say`no longer has ${`${name}: ${before}`}`);
    else report(place, effect, say`has ${`${name}: ${after}`}, not ${before}`);
  }
}
