import {
  CONSTRAINT_NAMES,
  CONSTRAINTS,
  type ConstraintName,
  type Constraints,
  type ConstraintTest,
} from '../load/schema/keywords';
import type { Scalar } from './types';

export type Limit = NonNullable<Constraints[ConstraintName]>;

export type StatedConstraint = (typeof CONSTRAINTS)[ConstraintName] & { name: ConstraintName; limit: Limit };

const MAX_DECIMALS = 12;

/** The least common multiple, which decimal steps have too: 0.5 and 0.2 give 1. */
function findCommonMultiple(left: number, right: number): number {
  const isWhole = (step: number): boolean => Math.abs(step - Math.round(step)) < 1e-9 * step;
  let scale = 1;
  while (scale < 10 ** MAX_DECIMALS && !(isWhole(left * scale) && isWhole(right * scale))) scale *= 10;
  const [first, second] = [Math.round(left * scale), Math.round(right * scale)];
  let [divisor, rest] = [first, second];
  while (rest > 0) [divisor, rest] = [rest, divisor % rest];
  return ((first / divisor) * second) / scale || Math.max(left, right);
}

/** Allows for binary fractions, in which 19.99 / 0.01 is 1998.9999999999998. */
export function isMultiple(value: number | bigint, step: number): boolean {
  if (Number.isInteger(Number(value)) && Number.isInteger(step)) return BigInt(value) % BigInt(step) === 0n;
  return Number.isInteger(Number((Number(value) / step).toPrecision(15)));
}

/** The tests that bound a value. `sign` is 1 for a lower bound, and `opposite` passes the values that this one fails. */
export const BOUNDS: Partial<
  Record<ConstraintTest, { sign: 1 | -1; isExclusive: boolean; opposite: ConstraintTest }>
> = {
  atLeast: { sign: 1, isExclusive: false, opposite: 'below' },
  above: { sign: 1, isExclusive: true, opposite: 'atMost' },
  atMost: { sign: -1, isExclusive: false, opposite: 'above' },
  below: { sign: -1, isExclusive: true, opposite: 'atLeast' },
};

/** The constraints that are set, each with its line of the table. */
export function listConstraints(constraints: Constraints | undefined): StatedConstraint[] {
  return (Object.keys(constraints ?? {}) as ConstraintName[]).flatMap((name) => {
    const limit = constraints![name];
    return limit === undefined || limit === false ? [] : { ...CONSTRAINTS[name], name, limit };
  });
}

function tighten(name: ConstraintName, earlier: Limit, later: Limit): Limit {
  const { test } = CONSTRAINTS[name];
  if (test === 'multiple') return findCommonMultiple(Number(earlier), Number(later));
  const bound = BOUNDS[test];
  return bound && earlier > later === bound.sign > 0 ? earlier : later;
}

/**
 * Merges two sets of constraints, keeping the tighter of each limit. Of two patterns only the later is kept, so the
 * caller must add a rule for the earlier.
 */
export function mergeConstraints(earlier: Constraints | undefined, later: Constraints): Constraints {
  if (!earlier) return later;
  const shared = CONSTRAINT_NAMES.filter((name) => earlier[name] !== undefined && later[name] !== undefined);
  const tighter = shared.map((name) => [name, tighten(name, earlier[name]!, later[name]!)]);
  return { ...earlier, ...later, ...Object.fromEntries(tighter) };
}

/** The constraints that limit a value of one JSON type. */
export function selectConstraints(
  constraints: Constraints | undefined,
  type: Scalar | 'object' | 'array',
): Constraints | undefined {
  const kind = type === 'integer' ? 'number' : type;
  const own = listConstraints(constraints).filter(({ on }) => on === kind);
  return own.length > 0 ? Object.fromEntries(own.map(({ name, limit }) => [name, limit])) : undefined;
}
