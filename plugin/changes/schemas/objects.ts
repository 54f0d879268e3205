import { isSent } from '../../model/direction';
import { findMemberTypes, type ExtraMembers } from '../../model/examples/keys';
import { ANY } from '../../model/graph';
import { flattenType } from '../../model/type-expression';
import type { Definition, Definitions, Field, Type } from '../../model/types';
import { atRoot, descend, isHarmless, report, type ComparisonPlace } from '../comparison';
import { compareOtherMembers, getFingerprint } from '../members';
import { mapPair, pairByKeys, type Pair } from '../pairs';
import { say } from '../wording';
import { comparePresence } from '../presence';
import { listFields, readOtherMembers, type Alternative, type OwnedField } from './alternatives';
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
        (field, it) => field && [field.required, getFingerprint(field.type, comparison.definitions[it], 0)],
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

function findMemberText({ text }: ComparisonPlace, name?: string): ComparisonPlace['text'] {
  return text && !text.isMember && !text.jsonParts?.some((it) => it === name)
    ? { isMember: true }
    : undefined;
}

/** The level of a field that only one version declares, by what the other version says of a member of that name. */
function compareUndeclared(
  fields: Pair<Field | undefined>,
  extra: Pair<ExtraMembers>,
  place: ComparisonPlace,
): void {
  const { name, type, required } = (fields.before ?? fields.after)!;
  const side = fields.before ? 'after' : 'before';
  const stated = findMemberTypes(name, extra[side]);
  const isSent = place.sender === 'client';
  if (!stated && fields.before && isSent) return report(place, 'narrowed', say`was removed`);
  const fits = (other: Type): boolean =>
    isHarmless(place, (trial) => compareTypes({ before: type, after: type, [side]: other }, trial));
  if (!stated || stated.every(fits) || (fields.after ? required && isSent : !isSent))
    return comparePresence(fields, place);
  if (fields.before) return report(place, 'incompatible', say`was removed`);
  // An object that takes any member seldom gets one that its next version declares.
  const effect = stated.every(({ kind }) => kind === 'any') ? 'uncertain' : 'incompatible';
  const added = { ...place, target: place.target && { ...place.target, isNew: true } };
  const predicate = say`was added, with a type that other members did not have`;
  report(added, effect, predicate, predicate);
}

function compareField(
  fields: Pair<OwnedField | undefined>,
  variant: Type,
  extra: Pair<ExtraMembers>,
  object: ComparisonPlace,
): void {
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
    text: findMemberText(object, name),
  };
  if (!before || !after) return compareUndeclared(fields, extra, place);
  comparePresence(fields, place);
  compareOtherMembers(
    { before, after },
    ['type', 'required', 'owner', 'deprecated', 'readOnly', 'writeOnly'],
    place,
  );

  const types = { before: before.type, after: after.type };
  if (!after.required) compareDefaults(types, place, 'riskyToSend');
  if (holdsArgument(before, definitions.before) || holdsArgument(after, definitions.after)) {
    const outside = object.instance ?? object;
    compareTypes(types, { ...place, subject: descend(outside, `.${name}`).subject, target: outside.target });
  } else {
    compareDeclared(types, place);
  }
}

/** Compares what two objects say of undeclared members: that they have a type, that there are none, or nothing. */
function compareExtraMembers(extra: Pair<ExtraMembers>, wasMap: boolean, place: ComparisonPlace): void {
  const types = mapPair(extra, ({ patterns, others }) =>
    patterns ? patterns.find(({ pattern }) => pattern === undefined)?.type : others,
  );
  const { before, after } = types;
  if (before && after)
    return compareTypes({ before, after }, { ...descend(place, '.*'), text: findMemberText(place) });
  const isTyped = (type: Type | undefined): boolean =>
    Boolean(type && getFingerprint(type) !== getFingerprint(ANY));
  const hadEntries = before !== undefined && (wasMap || isTyped(before));
  if (extra.after.closed && !extra.before.closed) {
    // A client that keeps to the documented fields is not hurt.
    report(
      place,
      hadEntries ? 'narrowedOrWorse' : before ? 'narrowed' : 'riskyToSend',
      say`no longer allows other members`,
    );
  } else if (extra.before.closed && after) report(place, 'riskyToReceive', say`now allows other members`);
  else if (hadEntries) report(place, 'uncertain', say`no longer says what its other members are`);
  else if (isTyped(after)) report(place, 'riskyToSend', say`now says what its other members must be`);
}

/** Objects with fields, maps, and objects of which nothing is said. */
export function compareObjects(pair: Pair<Alternative>, place: ComparisonPlace): void {
  const { definitions } = place.comparison;
  const direction = place.sender === 'client' ? 'request' : 'response';
  const lists = mapPair(pair, (alternative, side) =>
    listFields(alternative, definitions[side]).filter((field) => isSent(field, direction)),
  );
  const extra = mapPair(pair, (alternative, side) => readOtherMembers(alternative, definitions[side]));
  const { pairs, removed, added } = pairByKeys(lists, ({ name }) => name);
  for (const before of removed) compareField({ before, after: undefined }, pair.before.type, extra, place);
  for (const after of added) compareField({ before: undefined, after }, pair.after.type, extra, place);
  for (const fields of pairs) compareField(fields, pair.after.type, extra, place);
  compareExtraMembers(extra, pair.before.type.kind === 'map', place);
}
