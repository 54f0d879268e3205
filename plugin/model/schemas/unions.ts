/** Turns the choices that a schema offers into a union's variants. */
import type { Schema } from '../../load/document';
import { pickLast } from '../../load/schema/parts';
import { toPascalCase } from '../../words';
import { selectConstraints } from '../constraints';
import { addNotes } from '../graph';
import type { Choice, UnionDefinition, Variant } from '../types';
import type { Flat } from './flat';
import { joinSchemas, listAllParts } from './joint';
import { intersectTypes, isTrue, mergeNotes, mergeTypes } from './merge';
import type { Reader } from './reader';
import { getJsonType } from './shapes';
import { discriminate, type Offer } from './variants';

/** Past this many combinations of several choices, client code gets each variant alone. */
const MAX_COMBINATIONS = 100;

/** A branch with what its parent says of the value, such as `maxLength` or `items`. A reference keeps its name. */
export function narrowBranch(branch: Schema, { all }: Flat): Schema {
  if (branch.ref !== undefined || branch.allOf) return branch;
  const parentTypes = mergeTypes(all) ?? [];
  const [type, ...otherTypes] = branch.types ?? parentTypes;
  if (!type || otherTypes.length > 0) return branch;
  // An object's properties are the union's own fields, unless the union is a list of JSON types.
  if (type === 'object' && parentTypes.length < 2) return branch;

  const shared = all
    .map((part): Schema => {
      const {
        pointer,
        items,
        prefixItems,
        contains,
        properties,
        required,
        additionalProperties,
        patternProperties,
      } = part;
      const values = part.enum?.filter(
        ({ value }) => intersectTypes([getJsonType(value)], [type]).length > 0,
      );
      const common = {
        pointer,
        constraints: selectConstraints(part.constraints, type),
        enum: values?.length ? values : undefined,
      };
      if (type === 'object')
        return { ...common, properties, required, additionalProperties, patternProperties };
      return type === 'array'
        ? { ...common, items, prefixItems, contains }
        : { ...common, format: part.format };
    })
    .filter((part) => !isTrue(part));
  return shared.length === 0 && branch.types
    ? branch
    : { pointer: branch.pointer, types: [type], allOf: [...shared, branch] };
}

function readChoice(reader: Reader, flat: Flat, offer: Offer, name: string): Choice {
  const { branches, exclusive } = offer;
  const stated = flat.offers.length > 1 ? offer.discriminator : pickLast(flat.all, 'discriminator');
  const discriminator = discriminate(stated, branches, reader.schemas);
  const { constraints } = mergeNotes(flat.all);
  const variants = branches.map((branch, index): Variant => {
    const variantName = `${name}${toPascalCase(branch.title ?? `Option ${index + 1}`)}`;
    const narrowed = reader.generics.instances.has(branch) ? branch : narrowBranch(branch, flat);
    let type = reader.read(narrowed, variantName);
    if (type.kind === 'named' && branch.ref === undefined && branch.title)
      type = { ...type, label: branch.title };
    if (constraints && narrowed === branch) {
      const [jsonType = 'object'] = mergeTypes(listAllParts(reader, branch)) ?? [];
      const limits = jsonType === 'object' ? undefined : selectConstraints(constraints, jsonType);
      if (limits) type = addNotes(type, { constraints: limits });
    }
    return {
      type,
      values: discriminator?.values[index] ?? [],
      ...(branch.ref !== undefined && branch.ref === stated?.defaultMapping && { fallback: true }),
      ...(type.deprecated && { deprecated: true }),
    };
  });
  return { variants, exclusive, discriminator: discriminator?.property };
}

/** Each way to take one branch from every offer, but for those that no JSON type could meet. */
function listCombinations(reader: Reader, offers: Offer[]): Schema[][] {
  const getTypes = (branch: Schema): Schema['types'] => mergeTypes(listAllParts(reader, branch));
  const agree = (left: Schema['types'], right: Schema['types']): boolean =>
    !left || !right || intersectTypes(left, right).length > 0;
  let combinations: Schema[][] = [[]];
  for (const { branches } of offers) {
    combinations = combinations.flatMap((taken) =>
      branches
        .filter((branch) => taken.every((other) => agree(getTypes(other), getTypes(branch))))
        .map((branch) => [...taken, branch]),
    );
    if (combinations.length > MAX_COMBINATIONS) return [];
  }
  return combinations;
}

export function readUnion(reader: Reader, flat: Flat): Choice & Pick<UnionDefinition, 'choices'> {
  const { offers, name } = flat;
  if (offers.length === 1) return readChoice(reader, flat, offers[0]!, name);

  const choices = offers.map((offer, index) => readChoice(reader, flat, offer, `${name}Choice${index + 1}`));
  const combinations = listCombinations(reader, offers);
  if (combinations.length === 0)
    return { choices, variants: choices.flatMap(({ variants }) => variants), exclusive: false };
  const variants = combinations.map((branches, index): Variant => {
    const names = branches.map(({ ref, title }) =>
      ref === undefined ? title : (reader.generics.names.get(ref) ?? ref),
    );
    const label = names.every(Boolean) ? names.join(' & ') : undefined;
    const type = reader.read(
      joinSchemas(reader, branches, 'allOf'),
      name + toPascalCase(label ?? `Option ${index + 1}`),
    );
    const deprecated = branches.some((branch) => reader.read(branch, name).deprecated);
    return {
      type: label && type.kind === 'named' ? { ...type, label } : type,
      values: [],
      ...(deprecated && { deprecated }),
    };
  });
  return { choices, variants, exclusive: offers.every(({ exclusive }) => exclusive) };
}
