import { collectFlags } from '../../load/schema/keywords';
import { mergeProperties, pickLast } from '../../load/schema/parts';
import { toPascalCase } from '../../words';
import { selectConstraints } from '../constraints';
import type { Definition, DefinitionNotes, Field } from '../types';
import { flatten, isStructure, type Flat } from './flat';
import { readEither, readJoint } from './joint';
import { listUnnamedLimits, readKeys } from './keys';
import { hasShape, isFalse, mergeNotes } from './merge';
import type { Reader } from './reader';
import { listConditionalProperties, readLimits } from './rules';
import { readShape, readValues } from './shapes';
import { readUnion } from './unions';
import { listParents, listSelectors } from './variants';

type Identity = Pick<Definition, 'id' | 'name' | 'anonymous' | 'schemaName' | 'javaClass' | 'formerId'>;

function readFields(reader: Reader, { all, name, key }: Flat): Field[] {
  const required = new Set(all.flatMap((schema) => schema.required ?? []));
  const discriminator = pickLast(all, 'discriminator');
  const hasUnnamed = all.some((part) => part.patternProperties ?? part.additionalProperties);
  const declared = [...mergeProperties(all)].flatMap(([property, schemas]): Field[] => {
    if (schemas.some(isFalse)) return [];
    const limits = hasUnnamed ? listUnnamedLimits(all, property) : [];
    let type = readJoint(reader, [...limits, ...schemas], name + toPascalCase(property));
    if (discriminator?.property === property && key !== undefined) {
      const selectors = listSelectors(discriminator, key);
      if (selectors.length > 0) type = { ...type, examples: selectors };
    }
    return [
      {
        name: property,
        type,
        required: required.has(property),
        ...collectFlags(type, ...schemas),
      },
    ];
  });
  const conditional = [...listConditionalProperties(reader, all)].map(([property, schemas]): Field => {
    const type = readEither(reader, schemas, name + toPascalCase(property));
    return {
      name: property,
      type,
      required: required.has(property),
      conditional: true,
      ...collectFlags(type),
    };
  });
  return [...declared, ...conditional];
}

/** A child's prose is its own, but it has its parents' limits. */
function readStructureNotes(reader: Reader, { all, name }: Flat, fields: Field[]): DefinitionNotes {
  const constraints = selectConstraints(mergeNotes(all).constraints, 'object');
  const constants = readValues(all)?.flatMap(({ value }) => (typeof value === 'object' ? [value] : []));
  return {
    ...(constraints && { constraints }),
    ...(constants?.length && { constants }),
    ...readLimits(
      reader,
      all,
      name,
      fields.map((field) => field.name),
    ),
  };
}

export function defineStructure(reader: Reader, flat: Flat, identity: Identity): Definition {
  const { nullable, constraints, ...prose } = mergeNotes(flat.own);
  const common = { ...identity, ...prose, parameters: [] };
  if (!isStructure(reader, flat)) return { ...common, kind: 'alias', type: readShape(reader, flat) };

  const union = flat.offers.length > 0 ? readUnion(reader, flat) : undefined;
  const fields = readFields(reader, flat);
  const { others, ...keys } = readKeys(reader, flat.all, flat.name);
  if (union) {
    const { key, patterns } = keys;
    const notes = readStructureNotes(reader, flat, fields);
    // Each variant adds members, so the union does not limit the keys to its own patterns.
    const hasNames = flat.all.some(({ propertyNames }) => propertyNames);
    const rules = {
      ...(hasNames && { key }),
      ...(patterns && { patterns: patterns.filter(({ pattern }) => pattern !== undefined) }),
    };
    return { ...common, ...union, ...rules, ...notes, kind: 'union', fields };
  }
  return {
    ...common,
    ...keys,
    ...readStructureNotes(reader, flat, fields),
    kind: 'object',
    fields,
    additional: others,
    parents: listParents(flat.schema).flatMap((key) => reader.ids.get(key) ?? []),
  };
}

export function defineNamed(reader: Reader, key: string): Definition {
  const schema = reader.schemas.get(key)!;
  const name = reader.generics.names.get(key) ?? key;
  const id = reader.ids.get(key)!;
  const identity = { id, name, anonymous: false, schemaName: key, formerId: reader.formerIds.get(id) };
  if (schema.ref !== undefined && !hasShape(schema) && !schema.allOf) {
    const type = reader.read(schema, toPascalCase(name));
    const { title, description, examples } = schema;
    return {
      ...identity,
      ...collectFlags(type),
      kind: 'alias',
      parameters: [],
      title,
      description,
      examples,
      type,
    };
  }
  return defineStructure(reader, flatten(reader, schema, toPascalCase(name), key), identity);
}
