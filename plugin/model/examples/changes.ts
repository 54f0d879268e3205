/** The small changes that a repair tries on a value, the likeliest and least harmful first. */
import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import type { Constraints } from '../../load/document';
import { mergeConstraints } from '../constraints';
import { isSent } from '../direction';
import type { ScalarType, Type } from '../types';
import { countFaults, type Validator } from './faults';
import { findMemberTypes, listKeys, matchPatterns } from './keys';
import { toComparable } from './limits';
import { gatherMentions, type Mentions } from './mentions';
import { fitScalar, listScalars, type Place } from './scalars';

export interface Workshop extends Validator {
  /** Makes up a valid value, if the type has one. */
  create: (type: Type, place: Place) => Json | undefined;
}

/** `own` are the types that the value is an example of. `others` only limit it, as a rule's or a rival variant's do. */
export interface Target {
  own: Type[];
  others: Type[];
  place: Place;
}

const MAX_DEPTH = 4;
const MAX_SCALARS = 4;
const TEXT: ScalarType = { kind: 'scalar', scalar: 'string' };
const ONE_OF_EACH_TYPE: Json[] = ['Sample text', 3, 12.5, true, {}, []];

function* take<T>(items: Iterable<T>, count: number): Generator<T> {
  let left = count;
  for (const item of items) {
    yield item;
    if (--left <= 0) return;
  }
}

function* distinct(values: Iterable<Json>): Generator<Json> {
  const seen = new Set<string>();
  for (const value of values) if (seen.size < seen.add(toComparable(value)).size) yield value;
}

/** The type narrowed to meet another's limits, and narrowed to break each of them. */
function listNarrowings(type: ScalarType, { constraints }: Type): ScalarType[] {
  if (!constraints || constraints === type.constraints) return [];
  const { minLength, maxLength, minimum, maximum, exclusiveMinimum, exclusiveMaximum } = constraints;
  const opposites = Object.entries({
    maxLength: minLength && minLength - 1,
    minLength: maxLength === undefined ? undefined : maxLength + 1,
    exclusiveMaximum: minimum,
    exclusiveMinimum: maximum,
    maximum: exclusiveMinimum,
    minimum: exclusiveMaximum,
  }).flatMap(([name, limit]): Constraints[] => (limit === undefined ? [] : [{ [name]: limit }]));
  return [constraints, ...opposites].map((limits) => ({
    ...type,
    constraints: mergeConstraints(type.constraints, limits),
  }));
}

/** Whole new values. The value under repair has just been made up, so only one inside it is made up anew. */
function* listReplacements(
  value: Json | undefined,
  target: Target,
  workshop: Workshop,
  isInner = true,
): Generator<Json> {
  const own = gatherMentions(target.own, workshop.definitions, true);
  const all = gatherMentions([...target.own, ...target.others], workshop.definitions, true);
  yield* all.constants;
  const scalars = all.types.filter((type) => type.kind === 'scalar');
  // An annotation's "7" for an integer.
  if (value !== undefined) yield* scalars.flatMap((type) => fitScalar(value, type) ?? []);
  for (const type of isInner ? [...target.own, ...target.others] : []) {
    const isValid = isJsonObject(value) && countFaults(value, type, workshop) === 0;
    const created = isValid ? undefined : workshop.create(type, target.place);
    if (created !== undefined) yield created;
  }
  const isUntyped =
    own.types[0]?.kind !== 'named' && !own.types.some(({ kind }) => /scalar|list|tuple|map/.test(kind));
  for (const type of isUntyped ? [...scalars, TEXT, { ...TEXT, scalar: 'integer' as const }] : scalars) {
    for (const narrowed of [type, ...all.types.flatMap((other) => listNarrowings(type, other))]) {
      yield* take(listScalars(narrowed, target.place), narrowed.values?.length ?? MAX_SCALARS);
    }
  }
  if (isUntyped || (own.types[0]?.kind ?? 'any') === 'any') yield* ONE_OF_EACH_TYPE;
}

function findMemberTarget(name: string, own: Mentions, all: Mentions, owner: string): Target {
  const listTypes = ({ fields, open }: Mentions): Type[] => {
    const declared = fields.filter((field) => field.name === name).map(({ type }) => type);
    return [
      ...declared,
      ...open.flatMap(
        (members) => (declared.length > 0 ? matchPatterns : findMemberTypes)(name, members) ?? [],
      ),
    ];
  };
  const types = listTypes(own);
  const others = [...(all.ruled.get(name) ?? []), ...listTypes(all)].filter((type) => !types.includes(type));
  return { own: types, others, place: { name, owner } };
}

function* changeObject(
  object: JsonObject,
  target: Target,
  workshop: Workshop,
  depth: number,
): Generator<Json> {
  const { definitions, direction } = workshop;
  const own = gatherMentions(target.own, definitions, target.others.length === 0);
  const all = gatherMentions([...target.own, ...target.others], definitions, true);
  const isAbsent = (name: string): boolean => !Object.hasOwn(object, name);
  const [main] = own.types;
  const owner = main?.kind === 'named' ? definitions.get(main.id)!.name : '';
  const find = (name: string): Target => findMemberTarget(name, own, all, owner);
  const unsent = new Set(own.fields.filter((field) => !isSent(field, direction)).map(({ name }) => name));
  const required = own.fields.filter((field) => field.required).map(({ name }) => name);

  function* add(names: Iterable<string>, count: number): Generator<Json> {
    for (const name of new Set(names)) {
      if (!isAbsent(name) || unsent.has(name)) continue;
      for (const member of take(distinct(listReplacements(undefined, find(name), workshop)), count)) {
        yield { ...object, [name]: member };
      }
    }
  }
  function* alter(names: string[]): Generator<Json> {
    for (const name of names) {
      for (const member of listChanges(getMember(object, name) ?? null, find(name), workshop, depth + 1)) {
        yield { ...object, [name]: member };
      }
    }
  }
  function* remove(names: string[]): Generator<Json> {
    for (const name of names.toReversed()) {
      if (required.includes(name)) continue;
      yield Object.fromEntries(Object.entries(object).filter(([key]) => key !== name));
    }
  }

  const present = Object.keys(object);
  const faulty = present.filter((name) =>
    find(name).own.some((type) => countFaults(getMember(object, name) ?? null, type, workshop) > 0),
  );
  const ruled = present.filter((name) => all.ruled.has(name));
  const limited = present.filter((name) => !faulty.includes(name) && find(name).others.length > 0);
  const hasMinimum = all.types.some(
    (type) => (type.kind === 'named' ? definitions.get(type.id)! : type).constraints?.minProperties,
  );
  yield* add([...required, ...all.ruled.keys()], 3);
  yield* alter(faulty);
  yield* remove([...faulty, ...ruled]);
  yield* add(
    own.fields.map(({ name }) => name),
    1,
  );
  if (hasMinimum)
    yield* add(take(listKeys(own.open[0] ?? {}, definitions, target.place), present.length + 2), 1);
  yield* remove(present);
  yield* alter(limited);
  // Any difference helps an item of a list whose items must be unique.
  if (depth > 0) yield* alter(present.filter((name) => !limited.includes(name) && !faulty.includes(name)));
}

function* changeList(list: Json[], target: Target, workshop: Workshop, depth: number): Generator<Json> {
  const listItemTypes = (roots: Type[], index: number): Type[] =>
    gatherMentions(roots, workshop.definitions, true).types.flatMap((type) => {
      if (type.kind === 'tuple') return type.items[index] ?? type.rest ?? [];
      return type.kind === 'list' ? [type.item, ...(type.contains ?? []).map((match) => match.type)] : [];
    });
  function find(index: number): Target {
    const types = listItemTypes([...target.own, ...target.others], index);
    return { own: types.slice(0, 1), others: types.slice(1), place: target.place };
  }

  for (const item of take(distinct(listReplacements(undefined, find(list.length), workshop)), 12))
    yield [...list, item];
  if (list.length > 1) yield list.slice(0, -1);
  for (let index = list.length - 1; index >= 0; index--) {
    for (const item of listChanges(list[index] ?? null, find(index), workshop, depth + 1))
      yield list.with(index, item);
  }
  if (!target.place.isPayload) yield [];
}

export function* listChanges(value: Json, target: Target, workshop: Workshop, depth = 0): Generator<Json> {
  if (depth > MAX_DEPTH) return;
  if (isJsonObject(value)) yield* changeObject(value, target, workshop, depth);
  if (Array.isArray(value)) yield* changeList(value, target, workshop, depth);
  yield* distinct(listReplacements(value, target, workshop, depth > 0));
}
