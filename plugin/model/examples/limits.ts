/** Checks a value against constraints such as `maxLength` and `minimum`. Each applies to one JSON type only. */
import { formatJson, isJsonObject, type Json } from '../../json';
import type { Constraints } from '../../load/document';
import { matchesPattern } from './patterns';

const countOutside = (size: number, min = 0, max = Infinity): number => Math.max(min - size, size - max, 0);

/** A string that is the same for equal JSON values, whatever the order of their members. */
export function toComparable(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(toComparable).join()}]`;
  if (!isJsonObject(value)) return formatJson(value);
  const members = Object.entries(value).map(
    ([name, member]) => `${JSON.stringify(name)}:${toComparable(member)}`,
  );
  return `{${members.sort().join()}}`;
}

function fitsNumber(value: number | bigint, limits: Constraints): boolean {
  const { minimum = -Infinity, maximum = Infinity, multipleOf } = limits;
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = limits;
  const inRange =
    value >= minimum && value <= maximum && value > exclusiveMinimum && value < exclusiveMaximum;
  return inRange && (!multipleOf || Number.isInteger(Number(value) / multipleOf));
}

/** Each item or member too many or too few counts as one, so that a repair can tell that it is getting closer. */
export function countBrokenLimits(value: Json, limits: Constraints | undefined): number {
  if (!limits || value === null || typeof value === 'boolean') return 0;
  if (typeof value === 'string') {
    const fitsLength = countOutside([...value].length, limits.minLength, limits.maxLength) === 0;
    return Number(!fitsLength || (limits.pattern !== undefined && !matchesPattern(value, limits.pattern)));
  }
  if (typeof value !== 'object') return Number(!fitsNumber(value, limits));
  if (isJsonObject(value))
    return countOutside(Object.keys(value).length, limits.minProperties, limits.maxProperties);
  const repeats = limits.uniqueItems ? value.length - new Set(value.map(toComparable)).size : 0;
  return repeats + countOutside(value.length, limits.minItems, limits.maxItems);
}

export function meetsConstraints(value: Json, limits: Constraints | undefined): boolean {
  return countBrokenLimits(value, limits) === 0;
}
