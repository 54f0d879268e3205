import { describe, expect, test } from 'vitest';
import type { TryItData } from '../../../plugin/publish/try-it/data';
import { buildRequest } from '../../../plugin/theme/OpenApi/TryIt/request/build';
import { startDraft, type RequestDraft } from '../../../plugin/theme/OpenApi/TryIt/request/draft';
import { isMixedContent } from '../../../plugin/theme/OpenApi/TryIt/request/send';
import { resolveServer } from '../../../plugin/theme/OpenApi/TryIt/request/server';
import { readOperationForm } from './forms';

const SERVER = 'https://api.test/v1';
const text = { type: 'string' };
const list = { schema: { type: 'array', items: text }, example: ['blue', 'black'] };
const object = {
  schema: { type: 'object', additionalProperties: { type: 'integer' } },
  example: { R: 100, G: 200 },
};

function build(form: TryItData, changes: Partial<RequestDraft> = {}) {
  const { url, init } = buildRequest(form, { ...startDraft(form), ...changes }, SERVER, []);
  return new Request(url, init);
}

function formWith(parameter: { in: string }) {
  const path = parameter.in === 'path' ? '/things/{color}' : '/things';
  return readOperationForm({ parameters: [{ name: 'color', schema: text, ...parameter }] }, { path });
}

describe('parameters', () => {
  test.each([
    [{ in: 'path', ...list }, '/blue,black'],
    [{ in: 'path', style: 'label', explode: true, ...list }, '/.blue.black'],
    [{ in: 'path', style: 'matrix', explode: true, ...object }, '/;R=100;G=200'],
    [{ in: 'path', example: '../a?b#c' }, '/..%2Fa%3Fb%23c'],
    [{ in: 'query', ...list }, '?color=blue&color=black'],
    [{ in: 'query', style: 'pipeDelimited', ...list }, '?color=blue%7Cblack'],
    [{ in: 'query', style: 'deepObject', ...object }, '?color%5BR%5D=100&color%5BG%5D=200'],
    [
      { in: 'query', schema: undefined, content: { 'application/json': list } },
      '?color=%5B%22blue%22%2C%22black%22%5D',
    ],
    [
      { in: 'query', schema: { type: 'integer' }, example: 9007199254740993123n },
      '?color=9007199254740993123',
    ],
    [{ in: 'query' }, ''],
  ])('%o is sent as %s', (parameter, expected) => {
    expect(build(formWith(parameter)).url).toBe(`${SERVER}/things${expected}`);
  });

  test('a header holds a list with commas', () => {
    expect(build(formWith({ in: 'header', ...list })).headers.get('color')).toBe('blue,black');
  });

  test.each(['', '.', '..'])('a path parameter of "%s" is refused', (value) => {
    expect(() => build(formWith({ in: 'path' }), { parameters: [value] })).toThrow('segment color');
  });

  test('a dot that a label style doubles is refused', () => {
    expect(() => build(formWith({ in: 'path', style: 'label' }), { parameters: ['.'] })).toThrow('segment');
  });

  test('an object that is not JSON is refused by name', () => {
    expect(() => build(formWith({ in: 'query', ...object }), { parameters: ['{'] })).toThrow('json color');
  });
});

describe('bodies', () => {
  const formOf = (mediaType: string, content: object) =>
    readOperationForm({ requestBody: { content: { [mediaType]: content } } });

  test('JSON goes as typed', async () => {
    const typed = '{"id": 9007199254740993123, "price": 1.10}';
    const request = build(formOf('application/merge-patch+json', {}), { bodies: [[typed]] });
    expect([request.headers.get('content-type'), await request.text()]).toEqual([
      'application/merge-patch+json',
      typed,
    ]);
  });

  test('text starts from its example', async () => {
    expect(await build(formOf('text/csv', { example: 'a,b\n1,2' })).text()).toBe('a,b\n1,2');
  });

  test('a form is URL-encoded, with a list as repeated fields', async () => {
    const schema = { type: 'object', properties: { q: text, color: list.schema } };
    const form = formOf('application/x-www-form-urlencoded', {
      schema,
      example: { q: 'a&b', color: list.example },
    });
    expect(await build(form).text()).toBe('q=a%26b&color=blue&color=black');
  });

  test('multipart has a part for each file, and JSON in a part that is no file', async () => {
    const scans = { type: 'array', items: { type: 'string', format: 'binary' } };
    const schema = { type: 'object', properties: { scans, meta: object.schema, note: text } };
    const files = [new File(['one'], 'a"b.txt'), new File(['two'], 'c.txt')];
    const request = build(formOf('multipart/form-data', { schema }), { bodies: [[files, '{"R":1}', '']] });
    expect(await request.clone().text()).toContain('name="meta"\r\nContent-Type: application/json\r\n');
    const parts = await request.formData();
    expect([...parts.keys()]).toEqual(['scans', 'scans', 'meta']);
    expect(await Promise.all(parts.getAll('scans').map((file) => (file as File).text()))).toEqual([
      'one',
      'two',
    ]);
  });
});

test('a key in the query is sent, but not shown', () => {
  const form = readOperationForm({});
  expect(
    buildRequest(form, startDraft(form), SERVER, [{ in: 'query', name: 'key', value: 'a b' }]),
  ).toMatchObject({
    url: `${SERVER}/things?key=a%20b`,
    shownUrl: `${SERVER}/things`,
  });
});

test('TRACE is refused, as the Fetch Standard forbids it', () => {
  expect(() => build(readOperationForm({}, { method: 'trace' }))).toThrow('method TRACE');
});

test.each([
  ['/gateway/', 'https://docs.test/gateway'],
  ['', 'https://docs.test'],
  [' https://api.test/v1/ ', 'https://api.test/v1'],
  ['localhost:8080', undefined],
  ['https://user:secret@api.test', undefined],
  ['https://api.test?key=1', undefined],
])('the server "%s" resolves to %s', (server, expected) => {
  expect(resolveServer(server, 'https://docs.test')).toBe(expected);
});

test.each([
  ['http://api.test', 'https:', true],
  ['http://localhost:8080', 'https:', false],
  ['http://api.test', 'http:', false],
])('%s from a page on %s is mixed content: %s', (url, protocol, expected) => {
  expect(isMixedContent(new URL(url), protocol)).toBe(expected);
});
