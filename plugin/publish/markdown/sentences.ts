/** The English of the phrases that `pages/phrases.ts` builds. The theme has the same, ready for translation. */
import { capitalize } from '../../words';
import type { Constraints, PhraseId, Words } from '../page-data';
import { writeCode, writeInlineProse, writeType } from './prose';
import { escapeInline } from './syntax';

export const PHRASES: Record<PhraseId, string> = {
  value: 'the value',
  aValue: 'a value with {a}',
  anything: 'anything else',
  and: '{a} and {b}',
  or: '{a} or {b}',
  among: 'one of {a}',
  such: '{a} ({b})',
  except: 'not {a}',
  is: '{a} is {b}',
  isOrAbsent: '{a} is {b} or absent',
  isNot: '{a} is not {b}',
  isPresent: '{a} is present',
  arePresent: '{a} are present',
  isAbsent: '{a} is absent',
  isFalse: 'it is not so that {a}',
  mustBe: '{a} must be {b}',
  mustNotBe: '{a} must not be {b}',
  mustBeFalse: 'it must not be that {a}',
  isRequired: '{a} is required',
  areRequired: '{a} are required',
  isForbidden: '{a} is not allowed',
  notTogether: '{a} cannot be given together',
  applies: '{a} applies',
  if: 'if {a}, {b}',
  ifElse: 'if {a}, {b}; otherwise {c}',
  unless: 'unless {a}, {b}',
  requiredIf: 'required if {a}',
  requiredUnless: 'required unless {a}',
  appliesIf: 'applies if {a}',
  appliesUnless: 'applies unless {a}',
  oneRequired: 'exactly one of these is required: {a}',
  anyRequired: 'at least one of these is required: {a}',
  oneHolds: 'exactly one of these holds: {a}',
  anyHolds: 'at least one of these holds: {a}',
  has: '{a} has {b}',
  mustHave: '{a} must have {b}',
  mustNotHave: '{a} must not have {b}',
  noteIf: 'if {a}: {b}',
  noteUnless: 'unless {a}: {b}',
  succeedsIf: 'a reply succeeds only if {a}, even with a 2xx status',
  mayFail:
    'a 2xx reply may report a failure in {a}. 200 is a success, and a negative value or 400 to 599 a failure. Clients judge any other by its payload and message',
  mayBeEnvelope: 'a failure may come with a 2xx status, as JSON that has {a}',
  reasonIn: 'the reason is in {a}',
  pageNumber: "{a} is the page's number",
  pageOffset: "{a} is the position of the page's first item",
  countsFrom: '{a}, from {b}',
  pageCursor: 'for the next page, set {a} to {b} of the reply',
  pageLink: '{a} leads to the next page',
  inBody: "{a} in the request's body",
  itemsIn: 'the items are in {a}',
  atLeast: 'at least {a}',
  exactly: 'exactly {a}',
  where: 'such that {a}',
  keys: 'keys: {a}',
  closed: 'no other keys',
  contains: '{a} of the items must be {b}',
  eachItem: 'each item: {a}',
  eachValue: 'each value: {a}',
  mayBeNull: 'may be null',
  defaultsTo: 'default {a}',
};

export function writeLimits(constraints: Constraints): string[] {
  return Object.entries(constraints).map(([keyword, limit]) => `${keyword} ${writeCode(limit)}`);
}

function writeWords(words: Words): string {
  if (typeof words === 'string') return escapeInline(words.replace(/\s+/g, ' '));
  if (Array.isArray(words)) return words.map(writeWords).join('');
  if ('code' in words) return writeCode(words.code);
  if ('html' in words) return writeInlineProse(words.html);
  if ('type' in words) return writeType(words.type);
  if ('limits' in words) return writeLimits(words.limits).join(', ');
  return PHRASES[words.id].replace(/\{(\w)\}/g, (_, name: string) =>
    writeWords(words.parts!['abc'.indexOf(name)]!),
  );
}

export function writeSentence(words: Words): string {
  const text = capitalize(writeWords(words));
  return /[.\n]$/.test(text) ? text : `${text}.`;
}
