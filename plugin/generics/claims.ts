import type { Schema } from '../load/document';
import { type ArgumentBinding, getLeaf } from './arguments';
import { type Catalog, getFieldsSignature, isPlaceholder } from './catalog';
import { groupBy } from '../group-by';
import { replaceNodes } from './inline-schemas';
import { getShortName } from './names';
import type { Generic, Instance } from './types';

/** One dialect's finding that a schema is an instance. Several may claim one schema. */
export interface Claim extends Pick<Instance, 'source' | 'evidence' | 'javaAnnotation' | 'ownFields'> {
  schema: Schema;
  name: string;
  bindings: ArgumentBinding[];
  /** Equal for the instances of one generic. */
  family: string;
  base?: string;
  javaClass?: string;
}

/** The properties that hold the arguments. */
export const listHolders = (bindings: ArgumentBinding[]): string[] =>
  bindings.flatMap(({ properties }) => properties);

/** A key that is equal for two schemas with the same generic name, holding properties and other fields. */
export function getFamilyKey(
  name: string,
  schema: Schema,
  bindings: ArgumentBinding[],
  catalog: Catalog,
): string {
  const holders = bindings.map(({ properties, path }) => `${properties.toSorted().join()}${path}`);
  return `${name}<${holders.join(';')}>${getFieldsSignature(catalog.listFields(schema), listHolders(bindings), catalog)}`;
}

/** Whether `schema` has the same other fields as the claim's, going by their names alone. */
export function sharesFieldNames(schema: Schema, claim: Claim, { listFields }: Catalog): boolean {
  const holders = listHolders(claim.bindings);
  const [ours, theirs] = [schema, claim.schema].map((each) =>
    [...listFields(each).keys()].filter((name) => !holders.includes(name)).sort(),
  );
  return ours?.join() === theirs?.join();
}

/** Keeps the first claim on each schema. A claim is dropped if its argument lies inside a schema that is no instance. */
export function pickClaims(claims: Claim[], known: Iterable<Schema> = []): Claim[] {
  const claimed = new Set([...known, ...claims.map(({ schema }) => schema)]);
  const settled = new Map<Schema, Claim>();
  for (const claim of claims) {
    const isSound = claim.bindings.every(({ through }) => through.every((schema) => claimed.has(schema)));
    if (isSound && !settled.has(claim.schema)) settled.set(claim.schema, claim);
  }
  return [...settled.values()];
}

/** Lower is better. The model finds `T` in the template by the argument's type, and a named type is the least ambiguous. */
function rankAsTemplate({ bindings, ownFields }: Claim): number {
  if (ownFields) return 3;
  if (bindings.some(({ argument }) => argument.kind === 'void')) return 2;
  return bindings.every(({ argument }) => argument.kind === 'schema' && argument.schema.ref) ? 0 : 1;
}

/** The claim's schema, with each argument where the model can find it: not copied, and not behind a named list. */
function createTemplate({ schema, bindings }: Claim): Schema {
  const replacements = new Map<Schema, Schema>(bindings.flatMap(({ aliases = [] }) => aliases));
  for (const { argument } of bindings) {
    const leaf = getLeaf(argument);
    if (leaf?.replaces) replacements.set(leaf.replaces, leaf.schema);
  }
  return replaceNodes(schema, (node) => replacements.get(node));
}

function nameParameter(index: number, count: number): string {
  if (count === 1) return 'T';
  return count === 2 ? 'KV'.charAt(index) : `T${index + 1}`;
}

/** Makes one generic of each family. */
export function groupClaims(claims: Claim[], catalog: Catalog): Map<Schema, Instance> {
  const claimed = new Set(claims.map(({ schema }) => schema));
  const plain = [...catalog.document.schemas].filter(([, schema]) => !claimed.has(schema));
  const namesakes = groupBy(plain, ([key, schema]) => getShortName(key, schema));
  const bases = new Set<string | undefined>();

  // A raw use of the class leaves a schema with the generic's own name and an untyped payload.
  const findRawType = (template: Claim): string | undefined =>
    namesakes.get(template.name)?.find(([, schema]) => {
      const holders = listHolders(template.bindings).map((name) => catalog.listFields(schema).get(name));
      return (
        holders.every((field) => field && isPlaceholder(field)) && sharesFieldNames(schema, template, catalog)
      );
    })?.[0];

  const instances = new Map<Schema, Instance>();
  for (const family of groupBy(claims, (claim) => claim.family).values()) {
    const template = family.reduce((best, claim) =>
      rankAsTemplate(claim) < rankAsTemplate(best) ? claim : best,
    );
    const base = family.find((claim) => claim.base)?.base ?? findRawType(template);
    const generic: Generic = {
      name: template.name,
      parameters: template.bindings.map(({ properties }, index, all) => ({
        name: nameParameter(index, all.length),
        properties,
      })),
      template: createTemplate(template),
      base: bases.has(base) ? undefined : base,
      javaClass: family.find((claim) => claim.javaClass)?.javaClass,
    };
    bases.add(base);
    for (const claim of [{ ...template, schema: generic.template }, ...family]) {
      const { schema, bindings, source, evidence, javaAnnotation, ownFields } = claim;
      const types = bindings.map(({ argument }) => argument);
      instances.set(schema, {
        generic,
        arguments: types,
        source,
        evidence,
        javaAnnotation,
        ownFields,
      });
    }
  }
  return instances;
}
