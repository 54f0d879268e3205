/** Puts a schema's rules into plain words. The theme and the Markdown twins each supply the wording of a phrase. */
import { formatJson } from '../../json';
import { resolveAlias } from '../../model/graph';
import type { Clause, Field, Rule, Type } from '../../model/types';
import type { Phrase, Words } from '../page-data';
import type { PhraseId } from '../phrase-messages';
import type { ApiContext } from './context';
import { labelType } from './labels';
import { listLimits } from './limits';

/** How a clause is used: as a `test` after "if" ("x is 1"), or as a `demand` after "then" ("x must be 1"). */
type ClauseUse = 'test' | 'demand';

interface ClauseSubject {
  context: ApiContext;
  /** The members that lead to the value which a clause is about. Empty for the value that has the rule. */
  path: string[];
  /** The object's fields, at the start of the path. */
  fields: Field[];
  /** The member types that the sentence has already described. This stops a recursive type from looping. */
  visitedTypes: Set<Type>;
}

export function phrase(id: PhraseId, ...parts: Words[]): Phrase {
  return parts.length > 0 ? { id, parts } : { id };
}

function createSubject(context: ApiContext, fields: Field[] = []): ClauseSubject {
  return { context, path: [], fields, visitedTypes: new Set() };
}

export function join(id: 'and' | 'or', parts: Words[]): Words {
  return parts.reduce((left, right) => phrase(id, left, right));
}

export function joinWith(parts: Words[], separator: string): Words {
  return parts.flatMap((part, index) => (index === 0 ? [part] : [separator, part]));
}

function nameMember({ path }: ClauseSubject, ...names: string[]): Words {
  return path.length + names.length > 0 ? { code: [...path, ...names].join('.') } : phrase('value');
}

const nameMembers = (subject: ClauseSubject, names: string[]): Words[] =>
  names.map((name) => nameMember(subject, name));

/** A type in a sentence: its values, or else its name and limits. Nothing if any value fits. */
export function describeTypeInWords(context: ApiContext, type: Type): Words | undefined {
  const resolved = type.kind === 'named' ? type : resolveAlias(type, context.api.definitions);
  const values = resolved.kind === 'scalar' ? resolved.values?.map(({ value }) => value) : resolved.constants;
  if (values?.length) {
    const literals = values.map((value) => ({
      code: typeof value === 'string' && value ? value : formatJson(value),
    }));
    return literals.length > 3 ? phrase('among', joinWith(literals, ', ')) : join('or', literals);
  }
  const format = type.kind === 'scalar' && type.format ? [` (${type.format})`] : [];
  const name =
    type.kind === 'any' && !type.label ? undefined : { type: [...labelType(context, type), ...format] };
  const limits = listLimits(type);
  const excluded = type.not && describeTypeInWords(context, type.not);
  const item =
    type.kind === 'list' &&
    type.item.kind !== 'named' &&
    (type.item.constraints ?? ('values' in type.item && type.item.values));
  const details = [
    ...(limits ? [{ limits }] : []),
    ...(excluded ? [phrase('except', excluded)] : []),
    ...(item ? [phrase('eachItem', describeTypeInWords(context, type.item) ?? '')] : []),
  ];
  if (details.length === 0) return name;
  return name ? phrase('such', name, joinWith(details, ', ')) : phrase('aValue', joinWith(details, ', '));
}

/** "It has length ≥ 2" reads better than "it is a value with length ≥ 2". */
function describeComparison(
  id: 'is' | 'mustBe' | 'mustNotBe' | 'isNot' | 'isOrAbsent',
  subject: Words,
  type: Words,
): Phrase {
  const verbs: Partial<Record<PhraseId, PhraseId>> = {
    is: 'has',
    mustBe: 'mustHave',
    mustNotBe: 'mustNotHave',
  };
  const limits =
    typeof type === 'object' && 'id' in type && type.id === 'aValue' ? type.parts![0] : undefined;
  return limits && verbs[id] ? phrase(verbs[id], subject, limits) : phrase(id, subject, type);
}

/** An inline object inside a clause has no row, so its fields are worded too. */
export function toClause(context: ApiContext, type: Type): Clause {
  const definition = type.kind === 'named' ? context.api.definitions.get(type.id)! : undefined;
  if (definition?.kind !== 'object' || !definition.anonymous) {
    return { value: type, required: [], members: [], rules: type.rules ?? [] };
  }
  const { fields, rules = [] } = definition;
  return {
    required: fields.filter(({ required }) => required).map(({ name }) => name),
    members: fields,
    rules,
  };
}

function listStatements(
  subject: ClauseSubject,
  clause: Clause,
  use: ClauseUse,
  mayBeAbsent = false,
): Words[] {
  const { context, path, fields, visitedTypes } = subject;
  const value = clause.value && describeTypeInWords(context, clause.value);
  const verb = use === 'demand' ? 'mustBe' : mayBeAbsent ? 'isOrAbsent' : 'is';
  const statements: Words[] = value ? [describeComparison(verb, nameMember(subject), value)] : [];

  const tested = new Set<string>();
  const members = clause.members.flatMap(({ name, type }) => {
    const field = fields.find((it) => it.name === name);
    const isRequired = clause.required.includes(name) || field?.required;
    const inner = { context, path: [...path, name], fields: [], visitedTypes };
    // A field that only this clause declares has a row, which says all this.
    if (field?.conditional && use === 'demand' && isSameType(context, field.type, type))
      return isRequired ? [] : [phrase('applies', nameMember(inner))];
    const isNested = path.length > 0 && (type.kind === 'named' || type.rules !== undefined);
    if (isNested && visitedTypes.has(type)) return [];
    visitedTypes.add(type);
    const found = listStatements(inner, toClause(context, type), use, !isRequired);
    if (found.length > 0 && use === 'test') tested.add(name);
    return found;
  });
  const names = clause.required.filter((name) => !tested.has(name)).map((name) => nameMember(subject, name));
  if (names.length > 0) {
    const ids =
      use === 'test' ? (['isPresent', 'arePresent'] as const) : (['isRequired', 'areRequired'] as const);
    statements.push(phrase(ids[names.length > 1 ? 1 : 0], join('and', names)));
  }
  return [
    ...statements,
    ...members,
    ...clause.rules.flatMap((rule) => describeRule(subject, rule, use) ?? []),
  ];
}

function isSameType(context: ApiContext, left: Type, right: Type): boolean {
  return (
    JSON.stringify(describeTypeInWords(context, left)) === JSON.stringify(describeTypeInWords(context, right))
  );
}

function describeClause(
  subject: ClauseSubject,
  clause: Clause | undefined,
  use: ClauseUse,
): Words | undefined {
  const statements = clause ? listStatements(subject, clause, use) : [];
  return statements.length > 0 ? join('and', statements) : undefined;
}

function onlyRequires({ value, required, members, rules }: Clause): boolean {
  return required.length > 0 && !value && members.length + rules.length === 0;
}

function describeNegation(subject: ClauseSubject, clause: Clause, use: ClauseUse): Words {
  const isTest = use === 'test';
  const [rule, ...otherRules] = clause.rules;
  const isBare = clause.required.length + clause.members.length === 0;
  if (onlyRequires(clause)) {
    const names = nameMembers(subject, clause.required);
    if (names.length === 1) return phrase(isTest ? 'isAbsent' : 'isForbidden', names);
    if (!isTest) return phrase('notTogether', join('and', names));
  } else if (isBare && !clause.value && rule?.kind === 'anyOf' && otherRules.length === 0) {
    return join(
      'and',
      rule.options.map((option) => describeNegation(subject, option, use)),
    );
  }
  const value = isBare && !rule && clause.value && describeTypeInWords(subject.context, clause.value);
  if (value) return describeComparison(isTest ? 'isNot' : 'mustNotBe', nameMember(subject), value);
  // An optional member also passes a test when it is absent. The test's wording says so: "is … or absent".
  const test = describeClause(subject, clause, 'test');
  return test ? phrase(isTest ? 'isFalse' : 'mustBeFalse', test) : phrase('isForbidden', nameMember(subject));
}

function describeRule(subject: ClauseSubject, rule: Rule, use: ClauseUse): Words | undefined {
  switch (rule.kind) {
    case 'also':
      return describeClause(subject, rule.clause, use);
    case 'not':
      return describeNegation(subject, rule.clause, use);
    case 'if': {
      const test = describeClause(subject, rule.if, 'test');
      const [then, otherwise] = [rule.then, rule.else].map((clause) => describeClause(subject, clause, use));
      if (!test) return then;
      if (!then) return otherwise && phrase('unless', test, otherwise);
      return otherwise ? phrase('ifElse', test, then, otherwise) : phrase('if', test, then);
    }
    default: {
      const isOne = rule.kind === 'oneOf';
      if (use === 'demand' && rule.options.every(onlyRequires)) {
        const groups = rule.options.map(({ required }) => joinWith(nameMembers(subject, required), ' + '));
        return phrase(isOne ? 'oneRequired' : 'anyRequired', joinWith(groups, ', '));
      }
      const options = rule.options.map(
        (option) => describeClause(subject, option, 'test') ?? phrase('anything'),
      );
      return phrase(isOne ? 'oneHolds' : 'anyHolds', joinWith(options, '; '));
    }
  }
}

/** A sentence for each rule of a value. `fields` are the value's, if it is an object. */
export function describeRules(context: ApiContext, rules: Rule[] = [], fields: Field[] = []): Words[] {
  return rules.flatMap((rule) => describeRule(createSubject(context, fields), rule, 'demand') ?? []);
}

export function describeContains(
  context: ApiContext,
  { type, min, max }: { type: Type; min: number; max?: number },
): Words {
  const count =
    max === undefined
      ? phrase('atLeast', `${min}`)
      : min === max
        ? phrase('exactly', `${min}`)
        : `${min}–${max}`;
  const clause = toClause(context, type);
  const test =
    clause.value && !type.rules ? undefined : describeClause(createSubject(context), clause, 'test');
  const match = test ? phrase('where', test) : (describeTypeInWords(context, type) ?? phrase('anything'));
  const prose = context.describe(type.description);
  return phrase('contains', count, prose ? [match, '. ', { html: prose }] : match);
}

/** For one field's row: the conditions under which it is required, or under which it is declared. */
export function describeConditions(
  context: ApiContext,
  rules: Rule[],
  fields: Field[],
  field: Field,
): Words[] {
  return rules.flatMap((rule) => {
    if (rule.kind !== 'if') return [];
    return [rule.then, rule.else].flatMap((clause, index): Words[] => {
      const member = clause?.members.find(({ name }) => name === field.name);
      const isRequired = !field.required && clause?.required.includes(field.name);
      const test = (member || isRequired) && describeClause(createSubject(context, fields), rule.if, 'test');
      if (!test) return [];
      const description =
        member?.type.description === field.type.description ? undefined : member?.type.description;
      const prose = description
        ? [phrase(index ? 'noteUnless' : 'noteIf', test, { html: context.describe(description) ?? '' })]
        : [];
      if (isRequired) return [phrase(index ? 'requiredUnless' : 'requiredIf', test), ...prose];
      return field.conditional ? [phrase(index ? 'appliesUnless' : 'appliesIf', test), ...prose] : prose;
    });
  });
}
