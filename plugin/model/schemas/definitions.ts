import { collectFlags } from '../../load/schema/keywords';
import { mergeProperties, pickLast } from '../../load/schema/parts';
import { toPascalCase } from '../../words';
import { selectConstraints } from '../constraints';
import type { Definition, DefinitionKeywords, Field, ObjectDefinition } from '../types';
import { flatten, isStructure, type FlatSchema } from './flat';
import { readAnyOf, readAllOf } from './combine';
import { listIndirectLimits, readKeys } from './keys';
import { hasShape, isFalse, mergeKeywords } from './merge';
import { listOverridden, toOverridden, refusesNull } from './overridden';
import type { SchemaReader } from './reader';
import { listConditionalProperties, readRuleKeywords } from './rules';
import { readShape, readValues } from './shapes';
import { readUnion } from './unions';
import { listParents, listDiscriminatorValues } from './variants';

type Identity = Pick<Definition, 'id' | 'name' | 'anonymous' | 'schemaName' | 'javaClass'>;

function readFields(reader: SchemaReader, { allParts, name, key }: FlatSchema): Field[] {
  const required = new Set(allParts.flatMap((schema) => schema.required ?? []));
  const discriminator = pickLast(allParts, 'discriminator');
  const allowsOtherKeys = allParts.some((part) => part.patternProperties ?? part.additionalProperties);
  const declared = [...mergeProperties(allParts)].flatMap(([property, schemas]): Field[] => {
    if (schemas.some(isFalse)) return [];
    const limits = allowsOtherKeys ? listIndirectLimits(allParts, property) : [];
    let type = readAllOf(reader, [...limits, ...schemas], name + toPascalCase(property));
    if (discriminator?.property === property && key !== undefined) {
      const tags = listDiscriminatorValues(discriminator, key);
      if (tags.length > 0) type = { ...type, examples: tags };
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
  const conditional = [...listConditionalProperties(reader, allParts)].map(([property, schemas]): Field => {
    const type = readAnyOf(reader, schemas, name + toPascalCase(property));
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

/** The constraints, constants and rules of an object or a union. Unlike its description, these are inherited. */
function readStructureKeywords(
  reader: SchemaReader,
  { allParts, name }: FlatSchema,
  fields: Field[],
): DefinitionKeywords {
  const constraints = selectConstraints(mergeKeywords(allParts).constraints, 'object');
  const constants = readValues(allParts)?.flatMap(({ value }) => (typeof value === 'object' ? [value] : []));
  return {
    ...(constraints && { constraints }),
    ...(constants?.length && { constants }),
    ...(refusesNull(allParts) && { refusesNull: true }),
    ...toOverridden(listOverridden(allParts)),
    ...readRuleKeywords(
      reader,
      allParts,
      name,
      fields.map((field) => field.name),
    ),
  };
}

function readSelectors({ allParts, ownParts, key }: FlatSchema): Pick<ObjectDefinition, 'selectors'> {
  const inherited = pickLast(ownParts, 'discriminator') ? undefined : pickLast(allParts, 'discriminator');
  return inherited && key !== undefined ? { selectors: listDiscriminatorValues(inherited, key) } : {};
}

export function defineStructure(reader: SchemaReader, flat: FlatSchema, identity: Identity): Definition {
  const { nullable, constraints, ...annotations } = mergeKeywords(flat.ownParts);
  const common = { ...identity, ...annotations, parameters: [] };
  if (!isStructure(reader, flat)) return { ...common, kind: 'alias', type: readShape(reader, flat) };

  const union = flat.branchGroups.length > 0 ? readUnion(reader, flat) : undefined;
  const fields = readFields(reader, flat);
  const { others, ...keys } = readKeys(reader, flat.allParts, flat.name);
  if (union) {
    const { key, patterns } = keys;
    const keywords = readStructureKeywords(reader, flat, fields);
    // Each variant adds members, so the union does not limit the keys to its own patterns.
    const hasNames = flat.allParts.some(({ propertyNames }) => propertyNames);
    const rules = {
      ...(hasNames && { key }),
      ...(patterns && { patterns: patterns.filter(({ pattern }) => pattern !== undefined) }),
    };
    return { ...common, ...union, ...rules, ...keywords, kind: 'union', fields };
  }
  return {
    ...common,
    ...keys,
    ...readStructureKeywords(reader, flat, fields),
    kind: 'object',
    fields,
    additional: others,
    ...readSelectors(flat),
    parents: listParents(flat.schema).flatMap((key) => reader.ids.get(key) ?? []),
  };
}

export function defineNamed(reader: SchemaReader, key: string): Definition {
  const schema = reader.schemas.get(key)!;
  const name = reader.generics.names.get(key) ?? key;
  const id = reader.ids.get(key)!;
  const identity = { id, name, anonymous: false, schemaName: key };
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
