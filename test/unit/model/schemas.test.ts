import { describe, expect, test } from 'vitest';
import { getFields, resolveAlias } from '../../../plugin/model/graph';
import { formatSteps, getPayloadPath, peelLayers } from '../../../plugin/model/layers';
import { formatType } from '../../../plugin/model/type-expression';
import { loadApi, readApi } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';

const text = { type: 'string' };

function read(schema, schemas = {}) {
  const { operations, definitions } = readApi(specReturning(schema, schemas));
  const { type } = operations[0].responses[0].bodies[0];
  const fields = getFields(type, definitions);
  return { type, definitions, fields, printed: formatType(type, definitions) };
}

function listVariants(definitions, id) {
  return definitions.get(id).variants.map(({ type, values }) => [formatType(type, definitions), ...values]);
}

describe('inheritance', () => {
  const Parent = { required: ['id'], properties: { id: { ...text, description: 'The key.' } } };

  test("a child keeps its parent's required marks and descriptions", () => {
    const Child = { allOf: [ref('Parent'), { properties: { id: { maxLength: 8 }, name: text } }] };
    const { fields } = read(ref('Child'), { Parent, Child });
    expect(fields).toMatchObject([
      {
        name: 'id',
        required: true,
        type: { scalar: 'string', description: 'The key.', constraints: { maxLength: 8 } },
      },
      { name: 'name', required: false },
    ]);
  });

  test('a reference with a description beside it stays the named type', () => {
    for (const schema of [
      { ...ref('Parent'), description: 'Own.' },
      { allOf: [ref('Parent')], description: 'Own.' },
    ]) {
      expect(read(schema, { Parent })).toMatchObject({ printed: 'Parent', type: { description: 'Own.' } });
    }
  });

  test('restating an inherited field makes no new type, while narrowing it does', () => {
    const restate = (id) => read({ allOf: [ref('Parent'), { properties: { id } }] }, { Parent }).printed;
    expect([restate(text), restate({ ...text, maxLength: 8 })]).toEqual(['Parent', 'object']);
  });

  test('schemas that extend each other have the fields of both', () => {
    const A = { allOf: [ref('B'), { properties: { a: text } }] };
    const B = { allOf: [ref('A'), { properties: { b: text } }] };
    expect(read(ref('A'), { A, B }).fields.map(({ name }) => name)).toEqual(['b', 'a']);
  });

  test('a chain of 5,000 references needs no deep stack', () => {
    const schemas = Object.fromEntries(
      Array.from({ length: 5000 }, (_, n) => [`T${n}`, { properties: { next: ref(`T${(n + 1) % 5000}`) } }]),
    );
    expect(read(ref('T0'), schemas).definitions.size).toBe(5000);
  });
});

describe('unions', () => {
  test('variants have their discriminator values, and a child is not a union itself', async () => {
    const { definitions } = await loadApi('test/fixtures/cases/polymorphism.yaml');
    expect(listVariants(definitions, 'attachment')).toEqual([
      ['Image', 'image'],
      ['Document', 'document'],
    ]);
    expect(listVariants(definitions, 'vehicle')).toEqual([
      ['Bike', 'bike'],
      ['Tram', 'tram'],
    ]);
    expect(listVariants(definitions, 'event')).toEqual([
      ['Opened', 'Opened'],
      ['Closed', 'Closed'],
    ]);
    expect(definitions.get('image')).toMatchObject({ kind: 'object', parents: ['attachment'] });
  });

  test("an inline oneOf takes the discriminator of its variants' parent", () => {
    const Pet = { properties: { kind: text }, discriminator: { propertyName: 'kind' } };
    const [Cat, Dog] = ['lives', 'tricks'].map((name) => ({
      allOf: [ref('Pet'), { properties: { [name]: text } }],
    }));
    const { type, definitions, printed } = read({ oneOf: [ref('Cat'), ref('Dog')] }, { Pet, Cat, Dog });
    expect(printed).toBe('Cat | Dog');
    expect(definitions.get(type.id).discriminator).toBe('kind');
  });

  test('branches that only require fields are no variants', () => {
    const Contact = { properties: { a: text, b: text }, anyOf: [{ required: ['a'] }, { required: ['b'] }] };
    expect(read(ref('Contact'), { Contact }).definitions.get('contact').kind).toBe('object');
  });

  test('titled constants are an enum with names', () => {
    const Level = {
      type: 'integer',
      oneOf: [
        { const: 0, title: 'LOW' },
        { const: 1, title: 'HIGH' },
      ],
    };
    const { type, definitions } = read(ref('Level'), { Level });
    expect(resolveAlias(type, definitions)).toMatchObject({
      scalar: 'integer',
      values: [
        { value: 0, name: 'LOW' },
        { value: 1, name: 'HIGH' },
      ],
    });
  });
});

test.each([
  [{ type: 'string', nullable: true }],
  [{ type: ['string', 'null'] }],
  [{ anyOf: [text, { type: 'null' }] }],
])('%j is a nullable string', (schema) => {
  expect(read(schema).type).toMatchObject({ kind: 'scalar', scalar: 'string', nullable: true });
});

test.each([
  [{ items: text }, 'string[]'],
  [{ additionalProperties: { type: 'integer' } }, 'Map<string, integer>'],
  [{ prefixItems: [text, { type: 'number' }] }, '[string, number]'],
  [{ type: ['string', 'integer'] }, 'string | integer'],
  [{ type: 'array', items: { oneOf: [text, { type: 'boolean' }] } }, '(string | boolean)[]'],
  [{ const: 3 }, 'integer'],
  [{}, 'any'],
  [ref('Gone'), 'Gone'],
])('%j reads %s', (schema, printed) => {
  expect(read(schema).printed).toBe(printed);
});

test('a property that must be absent is no field, while one that excludes a value is', () => {
  const properties = { never: false, other: { not: { const: 'x' } }, notObject: { not: { type: 'object' } } };
  expect(read({ properties }).fields.map(({ name }) => name)).toEqual(['other', 'notObject']);
});

describe('generics', () => {
  test('a generic is defined once, and its layers say where the payload sits', async () => {
    const { operations, definitions } = await loadApi('test/fixtures/cases/audiences.yaml');
    const { type } = operations[0].responses[0].bodies[0];
    const { layers, payload, path } = peelLayers(type, definitions);

    expect(layers.map(({ role, property }) => [role, property])).toEqual([
      ['envelope', 'data'],
      ['container', 'records'],
    ]);
    expect([formatType(payload, definitions), formatSteps(path)]).toEqual(['SysUser', 'data.records[]']);
    expect(getPayloadPath(type, definitions)).toEqual(['data']);
    expect([...definitions.values()].map(({ name }) => name).sort()).toEqual(['IPage', 'R', 'SysUser']);
  });

  test('a $dynamicRef becomes the parameter', () => {
    const items = { type: 'array', items: { $dynamicRef: '#item' } };
    const schemas = {
      Batch: { $defs: { item: { $dynamicAnchor: 'item' } }, properties: { items } },
      User: { properties: { name: text } },
      Users: { ...ref('Batch'), $defs: { item: { $dynamicAnchor: 'item', ...ref('User') } } },
    };
    const { printed, definitions } = read(ref('Users'), schemas);
    expect(printed).toBe('Batch<User>');
    expect(formatType(definitions.get('batch').fields[0].type, definitions)).toBe('T[]');
  });

  test('only the property that holds the argument becomes the parameter', () => {
    const schemas = { 'Result«string»': { properties: { message: text, data: text } } };
    const { definitions } = read(ref('Result«string»'), schemas);
    expect(definitions.get('result').fields.map(({ type }) => type.kind)).toEqual(['scalar', 'parameter']);
  });
});
