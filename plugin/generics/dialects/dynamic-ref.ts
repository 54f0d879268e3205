/** JSON Schema's own generics: a template has a `$dynamicRef`, and each use binds its `$dynamicAnchor`. */
import type { Schema } from '../../load/document';
import type { ArgumentBinding } from '../arguments';
import type { Claim } from '../claims';
import { type Catalog, listOwnFields, listAllOfParents } from '../catalog';
import { getShortName } from '../names';
import { listInlineSchemas, replaceNodes } from '../inline-schemas';

/** Gives the same node if it has no `$dynamicRef` to any of the anchors. */
function substitute(schema: Schema, anchors: Map<string, Schema>): Schema {
  return replaceNodes(schema, ({ dynamicRef }) => anchors.get(dynamicRef ?? ''));
}

function listAnchors(schema: Schema): Map<string, Schema> {
  const definitions = [schema, ...(schema.allOf ?? [])].flatMap(({ defs }) => [...(defs?.values() ?? [])]);
  return new Map(definitions.flatMap((each) => (each.dynamicAnchor ? [[each.dynamicAnchor, each]] : [])));
}

function claimBinding(schema: Schema, catalog: Catalog): Claim[] {
  const anchors = listAnchors(schema);
  const key = schema.ref ?? listAllOfParents(schema)[0];
  const base = catalog.document.schemas.get(key ?? '');
  if (anchors.size === 0 || key === undefined || !base || listOwnFields(schema).size > 0) return [];

  const fields = [...catalog.listFields(base)];
  // The template's order of anchors is that of the parameters, whatever order a use has.
  const order = new Set([...listAnchors(base).keys(), ...[...anchors.keys()].sort()]);
  const bindings = [...order].flatMap((anchor): ArgumentBinding[] => {
    const bound = anchors.get(anchor);
    if (!bound) return [];
    const holders = fields.filter(([, field]) => substitute(field, new Map([[anchor, bound]])) !== field);
    const properties = holders.map(([name]) => name);
    return holders.length > 0
      ? [{ argument: { kind: 'schema', schema: bound }, properties, path: '', through: [] }]
      : [];
  });
  if (bindings.length === 0) return [];

  const claim: Claim = {
    schema,
    name: getShortName(key, base),
    bindings,
    family: `${key}<${bindings.map(({ properties }) => properties.join()).join(';')}>`,
    base: key,
    source: 'inferred',
    evidence: `It binds the $dynamicRef of "${key}".`,
  };
  // The use has no fields of its own, so a filled-in copy comes first, to be the generic's template.
  const filled = substitute({ ...base, properties: new Map(fields) }, anchors);
  return [{ ...claim, schema: filled }, claim];
}

export function findDynamicallyBound(catalog: Catalog): Claim[] {
  const { document } = catalog;
  return [...document.schemas.values(), ...listInlineSchemas(document)].flatMap((schema) =>
    schema.defs || schema.allOf ? claimBinding(schema, catalog) : [],
  );
}
