import { translate } from '@docusaurus/Translate';
import type { PhraseId } from 'docusaurus-plugin-openapi-generics/page-data';

/**
 * Each function returns its message with the placeholders unfilled. `Sentence` fills them and capitalizes the first
 * letter.
 */
export const PHRASES: Record<PhraseId, () => string> = {
  value: () => translate({ id: 'openapiGenerics.phrase.value', message: 'the value' }),
  aValue: () => translate({ id: 'openapiGenerics.phrase.aValue', message: 'a value with {a}' }),
  anything: () => translate({ id: 'openapiGenerics.phrase.anything', message: 'anything else' }),
  and: () => translate({ id: 'openapiGenerics.phrase.and', message: '{a} and {b}' }),
  or: () => translate({ id: 'openapiGenerics.phrase.or', message: '{a} or {b}' }),
  among: () => translate({ id: 'openapiGenerics.phrase.among', message: 'one of {a}' }),
  such: () => translate({ id: 'openapiGenerics.phrase.such', message: '{a} ({b})' }),
  except: () => translate({ id: 'openapiGenerics.phrase.except', message: 'not {a}' }),
  is: () => translate({ id: 'openapiGenerics.phrase.is', message: '{a} is {b}' }),
  isOrAbsent: () => translate({ id: 'openapiGenerics.phrase.isOrAbsent', message: '{a} is {b} or absent' }),
  isNot: () => translate({ id: 'openapiGenerics.phrase.isNot', message: '{a} is not {b}' }),
  isPresent: () => translate({ id: 'openapiGenerics.phrase.isPresent', message: '{a} is present' }),
  arePresent: () => translate({ id: 'openapiGenerics.phrase.arePresent', message: '{a} are present' }),
  isAbsent: () => translate({ id: 'openapiGenerics.phrase.isAbsent', message: '{a} is absent' }),
  isFalse: () => translate({ id: 'openapiGenerics.phrase.isFalse', message: 'it is not so that {a}' }),
  mustBe: () => translate({ id: 'openapiGenerics.phrase.mustBe', message: '{a} must be {b}' }),
  mustNotBe: () => translate({ id: 'openapiGenerics.phrase.mustNotBe', message: '{a} must not be {b}' }),
  mustBeFalse: () =>
    translate({ id: 'openapiGenerics.phrase.mustBeFalse', message: 'it must not be that {a}' }),
  isRequired: () => translate({ id: 'openapiGenerics.phrase.isRequired', message: '{a} is required' }),
  areRequired: () => translate({ id: 'openapiGenerics.phrase.areRequired', message: '{a} are required' }),
  isForbidden: () => translate({ id: 'openapiGenerics.phrase.isForbidden', message: '{a} is not allowed' }),
  notTogether: () =>
    translate({ id: 'openapiGenerics.phrase.notTogether', message: '{a} cannot be given together' }),
  applies: () => translate({ id: 'openapiGenerics.phrase.applies', message: '{a} applies' }),
  if: () => translate({ id: 'openapiGenerics.phrase.if', message: 'if {a}, {b}' }),
  ifElse: () => translate({ id: 'openapiGenerics.phrase.ifElse', message: 'if {a}, {b}; otherwise {c}' }),
  unless: () => translate({ id: 'openapiGenerics.phrase.unless', message: 'unless {a}, {b}' }),
  requiredIf: () => translate({ id: 'openapiGenerics.phrase.requiredIf', message: 'required if {a}' }),
  requiredUnless: () =>
    translate({ id: 'openapiGenerics.phrase.requiredUnless', message: 'required unless {a}' }),
  appliesIf: () => translate({ id: 'openapiGenerics.phrase.appliesIf', message: 'applies if {a}' }),
  appliesUnless: () =>
    translate({ id: 'openapiGenerics.phrase.appliesUnless', message: 'applies unless {a}' }),
  oneRequired: () =>
    translate({ id: 'openapiGenerics.phrase.oneRequired', message: 'exactly one of these is required: {a}' }),
  anyRequired: () =>
    translate({
      id: 'openapiGenerics.phrase.anyRequired',
      message: 'at least one of these is required: {a}',
    }),
  oneHolds: () =>
    translate({ id: 'openapiGenerics.phrase.oneHolds', message: 'exactly one of these holds: {a}' }),
  anyHolds: () =>
    translate({ id: 'openapiGenerics.phrase.anyHolds', message: 'at least one of these holds: {a}' }),
  has: () => translate({ id: 'openapiGenerics.phrase.has', message: '{a} has {b}' }),
  mustHave: () => translate({ id: 'openapiGenerics.phrase.mustHave', message: '{a} must have {b}' }),
  mustNotHave: () =>
    translate({ id: 'openapiGenerics.phrase.mustNotHave', message: '{a} must not have {b}' }),
  noteIf: () => translate({ id: 'openapiGenerics.phrase.noteIf', message: 'if {a}: {b}' }),
  noteUnless: () => translate({ id: 'openapiGenerics.phrase.noteUnless', message: 'unless {a}: {b}' }),
  succeedsIf: () =>
    translate({
      id: 'openapiGenerics.phrase.succeedsIf',
      message: 'a reply succeeds only if {a}, even with a 2xx status',
    }),
  mayFail: () =>
    translate({
      id: 'openapiGenerics.phrase.mayFail',
      message:
        'a 2xx reply may report a failure in {a}. 200 is a success, and a negative value or 400 to 599 a failure. Clients judge any other by its payload and message',
    }),
  mayBeEnvelope: () =>
    translate({
      id: 'openapiGenerics.phrase.mayBeEnvelope',
      message: 'a failure may come with a 2xx status, as JSON that has {a}',
    }),
  reasonIn: () => translate({ id: 'openapiGenerics.phrase.reasonIn', message: 'the reason is in {a}' }),
  pageNumber: () =>
    translate({ id: 'openapiGenerics.phrase.pageNumber', message: "{a} is the page's number" }),
  pageOffset: () =>
    translate({
      id: 'openapiGenerics.phrase.pageOffset',
      message: "{a} is the position of the page's first item",
    }),
  countsFrom: () => translate({ id: 'openapiGenerics.phrase.countsFrom', message: '{a}, from {b}' }),
  pageCursor: () =>
    translate({
      id: 'openapiGenerics.phrase.pageCursor',
      message: 'for the next page, set {a} to {b} of the reply',
    }),
  pageLink: () => translate({ id: 'openapiGenerics.phrase.pageLink', message: '{a} leads to the next page' }),
  inBody: () => translate({ id: 'openapiGenerics.phrase.inBody', message: "{a} in the request's body" }),
  itemsIn: () => translate({ id: 'openapiGenerics.phrase.itemsIn', message: 'the items are in {a}' }),
  atLeast: () => translate({ id: 'openapiGenerics.phrase.atLeast', message: 'at least {a}' }),
  exactly: () => translate({ id: 'openapiGenerics.phrase.exactly', message: 'exactly {a}' }),
  where: () => translate({ id: 'openapiGenerics.phrase.where', message: 'such that {a}' }),
  keys: () => translate({ id: 'openapiGenerics.phrase.keys', message: 'keys: {a}' }),
  closed: () => translate({ id: 'openapiGenerics.phrase.closed', message: 'no other keys' }),
  contains: () =>
    translate({ id: 'openapiGenerics.phrase.contains', message: '{a} of the items must be {b}' }),
  eachItem: () => translate({ id: 'openapiGenerics.phrase.eachItem', message: 'each item: {a}' }),
  eachValue: () => translate({ id: 'openapiGenerics.phrase.eachValue', message: 'each value: {a}' }),
  mayBeNull: () => translate({ id: 'openapiGenerics.phrase.mayBeNull', message: 'may be null' }),
  defaultsTo: () => translate({ id: 'openapiGenerics.phrase.defaultsTo', message: 'default {a}' }),
};
