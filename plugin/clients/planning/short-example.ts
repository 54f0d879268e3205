/** Cuts a made-up request body down to what a reader needs in the call beside the operation. */
import { isJsonObject, type Json } from '../../json';
import type { Body } from '../../model/api';
import { listClauses, resolveAlias } from '../../model/graph';
import { flattenType } from '../../model/type-expression';
import type { Definitions, Field, Rule, UnionDefinition } from '../../model/types';
import type { Value } from '../plan';
import { isBinary, readValue, toJson } from '../values';

/** With more values than this, the call would pass ten lines. */
const MAX_VALUES = 6;
/** How many optional fields are kept in an object that would otherwise be empty. */
const MAX_FALLBACK_FIELDS = 3;

interface ShortenContext {
  definitions: Definitions;
  isLarge: boolean;
}

function countValues(json: Json): number {
  const members = Array.isArray(json) ? json : isJsonObject(json) ? Object.values(json) : [];
  return members.reduce<number>((sum, member) => sum + countValues(member), 0) + Number(!Array.isArray(json));
}

/** The fields that a condition or a choice may require. */
function listNamesRequiredByRules(rules: Rule[] = []): string[] {
  return rules.flatMap(listClauses).flatMap((it) => [...it.required, ...listNamesRequiredByRules(it.rules)]);
}

function hasOwnExample({ type }: Field, definitions: Definitions): boolean {
  const resolved = resolveAlias(type, definitions);
  return resolved.examples !== undefined || flattenType(resolved).some(isBinary);
}

function shortenObject(
  value: Value & { kind: 'object' },
  context: ShortenContext,
  discriminator?: string,
): Value {
  const { definitions, isLarge } = context;
  const { examples, rules, constraints } = definitions.get(value.type.id)!;
  if (examples ?? constraints?.minProperties) return value;

  const needed = new Set([discriminator, ...listNamesRequiredByRules(rules)]);
  const isNeeded = (field: Field): boolean => field.required || needed.has(field.name);
  const current = value.members.filter(({ field }) => isNeeded(field) || !field.deprecated);
  const chosen = current.filter(
    ({ field }) => !isLarge || isNeeded(field) || hasOwnExample(field, definitions),
  );
  const flat = current.filter((member) => member.value.kind === 'scalar').slice(0, MAX_FALLBACK_FIELDS);
  const members = [chosen, flat, current.slice(0, 1)].find((list) => list.length > 0) ?? [];
  return {
    ...value,
    members: members.map((member) => ({ ...member, value: shorten(member.value, context) })),
  };
}

function shorten(value: Value, context: ShortenContext, discriminator?: string): Value {
  if (value.declared.examples) return value;
  switch (value.kind) {
    case 'object':
      return shortenObject(value, context, discriminator);
    case 'variant': {
      const union = context.definitions.get(value.type.id) as UnionDefinition;
      return union.examples ? value : { ...value, value: shorten(value.value, context, union.discriminator) };
    }
    case 'list':
      return { ...value, items: value.items.map((item) => shorten(item, context)) };
    default:
      return value;
  }
}

/**
 * The spec's own example, or else the made-up one without optional fields that are deprecated. Where that is
 * large, it keeps only the required fields, files, and the fields with an example of their own.
 */
export function chooseBodyExample(
  { examples: [example], generated, type }: Body,
  definitions: Definitions,
): Json {
  if (!example || !generated) return example?.value ?? null;
  const isLarge = countValues(example.value) - 1 > MAX_VALUES;
  return toJson(shorten(readValue(example.value, type, definitions), { definitions, isLarge }));
}
