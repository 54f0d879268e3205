import { describe, expect, test } from 'vitest';
import { filterRows } from '../../../plugin/theme/OpenApi/schema/RowGroup/rows';
import { ref } from '../../support/small-specs';
import { readSpec } from '../../support/documents';
import { publishInPortal } from '../../support/portal';

const text = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });

/** An operation that sends and returns the schema. */
async function publish(schema, schemas = {}, media = {}, mediaType = 'application/json') {
  const content = { [mediaType]: { schema, ...media } };
  const post = {
    operationId: 'add',
    requestBody: { content },
    responses: { 200: { description: 'OK', content } },
  };
  const spec = {
    openapi: '3.1.0',
    info: { title: 'Test', version: '1' },
    paths: { '/things': { post } },
    components: { schemas },
  };
  const portal = publishInPortal(readSpec(spec), { languages: [] });
  const data = portal.routes.find(({ path }) => path.endsWith('/add')).buildPage();
  const [request, response] = [data.requestBody, data.responses[0]].map(({ bodies }) => bodies[0]);
  return { portal, request, response, page: await portal.render('add'), twin: portal.readTwin('add') };
}

const listNames = (body) => body.sections.at(-1).fields.map(({ name }) => name);

describe('rules read in plain words, on the page and in the twin', () => {
  const fields = { a: text, b: text, c: text };
  const isX = { required: ['a'], properties: { a: { const: 'x' } } };

  test.each([
    [
      { oneOf: [{ required: ['a'] }, { required: ['b', 'c'] }] },
      'Exactly one of these is required: a, b + c',
    ],
    [{ anyOf: [{ required: ['a'] }, { required: ['b'] }] }, 'At least one of these is required: a, b'],
    [{ dependentRequired: { a: ['b', 'c'] } }, 'If a is present, b and c are required'],
    [{ dependentRequired: { a: ['b'] } }, 'Required if a is present'],
    [{ not: { required: ['a', 'b'] } }, 'a and b cannot be given together'],
    [{ not: { anyOf: [{ required: ['a'] }, { required: ['b'] }] } }, 'a is not allowed and b is not allowed'],
    [
      { if: isX, then: { required: ['b'] }, else: { required: ['c'] } },
      'If a is x, b is required; otherwise c is required',
    ],
    [{ if: isX, else: { properties: { b: false } } }, 'Unless a is x, b is not allowed'],
    [{ if: { properties: isX.properties }, then: { required: ['b'] } }, 'If a is x or absent, b is required'],
    [{ if: isX, then: { properties: { d: text } } }, 'Applies if a is x'],
    [{ if: isX, then: { properties: { b: { enum: ['y', 'z'] } } } }, 'If a is x, b must be y or z'],
    [{ if: isX, then: { properties: { d: { required: ['zip'] } } } }, 'zip is required'],
    [{ if: isX, then: { properties: { b: { pattern: '^y' } } } }, 'If a is x, b must have pattern ^y'],
    [{ properties: { a: { not: { pattern: '^0' } } } }, 'The value must not have pattern ^0'],
    [{ properties: { a: { contains: isX } } }, 'At least 1 of the items must be such that a is x'],
    [{ required: ['d'] }, 'd is required'],
    [{ propertyNames: { enum: ['a', 'b', 'c', 'd'] } }, 'Keys: one of a, b, c, d'],
    [{ additionalProperties: false }, 'No other keys'],
  ])('%j', async (rules, expected) => {
    const { page, twin } = await publish(object(fields, rules));
    expect(page.readText()).toContain(expected);
    expect(twin.replaceAll('`', '')).toContain(expected);
  });
});

describe('direction', () => {
  const Member = object(
    { id: { ...text, readOnly: true }, nick: text, pin: { ...text, writeOnly: true } },
    { required: ['id', 'pin'] },
  );

  test("decides the rows, with a request's required ones first, and a type's page has them all", async () => {
    const { request, response, portal } = await publish(ref('Member'), { Member });
    expect([listNames(request), listNames(response)]).toEqual([
      ['pin', 'nick'],
      ['id', 'nick'],
    ]);
    expect((await portal.render('types/member')).listTexts('li[id] > p > a')).toEqual(['id', 'nick', 'pin']);
  });

  test("decides the members of an author's example, at any depth", async () => {
    const example = { all: [{ id: '1', nick: 'wren', pin: '2' }] };
    const { request, response } = await publish(
      object({ all: { items: ref('Member') } }),
      { Member },
      { example },
    );
    expect([request, response].map(({ examples }) => JSON.parse(examples[0].code).all[0])).toEqual([
      { nick: 'wren', pin: '2' },
      { id: '1', nick: 'wren' },
    ]);
  });
});

describe('examples', () => {
  test("all of a schema's are shown, and only a made-up one is called generated", async () => {
    const Pot = object(
      { size: { type: 'integer', examples: [11, 12] } },
      { examples: [{ size: 21 }, { size: 22 }] },
    );
    const { page, portal } = await publish(ref('Pot'), { Pot });
    for (const shown of [page, await portal.render('types/pot')]) {
      expect(shown.readText()).toMatch(/Example 11 Example 12.*"size": 21.*"size": 22/);
      expect(shown.readText()).not.toContain('Generated');
    }
    expect((await publish(object({ size: text }))).page.readText()).toContain('Generated from the schema');
  });

  const fields = { name: text, tags: { items: text }, meta: object({ a: text }) };
  const example = { name: 'a b', tags: ['x', 'y'], meta: { a: '1' } };

  test('a form is shown encoded', async () => {
    const encoding = { meta: { style: 'deepObject', explode: true } };
    const { request } = await publish(
      object(fields),
      {},
      { example, encoding },
      'application/x-www-form-urlencoded',
    );
    expect(request.examples[0].code).toBe('name=a%20b&tags=x&tags=y&meta%5Ba%5D=1');
  });

  test('a multipart body is shown as its parts', async () => {
    const schema = object({ name: text, scan: { ...text, format: 'binary' } });
    const { request } = await publish(
      schema,
      {},
      { example: { name: 'a', scan: 'a.png' } },
      'multipart/form-data',
    );
    expect(request.examples[0].code.split('\n')).toEqual([
      ...['--boundary', 'Content-Disposition: form-data; name="name"', '', 'a'],
      ...['--boundary', 'Content-Disposition: form-data; name="scan"; filename="a.png"', '', '…'],
      '--boundary--',
    ]);
  });
});

test.each([
  [{ type: 'integer', format: 'int32', minimum: -2147483648, maximum: 2147483647 }, undefined],
  [{ type: 'integer', format: 'int32', minimum: 0, maximum: 2147483647 }, { minimum: '0' }],
  [{ type: 'integer', format: 'int64', maximum: 2147483647 }, { maximum: '2147483647' }],
  [{ type: 'integer', maximum: 2147483647 }, { maximum: '2147483647' }],
  [{ ...text, minLength: 1, maxLength: 2147483647 }, { minLength: '1' }],
])('the bounds shown for %j are %j', async (size, expected) => {
  expect((await publish(object({ size }))).request.sections[0].fields[0].constraints).toEqual(expected);
});

test('a title that only restates a name is left out', async () => {
  const { request } = await publish(
    object({ created_at: { ...text, title: 'Created At' }, wd: { ...text, title: 'Heat' } }),
  );
  expect(request.sections[0].fields.map(({ title }) => title)).toEqual([undefined, 'Heat']);
});

describe('a large type', () => {
  const many = (count, define) => Array.from({ length: count }, (_, index) => define(index));
  const wide = (count, schema = text) =>
    object(Object.fromEntries(many(count, (index) => [`f${index}`, schema])));

  test('has a filter, and "Expand all" if anything folds', async () => {
    const readTools = async (schema) =>
      (await publish(schema)).page.$('#body-payload').find('input, button').length;
    expect([await readTools(wide(5)), await readTools(wide(22)), await readTools(wide(5, wide(5)))]).toEqual([
      0, 1, 3,
    ]);
  });

  test('folds the end of a very long body, but no required field', async () => {
    const required = many(15, (index) => `f${39 - index}`);
    const { page } = await publish({ ...wide(40), required });
    expect(page.listTexts('#body-payload summary')).toContain('More fields (25)');
    expect(page.listTexts('#body-payload details em')).toEqual([]);
  });

  test('opens what a request requires before anything else', async () => {
    const long = { ...text, description: 'Words. '.repeat(100) };
    const schema = object({ extra: ref('Big'), needed: ref('Outer') }, { required: ['needed'] });
    const Outer = object({ inner: ref('Big') }, { required: ['inner'] });
    const [needed, extra] = (await publish(schema, { Outer, Big: wide(15, long) })).request.sections[0]
      .fields;
    expect([needed.fields[0].fields.length, extra.continued.reason]).toEqual([15, 'budget']);
  });

  test('folds a long list of variants, with their count', async () => {
    const { page } = await publish({ oneOf: many(14, (index) => object({ [`f${index}`]: text })) });
    expect(page.listTexts('#body-payload details:not([open]) > summary')[0]).toBe('One of (14)');
  });

  test('has all its inline rows, while named types past the budget are links', async () => {
    const long = { ...text, description: 'Words. '.repeat(100) };
    const { request } = await publish(object({ inline: wide(60, long), named: ref('Big') }), {
      Big: wide(60, long),
    });
    const [inline, named] = request.sections[0].fields;
    expect([inline.fields.length, named.continued]).toEqual([
      60,
      { reason: 'budget', href: '/portal/api/spec/types/big' },
    ]);
  });

  test('is filtered to the matches, the rows round them and the rows inside them', async () => {
    const schema = object({ id: text, shipTo: object({ post_code: object({ area: text }), city: text }) });
    const { outcomes, matches } = filterRows((await publish(schema)).request.sections[0].fields, 'postCode');
    expect([matches, Object.fromEntries(outcomes)]).toEqual([
      1,
      {
        'body-id': 'hidden',
        'body-shipTo': 'opened',
        'body-shipTo-post_code': 'shown',
        'body-shipTo-post_code-area': 'shown',
        'body-shipTo-city': 'hidden',
      },
    ]);
  });
});
