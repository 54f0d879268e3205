/** swaggo and NestJS fill an envelope in where they use it: `allOf: [Result, { data }]`. */
import type { Schema } from '../../load/document';
import { type ArgumentBinding, bindProperty } from '../arguments';
import { countSiblings } from '../candidates';
import { type Claim, getFamilyKey } from '../claims';
import {
  type Catalog,
  isUntyped,
  isPlaceholder,
  listOwnFields,
  listAllOfParents,
  unwrap,
  unwrapItems,
} from '../catalog';
import { getShortName } from '../names';
import { listInlineSchemas } from '../inline-schemas';
import { hasPageVocabulary, isItemsProperty, isPayloadProperty, looksLikeWrapper } from '../vocabulary';

/** A property that an inline `allOf` states beside its base. */
interface Override {
  property: string;
  field: Schema;
  /** The base's own declaration of the property, if it has one. */
  inherited?: Schema;
  base: Schema;
  key: string;
  /** The base's key without its namespace. */
  name: string;
}

/** Whether the overridden property holds a generic's argument. */
type IsHolder = (override: Override) => boolean;

function bindHolder(property: string, field: Schema, base: Schema, catalog: Catalog): ArgumentBinding {
  const inherited = catalog.listFields(base);
  const baseField = inherited.get(property);
  const { items } = unwrap(field);
  const isContainer =
    (baseField && unwrap(baseField).types?.includes('array')) ||
    isItemsProperty(property) ||
    (!baseField && hasPageVocabulary(inherited));
  return items && isContainer
    ? bindProperty(property, { kind: 'schema', schema: unwrap(items) }, '[]')
    : bindProperty(property, { kind: 'schema', schema: unwrap(field) });
}

function claimComposition(schema: Schema, isHolder: IsHolder, catalog: Catalog): Claim[] {
  const [key, ...otherParents] = [
    ...(schema.ref === undefined ? [] : [schema.ref]),
    ...listAllOfParents(schema),
  ];
  const base = catalog.document.schemas.get(key ?? '');
  if (key === undefined || !base || otherParents.length > 0 || base.discriminator) return [];

  const name = getShortName(key, base);
  const own = [...listOwnFields(schema)];
  const holders = own.filter(([property, field]) =>
    isHolder({ property, field, inherited: catalog.listFields(base).get(property), base, key, name }),
  );
  const addsFields = own.some((field) => !holders.includes(field) && !catalog.listFields(base).has(field[0]));
  if (holders.length === 0 || addsFields) return [];

  const bindings = holders
    .toSorted(([a], [b]) => a.localeCompare(b))
    .map(([property, field]) => bindHolder(property, field, base, catalog));
  const family = getFamilyKey(name, schema, bindings, catalog);
  const evidence = `An inline allOf fills in "${holders.map(([property]) => property).join('" and "')}" of "${key}".`;
  return [{ schema, name, bindings, family, base: key, source: 'inferred', evidence }];
}

/** Looks only at inline schemas. A named `allOf` keeps the name that its author gave it. */
export function findCompositions(catalog: Catalog, isHolder: IsHolder): Claim[] {
  return listInlineSchemas(catalog.document).flatMap((schema) =>
    schema.allOf || schema.properties ? claimComposition(schema, isHolder, catalog) : [],
  );
}

/** NestJS cannot see the items of a `T[]`, and calls them strings or arrays. */
function replacesItems(baseField: Schema, field: Schema): boolean {
  const [before, after] = [baseField, field].map((each) => unwrap(each).items);
  return (
    before?.types?.some((type) => type === 'string' || type === 'array') === true && after?.ref !== undefined
  );
}

/** swaggo keys a schema by its Go package, and `Boxed{item=Kite}` may fill in any property. */
const isGoType = (key: string): boolean => /^[a-z][\w-]*\.[A-Za-z]\w*$/.test(key);

/** The bases that are filled in with more than one type, at a property that they leave without any type. */
function listReusedBases(catalog: Catalog): Set<string | undefined> {
  const claims = findCompositions(catalog, ({ inherited }) =>
    Boolean(inherited && isUntyped(inherited) && !inherited.types),
  );
  const siblings = countSiblings(claims, catalog);
  return new Set(claims.filter(({ family }) => (siblings.get(family) ?? 0) > 1).map(({ base }) => base));
}

export function findInlineEnvelopes(catalog: Catalog): Claim[] {
  const reused = listReusedBases(catalog);
  return findCompositions(catalog, ({ property, field, inherited, key, name, base }) => {
    const signs = [isPayloadProperty(property), looksLikeWrapper(name, catalog.listFields(base))];
    if (!inherited)
      return (
        signs.every(Boolean) || (isGoType(key) && signs.some(Boolean) && unwrapItems(field).ref !== undefined)
      );
    const isLeftOpen = isPlaceholder(inherited) || replacesItems(inherited, field);
    return isLeftOpen && (signs.some(Boolean) || isGoType(key) || reused.has(key));
  });
}
