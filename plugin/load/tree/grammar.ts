/**
 * Which kind of OpenAPI object stands where, in every supported version. It tells a `$ref` from an example that
 * has a member of that name, and the keyword `example` from a property called so.
 */
import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { findMember, isObjectName, OBJECTS, type ObjectName, type ValueRule } from '../members';
import { SWAGGER_SECTIONS } from '../members/document';
import { METHODS } from '../members/operations';
import { getChild } from './pointer';

export type ObjectKind =
  | 'document'
  | 'components'
  | 'pathItem'
  | 'operation'
  | 'parameter'
  | 'requestBody'
  | 'response'
  | 'mediaType'
  | 'encoding'
  | 'schema'
  | 'example'
  | 'link'
  | 'callback'
  | 'securityScheme'
  /** Prose and metadata, which split specs also keep in other files. */
  | 'other'
  /** A user's value, in which no key has a meaning. */
  | 'data';

/** One object, or a list or map of them. */
export type MemberShape = ObjectKind | { each: ObjectKind };

export { METHODS };

/** The objects in `members/` that `walk` treats as another kind. */
const SHAPES = {
  paths: { each: 'pathItem' },
  responses: { each: 'response' },
  header: 'parameter',
  items: 'schema',
  info: 'other',
  contact: 'other',
  license: 'other',
  externalDocs: 'other',
  server: 'other',
  serverVariable: 'other',
  tag: 'other',
  tagGroup: 'other',
  codeSample: 'other',
  reference: 'data',
  discriminator: 'data',
  xml: 'data',
  oauthFlows: 'data',
  oauthFlow: 'data',
} satisfies Record<Exclude<ObjectName, ObjectKind>, MemberShape>;

function toShape(rule: ValueRule): MemberShape {
  if (isObjectName(rule)) return rule in SHAPES ? SHAPES[rule as keyof typeof SHAPES] : (rule as ObjectKind);
  if (typeof rule === 'string' || 'words' in rule) return 'data';
  if ('either' in rule) return toShape(rule.either[0] ?? 'any');
  const kind = getItemShape(toShape('list' in rule ? rule.list : rule.map));
  return kind === 'data' || kind === 'other' ? kind : { each: kind };
}

export function getMemberShape(shape: MemberShape, key: string): MemberShape {
  if (typeof shape === 'object') {
    const allowsExtensions = shape.each === 'pathItem' || shape.each === 'response';
    return allowsExtensions && key.startsWith('x-') ? 'data' : shape.each;
  }
  if (shape === 'data' || shape === 'other') return shape;
  if (shape === 'callback') return key.startsWith('x-') ? 'data' : 'pathItem';
  if (shape === 'pathItem' && METHODS.includes(key.toLowerCase())) return 'operation';
  return key === 'description' ? 'other' : toShape(findMember(shape, key)?.holds ?? 'any');
}

/** A list where one object belongs is read as several, like the tuple form of `items`. */
export function getItemShape(shape: MemberShape): ObjectKind {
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

type Visit = (object: JsonObject, kind: ObjectKind) => void;

/** Visits each OpenAPI object before those inside it. It follows no `$ref`, and enters no user's value. */
export function walk(value: Json | undefined, shape: MemberShape, visit: Visit): void {
  if (shape === 'data') return;
  if (Array.isArray(value)) for (const item of value) walk(item, getItemShape(shape), visit);
  if (!isJsonObject(value)) return;
  if (typeof shape === 'string') visit(value, shape);
  for (const [key, member] of Object.entries(value)) {
    if (typeof member === 'object') walk(member, getMemberShape(shape, key), visit);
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
export function listSections(root: Json): { keys: string[]; kind: ObjectKind }[] {
  const [parent, sections] = isSwagger(root)
    ? [[], SWAGGER_SECTIONS]
    : [['components'], OBJECTS.components.members];
  return Object.entries(sections).map(([key, { holds }]) => ({
    keys: [...parent, key],
    kind: getItemShape(toShape(holds)),
  }));
}
