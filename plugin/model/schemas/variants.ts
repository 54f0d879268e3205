import { getOrCreate } from '../../cache';
import { formatJson } from '../../json';
import type { EnumValue, Schema } from '../../load/document';
import { listParts, mergeProperties, pickLast, type SchemaPart } from '../../load/schema/parts';
import { getSignature, isNull, isRestriction, mergeTypes, type Schemas } from './merge';

/** Which named schemas extend which, through `allOf`. */
export interface Inheritance {
  schemas: Schemas;
  children: Map<string, string[]>;
}

type Discriminator = NonNullable<Schema['discriminator']>;

/** One `oneOf` or `anyOf`, or the children of a schema with a discriminator. */
export interface BranchGroup {
  /** Without a branch that is only `null`. */
  branches: Schema[];
  exclusive: boolean;
  nullable: boolean;
  discriminator?: Discriminator;
}

export function listParents(schema: Schema): string[] {
  return listParts(schema, () => undefined).flatMap((part) => part.schema.ref ?? []);
}

export function indexInheritance(schemas: Schemas): Inheritance {
  const children = new Map<string, string[]>();
  for (const [key, schema] of schemas)
    for (const parent of listParents(schema)) getOrCreate(children, parent, () => []).push(key);
  return { schemas, children };
}

/** Whether a `oneOf` or `anyOf` only restricts the value that `allParts` describe, and so is a rule and not a union. */
export function isRuleList(branches: Schema[], allParts: Schema[]): boolean {
  const limits = branches.filter(isRestriction).length;
  if (limits === 0) return false;
  const [type = 'object', ...others] = mergeTypes(allParts) ?? [];
  const isScalar = others.length === 0 && type !== 'object' && type !== 'array';
  return isScalar || limits === branches.filter((branch) => !isNull(branch)).length;
}

function listChildren(
  { schema, inheritedFrom }: SchemaPart,
  key: string | undefined,
  inheritance: Inheritance,
): Schema[] {
  if (!schema.discriminator || inheritedFrom !== undefined) return [];
  const { mapping, defaultMapping } = schema.discriminator;
  const children = key === undefined ? [] : (inheritance.children.get(key) ?? []);
  const keys = new Set([...mapping.values(), ...children, ...(defaultMapping ? [defaultMapping] : [])]);
  return [...keys].map((ref) => ({ pointer: schema.pointer, ref }));
}

/**
 * Drops a group that contains another: a child that lists some of its parent's variants narrows the parent's `oneOf`.
 */
function dropWiderGroups(branchGroups: BranchGroup[]): BranchGroup[] {
  if (branchGroups.length < 2) return branchGroups;
  const signatures = branchGroups.map(({ branches }) => new Set(branches.map(getSignature)));
  const isWithin = (inner: number, outer: number): boolean =>
    [...signatures[inner]!].every((signature) => signatures[outer]!.has(signature));
  return branchGroups.filter(
    (_, index) =>
      !branchGroups.some(
        (_, other) => other !== index && isWithin(other, index) && (other < index || !isWithin(index, other)),
      ),
  );
}

/** The branch groups of a schema's parts. A value must match each group. `key` is the schema's name, if it has one. */
export function findBranchGroups(
  parts: SchemaPart[],
  key: string | undefined,
  inheritance: Inheritance,
): BranchGroup[] {
  const allParts = parts.map(({ schema }) => schema);
  if (!allParts.some(({ oneOf, anyOf, discriminator }) => oneOf ?? anyOf ?? discriminator)) return [];
  const selfAndAncestors = new Set([key, ...parts.map((part) => part.inheritedFrom)]);
  selfAndAncestors.delete(undefined);
  const extendsUnion = parts.some(
    ({ schema, inheritedFrom }) =>
      inheritedFrom !== undefined && (schema.discriminator ?? schema.oneOf ?? schema.anyOf),
  );
  const isChildOf = (parent: string | undefined, { ref }: Schema): boolean =>
    parent !== undefined && ref !== undefined && Boolean(inheritance.children.get(parent)?.includes(ref));

  function toBranchGroup(
    { schema, inheritedFrom }: SchemaPart,
    listed: Schema[],
    exclusive: boolean,
  ): BranchGroup[] {
    let branches = listed;
    if (inheritedFrom !== undefined) {
      // A child is one of its parent's variants, so it does not inherit the parent's list of them.
      const isSibling = (branch: Schema): boolean =>
        selfAndAncestors.has(branch.ref) || (key !== undefined && isChildOf(inheritedFrom, branch));
      if (branches.some(isSibling)) return [];
    } else if (extendsUnion && branches.some(({ ref }) => selfAndAncestors.has(ref))) {
      // springdoc repeats the parent's oneOf in each child, so a child would list itself as a variant.
      branches = branches.filter((branch) => isChildOf(key, branch));
    }
    branches = branches.filter((branch) => !selfAndAncestors.has(branch.ref));
    if (branches.length === 0) return [];
    const nullable = branches.some(isNull);
    branches = isRuleList(branches, allParts) ? [] : branches.filter((branch) => !isNull(branch));
    return [{ branches, exclusive, nullable, discriminator: schema.discriminator }];
  }

  const listed = parts.flatMap((part) => [
    ...toBranchGroup(part, part.schema.oneOf ?? [], true),
    ...toBranchGroup(part, part.schema.anyOf ?? [], false),
  ]);
  if (listed.some(({ branches }) => branches.length > 0))
    return dropWiderGroups(listed.filter(({ branches }) => branches.length > 0));
  const bases = parts.filter(({ schema }) => !schema.oneOf && !schema.anyOf);
  return [
    ...bases.flatMap((part) => toBranchGroup(part, listChildren(part, key, inheritance), true)).slice(-1),
    ...listed,
  ];
}

/** `oneOf: [{ const, title }, ...]` is how JSON Schema writes an enum whose values have names. */
export function readConstants(branches: Schema[]): EnumValue[] | undefined {
  const isConstant = (branch: Schema): boolean =>
    branch.enum?.length === 1 && branch.ref === undefined && !branch.allOf;
  if (branches.length === 0 || !branches.every(isConstant)) return undefined;
  const distinct = new Map(branches.map((branch) => [formatJson(branch.enum![0]!.value), branch]));
  return [...distinct.values()].map(({ enum: values, title, description, deprecated }) => ({
    name: title,
    description,
    ...(deprecated && { deprecated }),
    ...values![0]!,
  }));
}

/** The discriminator values that `mapping` maps to the schema `key`. */
export function listDiscriminatorValues({ mapping }: Discriminator, key: string | undefined): string[] {
  return [...mapping].filter(([, target]) => target === key).map(([value]) => value);
}

/** The union's discriminator, or the one that all its variants inherit, with each variant's values. */
export function findDiscriminator(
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
    const mapped = listDiscriminatorValues(discriminator, ref);
    if (mapped.length > 0) return mapped;
    const constants = pickLast(mergeProperties(merged[index]!).get(discriminator.property) ?? [], 'enum');
    if (constants?.length === 1) return [String(constants[0]!.value)];
    return ref === undefined ? [] : [ref];
  });
  return { property: discriminator.property, values };
}
