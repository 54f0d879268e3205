import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Direction } from '../../../plugin/model/direction';
import { createExample } from '../../../plugin/model/examples';
import { readApi } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';
import { ruledSchema, sizedPattern, WITNESSES } from '../../support/ruled-schemas';

const ajv = addFormats(new Ajv({ strict: false, validateSchema: false }));

function makeUp(schema: object, schemas = {}, direction: Direction = 'response') {
  const { operations, definitions } = readApi(specReturning(schema, schemas));
  return createExample(operations[0].responses[0].bodies[0].type, { definitions, direction });
}

/** The schemas that some value satisfies, but not their example. */
function listFailures(schemas: object[]) {
  return schemas.flatMap((schema) => {
    const validate = ajv.compile(schema);
    const example = makeUp(schema);
    const witness = validate(example) ? undefined : WITNESSES.find((value) => validate(value));
    return witness === undefined ? [] : JSON.stringify({ schema, example, witness });
  });
}

test('an example is valid under random rules, wherever some value is', () => {
  expect(listFailures(fc.sample(ruledSchema, { seed: 9457, numRuns: 150 }))).toEqual([]);
});

test('an example obeys a pattern and a length together', () => {
  fc.assert(
    fc.property(sizedPattern, (schema) => ajv.validate(schema, makeUp(schema))),
    { seed: 9457, numRuns: 30 },
  );
});

const [string, integer] = [{ type: 'string' }, { type: 'integer' }];
const one = { const: 1 };

test.each<[string, object]>([
  ['lookaheads', { ...string, pattern: '^(?=.*[A-Z])(?=.*\\d)(?=.*[!#]).{12,}$', minLength: 12 }],
  ['a pattern that needs a space', { ...string, pattern: '^[a-z]+[ ][a-z]+$' }],
  ['a negative lookbehind', { ...string, pattern: '^([a-z0-9]+[a-z0-9-]*(?<!-))(\\.[a-z]+(?<!-))*$' }],
  ['a lookbehind', { ...string, pattern: '^[A-Z]{3}\\d(?<=[5-9])$' }],
  ['a named group', { ...string, pattern: '^(\\d)\\((?:a)(?<quote>[xy])\\d\\k<quote>$' }],
  ['Unicode properties', { ...string, pattern: '^\\p{Script=Han}{2}\\P{L}[\\p{Lu}_]\\p{P}$' }],
  ['a word and a length', { ...string, pattern: '\\bfoo\\b', minLength: 10 }],
  ['an address at one domain', { ...string, format: 'email', pattern: '@corp\\.com$' }],
  ['long base64', { ...string, format: 'byte', minLength: 30 }],
  ['a URI template', { ...string, format: 'uri-template' }],
  ['a relative JSON pointer', { ...string, format: 'relative-json-pointer' }],
  ['two patterns', { ...string, allOf: [{ pattern: '^[a-z]+\\d*$' }, { pattern: '\\d$' }] }],
  ['a decimal step', { type: 'number', multipleOf: 0.1, minimum: 0.3, maximum: 0.9 }],
  ['many unique strings', { type: 'array', items: string, minItems: 30, uniqueItems: true }],
  [
    'unique objects',
    { type: 'array', items: { properties: { id: integer } }, minItems: 3, uniqueItems: true },
  ],
  ['a tuple with further items', { type: 'array', prefixItems: [string], items: integer, minItems: 3 }],
  ['a constant object', { type: 'object', const: { a: [1] } }],
  ['overlapping numbers', { oneOf: [integer, { type: 'number' }] }],
  ['many keys', { type: 'object', additionalProperties: integer, minProperties: 12 }],
  [
    'a condition on a nested member',
    {
      properties: { a: { properties: { b: integer } } },
      required: ['a'],
      if: { required: ['a'] },
      then: { properties: { a: { properties: { b: { minimum: 900 } }, required: ['b'] } } },
    },
  ],
])('an example meets %s', (_name, schema) => {
  ajv.validate(schema, makeUp(schema));
  expect(ajv.errors).toBeNull();
});

test.each<[string, object, unknown]>([
  [
    'adds what a condition asks for, and nothing of the other branch',
    {
      properties: { mode: { enum: ['post', 'pickup'] } },
      if: { properties: { mode: { const: 'post' } } },
      then: { required: ['a'], properties: { a: one } },
      else: { required: ['b'], properties: { b: one } },
    },
    { mode: 'post', a: 1 },
  ],
  [
    'has a key for each pattern',
    { patternProperties: { '^n_': one }, additionalProperties: { const: true } },
    { n_key: 1, key: true },
  ],
  [
    'rules out a variant that it would match too',
    { oneOf: [{ properties: { a: one } }, { properties: { b: one } }] },
    { a: 1, b: null },
  ],
  [
    'leaves out an optional field that has no value',
    { properties: { a: one, b: { ...integer, minimum: 2, maximum: 1 } } },
    { a: 1 },
  ],
  [
    'keeps the items of a list that cannot be valid',
    { items: { oneOf: [{ properties: { a: one } }, { properties: { a: one } }] } },
    [{ a: 1 }],
  ],
  [
    'passes over a deprecated value',
    { oneOf: [{ const: 'old', deprecated: true }, { const: 'new' }] },
    'new',
  ],
  [
    'passes over a deprecated variant',
    {
      oneOf: ['a', 'b'].map((name) => ({
        properties: { [name]: one },
        required: [name],
        deprecated: name === 'a',
      })),
    },
    { b: 1 },
  ],
])('an example %s', (_name, schema, expected) => expect(makeUp(schema)).toEqual(expected));

test("an author's example stays as it is alone, and is mended inside one that is made up", () => {
  const Pot = {
    properties: { id: one, size: integer, name: string },
    required: ['id'],
    example: { size: '7', name: 'Jug' },
  };
  expect(makeUp(ref('Pot'), { Pot })).toEqual({ size: '7', name: 'Jug' });
  expect(makeUp({ items: ref('Pot') }, { Pot })).toEqual([{ id: 1, size: 7, name: 'Jug' }]);
});

test('a repair adds no member that does not travel this way', () => {
  const schema = {
    properties: { id: { ...one, readOnly: true }, old: { ...one, deprecated: true } },
    anyOf: [{ required: ['id'] }, { required: ['old'] }],
  };
  expect(makeUp(schema, {}, 'request')).toEqual({ old: 1 });
});

test('a request leaves out a deprecated field unless it is required', () => {
  const old = { ...one, deprecated: true };
  expect(makeUp({ properties: { a: old, b: old }, required: ['b'] }, {}, 'request')).toEqual({ b: 1 });
});
