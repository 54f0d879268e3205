import { expect, test } from 'vitest';
import { ref } from '../../support/small-specs';
import { compare, json, object, spec, summarize } from './compare';

const [text, whole] = [{ type: 'string' }, { type: 'integer' }];
const SCHEMAS = { Colour: { ...text, enum: ['red', 'blue'] }, Pot: object({ a: text, b: text }) };
const sending = (value: object) =>
  spec({ '/a': { post: { requestBody: json(object({ value })) } } }, SCHEMAS);
const receiving = (value: object) =>
  spec({ '/a': { get: { responses: { 200: json(object({ value })) } } } }, SCHEMAS);

const optional = { type: ['string', 'null'], enum: ['a', null] };
const when = (then: object) => ({ ...SCHEMAS.Pot, if: { required: ['a'] }, then });
const child = (inherited: object, own: object) => ({ allOf: [object({ a: inherited }), object({ a: own })] });

/** A validator refuses a value of the first schema under the second. */
const BREAKS: Record<string, [object, object]> = {
  'null leaves an enum': [optional, { ...optional, enum: ['a'] }],
  'null leaves an enum beside nullable': [
    { ...text, nullable: true, enum: ['a', null] },
    { ...text, nullable: true, enum: ['a'] },
  ],
  'null leaves the type of an enum': [optional, { ...optional, type: 'string' }],
  'null leaves an enum of several types': [
    { type: ['string', 'integer', 'null'], enum: ['a', 1, null] },
    { type: ['string', 'integer', 'null'], enum: ['a', 1] },
  ],
  'a part refuses null': [{ type: ['string', 'null'] }, { allOf: [text, { type: ['string', 'null'] }] }],
  'a then is closed': [
    when({ properties: { a: text } }),
    when({ properties: { a: text }, additionalProperties: false }),
  ],
  'a then refuses unevaluated members': [
    when({ properties: { a: text } }),
    when({ properties: { a: text }, unevaluatedProperties: false }),
  ],
  'a then asks for an object': [
    { if: { minLength: 1 }, then: { required: ['a'] } },
    { if: { minLength: 1 }, then: { type: 'object', required: ['a'] } },
  ],
  'a part has another type': [{ allOf: [text, text] }, { allOf: [whole, text] }],
  'a part of an object has another type': [SCHEMAS.Pot, { allOf: [text, SCHEMAS.Pot] }],
  'a part is an object': [text, { allOf: [{ type: 'object' }, text] }],
  'a part has other values': [SCHEMAS.Colour, { allOf: [{ enum: ['green'] }, SCHEMAS.Colour] }],
  'a part has another format': [
    { ...text, format: 'email' },
    { allOf: [{ format: 'uuid' }, { ...text, format: 'email' }] },
  ],
  'a part is closed': [
    { ...SCHEMAS.Pot, additionalProperties: text },
    { allOf: [{ additionalProperties: false }, { ...SCHEMAS.Pot, additionalProperties: text }] },
  ],
  'an inherited field has another type': [child(text, text), child(whole, text)],
  'an inherited field gains a limit': [
    child(object({ a: text }), ref('Pot')),
    child({ ...object({ a: text }), maxProperties: 1 }, ref('Pot')),
  ],
  'an inherited field is closed': [
    child(object({ a: text }), ref('Pot')),
    child({ ...object({ a: text }), additionalProperties: false }, ref('Pot')),
  ],
  'a lone variant has another type': [{ oneOf: [text] }, { ...whole, oneOf: [text] }],
  'an enum stands beside a lone variant': [
    { anyOf: [ref('Colour')] },
    { anyOf: [ref('Colour')], enum: ['red'] },
  ],
  'an enum is empty': [text, { ...text, enum: [] }],
  'an enum lacks the constant': [
    { const: 'a', enum: ['a'] },
    { const: 'a', enum: ['b'] },
  ],
};

test.each(Object.entries(BREAKS))('it is not safe when %s', (_name, [wide, narrow]) => {
  expect(compare(sending(wide), sending(narrow))[0]?.level).toMatch(/breaking|risky/);
  expect(compare(receiving(narrow), receiving(wide))[0]?.level).toMatch(/breaking|risky/);
  expect(compare(sending(narrow), sending(narrow))).toEqual([]);
});

test('null that leaves an enum breaks only the clients that send it', () => {
  const narrow = { ...optional, enum: ['a'] };
  expect(summarize(sending(optional), sending(narrow))).toEqual([
    expect.stringMatching(/^breaking: .*no longer has null in both its type and its values\.$/),
  ]);
  expect(compare(receiving(optional), receiving(narrow)).map(({ level }) => level)).toEqual(['safe']);
});

test.each<[string, object, object]>([
  ["an override of Java's Object", object({ a: text }), child({ type: 'object' }, text)],
  ['a nullable enum as a union', optional, { anyOf: [{ ...text, enum: ['a'] }, { type: 'null' }] }],
  [
    'a nullable reference',
    { anyOf: [ref('Colour'), { type: 'null' }] },
    { ...text, nullable: true, allOf: [ref('Colour')] },
  ],
  ['an integer that is also a number', whole, { allOf: [{ type: 'number' }, whole] }],
  ['a then that restates the type', when({ required: ['b'] }), when({ type: 'object', required: ['b'] })],
])('%s gives no entry', (_name, before, after) => {
  expect(summarize(sending(before), sending(after))).toEqual([]);
});
