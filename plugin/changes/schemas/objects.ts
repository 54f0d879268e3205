import { isSent } from '../../model/direction';
import { instantiate } from '../../model/graph';
import { flattenType } from '../../model/type-expression';
import type { Definition, Definitions, Field, Type } from '../../model/types';
import { atRoot, descend, type ComparisonPlace } from '../comparison';
import { mapPair, pairByKeys, type Pair } from '../pairs';
import { comparePresence } from '../presence';
import { listFields, type Alternative, type OwnedField } from './alternatives';
import { getShapeKey } from './shape';
import { compareDeclared, compareDefaults, compareTypes } from './values';

function findField(definition: Definition | undefined, name: string): Field | undefined {
  return definition?.kind === 'alias' ? undefined : definition?.fields.find((field) => field.name === name);
}

/** The furthest ancestor in which the field changed in the same way, so that its children do not each report it. */
function findDeclaringAncestor(
  fields: Pair<OwnedField | undefined>,
  { comparison }: ComparisonPlace,
): Definition | undefined {
  const side = fields.after ? 'after' : 'before';
  const { name, owner } = fields[side]!;
  const describe = (pair: Pair<Field | undefined>): string =>
    JSON.stringify(
      mapPair(
        pair,
        (field, it) => field && [field.required, getShapeKey(field.type, comparison.definitions[it], 0)],
      ),
    );
  const ancestors = new Set([comparison.definitions[side].get(owner.id)!]);
  for (const ancestor of ancestors) {
    for (const id of ancestor.kind === 'object' ? ancestor.parents : []) {
      const parent = comparison.definitions[side].get(id)!;
      const versions = mapPair(comparison.byName, (byName) => byName.get(parent.name));
      if (!versions.before || !versions.after || !findField(parent, name)) continue;
      if (describe(mapPair(versions, (version) => findField(version, name))) === describe(fields))
        ancestors.add(parent);
    }
  }
  return ancestors.size > 1 ? [...ancestors].at(-1) : undefined;
}

function holdsArgument({ name, owner }: OwnedField, definitions: Definitions): boolean {
  const field = owner.arguments.length > 0 ? findField(definitions.get(owner.id), name) : undefined;
  return field !== undefined && flattenType(field.type).some(({ kind }) => kind === 'parameter');
}

function compareField(fields: Pair<OwnedField | undefined>, variant: Type, object: ComparisonPlace): void {
  const { definitions } = object.comparison;
  const { before, after } = fields;
  const { name, owner } = (after ?? before)!;
  const union = owner === variant ? undefined : definitions[after ? 'after' : 'before'].get(owner.id);
  const declarer = findDeclaringAncestor(fields, object) ?? (union?.anonymous ? undefined : union);
  const place = {
    ...descend(declarer ? atRoot(object, declarer.name) : object, `.${name}`),
    target: after
      ? { definition: owner.id, field: name }
      : object.target && { definition: object.target.definition },
    instance: undefined,
  };
  comparePresence(fields, place);
  if (!before || !after) return;

  const types = { before: before.type, after: after.type };
  if (!after.required) compareDefaults(types, place, 'riskyToSend');
  if (holdsArgument(before, definitions.before) || holdsArgument(after, definitions.after)) {
    const outside = object.instance ?? object;
    compareTypes(types, { ...place, subject: descend(outside, `.${name}`).subject, target: outside.target });
  } else {
    compareDeclared(types, place);
  }
}

function findOtherMembers(type: Type, definitions: Definitions): Type | undefined {
  if (type.kind === 'map') return type.value;
  const definition = type.kind === 'named' ? instantiate(type, definitions) : undefined;
  return definition?.kind === 'object' ? definition.additional : undefined;
}

/** Objects with fields, maps, and objects of which nothing is said. */
export function compareObjects(pair: Pair<Alternative>, place: ComparisonPlace): void {
  const { definitions } = place.comparison;
  const direction = place.sender === 'client' ? 'request' : 'response';
  const lists = mapPair(pair, (alternative, side) =>
    listFields(alternative, definitions[side]).filter((field) => isSent(field, direction)),
  );
  const { pairs, removed, added } = pairByKeys(lists, ({ name }) => name);
  for (const before of removed) compareField({ before, after: undefined }, pair.before.type, place);
  for (const after of added) compareField({ before: undefined, after }, pair.after.type, place);
  for (const fields of pairs) compareField(fields, pair.after.type, place);

  const others = mapPair(pair, ({ type }, side) => findOtherMembers(type, definitions[side]));
  // Beside fields, most authors leave `additionalProperties` out without meaning anything by that.
  const isMap = Object.values(lists).every((fields) => fields.length === 0);
  if ((others.before && others.after) || (isMap && (others.before ?? others.after))) {
    compareTypes(
      mapPair(others, (type) => type ?? { kind: 'any' }),
      descend(place, '.*'),
    );
  }
}
