/** Lists the small repairs that `repair-search.ts` tries on an invalid value, the likeliest and least harmful first. */
import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { mergeConstraints } from '../constraints';
import { isSent } from '../direction';
import type { ScalarType, Type } from '../types';
import { countFaults, type Validator } from './faults';
import { findMemberTypes, listExampleKeys, matchPatterns } from './keys';
import { listOppositeBounds, toComparable } from './limits';
import { collectTypeFacts, type TypeFacts } from './type-facts';
import { fitScalar, listScalars, type ValueLocation } from './scalars';

export interface RepairContext extends Validator {
  /** Makes up a valid value, if the type has one. */
  create: (type: Type, location: ValueLocation) => Json | undefined;
}

/**
 * `own` are the types that the value is an example of. `others` only restrict it: they come from a rule, or from
 * another variant of its union.
 */
export interface RepairTarget {
  own: Type[];
  others: Type[];
  location: ValueLocation;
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

function* skipDuplicates(values: Iterable<Json>): Generator<Json> {
  const seen = new Set<string>();
  for (const value of values) {
    const key = toComparable(value);
    if (seen.has(key)) continue;
    seen.add(key);
    yield value;
  }
}

/**
 * Copies of `type`: one that also meets the second type's constraints, and one that breaks each of them (for a `not`).
 */
function listNarrowings(type: ScalarType, { constraints }: Type): ScalarType[] {
  if (!constraints || constraints === type.constraints) return [];
  return [constraints, ...listOppositeBounds(constraints)].map((limits) => ({
    ...type,
    constraints: mergeConstraints(type.constraints, limits),
  }));
}

/**
 * Values that could replace this one entirely. The value under repair has just been generated, so `context.create` is
 * called only for a value nested in it (`isInner`).
 */
function* listReplacements(
  value: Json | undefined,
  target: RepairTarget,
  context: RepairContext,
  isInner = true,
): Generator<Json> {
  const own = collectTypeFacts(target.own, context.definitions, true);
  const all = collectTypeFacts([...target.own, ...target.others], context.definitions, true);
  yield* all.constants;
  const scalars = all.types.filter((type) => type.kind === 'scalar');
  // A Java annotation gives an integer's example as the text "7".
  if (value !== undefined) yield* scalars.flatMap((type) => fitScalar(value, type) ?? []);
  for (const type of isInner ? [...target.own, ...target.others] : []) {
    const isValid = isJsonObject(value) && countFaults(value, type, context) === 0;
    const created = isValid ? undefined : context.create(type, target.location);
    if (created !== undefined) yield created;
  }
  const isUntyped =
    own.types[0]?.kind !== 'named' && !own.types.some(({ kind }) => /scalar|list|tuple|map/.test(kind));
  for (const type of isUntyped ? [...scalars, TEXT, { ...TEXT, scalar: 'integer' as const }] : scalars) {
    for (const narrowed of [type, ...all.types.flatMap((other) => listNarrowings(type, other))]) {
      yield* take(listScalars(narrowed, target.location), narrowed.values?.length ?? MAX_SCALARS);
    }
  }
  if (isUntyped || (own.types[0]?.kind ?? 'any') === 'any') yield* ONE_OF_EACH_TYPE;
}

function findMemberTarget(name: string, own: TypeFacts, all: TypeFacts, owner: string): RepairTarget {
  const listTypes = ({ fields, extraMembers }: TypeFacts): Type[] => {
    const declared = fields.filter((field) => field.name === name).map(({ type }) => type);
    return [
      ...declared,
      ...extraMembers.flatMap(
        (members) => (declared.length > 0 ? matchPatterns : findMemberTypes)(name, members) ?? [],
      ),
    ];
  };
  const types = listTypes(own);
  const others = [...(all.ruleMembers.get(name) ?? []), ...listTypes(all)].filter(
    (type) => !types.includes(type),
  );
  return { own: types, others, location: { name, owner } };
}

function* changeObject(
  object: JsonObject,
  target: RepairTarget,
  context: RepairContext,
  depth: number,
): Generator<Json> {
  const { definitions, direction } = context;
  const own = collectTypeFacts(target.own, definitions, target.others.length === 0);
  const all = collectTypeFacts([...target.own, ...target.others], definitions, true);
  const isAbsent = (name: string): boolean => !Object.hasOwn(object, name);
  const [main] = own.types;
  const owner = main?.kind === 'named' ? definitions.get(main.id)!.name : '';
  const find = (name: string): RepairTarget => findMemberTarget(name, own, all, owner);
  const unsent = new Set(own.fields.filter((field) => !isSent(field, direction)).map(({ name }) => name));
  const required = own.fields.filter((field) => field.required).map(({ name }) => name);

  function* add(names: Iterable<string>, count: number): Generator<Json> {
    for (const name of new Set(names)) {
      if (!isAbsent(name) || unsent.has(name)) continue;
      for (const member of take(skipDuplicates(listReplacements(undefined, find(name), context)), count)) {
        yield { ...object, [name]: member };
      }
    }
  }
  function* alter(names: string[]): Generator<Json> {
    for (const name of names) {
      for (const member of listRepairs(getMember(object, name) ?? null, find(name), context, depth + 1)) {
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
    find(name).own.some((type) => countFaults(getMember(object, name) ?? null, type, context) > 0),
  );
  const namedByRules = present.filter((name) => all.ruleMembers.has(name));
  const limitedByOthers = present.filter((name) => !faulty.includes(name) && find(name).others.length > 0);
  const hasMinimum = all.types.some(
    (type) => (type.kind === 'named' ? definitions.get(type.id)! : type).constraints?.minProperties,
  );
  yield* add([...required, ...all.ruleMembers.keys()], 3);
  yield* alter(faulty);
  yield* remove([...faulty, ...namedByRules]);
  yield* add(
    own.fields.map(({ name }) => name),
    1,
  );
  if (hasMinimum)
    yield* add(
      take(listExampleKeys(own.extraMembers[0] ?? {}, definitions, target.location), present.length + 2),
      1,
    );
  yield* remove(present);
  yield* alter(limitedByOthers);
  // In a list with `uniqueItems`, a change to any member can make an item distinct.
  if (depth > 0)
    yield* alter(present.filter((name) => !limitedByOthers.includes(name) && !faulty.includes(name)));
}

function* changeList(
  list: Json[],
  target: RepairTarget,
  context: RepairContext,
  depth: number,
): Generator<Json> {
  const listItemTypes = (roots: Type[], index: number): Type[] =>
    collectTypeFacts(roots, context.definitions, true).types.flatMap((type) => {
      if (type.kind === 'tuple') return type.items[index] ?? type.rest ?? [];
      return type.kind === 'list' ? [type.item, ...(type.contains ?? []).map((match) => match.type)] : [];
    });
  function find(index: number): RepairTarget {
    const types = listItemTypes([...target.own, ...target.others], index);
    return { own: types.slice(0, 1), others: types.slice(1), location: target.location };
  }

  for (const item of take(skipDuplicates(listReplacements(undefined, find(list.length), context)), 12))
    yield [...list, item];
  if (list.length > 1) yield list.slice(0, -1);
  for (let index = list.length - 1; index >= 0; index--) {
    for (const item of listRepairs(list[index] ?? null, find(index), context, depth + 1))
      yield list.with(index, item);
  }
  if (!target.location.isPayload) yield [];
}

export function* listRepairs(
  value: Json,
  target: RepairTarget,
  context: RepairContext,
  depth = 0,
): Generator<Json> {
  if (depth > MAX_DEPTH) return;
  if (isJsonObject(value)) yield* changeObject(value, target, context, depth);
  if (Array.isArray(value)) yield* changeList(value, target, context, depth);
  yield* skipDuplicates(listReplacements(value, target, context, depth > 0));
}
