/** Pages and client code take a generic's fields from its template, so an instance that differs from it gets a hint. */
import type { Finding } from '../diagnostics';
import type { Schema } from '../load/document';
import { listParts } from '../load/schema/parts';
import type { Catalog } from './catalog';
import { groupBy } from '../group-by';
import type { Generic, Instance } from './types';

/** What a schema asks of each field beyond its type. The limits on a holder belong to the argument. */
function getRuleSignatures(schema: Schema, { parameters }: Generic, catalog: Catalog): Map<string, string> {
  const parts = listParts(schema, (key) => catalog.document.schemas.get(key));
  const required = new Set(parts.flatMap((part) => part.schema.required ?? []));
  return new Map(
    [...catalog.listFields(schema)].map(([name, { nullable, constraints = {} }]) => {
      const isHolder = parameters.some(({ properties }) => properties.includes(name));
      const limits = isHolder ? [] : Object.entries(constraints).filter(([, value]) => value !== undefined);
      return [name, [required.has(name), Boolean(nullable), ...limits.sort()].join()];
    }),
  );
}

export function findUnevenInstances(instances: Map<Schema, Instance>, catalog: Catalog): Finding[] {
  const named = [...catalog.document.schemas].flatMap(([key, schema]) => {
    const instance = instances.get(schema);
    const isCompared =
      instance && !instance.ownFields && instance.arguments.every(({ kind }) => kind !== 'void');
    return isCompared ? { key, schema, generic: instance.generic } : [];
  });

  return [...groupBy(named, ({ generic }) => generic)].flatMap(([generic, family]): Finding[] => {
    const shown = getRuleSignatures(generic.template, generic, catalog);
    const [first, ...others] = family.flatMap(({ key, schema }) => {
      const rules = [...getRuleSignatures(schema, generic, catalog)];
      const [field] = rules.find(([name, rule]) => (shown.get(name) ?? rule) !== rule) ?? [];
      return field === undefined ? [] : { key, schema, field };
    });
    if (!first) return [];
    const more = others.length > 0 ? ` The same holds for ${others.length} more of its instances.` : '';
    return [
      {
        severity: 'hint',
        pointer: first.schema.pointer,
        message: `"${first.key}" is shown with the fields of the generic ${generic.name}, but differs in whether "${first.field}" is required, nullable or limited.${more}`,
        remedy: 'Make the instances agree, or name the schema in generics.exclude to show its own fields.',
      },
    ];
  });
}
