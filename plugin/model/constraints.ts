import {
  CONSTRAINT_NAMES,
  CONSTRAINTS,
  type ConstraintName,
  type Constraints,
} from '../load/schema/keywords';
import type { Scalar } from './types';

type Limit = NonNullable<Constraints[ConstraintName]>;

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

function tighten(name: ConstraintName, earlier: Limit, later: Limit): Limit {
  switch (CONSTRAINTS[name].tighter) {
    case 'greater':
      return earlier > later ? earlier : later;
    case 'lesser':
      return earlier < later ? earlier : later;
    case 'multiple':
      return findCommonMultiple(Number(earlier), Number(later));
    default:
      return later;
  }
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
  const names = CONSTRAINT_NAMES.filter(
    (name) => constraints?.[name] !== undefined && CONSTRAINTS[name].on === kind,
  );
  return names.length > 0 ? Object.fromEntries(names.map((name) => [name, constraints![name]])) : undefined;
}
