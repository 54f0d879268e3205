import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatJson } from '../../../plugin/json';
import type { TryItData } from '../../../plugin/publish/try-it/data';
import { parseJson } from '../../../plugin/json';
import { interpretReply } from '../../../plugin/theme/OpenApi/TryIt/reply/interpret';
import { readReply } from '../../../plugin/theme/OpenApi/TryIt/reply/read';
import { readApi } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';
import { arbitraryGraph } from '../../support/schema-graphs';
import { readForm } from './forms';

const customers = readForm(readFileSync('test/fixtures/paged-customers.yaml', 'utf8'));

async function interpret(form: TryItData, body: string, status = 200, type = 'application/json') {
  return interpretReply(
    form,
    await readReply(new Response(body, { status, headers: { 'content-type': type } })),
  );
}

async function listMismatches(...given: Parameters<typeof interpret>) {
  return (await interpret(...given)).mismatches.map(({ kind, subject }) => `${kind} ${subject}`.trim());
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

describe('mismatches', () => {
  test('each is named once, by its path', async () => {
    const content = '[{"customerId":"1"},{"customerId":"2"},{"name":"Ada","__proto__":1}]';
    expect(await listMismatches(customers, `{"data":{"content":${content}}}`)).toEqual([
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
    expect(await listMismatches(customers, body, status, type)).toEqual([expected]);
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
    expect(await listMismatches(readForm(specReturning(schema, schemas)), body)).toEqual(expected);
  });

  test('the page’s own example has none, on any graph', async () => {
    const property = fc.asyncProperty(arbitraryGraph({ satisfiable: true }), async (graph) => {
      const spec = specReturning(ref('T0'), graph);
      const [example] = readApi(spec).operations[0].responses[0].bodies[0].examples;
      expect(await listMismatches(readForm(spec), formatJson(example.value))).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });
});

test('a problem with no code goes by its type', async () => {
  const body = '{"type":"https://example.net/invalid","title":"Invalid","code":400}';
  expect((await interpret(customers, body, 400)).problem).toMatchObject({
    title: 'Invalid',
    code: 'https://example.net/invalid',
  });
});
