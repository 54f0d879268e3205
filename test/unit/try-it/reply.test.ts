import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatJson } from '../../../plugin/json';
import type { Paging } from '../../../plugin/model/api';
import type { TryItData } from '../../../plugin/publish/try-it/data';
import { parseJson } from '../../../plugin/json';
import { interpretReply } from '../../../plugin/theme/OpenApi/TryIt/reply/interpret';
import { findNextPage } from '../../../plugin/theme/OpenApi/TryIt/reply/paging';
import { readProblem } from '../../../plugin/theme/OpenApi/TryIt/reply/problem';
import { readReply } from '../../../plugin/theme/OpenApi/TryIt/reply/read';
import { readApi, ref, specReturning } from '../../support/apis';
import { arbitraryGraph } from '../../support/schema-graphs';
import { readForm } from './forms';

const customers = readForm(readFileSync('test/fixtures/paged-customers.yaml', 'utf8'));

async function interpret(form: TryItData, body: string, status = 200, type = 'application/json') {
  return interpretReply(
    form,
    await readReply(new Response(body, { status, headers: { 'content-type': type } })),
  );
}

async function listDepartures(...given: Parameters<typeof interpret>) {
  return (await interpret(...given)).departures.map(({ kind, subject }) => `${kind} ${subject}`.trim());
}

test('long integers are read whole, and digits inside strings and fractions are left alone', () => {
  const text = '[-9223372036854775808,"9223372036854775807 \\" 1",0.1234567890123456,1234567890123456]';
  expect(parseJson(text)).toEqual([
    -9223372036854775808n,
    '9223372036854775807 " 1',
    0.1234567890123456,
    1234567890123456,
  ]);
  expect(parseJson('{9223372036854775807: 1}')).toBeUndefined();
});

describe('sections', () => {
  test('the payload comes first, then each layer without it', async () => {
    const { sections } = await interpret(
      customers,
      '{"data":{"content":[{"name":"Ada"}],"hasNext":true},"meta":{}}',
    );
    expect(sections).toEqual([
      { role: 'payload', type: 'CustomerDto[]', path: 'data.content', value: [{ name: 'Ada' }] },
      { role: 'page', type: 'Page<CustomerDto>', path: 'data', value: { hasNext: true } },
      { role: 'envelope', type: 'ServiceResponse<Page<CustomerDto>>', path: '', value: { meta: {} } },
    ]);
  });

  test('an envelope with no payload is shown whole', async () => {
    const { sections } = await interpret(customers, '{"data":null,"meta":{}}');
    expect(sections).toMatchObject([{ role: 'envelope', value: { data: null, meta: {} } }]);
  });
});

describe('content', () => {
  const read = async (bytes: number[], headers: Record<string, string>) =>
    (await readReply(new Response(new Uint8Array(bytes), { headers }))).content;

  test('text is decoded by its charset', async () => {
    expect(await read([0xe9], { 'content-type': 'text/plain; charset=iso-8859-1' })).toEqual({
      kind: 'text',
      text: 'é',
    });
  });

  test('bytes that are not text are a file, named as RFC 6266 says', async () => {
    const disposition = `inline; filename="EURO rates"; filename*=utf-8''%e2%82%ac%20rates`;
    expect(await read([0xff], { 'content-disposition': disposition })).toMatchObject({
      kind: 'file',
      name: '€ rates',
    });
  });
});

describe('departures', () => {
  test('each is named once, by its path', async () => {
    const content = '[{"customerId":"1"},{"customerId":"2"},{"name":"Ada","__proto__":1}]';
    expect(await listDepartures(customers, `{"data":{"content":${content}}}`)).toEqual([
      'missing data.content[].name',
      'type data.content[].customerId',
      'unknown data.content[].__proto__',
    ]);
  });

  test.each([
    ['{}', 418, 'application/json', 'status 418'],
    ['<p>', 200, 'text/html', 'mediaType text/html'],
    ['{', 200, 'application/json', 'notJson'],
    ['', 200, 'application/json', 'noBody'],
  ])('%j with %i as %s is "%s"', async (body, status, type, expected) => {
    expect(await listDepartures(customers, body, status, type)).toEqual([expected]);
  });

  const animal = (name: string) => ({
    type: 'object',
    required: [name],
    properties: { kind: { type: 'string' }, [name]: { type: 'integer' } },
  });
  const schemas = { Cat: animal('lives'), Dog: animal('tricks') };
  const pets = [ref('Cat'), ref('Dog')];
  const tagged = { oneOf: pets, discriminator: { propertyName: 'kind' } };

  test.each([
    [{ enum: ['A'] }, '"B"', ['value']],
    [{ type: 'integer', enum: [9007199254740993123n] }, '9007199254740993123', []],
    [{ type: 'integer', enum: [9007199254740993123n] }, '9007199254740993124', ['value']],
    [{ type: 'number' }, '3', []],
    [{ type: 'integer' }, '3.5', ['type']],
    [{ type: ['string', 'null'] }, 'null', []],
    [{ type: 'string' }, 'null', ['type']],
    [{ type: 'object' }, '{"a":1}', []],
    [{ type: 'object', additionalProperties: { type: 'string' } }, '{"a":1}', ['type *']],
    [tagged, '{"kind":"Cat","tricks":1}', ['missing lives', 'unknown tricks']],
    [tagged, '{"kind":"Eel"}', ['value kind']],
    [{ oneOf: pets }, '{"tricks":1}', []],
    [{ anyOf: pets }, '{"lives":9,"tricks":1}', []],
  ])('%o with %s gives %j', async (schema, body, expected) => {
    expect(await listDepartures(readForm(specReturning(schema, schemas)), body)).toEqual(expected);
  });

  test('the page’s own example has none, on any graph', async () => {
    const property = fc.asyncProperty(arbitraryGraph({ satisfiable: true }), async (graph) => {
      const spec = specReturning(ref('T0'), graph);
      const [example] = readApi(spec).operations[0].responses[0].bodies[0].examples;
      expect(await listDepartures(readForm(spec), formatJson(example.value))).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });
});

test.each([
  [
    'RFC 9457',
    {
      type: 'https://example.net/invalid',
      title: 'Invalid',
      errors: [{ detail: 'too low', pointer: '#/age' }],
    },
    {
      title: 'Invalid',
      name: 'https://example.net/invalid',
      items: [{ field: '#/age', message: 'too low' }],
    },
  ],
  [
    'ASP.NET',
    { title: 'Invalid', errors: { age: ['too low'] } },
    { title: 'Invalid', items: [{ field: 'age', message: 'too low' }] },
  ],
  [
    'FastAPI',
    { detail: [{ loc: ['body', 'age'], msg: 'too low' }] },
    { items: [{ field: 'body.age', message: 'too low' }] },
  ],
  [
    'a nested error',
    { error: { code: 'LOW', message: 'Too low' } },
    { title: 'Too low', name: 'LOW', items: [] },
  ],
  ['anything else', { ok: false }, undefined],
])('a problem is read from %s', (_name, body, expected) => {
  expect(readProblem(body, 400)).toEqual(expected);
});

const counted = { kind: 'page', first: 1, end: { kind: 'totalPages', path: ['pages'] } };
const cursor = { kind: 'cursor', nextPath: ['next'] };

test.each([
  [counted, '', { pages: 2 }, '2'],
  [counted, '2', { pages: 2 }, undefined],
  [{ ...counted, first: 0 }, '1', { pages: 2 }, undefined],
  [{ ...counted, end: { kind: 'isLast', path: ['last'] } }, '1', { last: true }, undefined],
  [{ kind: 'offset' }, '10', {}, '12'],
  [{ kind: 'offset' }, '10', { items: [] }, undefined],
  [cursor, '', { next: 'abc' }, 'abc'],
  [cursor, 'abc', { next: null }, undefined],
])('with %j, after "%s" and %j comes %s', (paging, sent, body, expected) => {
  const full = { parameter: 'p', itemsPath: ['items'], end: { kind: 'empty' }, ...paging } as Paging;
  expect(findNextPage(full, sent, { items: [1, 2], ...body })).toBe(expected);
});
