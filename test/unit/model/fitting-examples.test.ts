import Ajv from 'ajv/dist/2020';
import { expect, test } from 'vitest';
import { readApi } from '../../support/apis';
import { specReturning } from '../../support/small-specs';

const [string, integer] = [{ type: 'string' }, { type: 'integer' }];
const createExample = (schema: object) =>
  readApi(specReturning(schema)).operations[0]!.responses[0]!.bodies[0]!.examples[0]!.value;

test.each<[string, object]>([
  [
    'one of two fields',
    { properties: { a: string, b: string }, oneOf: [{ required: ['a'] }, { required: ['b'] }] },
  ],
  ['not both fields', { properties: { a: string, b: string }, not: { required: ['a', 'b'] } }],
  ['keys from an enum', { propertyNames: { enum: ['en', 'fr'] }, additionalProperties: string }],
  ['keys with a pattern', { patternProperties: { '^[A-Z]{3}$': integer }, additionalProperties: false }],
  [
    'the limits of every part',
    {
      allOf: [
        { ...integer, minimum: 10 },
        { minimum: 1, maximum: 11 },
      ],
    },
  ],
  ['the enums of every part', { allOf: [{ enum: ['x', 'y'] }, { enum: ['z', 'y'] }] }],
  ['a Chinese pattern', { ...string, pattern: '^[\\u4e00-\\u9fa5]{2,4}$' }],
  ['Unicode properties', { ...string, pattern: '^\\p{Lu}[\\p{L}_]+$' }],
])('an example meets %s', (_, schema) => {
  const validate = new Ajv({ strict: false }).compile(schema);
  validate(createExample(schema));
  expect(validate.errors).toBeNull();
});

test.each<[object, unknown]>([
  [{ type: 'array', items: integer, example: '[1, 2]' }, [1, 2]],
  [{ type: 'array', items: integer, example: ['1', '2'] }, [1, 2]],
  [{ type: 'array', items: { ...string, example: '["a", "b"]' } }, ['a', 'b']],
  [{ type: 'object', example: '{"a": 1}' }, { a: 1 }],
  [{ ...integer, enum: ['1', '2'] }, 1],
])('what an annotation gives as text in %j has its real type', (schema, expected) => {
  expect(createExample(schema)).toEqual(expected);
});
