/** The parts of a composed schema, and the properties that they hide. */
import { isJsonObject, type Json, type JsonObject } from '../../json';
import { listMembers, toList } from '../tree/collections';
import { getTarget } from '../tree/pointer';
import type { Visibility } from './visibility';

export type SchemaList = (Json | undefined)[];

export const ALTERNATIVES = ['oneOf', 'anyOf', 'if', 'then', 'else', 'not'];

/** The schemas, and all that they include through `$ref` and the given keywords, except those for which `skips` is true. */
export function listIncludedSchemas(
  root: Json,
  schemas: SchemaList,
  keywords: string[],
  skips?: (part: JsonObject) => boolean,
): JsonObject[] {
  const isWanted = (schema: Json | undefined): schema is JsonObject =>
    isJsonObject(schema) && !skips?.(schema);
  const parts = new Set(schemas.filter(isWanted));
  for (const part of parts) {
    const inner = [getTarget(root, part), ...keywords.flatMap((keyword) => toList(part[keyword]))];
    for (const schema of inner.filter(isWanted)) parts.add(schema);
  }
  return [...parts];
}

/** A part counts as hidden if it is reached only through one that is. */
export function splitParts(
  { root, isHidden }: Visibility,
  schemas: SchemaList,
  keywords: string[],
): { shown: JsonObject[]; hidden: JsonObject[] } {
  const shown = new Set(listIncludedSchemas(root, schemas, keywords, (part) => isHidden(part, 'schema')));
  return {
    shown: [...shown],
    hidden: listIncludedSchemas(root, schemas, keywords).filter((part) => !shown.has(part)),
  };
}

export function listNames(parts: JsonObject[]): string[] {
  return parts.flatMap((part) => listMembers(part.properties).map(([name]) => name));
}

/** The properties that are marked in some part, and those that only a hidden part declares. */
export function findHiddenNames(
  visibility: Visibility,
  schemas: SchemaList,
  keywords: string[],
): Set<string> {
  const { shown, hidden } = splitParts(visibility, schemas, keywords);
  const marked = [...shown, ...hidden]
    .flatMap((part) => listMembers(part.properties))
    .filter(([, property]) => visibility.isHidden(property, 'schema'))
    .map(([name]) => name);
  const shownNames = new Set(listNames(shown));
  return new Set([...marked, ...listNames(hidden).filter((name) => !shownNames.has(name))]);
}
