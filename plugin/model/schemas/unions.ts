/** Turns a schema's `oneOf` and `anyOf` branches into a union's variants. */
import pick from 'lodash/pick';
import type { JsonType, Schema } from '../../load/document';
import { pickLast } from '../../load/schema/parts';
import { toPascalCase } from '../../words';
import { selectConstraints } from '../constraints';
import { addKeywords } from '../graph';
import type { Choice, UnionDefinition, Variant } from '../types';
import type { FlatSchema } from './flat';
import { combineSchemas, listAllParts } from './combine';
import { getSignature, intersectTypes, isTrue, mergeKeywords, mergeTypes } from './merge';
import type { SchemaReader } from './reader';
import { getJsonType } from './shapes';
import { findDiscriminator, type BranchGroup } from './variants';

/**
 * Several `oneOf` or `anyOf` lists in one schema give a variant for each combination. Past this many, each branch is a
 * variant instead.
 */
const MAX_COMBINATIONS = 100;

const SHAPE_KEYWORDS: Partial<Record<JsonType, (keyof Schema)[]>> = {
  object: ['properties', 'required', 'additionalProperties', 'patternProperties'],
  array: ['items', 'prefixItems', 'contains'],
};

/**
 * Copies the parent's keywords, such as `maxLength` or `items`, into a branch. A `$ref` branch is left alone, so that
 * it keeps its name.
 */
export function narrowBranch(branch: Schema, { allParts }: FlatSchema): Schema {
  if (branch.ref !== undefined || branch.allOf) return branch;
  const parentTypes = mergeTypes(allParts) ?? [];
  const [type, ...otherTypes] = branch.types ?? parentTypes;
  if (!type || otherTypes.length > 0) return branch;
  // An object's properties are the union's own fields, unless the union is a list of JSON types.
  if (type === 'object' && parentTypes.length < 2) return branch;

  const shared = allParts
    .map((part): Schema => {
      const values = part.enum?.filter(
        ({ value }) => intersectTypes([getJsonType(value)], [type]).length > 0,
      );
      const common = {
        pointer: part.pointer,
        constraints: selectConstraints(part.constraints, type),
        enum: values?.length ? values : undefined,
      };
      return { ...common, ...pick(part, SHAPE_KEYWORDS[type] ?? 'format') };
    })
    .filter((part) => !isTrue(part));
  return shared.length === 0 && branch.types
    ? branch
    : { pointer: branch.pointer, types: [type], allOf: [...shared, branch] };
}

function findSiblings(flat: FlatSchema, branches: Schema[], variants: Variant[]): Pick<Choice, 'siblings'> {
  const shared = flat.allParts
    .map(({ additionalProperties: others, ...part }): Schema => ({
      ...pick(part, 'pointer', 'constraints', 'format', 'items', 'prefixItems', 'contains', 'enum'),
      additionalProperties: others && !isTrue(others) ? others : undefined,
    }))
    .filter((part) => !isTrue(part));
  // `narrowBranch` copies them into an inline branch of one JSON type.
  const showsAll = ({ type }: Variant, index: number): boolean => {
    const branch = branches[index]!;
    const isPlainScalar = type.kind === 'scalar' && branch.types && !branch.allOf;
    const hasValues = type.kind === 'scalar' && type.values !== undefined;
    return (
      Boolean(isPlainScalar || narrowBranch(branch, flat) !== branch) &&
      (hasValues || !shared.some((part) => part.enum))
    );
  };
  const types = mergeTypes(flat.allParts) ?? [];
  const isRuledOut = ({ type }: Variant): boolean =>
    type.kind === 'scalar' &&
    type.scalar !== 'null' &&
    intersectTypes(types, [type.scalar])[0] !== type.scalar;
  // springdoc writes `type: object` beside any list of variants.
  const narrowing = types.join() !== 'object' && variants.some(isRuledOut) ? types : [];
  const siblings = [...narrowing, ...(variants.every(showsAll) ? [] : shared.map(getSignature))].join();
  return siblings ? { siblings } : {};
}

function readChoice(reader: SchemaReader, flat: FlatSchema, group: BranchGroup, name: string): Choice {
  const { branches, exclusive } = group;
  const stated =
    flat.branchGroups.length > 1 ? group.discriminator : pickLast(flat.allParts, 'discriminator');
  const discriminator = findDiscriminator(stated, branches, reader.schemas);
  const { constraints } = mergeKeywords(flat.allParts);
  const variants = branches.map((branch, index): Variant => {
    const variantName = `${name}${toPascalCase(branch.title ?? `Option ${index + 1}`)}`;
    const narrowed = reader.generics.instances.has(branch) ? branch : narrowBranch(branch, flat);
    let type = reader.read(narrowed, variantName);
    if (type.kind === 'named' && branch.ref === undefined && branch.title)
      type = { ...type, label: branch.title };
    if (constraints && narrowed === branch) {
      const [jsonType = 'object'] = mergeTypes(listAllParts(reader, branch)) ?? [];
      const limits = jsonType === 'object' ? undefined : selectConstraints(constraints, jsonType);
      if (limits) type = addKeywords(type, { constraints: limits });
    }
    return {
      type,
      values: discriminator?.values[index] ?? [],
      ...(branch.ref !== undefined && branch.ref === stated?.defaultMapping && { fallback: true }),
      ...(type.deprecated && { deprecated: true }),
    };
  });
  return {
    variants,
    exclusive,
    discriminator: discriminator?.property,
    ...findSiblings(flat, branches, variants),
  };
}

/** Every combination of one branch from each group, except those whose JSON types conflict. */
function listCombinations(reader: SchemaReader, branchGroups: BranchGroup[]): Schema[][] {
  const getTypes = (branch: Schema): Schema['types'] => mergeTypes(listAllParts(reader, branch));
  const agree = (left: Schema['types'], right: Schema['types']): boolean =>
    !left || !right || intersectTypes(left, right).length > 0;
  let combinations: Schema[][] = [[]];
  for (const { branches } of branchGroups) {
    combinations = combinations.flatMap((taken) =>
      branches
        .filter((branch) => taken.every((other) => agree(getTypes(other), getTypes(branch))))
        .map((branch) => [...taken, branch]),
    );
    if (combinations.length > MAX_COMBINATIONS) return [];
  }
  return combinations;
}

export function readUnion(reader: SchemaReader, flat: FlatSchema): Choice & Pick<UnionDefinition, 'choices'> {
  const { branchGroups, name } = flat;
  if (branchGroups.length === 1) return readChoice(reader, flat, branchGroups[0]!, name);

  const choices = branchGroups.map((group, index) =>
    readChoice(reader, flat, group, `${name}Choice${index + 1}`),
  );
  const combinations = listCombinations(reader, branchGroups);
  if (combinations.length === 0)
    return { choices, variants: choices.flatMap(({ variants }) => variants), exclusive: false };
  const variants = combinations.map((branches, index): Variant => {
    const names = branches.map(({ ref, title }) =>
      ref === undefined ? title : (reader.generics.names.get(ref) ?? ref),
    );
    const label = names.every(Boolean) ? names.join(' & ') : undefined;
    const type = reader.read(
      combineSchemas(reader, branches, 'allOf'),
      name + toPascalCase(label ?? `Option ${index + 1}`),
    );
    const deprecated = branches.some((branch) => reader.read(branch, name).deprecated);
    return {
      type: label && type.kind === 'named' ? { ...type, label } : type,
      values: [],
      ...(deprecated && { deprecated }),
    };
  });
  return { choices, variants, exclusive: branchGroups.every(({ exclusive }) => exclusive) };
}
