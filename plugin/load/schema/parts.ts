/** Flattens a schema's `allOf` and `$ref`. */
import { getOrCreate } from '../../cache';
import type { Schema } from './types';

/** One of the schemas that `allOf` and `$ref` combine. */
export interface SchemaPart {
  schema: Schema;
  /** The key of the named schema that it was inherited from. */
  inheritedFrom?: string;
}

/** A schema's parts, ancestors first and each once. `enter` says which references to follow. */
export function listParts(root: Schema, enter: (key: string) => Schema | undefined): SchemaPart[] {
  if (root.ref === undefined && !root.allOf) return [{ schema: root, inheritedFrom: undefined }];
  const parts: SchemaPart[] = [];
  const seen = new Set([root]);
  // A loop and not recursion: a chain of parents can be longer than the stack.
  const stack: (SchemaPart & { opened?: boolean })[] = [{ schema: root }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { schema, inheritedFrom, opened } = top;
    if (opened) {
      parts.push({ schema, inheritedFrom });
      continue;
    }
    stack.push({ schema, inheritedFrom, opened: true });
    const target = schema.ref === undefined ? undefined : enter(schema.ref);
    const below: SchemaPart[] = [
      ...(target ? [{ schema: target, inheritedFrom: schema.ref }] : []),
      ...(schema.allOf ?? []).map((member) => ({ schema: member, inheritedFrom })),
    ];
    for (const part of below.reverse()) {
      if (!seen.has(part.schema)) stack.push(part);
      seen.add(part.schema);
    }
  }
  return parts;
}

/** The keyword's value in the last schema that has it, which is the most specific. */
export function pickLast<Key extends keyof Schema>(schemas: Schema[], key: Key): Schema[Key] | undefined {
  return schemas.findLast((schema) => schema[key] !== undefined)?.[key];
}

/** Each property or pattern, with every schema that the parts give for it. */
export function mergeProperties(
  schemas: Schema[],
  keyword: 'properties' | 'patternProperties' = 'properties',
): Map<string, Schema[]> {
  const merged = new Map<string, Schema[]>();
  for (const schema of schemas)
    for (const [name, member] of schema[keyword] ?? []) getOrCreate(merged, name, () => []).push(member);
  return merged;
}
