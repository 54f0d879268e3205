import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readApi } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';
import { arbitraryGraph } from '../../support/schema-graphs';

function createExample(schema, schemas = {}) {
  return readApi(specReturning(schema, schemas)).operations[0].responses[0].bodies[0].examples[0].value;
}

test('a generated example validates against its schema', () => {
  const ajv = addFormats(new Ajv({ strict: false }));
  fc.assert(
    fc.property(arbitraryGraph({ satisfiable: true }), (schemas) => {
      const validate = ajv.compile({ ...ref('T0'), components: { schemas } });
      validate(createExample(ref('T0'), schemas));
      expect(validate.errors).toBeNull();
    }),
    { seed: 9457, numRuns: 100 },
  );
});

test('a page agrees with itself', () => {
  const [integer, boolean] = [{ type: 'integer' }, { type: 'boolean' }];
  const content = { type: 'array', items: { type: 'string', format: 'email' } };
  const properties = {
    content,
    page: integer,
    size: integer,
    totalElements: integer,
    totalPages: integer,
    hasNext: boolean,
  };
  expect(createExample({ properties })).toEqual({
    content: ['jane.doe@example.com'],
    page: 0,
    size: 20,
    totalElements: 1,
    totalPages: 1,
    hasNext: false,
  });
});

test("a spec's example wins if it fits, in the field's own type", () => {
  const properties = {
    count: { type: 'integer', example: '7' },
    id: { type: 'integer', example: '9007199254740993123' },
    state: { enum: ['OPEN'], example: 'open' },
    email: { type: 'string', example: 'string' },
  };
  expect(createExample({ properties })).toEqual({
    count: 7,
    id: 9007199254740993123n,
    state: 'OPEN',
    email: 'jane.doe@example.com',
  });
});

test('a request leaves out read-only fields, and a response write-only ones', () => {
  const User = {
    properties: { id: { type: 'integer', readOnly: true }, password: { type: 'string', writeOnly: true } },
  };
  const requestBody = { content: { 'application/json': { schema: ref('User') } } };
  const [operation] = readApi(specReturning(ref('User'), { User }, { requestBody })).operations;
  expect(Object.keys(operation.requestBody.bodies[0].examples[0].value)).toEqual(['password']);
  expect(Object.keys(operation.responses[0].bodies[0].examples[0].value)).toEqual(['id']);
});

test('a request keeps what is required or shown in the spec, and makes up only a few other fields', () => {
  const properties = Object.fromEntries(
    Array.from({ length: 30 }, (_, n) => [`f${n}`, { type: 'integer', ...(n === 20 && { example: 5 }) }]),
  );
  const requestBody = { content: { 'application/json': { schema: { properties, required: ['f29'] } } } };
  const { value } = readApi(specReturning({}, {}, { requestBody })).operations[0].requestBody.bodies[0]
    .examples[0];
  expect(Object.keys(value).join(' ')).toBe('f0 f1 f2 f3 f4 f5 f6 f7 f20 f29');
});

test('a pattern that backtracks without end does not stop the build', () => {
  const schema = { type: 'string', pattern: '^(\\w+\\s?)*$', example: `${'a'.repeat(60)}!` };
  expect(createExample(schema)).toEqual(expect.any(String));
});

test('a union has an example for each variant, with its discriminator value', () => {
  const variant = (name) => ({ properties: { kind: { type: 'string' }, [name]: { const: 1 } } });
  const discriminator = { propertyName: 'kind', mapping: { cat: 'Cat', dog: 'Dog' } };
  const spec = specReturning(
    { oneOf: [ref('Cat'), ref('Dog')], discriminator },
    { Cat: variant('lives'), Dog: variant('tricks') },
  );
  expect(readApi(spec).operations[0].responses[0].bodies[0].examples).toEqual([
    { name: 'Cat', value: { kind: 'cat', lives: 1 } },
    { name: 'Dog', value: { kind: 'dog', tricks: 1 } },
  ]);
});

test.each([
  [{ type: ['integer', 'string'] }, 'five'],
  [{ oneOf: [{ type: 'integer' }, { type: 'array', items: { type: 'integer' } }] }, [5, 6]],
])("a parameter or a field of the union %j keeps its author's example", (schema, example) => {
  const parameters = [{ name: 'size', in: 'query', schema, example }];
  const [operation] = readApi(specReturning({}, {}, { parameters })).operations;
  expect(operation.parameters[0].example).toEqual(example);
  expect(createExample({ properties: { size: { ...schema, example } } })).toEqual({ size: example });
});
