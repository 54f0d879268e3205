/**
 * Validates a value against a type. It counts faults rather than answering yes or no, so that `repair-search.ts` can tell a
 * nearly valid value from one that is far off. Formats are not checked: JSON Schema makes them annotations.
 */
import { getOrCreate } from '../../cache';
import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { isSent, type Direction } from '../direction';
import { getItemType, instantiate, resolveAlias } from '../graph';
import { getTypeKey } from '../type-expression';
import type {
  Choice,
  Clause,
  Definitions,
  Field,
  NamedType,
  Keywords,
  Rule,
  ScalarType,
  Type,
} from '../types';
import { findMemberTypes, getKeyType, matchPatterns, type ExtraMembers } from './keys';
import { countBrokenLimits, toComparable } from './limits';

export interface Validator {
  definitions: Definitions;
  direction?: Direction;
  /**
   * A cache, by value and then by type key. Values are never mutated, so a repair validates only the parts that it
   * replaced.
   */
  faultCounts: Map<Json, Map<string, number>>;
  /** How many values and fields have been checked so far. */
  checks: number;
}

/** A value of the wrong JSON type is further off than any value of the right one. */
const WRONG_TYPE = 1000;

const sum = <T>(items: T[] | undefined, count: (item: T, index: number) => number): number =>
  items?.reduce((total, item, index) => total + count(item, index), 0) ?? 0;

function checkScalar(value: Json, { scalar, values }: ScalarType): number {
  if (values) return Number(!values.some((entry) => entry.value === value));
  const isWhole = typeof value === 'bigint' || Number.isInteger(value);
  const fits = typeof value === scalar || (isWhole && /^(integer|number)$/.test(scalar));
  return fits || (value === null && scalar === 'null') ? 0 : WRONG_TYPE;
}

/** The fault count of the option that fits best. With `exclusive` (`oneOf`), each match after the first is a fault. */
function checkOptions<T>(options: T[], exclusive: boolean, count: (option: T) => number): number {
  let [nearest, matches] = [options.length > 0 ? Infinity : 0, 0];
  for (const option of options) {
    const faults = count(option);
    if (faults === 0 && !exclusive) return 0;
    nearest = Math.min(nearest, faults);
    matches += Number(faults === 0);
  }
  return nearest || Math.max(matches - 1, 0);
}

function checkClause(value: Json, clause: Clause | undefined, validator: Validator): number {
  if (!clause) return 0;
  const own = clause.value ? countFaults(value, clause.value, validator) : 0;
  const rules = sum(clause.rules, (rule) => checkRule(value, rule, validator));
  if (!isJsonObject(value)) return own + rules;
  const missing = clause.required.filter((name) => !Object.hasOwn(value, name)).length;
  return (
    own + rules + missing + sum(clause.members, ({ name, type }) => checkMember(value, name, type, validator))
  );
}

function checkRule(value: Json, rule: Rule, validator: Validator): number {
  const check = (clause: Clause | undefined): number => checkClause(value, clause, validator);
  switch (rule.kind) {
    case 'if':
      return check(check(rule.if) === 0 ? rule.then : rule.else);
    case 'also':
      return check(rule.clause);
    case 'not':
      return Number(check(rule.clause) === 0);
    default:
      return checkOptions(rule.options, rule.kind === 'oneOf', check);
  }
}

/** Whether a type has constraints, constants, a `not` or rules. */
export function hasLimits({ constraints, constants, not, rules }: Keywords): boolean {
  return Boolean(constraints ?? constants ?? not ?? rules);
}

function checkKeywords(
  value: Json,
  { constraints, constants, not, rules }: Keywords,
  validator: Validator,
): number {
  return (
    countBrokenLimits(value, constraints) +
    Number(constants?.every((constant) => toComparable(constant) !== toComparable(value)) ?? false) +
    Number(not !== undefined && countFaults(value, not, validator) === 0) +
    sum(rules, (rule) => checkRule(value, rule, validator))
  );
}

function checkMember(object: JsonObject, name: string, type: Type, validator: Validator): number {
  const member = getMember(object, name);
  return member === undefined ? 0 : countFaults(member, type, validator);
}

function checkMembers(
  object: JsonObject,
  fields: Field[],
  extra: ExtraMembers,
  validator: Validator,
): number {
  validator.checks += fields.length;
  const keyType = getKeyType(extra);
  const isOpenToAll = !keyType && !extra.closed && !extra.others && !extra.patterns;
  return (
    sum(fields, (field) => {
      if (!Object.hasOwn(object, field.name))
        return Number(field.required && isSent(field, validator.direction));
      // The rule that declares a conditional field checks it.
      return field.conditional ? 0 : checkMember(object, field.name, field.type, validator);
    }) +
    sum(isOpenToAll ? [] : Object.keys(object), (key) => {
      // A key type such as the `Long` of `Map<Long, T>` is not checked, since every JSON key is a string.
      const isText = keyType && !(keyType.kind === 'scalar' && keyType.scalar !== 'string');
      const keyFaults = isText ? Math.min(countFaults(key, keyType, validator), 1) : 0;
      // `patternProperties` also applies to a declared field whose name matches.
      const types = fields.some(({ name }) => name === key)
        ? matchPatterns(key, extra)
        : findMemberTypes(key, extra);
      return keyFaults + (types ? sum(types, (type) => checkMember(object, key, type, validator)) : 1);
    })
  );
}

/** With a discriminator, a value may match several variants of a `oneOf`: the discriminator says which is meant. */
export function checkChoice(value: Json, choice: Choice, validator: Validator): number {
  const isExclusive = choice.exclusive && choice.discriminator === undefined;
  return checkOptions(choice.variants, isExclusive, ({ type }) => countFaults(value, type, validator));
}

function checkDefinition(value: Json, type: NamedType, validator: Validator): number {
  const definition = instantiate(type, validator.definitions);
  if (definition.kind === 'alias') return 0;
  const keywords = checkKeywords(value, definition, validator);
  if (definition.kind === 'object') {
    const extra = { ...definition, others: definition.additional };
    return isJsonObject(value)
      ? keywords + checkMembers(value, definition.fields, extra, validator)
      : WRONG_TYPE;
  }
  const shared = isJsonObject(value)
    ? checkMembers(value, definition.fields, { ...definition, closed: false }, validator)
    : definition.fields.length > 0
      ? WRONG_TYPE
      : 0;
  return (
    keywords +
    shared +
    sum(definition.choices ?? [definition], (choice) => checkChoice(value, choice, validator))
  );
}

function checkNamed(value: Json, type: NamedType, validator: Validator): number {
  const faultCounts = getOrCreate(validator.faultCounts, value, () => new Map());
  const key = getTypeKey(type);
  if (!faultCounts.has(key)) {
    // Stored first, so that a union that lists itself as a variant fails there and does not recurse.
    faultCounts.set(key, WRONG_TYPE);
    faultCounts.set(key, checkDefinition(value, type, validator));
  }
  return faultCounts.get(key)!;
}

function checkShape(value: Json, type: Type, validator: Validator): number {
  const check = (item: Json, itemType: Type | undefined): number =>
    itemType ? countFaults(item, itemType, validator) : 0;
  switch (type.kind) {
    case 'scalar':
      return checkScalar(value, type);
    case 'named':
      return checkNamed(value, type, validator);
    case 'map':
      return isJsonObject(value)
        ? checkMembers(value, [], { ...type, others: type.value }, validator)
        : WRONG_TYPE;
    case 'tuple':
    case 'list':
      if (!Array.isArray(value)) return WRONG_TYPE;
      return (
        sum(value, (item, index) => check(item, getItemType(type, index))) +
        sum(type.contains, ({ type: wanted, min, max = Infinity }) => {
          const matches = value.filter((item) => check(item, wanted) === 0).length;
          return Math.max(min - matches, matches - max, 0);
        })
      );
    default:
      return type.kind === 'any' && type.label === 'object' && !isJsonObject(value) ? WRONG_TYPE : 0;
  }
}

/** 0 for a valid value. */
export function countFaults(value: Json, declared: Type, validator: Validator): number {
  validator.checks++;
  const type = resolveAlias(declared, validator.definitions);
  if (value === null && type.nullable) return 0;
  return checkShape(value, type, validator) + checkKeywords(value, type, validator);
}
