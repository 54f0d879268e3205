/**
 * Which kind of OpenAPI object stands where, in every supported version. It tells a `$ref` from an example that
 * has a member of that name, and the keyword `example` from a property called so.
 */
import { getMember, type Json, type JsonObject } from '../../json';
import { findMember, isObjectName, OBJECTS, type ObjectName, type ValueRule } from '../members';
import { SWAGGER_SECTIONS } from '../members/document';
import { getChild } from './pointer';

/** One object, or text that a split spec may keep in another file, or a user's value, in which no key has a meaning. */
export type ItemShape = ObjectName | 'prose' | 'any';

/** One item, or a list or map of objects. */
export type MemberShape = ItemShape | { each: ObjectName };

/** Split specs keep any member of these in other files, extensions too. */
const METADATA = /^(info|contact|license|externalDocs|server|serverVariable|tag|tagGroup|codeSample)$/;

function toShape(rule: ValueRule): MemberShape {
  if (isObjectName(rule)) return rule;
  if (typeof rule === 'string' || 'words' in rule) return 'any';
  if ('either' in rule) return toShape(rule.either[0] ?? 'any');
  const item = getItemShape(toShape('list' in rule ? rule.list : rule.map));
  return isObject(item) ? { each: item } : item;
}

export function isObject(shape: MemberShape): shape is ObjectName {
  return typeof shape === 'string' && shape !== 'prose' && shape !== 'any';
}

export function getMemberShape(shape: MemberShape, key: string): MemberShape {
  if (!isObject(shape)) return getItemShape(shape);
  const member = findMember(shape, key);
  const { entries } = OBJECTS[shape];
  if (!member && entries) return key.startsWith('x-') ? 'any' : entries;
  const inner = toShape(member?.holds ?? 'any');
  return inner === 'any' && (key === 'description' || METADATA.test(shape)) ? 'prose' : inner;
}

/** A list where one object belongs is read as several, like the tuple form of `items`. */
export function getItemShape(shape: MemberShape): ItemShape {
  return typeof shape === 'object' ? shape.each : shape;
}

/** `top` is the shape of `root`. */
export function getShapeAt(root: Json, keys: string[], top: MemberShape = 'document'): MemberShape {
  let [value, shape]: [Json | undefined, MemberShape] = [root, top];
  for (const key of keys) {
    shape = Array.isArray(value) ? getItemShape(shape) : getMemberShape(shape, key);
    value = getChild(value, key);
  }
  return shape;
}

type Visit = (object: JsonObject, kind: ObjectName) => void;

interface WalkState {
  /** The walk keeps here the keys that lead to the object it visits. */
  keys: string[];
  /** The values that it does not enter. A visit may add to them. */
  skipped: Set<Json>;
}

/** Visits each OpenAPI object before those inside it. It follows no `$ref`, and enters no user's value. */
export function walk(value: Json | undefined, shape: MemberShape, visit: Visit, state?: WalkState): void {
  if (shape === 'any' || shape === 'prose' || typeof value !== 'object' || value === null) return;
  const isList = Array.isArray(value);
  if (!isList && typeof shape === 'string' && !state?.skipped.has(value)) visit(value, shape);
  if (state?.skipped.has(value)) return;
  for (const key of Object.keys(value)) {
    const member = (value as JsonObject)[key];
    if (typeof member !== 'object') continue;
    state?.keys.push(key);
    walk(member, isList ? getItemShape(shape) : getMemberShape(shape, key), visit, state);
    state?.keys.pop();
  }
}

export function isSwagger(root: Json): boolean {
  return getMember(root, 'swagger') !== undefined && getMember(root, 'openapi') === undefined;
}

export function getSchemaSection(root: Json): string[] {
  return isSwagger(root) ? ['definitions'] : ['components', 'schemas'];
}

export function getSecuritySection(root: Json): string[] {
  return isSwagger(root) ? ['securityDefinitions'] : ['components', 'securitySchemes'];
}

/** Where a document keeps what can be referred to by name. */
export function listSections(root: Json): { keys: string[]; kind: ItemShape }[] {
  const [parent, sections] = isSwagger(root)
    ? [[], SWAGGER_SECTIONS]
    : [['components'], OBJECTS.components.members];
  return Object.entries(sections).map(([key, { holds }]) => ({
    keys: [...parent, key],
    kind: getItemShape(toShape(holds)),
  }));
}
