// Also runs in the browser.
/** The English that the twins and the theme share. */
import type { Spelling } from './page-data';

/** The phrases that `pages/phrases.ts` builds. */
export const PHRASES = {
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
  lastPageIf: 'it is the last page if {a}',
  pageTotal: '{a} is the number of pages',
  itemTotal: '{a} is the number of all items',
  emptyPageEnds: 'an empty page ends the list',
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

export type PhraseId = keyof typeof PHRASES;

/** How a parameter is written in a request. */
export const SPELLINGS: Record<Spelling, string> = {
  commas: 'Separated by commas.',
  spaces: 'Separated by spaces.',
  pipes: 'Separated by pipes.',
  tabs: 'Separated by tabs.',
  repeated: 'Repeat the name for each item.',
  spread: 'Send each field under its own name.',
  reserved: 'Reserved characters are sent unencoded.',
  empty: 'May be empty.',
  wholeQuery: 'The whole query string, with no name.',
};

/** Each message with the id that the theme translates it under. `scripts/compile.mjs` lists them for `write-translations`. */
export function listSharedMessages(): { id: string; message: string }[] {
  return Object.entries({ phrase: PHRASES, spelling: SPELLINGS }).flatMap(([group, messages]) =>
    Object.entries(messages).map(([key, message]) => ({ id: `openapiGenerics.${group}.${key}`, message })),
  );
}
