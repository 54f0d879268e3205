/** Checks one value against the rule for its member, without looking inside it. */
import { formatText, isJsonObject, type Json } from '../../json';
import { isObjectName, type ValueRule } from '../members';
import { TYPE_NAME } from '../members/schema';
import { readFlag } from '../narrow/node';
import { readSchema } from '../narrow/schema';
import { quote, suggestSpelling, type MistakeText } from './mistake';

const PRIMITIVES = {
  text: 'text',
  flag: 'true or false',
  number: 'a number',
  size: 'a whole number from 0 up',
  any: 'any value',
};

/** Unquoted in YAML, text such as `1.0` or `8080` arrives as a number, so any scalar passes for text. */
export function hasRightType(value: Json, rule: ValueRule): boolean {
  if (typeof rule === 'object') {
    if ('either' in rule) return rule.either.some((option) => hasRightType(value, option));
    if ('words' in rule) return typeof value !== 'object';
    return 'list' in rule ? Array.isArray(value) : isJsonObject(value);
  }
  switch (rule) {
    case 'any':
      return true;
    case 'text':
      return typeof value !== 'object';
    case 'flag':
      return typeof value === 'boolean';
    case 'number':
      return typeof value === 'number' || typeof value === 'bigint';
    case 'size':
      return (Number.isInteger(value) || typeof value === 'bigint') && Number(value) >= 0;
    default:
      return isJsonObject(value) || (rule === 'schema' && typeof value === 'boolean');
  }
}

function describeRule(rule: ValueRule): string {
  if (typeof rule === 'string') return isObjectName(rule) ? 'an object' : PRIMITIVES[rule];
  if ('either' in rule) return describeRule(rule.either[0] ?? 'any');
  return 'words' in rule ? 'text' : 'list' in rule ? 'a list' : 'an object';
}

export function describeJson(value: Json): string {
  if (value === null) return 'empty';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'an object';
  return typeof value === 'string' ? `the text ${quote(value)}` : formatText(value);
}

/** `subject` names the member: `"required" in a parameter`. */
export function describeWrongType(subject: string, value: Json, rule: ValueRule): MistakeText {
  const expected = describeRule(rule);
  const message = `${subject} should be ${expected}, but is ${describeJson(value)}.`;
  const takesFlag = hasRightType(true, rule) && !hasRightType('', rule);
  const flag = takesFlag ? readFlag({ value: { value } }, 'value') : undefined;
  // YAML 1.1, which many tools still read, takes `yes` and `off` for booleans.
  const severity = /^(y|n|o)/i.test(formatText(value)) ? 'hint' : undefined;
  if (flag !== undefined) return { message, remedy: `Write ${flag}, without quotes.`, severity };
  if (typeof value === 'string' && /^-?[\d.]+$/.test(value) && hasRightType(Number(value), rule)) {
    return { message, remedy: 'Remove the quotes.' };
  }
  if (expected === 'a list')
    return { message, remedy: 'Put it in square brackets, or start each item with "- ".' };
  if (expected === 'text')
    return { message, remedy: 'In YAML, quote text that starts with a bracket or holds ": ".' };
  const spelling = takesFlag ? suggestSpelling(formatText(value), ['true', 'false']) : undefined;
  return { message, remedy: spelling ?? 'It is ignored. Correct it, or check its indentation.' };
}

export function checkWord(
  subject: string,
  word: string,
  rule: Extract<ValueRule, { words: string[] }>,
  isSwagger: boolean,
): MistakeText | undefined {
  const words = isSwagger ? [...rule.words, ...(rule.swagger ?? [])] : rule.words;
  if (words.includes(word)) return undefined;
  // Names such as `long` and `file` are read as meant.
  if (rule === TYPE_NAME && readSchema({ root: null, value: { type: word }, pointer: '#' }).types)
    return undefined;
  const choices = `Use one of: ${words.join(', ')}.`;
  return {
    message: `${subject} cannot be ${quote(word)}.`,
    remedy: rule.swagger?.includes(word)
      ? `Only Swagger 2.0 has that value. ${choices}`
      : (suggestSpelling(word, words) ?? choices),
  };
}
