import { describe, expect, test } from 'vitest';
import { getFields, resolveAlias } from '../../../plugin/model/graph';
import { formatType } from '../../../plugin/model/type-expression';
import { readApi } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });

function read(schema, schemas = {}) {
  const { operations, definitions } = readApi(specReturning(schema, schemas));
  const declared = operations[0].responses[0].bodies[0].type;
  const type = resolveAlias(declared, definitions);
  return {
    type,
    definition: type.kind === 'named' ? definitions.get(type.id) : undefined,
    fields: getFields(type, definitions),
    listNames: (inner) => getFields(inner, definitions).map(({ name }) => name),
    print: (inner) => formatType(inner, definitions),
    resolve: (inner) => resolveAlias(inner, definitions),
  };
}

describe('every part of an allOf applies', () => {
  const [a, b] = [object({ a: text }), object({ b: text })];

  test('to the items of a list', () => {
    const { type, listNames } = read({ allOf: [{ type: 'array', items: a }, { items: b }] });
    expect(listNames(type.item)).toEqual(['a', 'b']);
  });

  test('to the values of a map', () => {
    const { type } = read({
      allOf: [
        { additionalProperties: { ...text, minLength: 2 } },
        { additionalProperties: { maxLength: 4 } },
      ],
    });
    expect(type.value).toMatchObject({ scalar: 'string', constraints: { minLength: 2, maxLength: 4 } });
  });

  test('to each place of a tuple', () => {
    const { type } = read({ allOf: [{ prefixItems: [text, text] }, { items: { maxLength: 3 } }] });
    expect(type.items.map(({ constraints }) => constraints)).toEqual([{ maxLength: 3 }, { maxLength: 3 }]);
  });

  test('to a property that two parts refer to different types for', () => {
    const { fields, listNames } = read(
      { allOf: [object({ x: ref('A') }), object({ x: ref('B') })] },
      { A: a, B: b },
    );
    expect(listNames(fields[0].type)).toEqual(['a', 'b']);
  });

  test.each([
    ['a subclass', ref('A'), 'Child'],
    ["Java's Object", { type: 'object' }, 'Child'],
    ['another JSON type', text, 'Child'],
    ['a union that has it', { oneOf: [ref('Child'), ref('B')] }, 'Child'],
  ])('and a named type that replaces %s keeps its name', (_, earlier, expected) => {
    const schemas = { A: a, B: b, Child: { allOf: [ref('A'), object({ c: text })] } };
    const { fields, print } = read({ allOf: [object({ x: earlier }), object({ x: ref('Child') })] }, schemas);
    expect(print(fields[0].type)).toBe(expected);
  });

  test('and a named enum that another part narrows keeps its name', () => {
    const schema = { allOf: [object({ x: { enum: ['a', 'b'] } }), object({ x: ref('Kind') })] };
    const { fields, print } = read(schema, { Kind: { ...text, enum: ['b', 'c'] } });
    expect(print(fields[0].type)).toBe('Kind');
    expect(fields[0].type.rules[0].clause.value.values).toMatchObject([{ value: 'b' }]);
  });

  test.each([
    [{ type: 'number' }, { type: 'integer' }, { scalar: 'integer' }],
    [{ type: 'integer' }, { type: 'number' }, { scalar: 'integer' }],
    [text, { type: ['string', 'integer'] }, { scalar: 'string' }],
    [{ multipleOf: 4 }, { multipleOf: 6 }, { constraints: { multipleOf: 12 } }],
    [{ multipleOf: 0.5 }, { multipleOf: 0.2 }, { constraints: { multipleOf: 1 } }],
    [
      { pattern: '^a' },
      { pattern: 'z$' },
      { constraints: { pattern: 'z$' }, rules: [{ clause: { value: { constraints: { pattern: '^a' } } } }] },
    ],
  ])('so %j with %j is %j', (first, second, expected) => {
    expect(read({ allOf: [first, second] }).type).toMatchObject(expected);
  });

  test('and so do the limits beside a $ref and behind it', () => {
    const { type } = read(
      { ...ref('Code'), maxLength: 9, minLength: 3 },
      { Code: { ...text, maxLength: 5 } },
    );
    expect(type.constraints).toEqual({ minLength: 3, maxLength: 5 });
  });

  test('and recursive parts come to an end', () => {
    const A = object({ next: ref('A'), a: text });
    const B = object({ next: ref('B'), b: text }, { if: { required: ['b'] }, then: ref('B') });
    const { fields, listNames } = read({ allOf: [ref('A'), ref('B')] }, { A, B });
    expect(listNames(fields[0].type)).toEqual(['next', 'a', 'b']);
  });
});

describe('choices', () => {
  const schemas = Object.fromEntries(
    ['A', 'B', 'C', 'D'].map((name) => [name, object({ [name.toLowerCase()]: text })]),
  );

  test('two in one schema give each combination', () => {
    const { definition, listNames, print, type } = read(
      { oneOf: [ref('A'), ref('B')], anyOf: [ref('C'), ref('D')] },
      schemas,
    );
    expect(print(type)).toBe('(A | B) & (C | D)');
    expect(definition.variants.map((variant) => listNames(variant.type).join(''))).toEqual([
      'ac',
      'ad',
      'bc',
      'bd',
    ]);
  });

  test('a list that repeats part of another narrows it', () => {
    const schema = { allOf: [{ oneOf: [ref('A'), ref('B'), ref('C')] }, { oneOf: [ref('A'), ref('B')] }] };
    const { print, type } = read(schema, schemas);
    expect(print(type)).toBe('A | B');
  });

  test("each of several JSON types has its own share of the schema's limits", () => {
    const { definition } = read({ type: ['string', 'integer'], maxLength: 4, minimum: 1, enum: ['all', 7] });
    expect(definition.variants.map(({ type }) => [type.constraints, type.values])).toEqual([
      [{ maxLength: 4 }, [{ value: 'all' }]],
      [{ minimum: 1 }, [{ value: 7 }]],
    ]);
  });

  test('a choice between required members is a rule of one object', () => {
    const oneOf = ['a', 'b'].map((name) => ({ type: 'object', required: [name] }));
    expect(read(object({ a: text, b: text }, { oneOf })).definition).toMatchObject({
      kind: 'object',
      rules: [{ kind: 'oneOf', options: [{ required: ['a'] }, { required: ['b'] }] }],
    });
  });
});

describe('flags', () => {
  const Id = { ...text, readOnly: true };

  test.each([
    ['a $ref', ref('Id')],
    ['two', ref('Key')],
    ['an allOf', { allOf: [ref('Id')], description: 'Own.' }],
    ['a choice with null', { anyOf: [ref('Id'), { type: 'null' }] }],
  ])('hold through %s', (_, id) => {
    expect(read(object({ id }), { Id, Key: ref('Id') }).fields[0].readOnly).toBe(true);
  });

  test("of one argument are not the generic's", () => {
    const result = (name) => object({ code: text, message: text, data: ref(name) });
    const schemas = {
      Audit: object({ at: text }, { readOnly: true }),
      User: object({ name: text }),
      'Result«Audit»': result('Audit'),
      'Result«User»': result('User'),
    };
    const getData = (name) => read(ref(`Result«${name}»`), schemas).fields.at(-1);
    expect([getData('Audit').readOnly, getData('User').readOnly]).toEqual([true, undefined]);
  });
});

test('an enum on a list holds for its items', () => {
  expect(read({ type: 'array', enum: ['a', 'b'], items: text }).type.item.values).toEqual([
    { value: 'a' },
    { value: 'b' },
  ]);
});

test('long names that share a slug keep their URLs when another is added', () => {
  const stem = 'warehouse_stock_ledger_resource_stock_movement_record_resource_';
  const listIds = (...ends) => {
    const schemas = Object.fromEntries(ends.map((end) => [stem + end, object({ [end]: text })]));
    return [...readApi(specReturning(text, schemas)).definitions.keys()];
  };
  expect(listIds('inbound', 'outbound', 'audit').slice(0, 2)).toEqual(listIds('inbound', 'outbound'));
});
