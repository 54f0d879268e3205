import { CONSTRAINTS, type ConstraintName } from '../../load/schema/keywords';
import type { Keywords, Type } from '../../model/types';
import type { Constraints } from '../page-data';

const MAX_INT32 = 2 ** 31 - 1;
const MAX_FLOATS: Record<string, number> = { float: 3.4e38, double: 1.79e308 };

/** Generators write the range of `int32` or `double` as bounds, and Java's largest `int` for a size with no limit. */
function isImplied(name: ConstraintName, limit: unknown, format = ''): boolean {
  if (CONSTRAINTS[name].holds === 'count') return name.startsWith('max') && limit === MAX_INT32;
  if (name !== 'minimum' && name !== 'maximum') return false;
  const [, unsigned, bits] = /^(u?)int(8|16|32|64)$/.exec(format) ?? [];
  const end = bits ? 2 ** (Number(bits) - Number(!unsigned)) : MAX_FLOATS[format];
  if (end === undefined) return false;
  // JavaScript's own generators round the ends of int64, which the comparison of numbers allows for.
  return name === 'maximum' ? Number(limit) >= end - 1 : !unsigned && Number(limit) <= -end;
}

/** The constraints worth showing, as text. */
export function listLimits(type: Type | Keywords): Constraints | undefined {
  if (!type.constraints) return undefined;
  const format = 'format' in type ? type.format : undefined;
  const limits = Object.entries(type.constraints).filter(
    ([name, limit]) =>
      limit !== undefined && limit !== false && !isImplied(name as ConstraintName, limit, format),
  );
  return limits.length > 0
    ? Object.fromEntries(limits.map(([name, limit]) => [name, String(limit)]))
    : undefined;
}
