import type { EnumValue, Schema } from '../../load/document';
import { listParts, mergeProperties, pickLast, type Part } from '../../load/schema/parts';
import { getSignature, isNull, isRestriction, mergeTypes, type Schemas } from './merge';

/** Which named schemas extend which, through `allOf`. */
export interface Family {
  schemas: Schemas;
  children: Map<string, string[]>;
}

type Discriminator = NonNullable<Schema['discriminator']>;

/** One `oneOf` or `anyOf`, or the children of a schema with a discriminator. */
export interface Offer {
  /** Without a branch that is only `null`. */
  branches: Schema[];
  exclusive: boolean;
  nullable: boolean;
  discriminator?: Discriminator;
}

export function listParents(schema: Schema): string[] {
  return listParts(schema, () => undefined).flatMap((part) => part.schema.ref ?? []);
}

export function indexFamily(schemas: Schemas): Family {
  const children = new Map<string, string[]>();
  for (const [key, schema] of schemas) {
    for (const parent of listParents(schema)) {
      if (!children.has(parent)) children.set(parent, []);
      children.get(parent)!.push(key);
    }
  }
  return { schemas, children };
}

/** Whether a `oneOf` or `anyOf` only limits the value that `all` describe, and so is a rule and not a union. */
export function isRuleList(branches: Schema[], all: Schema[]): boolean {
  const limits = branches.filter(isRestriction).length;
  if (limits === 0) return false;
  const [type = 'object', ...others] = mergeTypes(all) ?? [];
  const isScalar = others.length === 0 && type !== 'object' && type !== 'array';
  return isScalar || limits === branches.filter((branch) => !isNull(branch)).length;
}

function listChildren({ schema, inheritedFrom }: Part, key: string | undefined, family: Family): Schema[] {
  if (!schema.discriminator || inheritedFrom !== undefined) return [];
  const { mapping, defaultMapping } = schema.discriminator;
  const children = key === undefined ? [] : (family.children.get(key) ?? []);
  const keys = new Set([...mapping.values(), ...children, ...(defaultMapping ? [defaultMapping] : [])]);
  return [...keys].map((ref) => ({ pointer: schema.pointer, ref }));
}

/** A child that lists some of its parent's variants narrows that choice, and makes no second one. */
function dropWiderOffers(offers: Offer[]): Offer[] {
  if (offers.length < 2) return offers;
  const signatures = offers.map(({ branches }) => new Set(branches.map(getSignature)));
  const isWithin = (inner: number, outer: number): boolean =>
    [...signatures[inner]!].every((signature) => signatures[outer]!.has(signature));
  return offers.filter(
    (_, index) =>
      !offers.some(
        (_, other) => other !== index && isWithin(other, index) && (other < index || !isWithin(index, other)),
      ),
  );
}

/** The choices that a schema's parts offer. A value must make each. `key` is the schema's own, if it has a name. */
export function findOffers(parts: Part[], key: string | undefined, family: Family): Offer[] {
  const all = parts.map(({ schema }) => schema);
  if (!all.some(({ oneOf, anyOf, discriminator }) => oneOf ?? anyOf ?? discriminator)) return [];
  const lineage = new Set([key, ...parts.map((part) => part.inheritedFrom)]);
  lineage.delete(undefined);
  const extendsUnion = parts.some(
    ({ schema, inheritedFrom }) =>
      inheritedFrom !== undefined && (schema.discriminator ?? schema.oneOf ?? schema.anyOf),
  );
  const isChildOf = (parent: string | undefined, { ref }: Schema): boolean =>
    parent !== undefined && ref !== undefined && Boolean(family.children.get(parent)?.includes(ref));

  function toOffer({ schema, inheritedFrom }: Part, listed: Schema[], exclusive: boolean): Offer[] {
    let branches = listed;
    if (inheritedFrom !== undefined) {
      // A child is one of its parent's variants. It does not have them.
      const isSibling = (branch: Schema): boolean =>
        lineage.has(branch.ref) || (key !== undefined && isChildOf(inheritedFrom, branch));
      if (branches.some(isSibling)) return [];
    } else if (extendsUnion && branches.some(({ ref }) => lineage.has(ref))) {
      // springdoc repeats the parent's oneOf in each child, so a child would list itself as a variant.
      branches = branches.filter((branch) => isChildOf(key, branch));
    }
    branches = branches.filter((branch) => !lineage.has(branch.ref));
    if (branches.length === 0) return [];
    const nullable = branches.some(isNull);
    branches = isRuleList(branches, all) ? [] : branches.filter((branch) => !isNull(branch));
    return [{ branches, exclusive, nullable, discriminator: schema.discriminator }];
  }

  const listed = parts.flatMap((part) => [
    ...toOffer(part, part.schema.oneOf ?? [], true),
    ...toOffer(part, part.schema.anyOf ?? [], false),
  ]);
  if (listed.some(({ branches }) => branches.length > 0))
    return dropWiderOffers(listed.filter(({ branches }) => branches.length > 0));
  const bases = parts.filter(({ schema }) => !schema.oneOf && !schema.anyOf);
  return [
    ...bases.flatMap((part) => toOffer(part, listChildren(part, key, family), true)).slice(-1),
    ...listed,
  ];
}

/** `oneOf: [{ const, title }, ...]` is how JSON Schema writes an enum whose values have names. */
export function readConstants(branches: Schema[]): EnumValue[] | undefined {
  const isConstant = (branch: Schema): boolean =>
    branch.enum?.length === 1 && branch.ref === undefined && !branch.allOf;
  if (branches.length === 0 || !branches.every(isConstant)) return undefined;
  return branches.map(({ enum: values, title, description, deprecated }) => ({
    name: title,
    description,
    ...(deprecated && { deprecated }),
    ...values![0]!,
  }));
}

/** The values that the mapping leads to the schema `key`. */
export function listSelectors({ mapping }: Discriminator, key: string | undefined): string[] {
  return [...mapping].filter(([, target]) => target === key).map(([value]) => value);
}

/** The union's discriminator, or the one that all its variants inherit, with each variant's values. */
export function discriminate(
  own: Discriminator | undefined,
  branches: Schema[],
  schemas: Schemas,
): { property: string; values: string[][] } | undefined {
  const merged = branches.map((branch) =>
    listParts(branch, (key) => schemas.get(key)).map(({ schema }) => schema),
  );
  const [first, ...others] = merged.map((parts) => pickLast(parts, 'discriminator'));
  const discriminator =
    own ?? (others.every((other) => other?.property === first?.property) ? first : undefined);
  if (!discriminator) return undefined;

  const values = branches.map(({ ref }, index) => {
    const mapped = listSelectors(discriminator, ref);
    if (mapped.length > 0) return mapped;
    const constants = pickLast(mergeProperties(merged[index]!).get(discriminator.property) ?? [], 'enum');
    if (constants?.length === 1) return [String(constants[0]!.value)];
    return ref === undefined ? [] : [ref];
  });
  return { property: discriminator.property, values };
}
