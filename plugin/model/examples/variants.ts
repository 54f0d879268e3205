import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { getFields } from '../graph';
import type { Choice, NamedType, UnionDefinition, Variant } from '../types';
import type { Draft } from './draft';
import { checkChoice, countFaults, hasLimits } from './faults';
import { createFields } from './fields';
import { repair } from './repair';
import type { Place } from './scalars';

const MAX_OVERLAP_TRIES = 100;

/** The variants to try: the caller's choice, or else all, with those that are deprecated or missing last. */
function listCandidates({ choice, definitions }: Draft, union: UnionDefinition): Variant[] {
  if (choice?.id === union.id) return [choice.variant];
  const rank = ({ type, deprecated }: Variant): number =>
    type.kind === 'missing'
      ? 2
      : Number(Boolean(deprecated ?? (type.kind === 'named' && definitions.get(type.id)?.deprecated)));
  return union.variants.toSorted((left, right) => rank(left) - rank(right));
}

function joinShared(
  value: Json,
  shared: JsonObject,
  { discriminator }: UnionDefinition,
  { values }: Variant,
): Json {
  if (!isJsonObject(value)) return value;
  const [selector] = values;
  const isStated =
    discriminator === undefined || selector === undefined || String(value[discriminator]) === selector;
  return { ...shared, ...value, ...(!isStated && { [discriminator]: selector }) };
}

/**
 * Where every field is optional, each object of one variant matches the others too. Only a member that another
 * variant rejects tells them apart, and `null` is the one value that does not read as if that member were set.
 */
function ruleOutRivals(
  draft: Draft,
  start: Json,
  union: UnionDefinition,
  countLeft: (value: Json) => number,
): Json {
  let value = start;
  for (const { type } of union.variants) {
    for (const { name } of getFields(type, draft.definitions)) {
      if (!isJsonObject(value) || Object.hasOwn(value, name)) continue;
      const changed = { ...value, [name]: null };
      if (countLeft(changed) < countLeft(value)) value = changed;
    }
  }
  return value;
}

/** Mends the value until it is valid for the union and still an example of this variant. */
function settleVariant(
  draft: Draft,
  start: Json,
  type: NamedType,
  union: UnionDefinition,
  variant: Variant,
  place: Place,
): Json | undefined {
  const { discriminator } = union;
  const asksMore = union.exclusive || union.choices || union.fields.length > 0 || union.key || union.patterns;
  if (!asksMore && discriminator === undefined && !hasLimits(union) && !hasLimits(type)) return start;

  const target = { own: [variant.type, type], others: union.variants.map((rival) => rival.type), place };
  const choices = union.choices ?? [union];
  const countInChoices = (value: Json, list: Choice[]): number =>
    list.reduce((sum, choice) => sum + checkChoice(value, choice, draft), 0);
  const countOwn = (value: Json): number =>
    countFaults(value, type, draft) -
    countInChoices(value, choices) +
    2 * countFaults(value, variant.type, draft);
  const matching = repair(start, countOwn, { ...target, others: [variant.type] }, draft);
  if (matching === undefined || !choices.some(({ exclusive }) => exclusive)) return matching;

  const plainChoices = choices.map(({ variants, exclusive }) => ({ variants, exclusive }));
  const getTag = (value: Json): Json | undefined => discriminator && getMember(value, discriminator);
  const countAll = (value: Json): number =>
    countOwn(value) +
    countInChoices(value, plainChoices) +
    (getTag(value) === getTag(matching) ? 0 : union.variants.length);
  const single = repair(matching, countAll, target, draft, MAX_OVERLAP_TRIES);
  // Only a validator that ignores the discriminator minds a second match, which is not worth an invented member.
  if (single !== undefined || discriminator !== undefined) return single === undefined ? matching : single;
  const marked = ruleOutRivals(draft, matching, union, countAll);
  return countAll(marked) === 0 ? marked : undefined;
}

/** The value of the first variant that has a valid one. */
export function createVariant(
  draft: Draft,
  type: NamedType,
  union: UnionDefinition,
  place: Place,
): Json | undefined {
  const shared = createFields(draft, union.fields, draft.definitions.get(union.id)!, place);
  if (!shared) return undefined;
  for (const variant of listCandidates(draft, union)) {
    const { madeUp } = draft;
    const created = draft.create(variant.type, place);
    if (created === undefined) continue;
    const value = joinShared(created, shared, union, variant);
    const settled = settleVariant(draft, value, type, union, variant, place);
    if (settled !== undefined) return settled;
    if (draft.lenient) {
      draft.triesLeft = 0;
      return value;
    }
    draft.madeUp = madeUp;
  }
  return undefined;
}
