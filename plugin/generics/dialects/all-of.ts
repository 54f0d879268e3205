/** swaggo and NestJS fill an envelope in where they use it: `allOf: [Result, { data }]`. */
import type { Schema } from '../../load/document';
import { type Binding, bindProperty } from '../arguments';
import { type Claim, describeFamily } from '../claims';
import { type Catalog, isPlaceholder, listOwnFields, listParents, unwrap } from '../fields';
import { getShortName } from '../names';
import { listInlineSchemas } from '../nodes';
import { hasPagingFields, isItemsProperty, isPayloadProperty, looksLikeWrapper } from '../vocabulary';

/** Whether `property` of the base, which may lack it, is where an argument goes. */
type IsSlot = (property: string, name: string, base: Schema, field: Schema) => boolean;

function bindSlot(property: string, field: Schema, base: Schema, catalog: Catalog): Binding {
  const inherited = catalog.listFields(base);
  const slot = inherited.get(property);
  const { items } = unwrap(field);
  const isContainer =
    (slot && unwrap(slot).types?.includes('array')) ||
    isItemsProperty(property) ||
    (!slot && hasPagingFields(inherited));
  return items && isContainer
    ? bindProperty(property, { kind: 'schema', schema: unwrap(items) }, '[]')
    : bindProperty(property, { kind: 'schema', schema: unwrap(field) });
}

function claimComposition(schema: Schema, isSlot: IsSlot, catalog: Catalog): Claim[] {
  const [key, ...otherParents] = [...(schema.ref === undefined ? [] : [schema.ref]), ...listParents(schema)];
  const base = catalog.document.schemas.get(key ?? '');
  if (key === undefined || !base || otherParents.length > 0 || base.discriminator) return [];

  const name = getShortName(key, base);
  const own = [...listOwnFields(schema)];
  const slots = own.filter(([property, field]) => isSlot(property, name, base, field));
  const addsFields = own.some((field) => !slots.includes(field) && !catalog.listFields(base).has(field[0]));
  if (slots.length === 0 || addsFields) return [];

  const bindings = slots
    .toSorted(([a], [b]) => a.localeCompare(b))
    .map(([property, field]) => bindSlot(property, field, base, catalog));
  const family = describeFamily(name, schema, bindings, catalog);
  const evidence = `An inline allOf fills in "${slots.map(([property]) => property).join('" and "')}" of "${key}".`;
  return [{ schema, name, bindings, family, base: key, source: 'inferred', evidence }];
}

/** A composition with a key of its own keeps the name that its author gave it. */
export function findCompositions(catalog: Catalog, isSlot: IsSlot): Claim[] {
  return listInlineSchemas(catalog.document).flatMap((schema) =>
    schema.allOf || schema.properties ? claimComposition(schema, isSlot, catalog) : [],
  );
}

/** NestJS cannot see the items of a `T[]`, and calls them strings or arrays. */
function replacesItems(slot: Schema, field: Schema): boolean {
  const [before, after] = [slot, field].map((each) => unwrap(each).items);
  return (
    before?.types?.some((type) => type === 'string' || type === 'array') === true && after?.ref !== undefined
  );
}

export function findComposed(catalog: Catalog): Claim[] {
  return findCompositions(catalog, (property, name, base, field) => {
    const fields = catalog.listFields(base);
    const slot = fields.get(property);
    const signs = [isPayloadProperty(property), looksLikeWrapper(name, fields)];
    return slot
      ? (isPlaceholder(slot) || replacesItems(slot, field)) && signs.includes(true)
      : !signs.includes(false);
  });
}
