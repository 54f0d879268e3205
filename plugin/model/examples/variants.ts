import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { getFields } from '../graph';
import type { Choice, NamedType, Type, UnionDefinition, Variant } from '../types';
import type { ExampleState } from './state';
import { checkChoice, countFaults, hasLimits } from './faults';
import { createFields } from './fields';
import { repair } from './repair-search';
import type { ValueLocation } from './scalars';

const MAX_OVERLAP_TRIES = 100;
/** Each variant that is tried is checked against all the others. Past this many checks, no further one is. */
const MAX_CHECKS = 200_000;

/** The variants to try: the caller's choice, or else all, with those that are deprecated or missing last. */
function listCandidates({ choice, definitions }: ExampleState, union: UnionDefinition): Variant[] {
  if (choice?.id === union.id) return [choice.variant];
  const rank = ({ type, deprecated }: Variant): number =>
    type.kind === 'missing'
      ? 2
      : Number(Boolean(deprecated ?? (type.kind === 'named' && definitions.get(type.id)?.deprecated)));
  return union.variants.toSorted((left, right) => rank(left) - rank(right));
}

function addSharedFields(
  value: Json,
  shared: JsonObject,
  { discriminator }: UnionDefinition,
  { values }: Variant,
): Json {
  if (!isJsonObject(value)) return value;
  const [tag] = values;
  const isStated = discriminator === undefined || tag === undefined || String(value[discriminator]) === tag;
  return { ...shared, ...value, ...(!isStated && { [discriminator]: tag }) };
}

/**
 * If every field is optional, an object of one variant matches the others too, which `oneOf` forbids. This adds
 * members that the other variants reject. They are `null`, the one value that a reader does not take for real data.
 */
function excludeOtherVariants(state: ExampleState, value: Json, union: UnionDefinition, own: Variant): Json {
  if (!isJsonObject(value)) return value;
  const added = new Set<string>();
  const allows = (type: Type, name: string): boolean =>
    countFaults({ ...value, [name]: null }, type, state) === 0;
  for (const { type } of union.variants) {
    if (type === own.type || countFaults(value, type, state) > 0) continue;
    const names = getFields(type, state.definitions).flatMap(({ name }) =>
      Object.hasOwn(value, name) ? [] : name,
    );
    const excludes = (name: string): boolean => !allows(type, name) && allows(own.type, name);
    const name = [...names.filter((it) => added.has(it)), ...names].find(excludes);
    if (name !== undefined) added.add(name);
  }
  return { ...value, ...Object.fromEntries([...added].map((name) => [name, null])) };
}

/** Repairs the value until it is valid for the union and still an example of this variant. */
function repairVariant(
  state: ExampleState,
  start: Json,
  type: NamedType,
  union: UnionDefinition,
  variant: Variant,
  location: ValueLocation,
): Json | undefined {
  const { discriminator } = union;
  const hasOwnChecks =
    union.exclusive || union.choices || union.fields.length > 0 || union.key || union.patterns;
  if (!hasOwnChecks && discriminator === undefined && !hasLimits(union) && !hasLimits(type)) return start;

  const target = { own: [variant.type, type], others: union.variants.map((other) => other.type), location };
  const choices = union.choices ?? [union];
  const countInChoices = (value: Json, list: Choice[]): number =>
    list.reduce((sum, choice) => sum + checkChoice(value, choice, state), 0);
  const countOwn = (value: Json): number =>
    countFaults(value, type, state) -
    countInChoices(value, choices) +
    2 * countFaults(value, variant.type, state);
  const matching = repair(start, countOwn, { ...target, others: [variant.type] }, state);
  if (matching === undefined || !choices.some(({ exclusive }) => exclusive)) return matching;

  const plainChoices = choices.map(({ variants, exclusive }) => ({ variants, exclusive }));
  const getTag = (value: Json): Json | undefined => discriminator && getMember(value, discriminator);
  const countAll = (value: Json): number =>
    countOwn(value) +
    countInChoices(value, plainChoices) +
    (getTag(value) === getTag(matching) ? 0 : union.variants.length);
  const single = repair(matching, countAll, target, state, MAX_OVERLAP_TRIES);
  // With a discriminator, a second match matters only to validators that ignore it. That is not worth adding members
  // for.
  if (single !== undefined || discriminator !== undefined) return single === undefined ? matching : single;
  const marked = excludeOtherVariants(state, matching, union, variant);
  return countAll(marked) === 0 ? marked : undefined;
}

/** The value of the first variant that has a valid one. */
export function createVariant(
  state: ExampleState,
  type: NamedType,
  union: UnionDefinition,
  location: ValueLocation,
): Json | undefined {
  const shared = createFields(state, union.fields, state.definitions.get(union.id)!, location);
  if (!shared) return undefined;
  for (const variant of listCandidates(state, union)) {
    const { madeUpCount } = state;
    const created = state.create(variant.type, location);
    if (created === undefined) continue;
    const value = addSharedFields(created, shared, union, variant);
    const repaired = repairVariant(state, value, type, union, variant, location);
    if (repaired !== undefined) return repaired;
    if (state.lenient) {
      state.triesLeft = 0;
      return value;
    }
    state.madeUpCount = madeUpCount;
    if (state.checks > MAX_CHECKS) break;
  }
  return undefined;
}
