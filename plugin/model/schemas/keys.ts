/** The members of an object beyond its named properties. */
import type { Schema } from '../../load/document';
import { mergeProperties } from '../../load/schema/parts';
import { testPattern } from '../../patterns';
import type { KeyRules, Type } from '../types';
import { combineSchemas, readAnyOf, readAllOf } from './combine';
import { isFalse, isTrue } from './merge';
import type { SchemaReader } from './reader';

/**
 * The schemas that constrain a declared property indirectly: a matching `patternProperties`, or another part's
 * `additionalProperties`.
 */
export function listIndirectLimits(allParts: Schema[], name: string): Schema[] {
  return allParts
    .flatMap(({ properties, patternProperties, additionalProperties }) => {
      const matching = [...(patternProperties ?? [])].filter(([pattern]) => testPattern(pattern, name));
      if (matching.length > 0) return matching.map(([, schema]) => schema);
      return additionalProperties && !properties?.has(name) ? [additionalProperties] : [];
    })
    .filter((schema) => schema.constraints ?? schema.enum);
}

/** Reads the keywords about undeclared members. `others` is their type, if the spec states one. */
export function readKeys(
  reader: SchemaReader,
  allParts: Schema[],
  name: string,
): KeyRules & { others?: Type } {
  const additional = allParts.flatMap(({ additionalProperties }) => additionalProperties ?? []);
  const stated =
    additional.length > 0 ? additional : allParts.flatMap((schema) => schema.unevaluatedProperties ?? []);
  const closed = stated.at(-1) === false;
  const rest = closed ? [] : stated.filter((schema) => schema !== false);
  const names = allParts.flatMap(({ propertyNames }) => propertyNames ?? []);
  const rules: KeyRules = {
    ...(closed && { closed }),
    ...(names.length > 0 && { key: readAllOf(reader, names, `${name}Key`) }),
  };

  const byPattern = mergeProperties(allParts, 'patternProperties');
  const valueName = `${name}Value`;
  if (byPattern.size === 0)
    return rest.length > 0 ? { ...rules, others: readAllOf(reader, rest, valueName) } : rules;

  const allowed = [...byPattern].filter(([, schemas]) => !schemas.some(isFalse));
  const groups = [...(rest.length > 0 ? [rest] : []), ...allowed.map(([, schemas]) => schemas)];
  const combined = groups.map((schemas) => combineSchemas(reader, schemas, 'allOf'));
  const others: Type =
    combined.length === 0 || combined.some(isTrue) ? { kind: 'any' } : readAnyOf(reader, combined, valueName);
  const patterns: KeyRules['patterns'] = [...byPattern].map(([pattern, schemas]) => ({
    pattern,
    type: readAllOf(reader, schemas, valueName),
  }));
  if (rest.length > 0) patterns.push({ type: readAllOf(reader, rest, valueName) });
  else if (allowed[0])
    rules.key ??= { kind: 'scalar', scalar: 'string', constraints: { pattern: allowed[0][0] } };
  return { ...rules, patterns, others };
}
