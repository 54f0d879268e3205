import type { Argument, Generic, Instance } from '../../generics/types';
import type { Json } from '../../json';
import type { EnumValue, JsonType, Schema } from '../../load/document';
import { claimName, toPascalCase } from '../../words';
import type { Definition, Field, NamedType, Notes, Scalar, Type } from '../types';
import { hasShape, isNull, listParts, mergeEnums, mergeNotes, mergeProperties, pickLast } from './merge';
import { claimId, type Reader } from './reader';
import { discriminate, findChoice, listParents, listSelectors, readConstants, type Choice } from './variants';

/** A schema with its `allOf` and `$ref` laid flat. */
interface Flat {
  schema: Schema;
  key?: string;
  /** What to call the inline objects that it holds. */
  name: string;
  own: Schema[];
  all: Schema[];
  choice: Choice;
}

type Identity = Pick<Definition, 'id' | 'name' | 'anonymous' | 'schemaName' | 'javaClass'>;

const MAX_MADE_UP_NAME = 80;

function flatten(reader: Reader, schema: Schema, name: string, key?: string): Flat {
  const parts = listParts(schema, (ref) => reader.schemas.get(ref));
  const all = parts.map((part) => part.schema);
  const own = parts.filter((part) => part.inheritedFrom === undefined).map((part) => part.schema);
  const choice = findChoice(parts, key, reader);
  const types = pickLast(all, 'types') ?? [];
  if (choice.branches.length === 0 && types.length > 1) {
    const { items, format, constraints, properties, required } = schema;
    const shared = { pointer: schema.pointer, items, format, constraints, properties, required };
    choice.branches = types.map((type) => ({ ...shared, types: [type] }));
  }
  return { schema, key, name, own, all, choice };
}

function isStructure({ all, choice }: Flat): boolean {
  if (choice.branches.length > 1 && !readConstants(choice.branches)) return true;
  const [type = 'object'] = pickLast(all, 'types') ?? [];
  return type === 'object' && all.some(({ properties }) => properties?.size);
}

function readFields(reader: Reader, { all, name, key }: Flat): Field[] {
  const required = new Set(all.flatMap((schema) => schema.required ?? []));
  const discriminator = pickLast(all, 'discriminator');
  return [...mergeProperties(all)].flatMap(([property, schemas]) => {
    let type = readProperty(reader, schemas, name + toPascalCase(property));
    // The schema `false`: the property must not be there.
    if (type.kind === 'any' && type.not?.kind === 'any' && !schemas.at(-1)!.not?.required) return [];
    if (discriminator?.property === property && key !== undefined) {
      const selectors = listSelectors(discriminator, key);
      if (selectors.length > 0) type = { ...type, examples: selectors };
    }
    const marks = schemas.flatMap((schema) => listParts(schema, () => undefined).map((part) => part.schema));
    return {
      name: property,
      type,
      required: required.has(property),
      readOnly: pickLast(marks, 'readOnly'),
      writeOnly: pickLast(marks, 'writeOnly'),
      deprecated: pickLast(marks, 'deprecated'),
    };
  });
}

/** A child may describe its parent's property again, to narrow it or only to comment on it. */
function readProperty(reader: Reader, schemas: Schema[], name: string): Type {
  const last = schemas.at(-1)!;
  if (schemas.length === 1) return readType(reader, last, name);
  if (last.ref !== undefined || reader.generics.instances.has(last)) {
    return { description: pickLast(schemas, 'description'), ...readType(reader, last, name) };
  }
  const pointers = schemas.map(({ pointer }) => pointer).join(' ');
  if (!reader.refinements.has(pointers)) {
    reader.refinements.set(pointers, { pointer: last.pointer, allOf: schemas });
  }
  return readType(reader, reader.refinements.get(pointers)!, name);
}

function defineStructure(reader: Reader, flat: Flat, identity: Identity): Definition {
  const { description, examples } = mergeNotes(flat.own);
  const common = { ...identity, parameters: [], description, examples, deprecated: flat.schema.deprecated };
  if (!isStructure(flat)) return { ...common, kind: 'alias', type: readShape(reader, flat) };

  const { branches, exclusive } = flat.choice;
  if (branches.length > 0) {
    const discriminator = discriminate(pickLast(flat.all, 'discriminator'), branches, reader.schemas);
    const variants = branches.map((branch, index) => {
      const type = readType(
        reader,
        branch,
        `${flat.name}${toPascalCase(branch.title ?? `Option ${index + 1}`)}`,
      );
      const titled = type.kind === 'named' && branch.ref === undefined && branch.title;
      return {
        type: titled ? { ...type, label: branch.title } : type,
        values: discriminator?.values[index] ?? [],
      };
    });
    const fields = readFields(reader, flat);
    return { ...common, kind: 'union', fields, variants, exclusive, discriminator: discriminator?.property };
  }

  const additional = pickLast(flat.all, 'additionalProperties');
  return {
    ...common,
    kind: 'object',
    fields: readFields(reader, flat),
    additional: additional ? readType(reader, additional, `${flat.name}Value`) : undefined,
    parents: listParents(flat.schema).flatMap((key) => reader.ids.get(key) ?? []),
  };
}

function getScalarOf(value: Json): Scalar {
  if (typeof value === 'bigint' || Number.isInteger(value)) return 'integer';
  return typeof value === 'number' ? 'number' : typeof value === 'boolean' ? 'boolean' : 'string';
}

/** Many generators leave `type` out where other keywords imply it. */
function findJsonType(all: Schema[], values: EnumValue[] | undefined): JsonType | Scalar | undefined {
  const [stated] = pickLast(all, 'types') ?? [];
  if (stated) return stated;
  if (pickLast(all, 'items') ?? pickLast(all, 'prefixItems')) return 'array';
  if (pickLast(all, 'additionalProperties')) return 'object';
  if (values?.length) {
    const scalars = new Set(values.map(({ value }) => getScalarOf(value)));
    return scalars.has('number') ? 'number' : [...scalars][0];
  }
  const format = pickLast(all, 'format');
  if (format)
    return /^u?int\d+$/.test(format) ? 'integer' : /^(float|double)$/.test(format) ? 'number' : 'string';
  return all.some(isNull) ? 'null' : undefined;
}

/** Any schema that is neither an object with fields nor a union. */
function readShape(reader: Reader, flat: Flat): Type {
  const { all, own, choice, name } = flat;
  const notes: Notes = { ...mergeNotes(all), ...(choice.nullable && { nullable: true }) };
  const not = pickLast(own, 'not');
  if (not) notes.not = readType(reader, not, `${name}Excluded`);

  const constants = readConstants(choice.branches);
  const [onlyBranch] = choice.branches;
  if (onlyBranch && !constants) return { ...readType(reader, onlyBranch, name), ...notes };

  const missing = all.find(({ ref }) => ref !== undefined && !reader.schemas.has(ref));
  if (missing) return { ...notes, kind: 'missing', name: missing.ref! };

  const values =
    mergeEnums(
      all.flatMap((schema) => {
        const listed = schema.enum ?? readConstants(schema.oneOf ?? schema.anyOf ?? []);
        return listed?.length ? [listed] : [];
      }),
    ) ?? constants;
  const jsonType = findJsonType([...choice.branches, ...all], values);
  switch (jsonType) {
    case undefined:
      return { ...notes, kind: 'any' };
    case 'array': {
      const tuple = pickLast(all, 'prefixItems');
      if (tuple?.length) {
        const items = tuple.map((item, index) => readType(reader, item, `${name}Item${index + 1}`));
        return { ...notes, kind: 'tuple', items };
      }
      const item = pickLast(all, 'items');
      return { ...notes, kind: 'list', item: item ? readType(reader, item, `${name}Item`) : { kind: 'any' } };
    }
    case 'object': {
      const value = pickLast(all, 'additionalProperties');
      // Generators write a bare `type: object` for Java's Object, which may be any JSON at all.
      if (!value) return { ...notes, kind: 'any', label: 'object' };
      return { ...notes, kind: 'map', value: readType(reader, value, `${name}Value`) };
    }
    default:
      return { ...notes, kind: 'scalar', scalar: jsonType, format: pickLast(all, 'format'), values };
  }
}

function applyGeneric(reader: Reader, generic: Generic, typeArguments: Type[]): NamedType {
  if (!reader.ids.has(generic)) reader.ids.set(generic, claimId(reader, generic.name));
  const id = reader.ids.get(generic)!;
  if (!reader.applied.has(generic)) {
    reader.applied.add(generic);
    const { name, template, javaClass, base } = generic;
    reader.pending.push(() => {
      const definition = defineStructure(reader, flatten(reader, template, toPascalCase(name)), {
        id,
        name,
        anonymous: false,
        javaClass,
      });
      // The template's example is of one instance alone.
      const description = reader.schemas.get(base ?? '')?.description ?? definition.description;
      return { ...definition, description, examples: undefined };
    });
  }
  return { kind: 'named', id, arguments: typeArguments };
}

export function readArgument(reader: Reader, argument: Argument, name: string): Type {
  switch (argument.kind) {
    case 'void':
      return argument;
    case 'list':
      return { ...argument, item: readArgument(reader, argument.item, name) };
    case 'map':
      return { ...argument, value: readArgument(reader, argument.value, name) };
    case 'schema': {
      const type = readType(reader, argument.schema, name);
      // On a list or a map, a label names the container alone.
      return argument.label && type.kind !== 'list' && type.kind !== 'map'
        ? { ...type, label: argument.label }
        : type;
    }
  }
}

function readInstance(reader: Reader, instance: Instance, name: string, schemaName?: string): NamedType {
  const { generic, source, evidence, javaAnnotation } = instance;
  const typeArguments = instance.arguments.map((argument) =>
    readArgument(reader, argument, `${name}Payload`),
  );
  const type = {
    ...applyGeneric(reader, generic, typeArguments),
    origin: { source, evidence, schemaName, javaAnnotation },
  };
  reader.instances.push(type);
  return type;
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
    ...(target.nullable && { nullable: true }),
  };
}

function readInline(reader: Reader, schema: Schema, name: string): Type {
  const { instances } = reader.generics;
  const own = listParts(schema, () => undefined).map((part) => part.schema);
  const named = own.filter((part) => part.ref !== undefined || instances.has(part));
  const [only] = named;
  // `allOf: [{ $ref }]` and the siblings of a `$ref` mostly add a description, and make no new type.
  if (only && named.length === 1 && !own.some((part) => hasShape(part) || part.required?.length)) {
    const type = instances.has(only) ? readType(reader, only, name) : readReference(reader, only.ref!);
    return { ...type, ...mergeNotes(own) };
  }

  const flat = flatten(reader, schema, name.slice(-MAX_MADE_UP_NAME));
  if (!isStructure(flat)) return readShape(reader, flat);
  // No slug has a dot, so this never takes the id of a page.
  const id = claimName(reader.takenIds, `.${flat.name}`);
  reader.pending.push(() => defineStructure(reader, flat, { id, name: flat.name, anonymous: true }));
  return {
    ...mergeNotes(own),
    ...(flat.choice.nullable && { nullable: true }),
    kind: 'named',
    id,
    arguments: [],
  };
}

/** `name` is what to call the schema in client code if it turns out to be an inline object or union. */
export function readType(reader: Reader, schema: Schema, name: string, key?: string): Type {
  const known = reader.types.get(schema);
  if (known) return known;
  // What a schema that is built from itself, with no named type between, reads as the second time round.
  reader.types.set(schema, { kind: 'any' });
  const instance = reader.generics.instances.get(schema);
  const type = instance ? readInstance(reader, instance, name, key) : readInline(reader, schema, name);
  reader.types.set(schema, type);
  return type;
}

export function defineNamed(reader: Reader, key: string): Definition {
  const schema = reader.schemas.get(key)!;
  const name = reader.generics.names.get(key) ?? key;
  const identity = { id: reader.ids.get(key)!, name, anonymous: false, schemaName: key };
  if (schema.ref !== undefined && !hasShape(schema) && !schema.allOf) {
    const type = readType(reader, schema, toPascalCase(name));
    return { ...identity, kind: 'alias', parameters: [], description: schema.description, type };
  }
  return defineStructure(reader, flatten(reader, schema, toPascalCase(name), key), identity);
}
