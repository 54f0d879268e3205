import { describe, expect, test } from 'vitest';
import { ref } from '../../support/small-specs';
import { compare, json, object, spec, summarize } from './compare';

const text = { type: 'string' };
const int = (more = {}) => ({ type: 'integer', ...more });
const field = (schema: object) => object({ id: text, a: schema });
const tagged = (kind: string) => object({ kind: { const: kind }, name: text }, ['kind']);

const sends = (schema: object) => ({
  post: { requestBody: json(schema), responses: { 204: { description: 'Done' } } },
});
const receives = (schema: object) => ({ get: { responses: { 200: json(schema) } } });

// Each row: the change, the schema before and after, then its level in a request and in a response.
const RULES: [string, object, object, string, string][] = [
  [
    'a required field is added',
    object({ id: text }),
    object({ id: text, a: text }, ['a']),
    'breaking',
    'safe',
  ],
  ['an optional field is added', object({ id: text }), field(text), 'safe', 'safe'],
  [
    'a required field is removed',
    object({ id: text, a: text }, ['a']),
    object({ id: text }),
    'risky',
    'breaking',
  ],
  ['an optional field is removed', field(text), object({ id: text }), 'risky', 'breaking'],
  [
    'a deprecated field is removed',
    field({ ...text, deprecated: true }),
    object({ id: text }),
    'risky',
    'risky',
  ],
  ['a field becomes required', object({ a: text }), object({ a: text }, ['a']), 'breaking', 'safe'],
  ['a field becomes optional', object({ a: text }, ['a']), object({ a: text }), 'safe', 'breaking'],
  ['an enum value is added', field({ enum: ['A'] }), field({ enum: ['A', 'B'] }), 'safe', 'risky'],
  ['an enum value is removed', field({ enum: ['A', 'B'] }), field({ enum: ['A'] }), 'breaking', 'safe'],
  ['a constant changes', field({ const: 'A' }), field({ const: 'B' }), 'breaking', 'breaking'],
  ['a string becomes an enum', field(text), field({ enum: ['A', 'B'] }), 'breaking', 'safe'],
  [
    "a variant is added beside OpenAPI 3.0's null",
    field({ anyOf: [text, { nullable: true }] }),
    field({ anyOf: [text, int(), { nullable: true }] }),
    'safe',
    'breaking',
  ],
  ['a field becomes nullable', field(text), field({ type: ['string', 'null'] }), 'safe', 'breaking'],
  [
    'a field stops being nullable',
    field({ anyOf: [text, { type: 'null' }] }),
    field(text),
    'breaking',
    'safe',
  ],
  ['a format widens', field(int({ format: 'int32' })), field(int({ format: 'int64' })), 'safe', 'breaking'],
  ['a format narrows', field(int({ format: 'int64' })), field(int({ format: 'int32' })), 'breaking', 'safe'],
  [
    'a format is replaced',
    field({ ...text, format: 'date' }),
    field({ ...text, format: 'uuid' }),
    'breaking',
    'breaking',
  ],
  ['an integer becomes a number', field(int()), field({ type: 'number' }), 'safe', 'breaking'],
  ['a type is replaced', field(int()), field(text), 'breaking', 'breaking'],
  ['a type is added', field(int()), field({ type: ['integer', 'string'] }), 'safe', 'breaking'],
  ['any value gets a type', field({}), field(text), 'breaking', 'safe'],
  ['a maximum rises', field(int({ maximum: 5 })), field(int({ maximum: 6 })), 'safe', 'breaking'],
  [
    'a bound turns exclusive',
    field(int({ minimum: 0 })),
    field(int({ exclusiveMinimum: 0 })),
    'breaking',
    'safe',
  ],
  ['a length is limited', field(text), field({ ...text, maxLength: 9 }), 'breaking', 'safe'],
  ['a pattern changes', field({ ...text, pattern: 'a' }), field({ ...text, pattern: 'b' }), 'risky', 'risky'],
  ['a step doubles', field(int({ multipleOf: 5 })), field(int({ multipleOf: 10 })), 'breaking', 'safe'],
  ['a default changes', field(int({ default: 1 })), field(int({ default: 2 })), 'risky', 'risky'],
  [
    'items change',
    field({ type: 'array', items: text }),
    field({ type: 'array', items: int() }),
    'breaking',
    'breaking',
  ],
  [
    "a map's values change",
    field({ additionalProperties: text }),
    field({ additionalProperties: int() }),
    'breaking',
    'breaking',
  ],
  [
    'a variant is added',
    { oneOf: [tagged('a'), tagged('b')] },
    { oneOf: [tagged('c'), tagged('b'), tagged('a')] },
    'safe',
    'breaking',
  ],
  ['a variant is removed', { oneOf: [tagged('a'), tagged('b')] }, tagged('b'), 'breaking', 'safe'],
  [
    'a condition is added',
    field(text),
    { ...field(text), dependentRequired: { a: ['id'] } },
    'breaking',
    'safe',
  ],
];

describe.each(RULES)('when %s', (_, before, after, inRequest, inResponse) => {
  const levels = (build: (schema: object) => object) =>
    compare(build(before), build(after)).map(({ level }) => level);

  test('the level follows the direction', () => {
    expect(levels((schema) => spec({ '/a': sends(ref('Thing')) }, { Thing: schema }))).toEqual([inRequest]);
    expect(levels((schema) => spec({ '/a': receives(schema) }))).toEqual([inResponse]);
  });

  test('a webhook and a callback swap the directions', () => {
    expect(levels((schema) => spec({}, {}, { webhooks: { sent: sends(schema) } }))).toEqual([inResponse]);
    const callback = (schema: object) => ({ done: { '{$request.body#/url}': receives(schema) } });
    expect(
      levels((schema) => spec({ '/a': { post: { callbacks: callback(schema), responses: {} } } })),
    ).toEqual([inRequest]);
  });
});

test('a change is found in a callback at any depth, and in a cycle of callbacks', () => {
  const build = (properties: object, length = 5) => {
    const refer = (index: number) => ({ next: { $ref: `#/components/callbacks/C${index % length}` } });
    const callbacks = Array.from({ length }, (_, index) => {
      const { post } = sends(object(index === length - 1 ? properties : {}));
      return [`C${index}`, { '{$request.body#/url}': { post: { ...post, callbacks: refer(index + 1) } } }];
    });
    const paths = { '/a': { post: { callbacks: refer(0), responses: {} } } };
    return { ...spec(paths), components: { callbacks: Object.fromEntries(callbacks) } };
  };
  expect(compare(build({ id: text }), build({ id: text }))).toEqual([]);
  expect(compare(build({ id: text }), build({ id: int() }))).toMatchObject([{ level: 'breaking' }]);
  expect(() => compare(build({}, 5000), build({}))).toThrow('more than 500 callbacks');
  expect(compare(build({}, 499), build({}, 499))).toEqual([]);
});

test('the order of two callbacks that lead to the same ones is no change', () => {
  const refer = (name: string) => ({ $ref: `#/components/callbacks/${name}` });
  const leadTo = (name?: string) => ({
    '{$url}': { post: { responses: {}, callbacks: name && { next: refer(name) } } },
  });
  const callbacks = { A: leadTo('C'), B: leadTo('C'), C: leadTo('D'), D: leadTo() };
  const build = (...names: string[]) => ({
    ...spec({
      '/a': { post: { responses: {}, callbacks: Object.fromEntries(names.map((it) => [it, refer(it)])) } },
    }),
    components: { callbacks },
  });
  expect(compare(build('A', 'B'), build('B', 'A'))).toEqual([]);
});

test('a read-only field means nothing to a request', () => {
  const build = (properties: object) =>
    spec({ '/a': sends(object({ name: text, ...properties }, Object.keys(properties))) });
  expect(compare(build({}), build({ id: { ...text, readOnly: true } }))).toEqual([]);
});

test('bounds that allow the same values are no change', () => {
  const build = (a: object, b: object) => spec({ '/a': sends(object({ a, b })) });
  expect(
    compare(build(int({ minimum: 1 }), text), build(int({ exclusiveMinimum: 0 }), { ...text, minLength: 0 })),
  ).toEqual([]);
});

describe('one cause is one entry', () => {
  const wrap = (data: object, datatype: string, more = {}) => ({
    ...object({ data, meta: ref('Meta') }),
    'x-api-wrapper': true,
    'x-api-wrapper-datatype': datatype,
    ...more,
  });
  const schemas = {
    Meta: object({ serverTime: text, trace: text }, ['serverTime']),
    Customer: object({ name: text, friend: ref('Customer') }),
    Order: object({ total: int() }, ['total']),
    PageCustomer: object({ content: { type: 'array', items: ref('Customer') }, page: int() }),
    ServiceResponseCustomer: wrap(ref('Customer'), 'Customer'),
    ServiceResponseOrder: wrap(ref('Order'), 'Order'),
    ServiceResponsePageCustomer: wrap(ref('PageCustomer'), 'PageCustomer', {
      'x-data-container': 'Page',
      'x-data-item': 'Customer',
    }),
    ServiceResponseListCustomer: wrap({ type: 'array', items: ref('Customer') }, 'ListCustomer', {
      'x-data-container': 'List',
      'x-data-item': 'Customer',
    }),
  };
  const paths = {
    '/customers': receives(ref('ServiceResponseListCustomer')),
    '/me': receives(ref('ServiceResponseCustomer')),
    '/order': receives(ref('ServiceResponseOrder')),
  };
  const before = spec(paths, schemas);

  test('a shared type is reported once, with every operation that it reaches', () => {
    expect(compare(before, spec(paths, { ...schemas, Meta: object({ trace: text }) }))).toMatchObject([
      {
        level: 'breaking',
        message: 'Meta.serverTime was removed.',
        operations: ['GET /customers', 'GET /me', 'GET /order'],
      },
    ]);
  });

  test("a generic's own field is reported against the generic", () => {
    const withoutMeta = JSON.parse(
      JSON.stringify(schemas, (key, value) => (key === 'meta' ? undefined : value)),
    );
    const entries = compare(before, spec(paths, withoutMeta));
    expect(entries).toMatchObject([
      { message: 'ServiceResponse.meta was removed.', operations: { length: 3 } },
    ]);
  });

  test.each(['Customer', 'Order'])(
    'a change to the one instance for %s reaches only its operations',
    (name) => {
      const key = `ServiceResponse${name}`;
      const required = spec(paths, { ...schemas, [key]: { ...schemas[key], required: ['meta'] } });
      expect(compare(required, before)).toMatchObject([
        {
          level: 'breaking',
          message: 'ServiceResponse.meta became optional.',
          operations: [name === 'Order' ? 'GET /order' : 'GET /me'],
        },
      ]);
    },
  );

  test('another container is told in generics', () => {
    expect(
      summarize(
        before,
        spec({ ...paths, '/customers': receives(ref('ServiceResponsePageCustomer')) }, schemas),
      ),
    ).toEqual([
      'breaking: GET /customers returns ServiceResponse<Page<Customer>>, not ServiceResponse<List<Customer>>.',
    ]);
  });

  test('another payload is one entry, with the fields as its details', () => {
    expect(
      compare(before, spec({ ...paths, '/order': receives(ref('ServiceResponseCustomer')) }, schemas)),
    ).toMatchObject([
      {
        level: 'breaking',
        message: 'GET /order returns ServiceResponse<Customer>, not ServiceResponse<Order>.',
        details: ['total was removed.', 'name was added.', 'friend was added.'],
      },
    ]);
  });

  test('an inherited field is reported against the type that declares it', () => {
    const build = (base: object) =>
      spec(
        { '/cat': receives(ref('Cat')), '/dog': receives(ref('Dog')) },
        {
          Base: base,
          Cat: { allOf: [ref('Base'), object({ lives: int() })] },
          Dog: { allOf: [ref('Base'), object({ bark: text })] },
        },
      );
    expect(summarize(build(object({ id: text, a: text }, ['id'])), build(object({ a: text })))).toEqual([
      'breaking: Base.id was removed.',
    ]);
  });

  test('a named enum is reported once', () => {
    const build = (values: string[]) =>
      spec(
        { '/a': receives(object({ from: ref('Status'), to: ref('Status') })) },
        { Status: { enum: values } },
      );
    expect(summarize(build(['NEW']), build(['NEW', 'PAID']))).toEqual([
      'risky: Status gained the value PAID.',
    ]);
  });

  test('a type that goes both ways gets an entry for each level', () => {
    const build = (required: string[]) =>
      spec(
        { '/a': { ...sends(ref('Pet')), ...receives(ref('Pet')) } },
        { Pet: object({ name: text }, required) },
      );
    expect(compare(build([]), build(['name']))).toMatchObject([
      {
        level: 'breaking',
        message: 'Pet.name became required, in what clients send.',
        operations: ['POST /a'],
      },
      {
        level: 'safe',
        message: 'Pet.name became required, in what clients receive.',
        operations: ['GET /a'],
      },
    ]);
  });
});

test('lists that hold themselves end', () => {
  const list = (items: object) => ({ type: 'array', items });
  const build = (root: object) => spec({ '/a': receives(root) }, { Nest: list(list(ref('Nest'))) });
  expect(compare(build(ref('Nest')), build(list(ref('Nest'))))).toEqual([]);
});

test.each([
  [
    { oneOf: [tagged('a'), tagged('b')] },
    { oneOf: [tagged('a'), tagged('b'), tagged('c')] },
    ['breaking: Pet gained the variant { kind: "c" }.'],
  ],
  [
    { oneOf: [object({ x: text }, ['x']), object({ y: text, z: text }, ['y'])] },
    object({ x: text }, ['x']),
    ['safe: Pet lost the variant { y, z }.'],
  ],
  [text, { oneOf: [tagged('a'), tagged('b')] }, ['breaking: Pet is object, not string.']],
  [{ ...text, format: 'url' }, { ...text, format: 'uri' }, []],
])('a change from %j to %j reads %j', (before, after, expected) => {
  const build = (Pet: object) => spec({ '/a': receives(ref('Pet')) }, { Pet });
  expect(summarize(build(before), build(after))).toEqual(expected);
});

test("a change to a list's items names the list", () => {
  const build = (items: object) => spec({ '/a': sends({ type: 'array', items }) });
  expect(summarize(build(text), build({ ...text, maxLength: 5 }))).toEqual([
    'breaking: An item of the request body now has maxLength: 5.',
  ]);
});
