/**
 * The model reads a schema as its generator means it, so one part may override another. A validator applies them all.
 * The model keeps what was set aside, so that a comparison of two versions sees it change.
 */
import { groupBy } from '../../group-by';
import { formatJson, type Json } from '../../json';
import type { Schema } from '../../load/document';
import { meetsConstraints } from '../examples/limits';
import type { Keywords } from '../types';
import { getSignature, intersectTypes, isNull, mergeEnums, mergeTypes } from './merge';

export function toOverridden(keywords: (string | false | undefined)[]): Pick<Keywords, 'overridden'> {
  const overridden = [...new Set(keywords.filter(Boolean))].sort().join('; ');
  return overridden ? { overridden } : {};
}

const spellEnum = (values: Schema['enum'] = []): string =>
  `enum ${values.map(({ value }) => formatJson(value)).sort()}`;

/** A choice of constants is read as an enum. It then lists a value that breaks its own limits, or that a `oneOf` has twice. */
function listInvalidConstants({ oneOf = [], anyOf = [] }: Schema): string[] {
  const getValue = (branch: Schema): Json | undefined =>
    isNull(branch) ? null : branch.enum?.length === 1 ? branch.enum[0]!.value : undefined;
  const values = oneOf.map(getValue).filter((it) => it !== undefined);
  const repeated = [...groupBy(values, (it) => formatJson(it)).values()].flatMap((same) => same.slice(1));
  const unfit = [...oneOf, ...anyOf].flatMap(({ enum: listed = [], constraints }) =>
    listed.length === 1 && !meetsConstraints(listed[0]!.value, constraints) ? listed : [],
  );
  return [...repeated, ...unfit.map(({ value }) => value)].map((value) => `not ${formatJson(value)}`);
}

/** A closed part refuses the fields that only other parts declare. */
function countClosedParts(parts: Schema[]): number {
  const names = parts.flatMap(({ properties }) => [...(properties?.keys() ?? [])]);
  // The last `unevaluatedProperties` is the one that the type shows, and it sees the other parts' fields.
  const outer = parts.findLast((part) => part.unevaluatedProperties === false);
  return parts.filter(
    (part) =>
      (part.additionalProperties === false || (part.unevaluatedProperties === false && part !== outer)) &&
      names.some((name) => !part.properties?.has(name)),
  ).length;
}

/** The keywords of these parts that a later one contradicts. */
export function listOverridden(parts: Schema[]): string[] {
  const stated = parts.flatMap((part) => [
    ...(part.overridden ? [part.overridden] : []),
    ...listInvalidConstants(part),
  ]);
  if (parts.length < 2) return stated;
  const types = mergeTypes(parts) ?? [];
  const [value] = mergeEnums(parts.flatMap((part) => (part.enum ? [part.enum] : []))) ?? [];
  const format = parts.findLast((part) => part.format)?.format;
  const others = parts.findLast((part) => part.additionalProperties !== undefined)?.additionalProperties;
  // Generators write `type: object` for Java's Object, and beside any reference.
  const isAnything = (part: Schema): boolean =>
    part.types?.join() === 'object' && !part.properties && parts.some(({ ref }) => ref !== undefined);
  const contradicted = parts.flatMap((part) => [
    part.types &&
      !isAnything(part) &&
      intersectTypes(part.types, types).length < types.length &&
      `type ${part.types.toSorted()}`,
    part.enum?.every((it) => formatJson(it.value) !== formatJson(value!.value)) && spellEnum(part.enum),
    part.format !== format && part.format && `format ${part.format}`,
    part.additionalProperties === false && others !== false && 'closed',
  ]);
  const closed = countClosedParts(parts);
  return [
    ...stated,
    ...[...contradicted, closed > 0 && `${closed} closed`].flatMap((keyword) => keyword || []),
  ];
}

/** The limits of parts that are left out whole, in favour of the named type that `target` are the parts of. */
export function listLostLimits(lost: Schema[], target: Schema[]): string[] {
  const list = ({ pointer, constraints, format, not, conditions, ...part }: Schema): string[] => [
    ...Object.entries({ ...constraints, format }).flatMap(([name, limit]) =>
      limit === undefined ? [] : `${name} ${limit}`,
    ),
    ...((not ?? conditions) ? [getSignature({ pointer, not, conditions })] : []),
    ...([part.additionalProperties, part.unevaluatedProperties].includes(false) ? ['closed'] : []),
  ];
  const kept = new Set(target.flatMap(list));
  return lost.flatMap(list).filter((limit) => !kept.has(limit));
}

/** What stands beside a lone `$ref` branch, which keeps its name and so takes on none of it. */
export function listBesideBranch(parts: Schema[]): string[] {
  return parts.flatMap(({ enum: values, format, items }) => [
    ...(values ? [spellEnum(values)] : []),
    ...(format ? [`format ${format}`] : []),
    ...(items ? [getSignature(items)] : []),
  ]);
}

/** Whether a keyword of a nullable schema rules `null` out. Beside a reference, `nullable` is 3.0's way to allow it. */
export function refusesNull(parts: Schema[]): boolean {
  if (parts.some((part) => part.refusesNull)) return true;
  return (
    parts.some(({ nullable, types }) => nullable && types) &&
    parts.every(({ ref }) => ref === undefined) &&
    parts.some((part) => !part.nullable && (part.types ?? part.enum))
  );
}
