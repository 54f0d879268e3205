/** Checks a value against constraints such as `maxLength` and `minimum`. Each applies to one JSON type only. */
import { formatJson, isJsonObject, type Json } from '../../json';
import type { Constraints } from '../../load/document';
import { CONSTRAINT_NAMES, CONSTRAINTS } from '../../load/schema/keywords';
import { BOUNDS, isMultiple, listConstraints, type StatedConstraint } from '../constraints';
import { matchesPattern } from './patterns';

/** A string that is the same for equal JSON values, whatever the order of their members. */
export function toComparable(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(toComparable).join()}]`;
  if (!isJsonObject(value)) return formatJson(value);
  const members = Object.entries(value).map(
    ([name, member]) => `${JSON.stringify(name)}:${toComparable(member)}`,
  );
  return `{${members.sort().join()}}`;
}

/** The JSON type of a value that constraints can limit, and what its bounds apply to. */
function measure(value: Json): { on: StatedConstraint['on']; size: number | bigint } | undefined {
  if (value === null || typeof value === 'boolean') return undefined;
  if (typeof value === 'string') return { on: 'string', size: [...value].length };
  if (typeof value !== 'object') return { on: 'number', size: value };
  return { on: Array.isArray(value) ? 'array' : 'object', size: Object.keys(value).length };
}

function countBreaks(value: Json, size: number | bigint, { test, limit }: StatedConstraint): number {
  const distance = Math.abs(Number(size) - Number(limit)) || 1;
  switch (test) {
    case 'atLeast':
      return size >= (limit as number) ? 0 : distance;
    case 'above':
      return size > (limit as number) ? 0 : distance;
    case 'atMost':
      return size <= (limit as number) ? 0 : distance;
    case 'below':
      return size < (limit as number) ? 0 : distance;
    case 'multiple':
      return Number(!isMultiple(size, Number(limit)));
    case 'matches':
      return Number(!matchesPattern(String(value), String(limit)));
    case 'distinct':
      return Number(size) - new Set(Object.values(value!).map(toComparable)).size;
    case 'annotation':
      return 0;
  }
}

/** Each item or member too many or too few counts as one, so that a repair can tell that it is getting closer. */
export function countBrokenLimits(value: Json, limits: Constraints | undefined): number {
  const measured = limits && measure(value);
  if (!measured) return 0;
  let breaks = 0;
  for (const constraint of listConstraints(limits)) {
    if (constraint.on === measured.on) breaks += countBreaks(value, measured.size, constraint);
    if (breaks > 0 && typeof value !== 'object') return 1;
  }
  return breaks;
}

/** For each bound, the constraint that only the values outside it meet. */
export function listOppositeBounds(limits: Constraints): Constraints[] {
  return listConstraints(limits).flatMap(({ on, holds, test, limit }): Constraints[] => {
    const bound = BOUNDS[test];
    if (!bound) return [];
    // A size has only inclusive bounds, so its opposite starts at the next whole number.
    const name = CONSTRAINT_NAMES.find((it) => {
      const other = CONSTRAINTS[it];
      return (
        other.on === on &&
        (holds === 'count' ? BOUNDS[other.test]?.sign === -bound.sign : other.test === bound.opposite)
      );
    });
    return name ? [{ [name]: holds === 'count' ? Math.max(Number(limit) - bound.sign, 0) : limit }] : [];
  });
}

export function meetsConstraints(value: Json, limits: Constraints | undefined): boolean {
  return countBrokenLimits(value, limits) === 0;
}
