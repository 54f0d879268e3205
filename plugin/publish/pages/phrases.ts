/** Puts a schema's rules into plain words. The theme and the Markdown twins each supply the wording of a phrase. */
import { formatJson } from '../../json';
import { resolveAlias } from '../../model/graph';
import type { Clause, Field, Rule, Type } from '../../model/types';
import type { Phrase, PhraseId, Words } from '../page-data';
import type { ApiContext } from './context';
import { labelType } from './labels';
import { listLimits } from './limits';

/** A clause is worded as a `test` after "if", and as a `demand` after "then". */
type Mood = 'test' | 'demand';

interface Subject {
  context: ApiContext;
  /** The members that lead to the value which a clause is about. Empty for the value that has the rule. */
  path: string[];
  /** The object's fields, at the start of the path. */
  fields: Field[];
  /** The members' types that the sentence has worded. A recursive type would go on for ever. */
  worded: Set<Type>;
}

export function say(id: PhraseId, ...parts: Words[]): Phrase {
  return parts.length > 0 ? { id, parts } : { id };
}

function startAt(context: ApiContext, fields: Field[] = []): Subject {
  return { context, path: [], fields, worded: new Set() };
}

function join(id: 'and' | 'or', parts: Words[]): Words {
  return parts.reduce((left, right) => say(id, left, right));
}

export function separate(parts: Words[], separator: string): Words {
  return parts.flatMap((part, index) => (index === 0 ? [part] : [separator, part]));
}

function nameMember({ path }: Subject, ...names: string[]): Words {
  return path.length + names.length > 0 ? { code: [...path, ...names].join('.') } : say('value');
}

/** A type in a sentence: its values, or else its name and limits. Nothing if any value fits. */
export function describeType(context: ApiContext, type: Type): Words | undefined {
  const resolved = type.kind === 'named' ? type : resolveAlias(type, context.api.definitions);
  const values = resolved.kind === 'scalar' ? resolved.values?.map(({ value }) => value) : resolved.constants;
  if (values?.length) {
    const literals = values.map((value) => ({
      code: typeof value === 'string' && value ? value : formatJson(value),
    }));
    return literals.length > 3 ? say('among', separate(literals, ', ')) : join('or', literals);
  }
  const format = type.kind === 'scalar' && type.format ? [` (${type.format})`] : [];
  const name =
    type.kind === 'any' && !type.label ? undefined : { type: [...labelType(context, type), ...format] };
  const limits = listLimits(type);
  const excluded = type.not && describeType(context, type.not);
  const item =
    type.kind === 'list' &&
    type.item.kind !== 'named' &&
    (type.item.constraints ?? ('values' in type.item && type.item.values));
  const details = [
    ...(limits ? [{ limits }] : []),
    ...(excluded ? [say('except', excluded)] : []),
    ...(item ? [say('eachItem', describeType(context, type.item) ?? '')] : []),
  ];
  if (details.length === 0) return name;
  return name ? say('such', name, separate(details, ', ')) : say('aValue', separate(details, ', '));
}

/** "It has length ≥ 2" reads better than "it is a value with length ≥ 2". */
function compare(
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
  return limits && verbs[id] ? say(verbs[id], subject, limits) : say(id, subject, type);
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

function listStatements(subject: Subject, clause: Clause, mood: Mood, mayBeAbsent = false): Words[] {
  const { context, path, fields, worded } = subject;
  const statements: Words[] = [];
  const value = clause.value && describeType(context, clause.value);
  if (value)
    statements.push(
      compare(mood === 'demand' ? 'mustBe' : mayBeAbsent ? 'isOrAbsent' : 'is', nameMember(subject), value),
    );

  const tested = new Set<string>();
  const members = clause.members.flatMap(({ name, type }) => {
    const field = fields.find((it) => it.name === name);
    const isRequired = clause.required.includes(name) || field?.required;
    const inner = { context, path: [...path, name], fields: [], worded };
    // A field that only this clause declares has a row, which says all this.
    if (field?.conditional && mood === 'demand' && isSameType(context, field.type, type))
      return isRequired ? [] : [say('applies', nameMember(inner))];
    const isNested = path.length > 0 && (type.kind === 'named' || type.rules !== undefined);
    if (isNested && worded.has(type)) return [];
    worded.add(type);
    const found = listStatements(inner, toClause(context, type), mood, !isRequired);
    if (found.length > 0 && mood === 'test') tested.add(name);
    return found;
  });
  const names = clause.required.filter((name) => !tested.has(name)).map((name) => nameMember(subject, name));
  if (names.length > 0) {
    const ids =
      mood === 'test' ? (['isPresent', 'arePresent'] as const) : (['isRequired', 'areRequired'] as const);
    statements.push(say(ids[names.length > 1 ? 1 : 0], join('and', names)));
  }
  return [
    ...statements,
    ...members,
    ...clause.rules.flatMap((rule) => describeRule(subject, rule, mood) ?? []),
  ];
}

function isSameType(context: ApiContext, left: Type, right: Type): boolean {
  return JSON.stringify(describeType(context, left)) === JSON.stringify(describeType(context, right));
}

function describeClause(subject: Subject, clause: Clause | undefined, mood: Mood): Words | undefined {
  const statements = clause ? listStatements(subject, clause, mood) : [];
  return statements.length > 0 ? join('and', statements) : undefined;
}

function onlyRequires({ value, required, members, rules }: Clause): boolean {
  return required.length > 0 && !value && members.length + rules.length === 0;
}

function describeNegation(subject: Subject, clause: Clause, mood: Mood): Words {
  const isTest = mood === 'test';
  const [rule, ...otherRules] = clause.rules;
  const isBare = clause.required.length + clause.members.length === 0;
  if (onlyRequires(clause)) {
    const names = clause.required.map((name) => nameMember(subject, name));
    if (names.length === 1) return say(isTest ? 'isAbsent' : 'isForbidden', names);
    if (!isTest) return say('notTogether', join('and', names));
  } else if (isBare && !clause.value && rule?.kind === 'anyOf' && otherRules.length === 0) {
    return join(
      'and',
      rule.options.map((option) => describeNegation(subject, option, mood)),
    );
  }
  const value = isBare && !rule && clause.value && describeType(subject.context, clause.value);
  if (value) return compare(isTest ? 'isNot' : 'mustNotBe', nameMember(subject), value);
  // A member that a test does not require passes it by being absent, which the test's own words say.
  const test = describeClause(subject, clause, 'test');
  return test ? say(isTest ? 'isFalse' : 'mustBeFalse', test) : say('isForbidden', nameMember(subject));
}

function describeRule(subject: Subject, rule: Rule, mood: Mood): Words | undefined {
  switch (rule.kind) {
    case 'also':
      return describeClause(subject, rule.clause, mood);
    case 'not':
      return describeNegation(subject, rule.clause, mood);
    case 'if': {
      const test = describeClause(subject, rule.if, 'test');
      const [then, otherwise] = [rule.then, rule.else].map((clause) => describeClause(subject, clause, mood));
      if (!test) return then;
      if (!then) return otherwise && say('unless', test, otherwise);
      return otherwise ? say('ifElse', test, then, otherwise) : say('if', test, then);
    }
    default: {
      const isOne = rule.kind === 'oneOf';
      if (mood === 'demand' && rule.options.every(onlyRequires)) {
        const groups = rule.options.map(({ required }) =>
          separate(
            required.map((name) => nameMember(subject, name)),
            ' + ',
          ),
        );
        return say(isOne ? 'oneRequired' : 'anyRequired', separate(groups, ', '));
      }
      const options = rule.options.map(
        (option) => describeClause(subject, option, 'test') ?? say('anything'),
      );
      return say(isOne ? 'oneHolds' : 'anyHolds', separate(options, '; '));
    }
  }
}

/** A sentence for each rule of a value. `fields` are the value's, if it is an object. */
export function describeRules(context: ApiContext, rules: Rule[] = [], fields: Field[] = []): Words[] {
  return rules.flatMap((rule) => describeRule(startAt(context, fields), rule, 'demand') ?? []);
}

export function describeContains(
  context: ApiContext,
  { type, min, max }: { type: Type; min: number; max?: number },
): Words {
  const count =
    max === undefined ? say('atLeast', `${min}`) : min === max ? say('exactly', `${min}`) : `${min}–${max}`;
  const clause = toClause(context, type);
  const test = clause.value && !type.rules ? undefined : describeClause(startAt(context), clause, 'test');
  const match = test ? say('where', test) : (describeType(context, type) ?? say('anything'));
  const prose = context.describe(type.description);
  return say('contains', count, prose ? [match, '. ', { html: prose }] : match);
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
      const test = (member || isRequired) && describeClause(startAt(context, fields), rule.if, 'test');
      if (!test) return [];
      const description =
        member?.type.description === field.type.description ? undefined : member?.type.description;
      const prose = description
        ? [say(index ? 'noteUnless' : 'noteIf', test, { html: context.describe(description) ?? '' })]
        : [];
      if (isRequired) return [say(index ? 'requiredUnless' : 'requiredIf', test), ...prose];
      return field.conditional ? [say(index ? 'appliesUnless' : 'appliesIf', test), ...prose] : prose;
    });
  });
}
