import type { Schema } from '../../load/document';
import { toPascalCase } from '../../words';
import type { Definition, Field, Type } from '../types';
import { flatten, isStructure, type Flat } from './flat';
import {
  hasShape,
  isFalse,
  listExcludedProperties,
  listParts,
  mergeNotes,
  mergeProperties,
  pickLast,
} from './merge';
import type { Reader } from './reader';
import { readShape } from './shapes';
import { discriminate, listParents, listSelectors } from './variants';

type Identity = Pick<Definition, 'id' | 'name' | 'anonymous' | 'schemaName' | 'javaClass'>;

function readFields(reader: Reader, { all, name, key }: Flat): Field[] {
  const required = new Set(all.flatMap((schema) => schema.required ?? []));
  const excluded = new Set(all.flatMap(listExcludedProperties));
  const discriminator = pickLast(all, 'discriminator');
  return [...mergeProperties(all)].flatMap(([property, schemas]) => {
    if (schemas.some(isFalse)) return [];
    let type = readProperty(reader, schemas, name + toPascalCase(property));
    if (discriminator?.property === property && key !== undefined) {
      const selectors = listSelectors(discriminator, key);
      if (selectors.length > 0) type = { ...type, examples: selectors };
    }
    const marks = schemas.flatMap((schema) => listParts(schema, () => undefined).map((part) => part.schema));
    return {
      name: property,
      type,
      required: required.has(property),
      ...(excluded.has(property) && { conflicts: true }),
      readOnly: pickLast(marks, 'readOnly'),
      writeOnly: pickLast(marks, 'writeOnly'),
      deprecated: pickLast(marks, 'deprecated'),
    };
  });
}

/** A child may describe its parent's property again, to narrow it or only to comment on it. */
function readProperty(reader: Reader, schemas: Schema[], name: string): Type {
  const last = schemas.at(-1)!;
  if (schemas.length === 1) return reader.read(last, name);
  if (last.ref !== undefined || reader.generics.instances.has(last)) {
    return { description: pickLast(schemas, 'description'), ...reader.read(last, name) };
  }
  const pointers = schemas.map(({ pointer }) => pointer).join(' ');
  if (!reader.refinements.has(pointers)) {
    reader.refinements.set(pointers, { pointer: last.pointer, allOf: schemas });
  }
  return reader.read(reader.refinements.get(pointers)!, name);
}

export function defineStructure(reader: Reader, flat: Flat, identity: Identity): Definition {
  const { description, examples } = mergeNotes(flat.own);
  const common = { ...identity, parameters: [], description, examples, deprecated: flat.schema.deprecated };
  if (!isStructure(flat)) return { ...common, kind: 'alias', type: readShape(reader, flat) };

  const { branches, exclusive } = flat.choice;
  if (branches.length > 0) {
    const discriminator = discriminate(pickLast(flat.all, 'discriminator'), branches, reader.schemas);
    const variants = branches.map((branch, index) => {
      const type = reader.read(branch, `${flat.name}${toPascalCase(branch.title ?? `Option ${index + 1}`)}`);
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
    additional: additional ? reader.read(additional, `${flat.name}Value`) : undefined,
    parents: listParents(flat.schema).flatMap((key) => reader.ids.get(key) ?? []),
  };
}

export function defineNamed(reader: Reader, key: string): Definition {
  const schema = reader.schemas.get(key)!;
  const name = reader.generics.names.get(key) ?? key;
  const identity = { id: reader.ids.get(key)!, name, anonymous: false, schemaName: key };
  if (schema.ref !== undefined && !hasShape(schema) && !schema.allOf) {
    const type = reader.read(schema, toPascalCase(name));
    return { ...identity, kind: 'alias', parameters: [], description: schema.description, type };
  }
  return defineStructure(reader, flatten(reader, schema, toPascalCase(name), key), identity);
}
