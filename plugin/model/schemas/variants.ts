import type { EnumValue, Schema } from '../../load/document';
import {
  isNull,
  isRestriction,
  listParts,
  mergeProperties,
  pickLast,
  type Part,
  type Schemas,
} from './merge';

/** Which named schemas extend which, through `allOf`. */
export interface Family {
  schemas: Schemas;
  children: Map<string, string[]>;
}

export interface Choice {
  /** Without a branch that is only `null`. */
  branches: Schema[];
  exclusive: boolean;
  nullable: boolean;
}

type Discriminator = NonNullable<Schema['discriminator']>;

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

function listOwnBranches({ schema, inheritedFrom }: Part, key: string | undefined, family: Family): Schema[] {
  const listed = schema.oneOf ?? schema.anyOf;
  if (listed || !schema.discriminator || inheritedFrom !== undefined) return listed ?? [];
  const children = key === undefined ? [] : (family.children.get(key) ?? []);
  const keys = new Set([...schema.discriminator.mapping.values(), ...children]);
  return [...keys].map((ref) => ({ pointer: schema.pointer, ref }));
}

/** The alternatives that a schema's parts offer. `key` is the schema's own, if it is a named one. */
export function findChoice(parts: Part[], key: string | undefined, family: Family): Choice {
  const lineage = new Set([key, ...parts.map((part) => part.inheritedFrom)]);
  lineage.delete(undefined);
  const extendsUnion = parts.some(
    ({ schema, inheritedFrom }) =>
      inheritedFrom !== undefined && (schema.discriminator ?? schema.oneOf ?? schema.anyOf),
  );
  const isChildOf = (parent: string | undefined, { ref }: Schema): boolean =>
    parent !== undefined && ref !== undefined && Boolean(family.children.get(parent)?.includes(ref));

  const offers = parts.flatMap((part) => {
    let branches = listOwnBranches(part, key, family);
    if (part.inheritedFrom !== undefined) {
      // A child is one of its parent's variants. It does not have them.
      const isSibling = (branch: Schema): boolean =>
        lineage.has(branch.ref) || (key !== undefined && isChildOf(part.inheritedFrom, branch));
      if (branches.some(isSibling)) branches = [];
    } else if (extendsUnion && branches.some(({ ref }) => lineage.has(ref))) {
      // springdoc repeats the parent's oneOf in each child, so a child would list itself as a variant.
      branches = branches.filter((branch) => isChildOf(key, branch));
    }
    branches = branches.filter((branch) => !lineage.has(branch.ref) && !isRestriction(branch));
    return branches.length > 0 ? [{ branches, exclusive: !part.schema.anyOf }] : [];
  });

  const branches = offers.flatMap((offer) => offer.branches);
  return {
    branches: branches.filter((branch) => !isNull(branch)),
    exclusive: offers.length === 1 && offers[0]!.exclusive,
    nullable: branches.some(isNull),
  };
}

/** `oneOf: [{ const, title }, ...]` is how JSON Schema writes an enum whose values have names. */
export function readConstants(branches: Schema[]): EnumValue[] | undefined {
  const isConstant = (branch: Schema): boolean =>
    branch.enum?.length === 1 && branch.ref === undefined && !branch.allOf;
  if (branches.length === 0 || !branches.every(isConstant)) return undefined;
  return branches.map(({ enum: values, title, description }) => ({
    name: title,
    description,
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
