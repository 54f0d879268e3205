/** The members of an object or a map that are not among its fields: their keys and their types. */
import { formatText } from '../../json';
import { resolveAlias } from '../graph';
import type { Definitions, KeyRules, ScalarType, Type } from '../types';
import { matchesPattern } from './patterns';
import { fitScalar, listScalars, type ValueLocation } from './scalars';

/** `others` is a map's `value`, or an object's `additional`. */
export type ExtraMembers = KeyRules & { others?: Type };

const MAX_KEYS = 200;

/** The types of the patterns that the key matches. */
export function matchPatterns(key: string, { patterns = [] }: ExtraMembers): Type[] {
  return patterns.flatMap(({ pattern, type }) =>
    pattern !== undefined && matchesPattern(key, pattern) ? type : [],
  );
}

/** The types that the member with this key must match, or `undefined` if the key is not allowed. */
export function findMemberTypes(key: string, members: ExtraMembers): Type[] | undefined {
  const { patterns, others, closed } = members;
  const matching = matchPatterns(key, members);
  if (matching.length > 0) return matching;
  if (closed) return undefined;
  const rest = patterns ? patterns.find(({ pattern }) => pattern === undefined)?.type : others;
  return rest ? [rest] : [];
}

/**
 * The type that `propertyNames` gives. A `key` that `schemas/keys.ts` derived from `patternProperties` does not count.
 */
export function getKeyType({ key, patterns }: ExtraMembers): Type | undefined {
  const isStandIn = patterns?.some(({ pattern }) => pattern && pattern === key?.constraints?.pattern);
  return isStandIn ? undefined : key;
}

function* listKeysOfType(type: ScalarType, location: ValueLocation): Generator<string> {
  const prefix = /^\^([\w-]+)(\.\*)?$/.exec(type.constraints?.pattern ?? '')?.[1] ?? '';
  const isPlain = !type.format && !type.examples && fitScalar(`${prefix}key`, type) !== undefined;
  const examples = isPlain ? [`${prefix}key`, `${prefix}key2`, `${prefix}key3`] : type.examples;
  for (const key of listScalars({ ...type, examples }, location)) yield formatText(key);
}

/** Keys to try: one for each pattern first, then more of each kind. */
export function* listExampleKeys(
  members: ExtraMembers,
  definitions: Definitions,
  location: ValueLocation,
): Generator<string> {
  const stated = members.key && resolveAlias(members.key, definitions);
  const keyType: ScalarType =
    stated?.kind === 'scalar' ? stated : { ...stated, kind: 'scalar', scalar: 'string' };
  const sources = (members.patterns ?? [{ pattern: undefined }]).map(({ pattern }) =>
    listKeysOfType(
      pattern ? { ...keyType, constraints: { ...keyType.constraints, pattern } } : keyType,
      location,
    ),
  );
  for (let round = 0; round < MAX_KEYS; round++) {
    for (const source of sources) {
      const next = source.next();
      if (!next.done) yield next.value;
    }
  }
}
