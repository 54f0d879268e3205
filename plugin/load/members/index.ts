/**
 * Every member of every object in Swagger 2.0, OpenAPI 3.0 to 3.2 and JSON Schema 2020-12: what it holds, and
 * whether the plugin shows, uses or ignores it. `tree/grammar.ts` walks a spec by this table, and `mistakes/` checks
 * a spec against it.
 */
import * as document from './document';
import type { Member, ObjectName, ObjectRule, ValueRule } from './member';
import * as operations from './operations';
import * as schema from './schema';

export type { Member, ObjectName, ValueRule } from './member';

export const OBJECTS: Record<ObjectName, ObjectRule> = {
  ...document.OBJECTS,
  ...operations.OBJECTS,
  ...schema.OBJECTS,
};

export const isExtension = (key: string): boolean => key.startsWith('x-');

export function isObjectName(rule: ValueRule): rule is ObjectName {
  return typeof rule === 'string' && rule in OBJECTS;
}

export function findMember(name: ObjectName, key: string): Member | undefined {
  const { members } = OBJECTS[name];
  // People write `GET` for `get`.
  const spelling =
    name === 'pathItem' && operations.METHODS.includes(key.toLowerCase()) ? key.toLowerCase() : key;
  return Object.hasOwn(members, spelling) ? members[spelling] : undefined;
}
