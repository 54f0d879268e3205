import type { Schema } from '../../load/document';
import { collectFlags } from '../../load/schema/keywords';
import { listParts, mergeProperties, pickLast } from '../../load/schema/parts';
import { claimName, toPascalCase } from '../../words';
import { addKeywords } from '../graph';
import type { Keywords, Type } from '../types';
import { listAllParts } from './combine';
import { defineStructure } from './definitions';
import { flatten, isStructure } from './flat';
import { applyGeneric, readInstance } from './instances';
import { hasShape, isNull, mergeKeywords, mergeTypes } from './merge';
import type { SchemaReader } from './reader';
import { readRuleKeywords } from './rules';
import { readShape } from './shapes';

const MAX_MADE_UP_NAME = 80;
const MAX_ALIAS_CHAIN = 50;

/** The keywords that every reference to a named schema takes from it: its flags, and whether it is nullable. */
function readTargetKeywords(reader: SchemaReader, key: string, seen = new Set<string>()): Keywords {
  const target = reader.schemas.get(key);
  if (!target || seen.has(key) || seen.size > MAX_ALIAS_CHAIN) return {};
  seen.add(key);
  const own = listParts(target, () => undefined).map((part) => part.schema);
  // A subclass does not inherit its parent's flags, but an alias does take those of its target.
  const aliased = own.some(hasShape) ? [] : own.flatMap(({ ref }) => ref ?? []);
  const nullable = target.nullable || (target.oneOf ?? target.anyOf)?.some(isNull);
  return {
    ...collectFlags(...own, ...aliased.map((ref) => readTargetKeywords(reader, ref, seen))),
    ...(nullable && { nullable }),
  };
}

export function readReference(reader: SchemaReader, key: string): Type {
  const target = reader.schemas.get(key);
  if (!target) return { kind: 'missing', name: key };
  if (reader.generics.instances.has(target)) return readType(reader, target, toPascalCase(key), key);
  const generic = reader.genericsByBase.get(key);
  if (generic) {
    const unknowns = generic.parameters.map((): Type => ({ kind: 'any' }));
    return { ...applyGeneric(reader, generic, unknowns), bare: true };
  }
  return {
    kind: 'named',
    id: reader.ids.get(key)!,
    arguments: [],
    ...readTargetKeywords(reader, key),
  };
}

/** Whether a part leaves its parent's shape as it is. swaggo restates inherited fields, as `{ msg: string }`. */
function addsNothing(reader: SchemaReader, part: Schema, parent: Schema): boolean {
  const { properties, ...rest } = part;
  if (hasShape(rest) || part.required?.length) return false;
  if (!properties?.size) return true;
  const ancestors = listAllParts(reader, parent);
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

/** A `format` or a narrower `type` beside a reference, which still reads as its target. */
function findSiblings(reader: SchemaReader, own: Schema[], reference: Schema): Pick<Keywords, 'siblings'> {
  if (!own.some(({ format, types }) => format ?? types)) return {};
  const target = listAllParts(reader, reference).filter((part) => !own.includes(part));
  const format = pickLast(own, 'format');
  const [before, after] = [target, [...target, ...own]].map((parts) => mergeTypes(parts)?.join());
  const siblings = [
    format !== pickLast(target, 'format') && format,
    before && before !== after && after !== 'object' && after,
  ]
    .filter(Boolean)
    .join();
  return siblings ? { siblings } : {};
}

function readInline(reader: SchemaReader, schema: Schema, name: string): Type {
  const { instances } = reader.generics;
  const own = listParts(schema, () => undefined).map((part) => part.schema);
  const named = own.filter((part) => part.ref !== undefined || instances.has(part));
  const [only] = named;
  // `allOf: [{ $ref }]` and the siblings of a `$ref` mostly add a description, and make no new type.
  if (only && named.length === 1 && own.every((part) => addsNothing(reader, part, only))) {
    const type = instances.has(only) ? readType(reader, only, name) : readReference(reader, only.ref!);
    return addKeywords(type, {
      ...mergeKeywords(own),
      ...readRuleKeywords(reader, own, name),
      ...findSiblings(reader, own, only),
    });
  }

  const flat = flatten(reader, schema, name.slice(-MAX_MADE_UP_NAME));
  if (!isStructure(reader, flat)) return readShape(reader, flat);
  // No slug has a dot, so this never takes the id of a page.
  const id = claimName(reader.takenIds, `.${flat.name}`);
  reader.pending.push(() => defineStructure(reader, flat, { id, name: flat.name, anonymous: true }));
  const { constraints, ...keywords } = mergeKeywords(own);
  return {
    ...collectFlags(...flat.allParts.map(({ readOnly, writeOnly }) => ({ readOnly, writeOnly }))),
    ...keywords,
    ...(flat.nullable && { nullable: true }),
    kind: 'named',
    id,
    arguments: [],
  };
}

export function readType(reader: SchemaReader, schema: Schema, name: string, key?: string): Type {
  const known = reader.types.get(schema);
  if (known) return known;
  // A placeholder: a schema that contains itself with no named type in between reads as `any` the second time.
  reader.types.set(schema, { kind: 'any' });
  const instance = reader.generics.instances.get(schema);
  // Generators title an instance with its name.
  const type = instance
    ? { ...mergeKeywords([{ ...schema, title: undefined }]), ...readInstance(reader, instance, name, key) }
    : readInline(reader, schema, name);
  reader.types.set(schema, type);
  return type;
}
