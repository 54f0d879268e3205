/** The members of an object beyond its named properties. */
import type { Schema } from '../../load/document';
import type { KeyRules, Type } from '../types';
import { joinSchemas, readEither, readJoint } from './joint';
import { isFalse, isTrue } from './merge';
import type { Reader } from './reader';

function matches(pattern: string, name: string): boolean {
  try {
    return new RegExp(pattern, 'u').test(name);
  } catch {
    return false;
  }
}

/** The schemas that limit a named property without naming it: a matching pattern's, or another part's for all keys. */
export function listUnnamedLimits(all: Schema[], name: string): Schema[] {
  return all
    .flatMap(({ properties, patternProperties, additionalProperties }) => {
      const matching = [...(patternProperties ?? [])].filter(([pattern]) => matches(pattern, name));
      if (matching.length > 0) return matching.map(([, schema]) => schema);
      return additionalProperties && !properties?.has(name) ? [additionalProperties] : [];
    })
    .filter((schema) => schema.constraints ?? schema.enum);
}

/** `others` is the type of any such member, where the spec states one. */
export function readKeys(reader: Reader, all: Schema[], name: string): KeyRules & { others?: Type } {
  const additional = all.flatMap(({ additionalProperties }) => additionalProperties ?? []);
  const stated =
    additional.length > 0 ? additional : all.flatMap((schema) => schema.unevaluatedProperties ?? []);
  const closed = stated.at(-1) === false;
  const rest = closed ? [] : stated.filter((schema) => schema !== false);
  const names = all.flatMap(({ propertyNames }) => propertyNames ?? []);
  const rules: KeyRules = {
    ...(closed && { closed }),
    ...(names.length > 0 && { key: readJoint(reader, names, `${name}Key`) }),
  };

  const byPattern = new Map<string, Schema[]>();
  for (const [pattern, schema] of all.flatMap(({ patternProperties }) => [...(patternProperties ?? [])])) {
    byPattern.set(pattern, [...(byPattern.get(pattern) ?? []), schema]);
  }
  const valueName = `${name}Value`;
  if (byPattern.size === 0)
    return rest.length > 0 ? { ...rules, others: readJoint(reader, rest, valueName) } : rules;

  const allowed = [...byPattern].filter(([, schemas]) => !schemas.some(isFalse));
  const groups = [...(rest.length > 0 ? [rest] : []), ...allowed.map(([, schemas]) => schemas)];
  const joints = groups.map((schemas) => joinSchemas(reader, schemas, 'allOf'));
  const others: Type =
    joints.length === 0 || joints.some(isTrue) ? { kind: 'any' } : readEither(reader, joints, valueName);
  const patterns: KeyRules['patterns'] = [...byPattern].map(([pattern, schemas]) => ({
    pattern,
    type: readJoint(reader, schemas, valueName),
  }));
  if (rest.length > 0) patterns.push({ type: readJoint(reader, rest, valueName) });
  else if (allowed[0])
    rules.key ??= { kind: 'scalar', scalar: 'string', constraints: { pattern: allowed[0][0] } };
  return { ...rules, patterns, others };
}
