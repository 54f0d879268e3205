import type { Schema } from '../../load/document';
import { collectFlags } from '../../load/schema/keywords';
import { listParts, mergeProperties, pickLast } from '../../load/schema/parts';
import { claimName, toPascalCase } from '../../words';
import { addNotes } from '../graph';
import type { Notes, Type } from '../types';
import { defineStructure } from './definitions';
import { flatten, isStructure } from './flat';
import { applyGeneric, readInstance } from './instances';
import { hasShape, isNull, mergeNotes } from './merge';
import type { Reader } from './reader';
import { readLimits } from './rules';
import { readShape } from './shapes';

const MAX_MADE_UP_NAME = 80;
const MAX_ALIAS_CHAIN = 50;

/** What holds wherever a named schema is used: its flags, and whether it may be null. */
function readTargetNotes(reader: Reader, key: string, seen = new Set<string>()): Notes {
  const target = reader.schemas.get(key);
  if (!target || seen.has(key) || seen.size > MAX_ALIAS_CHAIN) return {};
  seen.add(key);
  const own = listParts(target, () => undefined).map((part) => part.schema);
  // A child class does not take its parent's flags, but another name for the same type does.
  const aliased = own.some(hasShape) ? [] : own.flatMap(({ ref }) => ref ?? []);
  const nullable = target.nullable || (target.oneOf ?? target.anyOf)?.some(isNull);
  return {
    ...collectFlags(...own, ...aliased.map((ref) => readTargetNotes(reader, ref, seen))),
    ...(nullable && { nullable }),
  };
}

export function readReference(reader: Reader, key: string): Type {
  const target = reader.schemas.get(key);
  if (!target) return { kind: 'missing', name: key };
  if (reader.generics.instances.has(target)) return readType(reader, target, toPascalCase(key), key);
  const generic = reader.bases.get(key);
  if (generic) {
    const unknowns = generic.parameters.map((): Type => ({ kind: 'any' }));
    return { ...applyGeneric(reader, generic, unknowns), bare: true };
  }
  return {
    kind: 'named',
    id: reader.ids.get(key)!,
    arguments: [],
    ...readTargetNotes(reader, key),
  };
}

/** Whether a part leaves its parent's shape as it is. swaggo restates inherited fields, as `{ msg: string }`. */
function addsNothing(reader: Reader, part: Schema, parent: Schema): boolean {
  const { properties, ...rest } = part;
  if (hasShape(rest) || part.required?.length) return false;
  if (!properties?.size) return true;
  const ancestors = listParts(parent, (key) => reader.schemas.get(key)).map(({ schema }) => schema);
  const inherited = mergeProperties(ancestors.filter((ancestor) => ancestor !== part));
  return [...properties].every(([name, { pointer, types, ...more }]) => {
    const isBare = Object.values(more).every((keyword) => keyword === undefined);
    return (
      isBare &&
      inherited.has(name) &&
      String(types) === String(pickLast(inherited.get(name)!, 'types') ?? types)
    );
  });
}

function readInline(reader: Reader, schema: Schema, name: string): Type {
  const { instances } = reader.generics;
  const own = listParts(schema, () => undefined).map((part) => part.schema);
  const named = own.filter((part) => part.ref !== undefined || instances.has(part));
  const [only] = named;
  // `allOf: [{ $ref }]` and the siblings of a `$ref` mostly add a description, and make no new type.
  if (only && named.length === 1 && own.every((part) => addsNothing(reader, part, only))) {
    const type = instances.has(only) ? readType(reader, only, name) : readReference(reader, only.ref!);
    return addNotes(type, { ...mergeNotes(own), ...readLimits(reader, own, name) });
  }

  const flat = flatten(reader, schema, name.slice(-MAX_MADE_UP_NAME));
  if (!isStructure(reader, flat)) return readShape(reader, flat);
  // No slug has a dot, so this never takes the id of a page.
  const id = claimName(reader.takenIds, `.${flat.name}`);
  reader.pending.push(() => defineStructure(reader, flat, { id, name: flat.name, anonymous: true }));
  const { constraints, ...notes } = mergeNotes(own);
  return {
    ...collectFlags(...flat.all.map(({ readOnly, writeOnly }) => ({ readOnly, writeOnly }))),
    ...notes,
    ...(flat.nullable && { nullable: true }),
    kind: 'named',
    id,
    arguments: [],
  };
}

export function readType(reader: Reader, schema: Schema, name: string, key?: string): Type {
  const known = reader.types.get(schema);
  if (known) return known;
  // What a schema that is built from itself, with no named type between, reads as the second time round.
  reader.types.set(schema, { kind: 'any' });
  const instance = reader.generics.instances.get(schema);
  // Generators title an instance with its name.
  const type = instance
    ? { ...mergeNotes([{ ...schema, title: undefined }]), ...readInstance(reader, instance, name, key) }
    : readInline(reader, schema, name);
  reader.types.set(schema, type);
  return type;
}
