/**
 * Spring HATEOAS and Data REST. `EntityModel<T>` is the fields of `T` plus `_links`, and a collection keeps its items
 * under `_embedded.<a name made from T>`. No two instances have the same fields, so each keeps its own, and a
 * made-up template gives the generic the fields that they share.
 */
import type { Schema } from '../../load/document';
import { type ArgumentBinding, createArgumentReader, type NameSyntax } from '../arguments';
import { type Catalog, getFieldsSignature, type Fields, unwrap } from '../catalog';
import type { Claim } from '../claims';
import { dropNamespace } from '../names';
import type { TypeArgument } from '../types';
import { brackets } from './brackets';
import { of } from './of';
import { prefix } from './prefix';

const ENTITIES = ['EntityModel', 'RepresentationModel'];
const COLLECTIONS = ['CollectionModel', 'PagedModel', 'SlicedModel'];

/** What one instance says of its generic. */
interface ModelStructure {
  description: string;
  /** The generic's fields, with this instance's argument. */
  fields: Fields;
  binding: ArgumentBinding;
  itemsPath?: string[];
}

/** The links are in `links` where the service does not render HAL. */
function readEntityModel(text: string, schema: Schema, catalog: Catalog): ModelStructure | undefined {
  const all = [...catalog.listFields(schema)];
  const links = all.filter(([name]) => name === '_links' || name === 'links');
  if (links.length === 0) return undefined;

  // springdoc lists the entity's own schema only if something else refers to it.
  const ref = catalog.findKey(text);
  const { pointer } = schema;
  const properties = new Map(all.filter((field) => !links.includes(field)));
  const argument: TypeArgument =
    ref === undefined
      ? { kind: 'schema', schema: { pointer, types: ['object'], properties }, label: dropNamespace(text) }
      : { kind: 'schema', schema: { pointer, ref } };
  return {
    description: 'The fields of `T`, with links beside them.',
    fields: new Map(links),
    binding: { argument, properties: [], path: '', through: [] },
  };
}

function readCollectionModel(
  schema: Schema,
  readItem: (item: Schema) => TypeArgument,
  catalog: Catalog,
): ModelStructure | undefined {
  const fields = catalog.listFields(schema);
  const embedded = fields.get('_embedded');
  const [only, ...others] = embedded ? catalog.listFields(embedded) : [];
  const item = only && unwrap(only[1]).items;
  if (!embedded || !item || others.length > 0) return undefined;

  const [relation, list] = only;
  const anyRelation: Schema = { pointer: embedded.pointer, types: ['object'], additionalProperties: list };
  return {
    description: 'The items are in `_embedded`, under a name that depends on their type.',
    fields: new Map(fields).set('_embedded', anyRelation),
    binding: { argument: readItem(item), properties: ['_embedded'], path: '{}[]', through: [] },
    itemsPath: ['_embedded', relation],
  };
}

function findWithSyntax(spelling: NameSyntax, catalog: Catalog): Claim[] {
  const reader = createArgumentReader(spelling, catalog);
  return [...catalog.document.schemas].flatMap(([key, schema]) => {
    const splits = key.includes('Model') ? spelling.splitName(key) : [];
    const [fullName, text] =
      splits.find(([it]) => [...ENTITIES, ...COLLECTIONS].includes(dropNamespace(it))) ?? [];
    if (!fullName || !text) return [];
    const name = dropNamespace(fullName);
    const structure = ENTITIES.includes(name)
      ? readEntityModel(text, schema, catalog)
      : readCollectionModel(schema, (item) => reader.labelType(text, item), catalog);
    if (!structure) return [];

    const { description, fields, binding, itemsPath } = structure;
    const claim: Claim = {
      schema: { pointer: schema.pointer, types: ['object'], description, properties: new Map(fields) },
      name,
      bindings: [binding],
      family: `HAL ${name} ${getFieldsSignature(fields, ['_embedded'], catalog)}`,
      source: 'inferred',
      evidence: `"${key}" has the name and the fields of Spring HATEOAS's ${name}.`,
    };
    return [claim, { ...claim, schema, ownFields: { schema, itemsPath } }];
  });
}

export function findHateoasModels(catalog: Catalog): Claim[] {
  return [brackets, of, prefix].flatMap((spelling) => findWithSyntax(spelling, catalog));
}
