import { describe, expect, test } from 'vitest';
import { ref } from '../../support/small-specs';
import { json, object, spec, summarize } from './compare';

const text = { type: 'string' };
const sends = (mediaType: string, body: object, schemas?: object) =>
  spec({ '/a': { post: { requestBody: { content: { [mediaType]: body } }, responses: {} } } }, schemas);
const receives = (schema: object, schemas?: object) =>
  spec({ '/a': { get: { responses: { 200: json(schema) } } } }, schemas);

describe('a discriminator', () => {
  const listSchemas = (propertyName: string, mapping: object) => ({
    Cat: object({ kind: text, type: text, lives: text }),
    Dog: object({ kind: text, type: text, tricks: text }),
    Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName, mapping } },
  });
  const request = (name: string, mapping: object) =>
    sends('application/json', { schema: ref('Pet') }, listSchemas(name, mapping));
  const response = (name: string, mapping: object) => receives(ref('Pet'), listSchemas(name, mapping));
  const two = { cat: 'Cat', dog: 'Dog' };
  const three = { ...two, puppy: 'Dog' };

  test('that moves to another field breaks clients', () => {
    expect(summarize(request('kind', two), request('type', two))).toEqual([
      'breaking: Pet has the discriminator type, not kind.',
    ]);
  });

  test('breaks senders when it loses a value, and receivers when it gains one', () => {
    expect([
      ...summarize(request('kind', three), request('kind', two)),
      ...summarize(request('kind', two), request('kind', three)),
      ...summarize(response('kind', two), response('kind', three)),
    ]).toEqual([
      'breaking: Pet lost the discriminator value puppy.',
      'safe: Pet gained the discriminator value puppy.',
      'breaking: Pet gained the discriminator value puppy.',
    ]);
  });
});

test("a form field's style is compared with the default, and matters only for a collection", () => {
  const schema = object({ name: text, tags: { type: 'array', items: text } });
  const form = (encoding: object) => sends('application/x-www-form-urlencoded', { schema, encoding });
  expect(summarize(form({}), form({ tags: { style: 'form' }, name: { explode: false } }))).toEqual([]);
  expect(summarize(form({}), form({ tags: { explode: false } }))).toEqual([
    'breaking: tags in the request body is written as form, explode: false, not form, explode: true.',
  ]);
});

test("a string's content type or encoding is never a safe change", () => {
  const body = (more: object) =>
    sends('application/json', { schema: object({ note: { ...text, ...more } }) });
  const html = body({ contentMediaType: 'text/html' });
  expect(summarize(body({}), html)).toEqual([expect.stringMatching(/^risky/)]);
  expect(summarize(body({ format: 'byte' }), body({ contentEncoding: 'base64' }))).toEqual([]);
  expect(summarize(html, body({ contentMediaType: 'text/markdown' }))).toEqual([
    'risky: note in the request body has contentMediaType: text/markdown, not text/html.',
  ]);
  expect(summarize(body({ contentEncoding: 'base16' }), body({ contentEncoding: 'base32' }))).toEqual([
    'breaking: note in the request body has contentEncoding: base32, not base16.',
  ]);
});

test('an XML name counts in an XML body alone', () => {
  const body = (mediaType: string, name: string) =>
    sends(mediaType, { schema: object({ id: { ...text, xml: { name } } }) });
  expect(summarize(body('application/json', 'Id'), body('application/json', 'ID'))).toEqual([]);
  expect(summarize(body('application/xml', 'Id'), body('application/xml', 'ID'))).toEqual([
    'breaking: id in the request body has ID as its XML name, not Id.',
  ]);
});

test("the JSON inside a string, as in an event's data, is compared field by field", () => {
  const event = object({
    data: { ...text, contentMediaType: 'application/json', contentSchema: ref('Tick') },
  });
  expect(
    summarize(
      receives(event, { Tick: object({ at: text }, ['at']) }),
      receives(event, { Tick: object({ at: text }) }),
    ),
  ).toEqual(['breaking: Tick.at became optional.']);
});

describe("a stream that moves to 3.2's itemSchema", () => {
  const streams = (mediaType: string, body: object, required = ['at']) =>
    spec(
      { '/a': { get: { responses: { 200: { content: { [mediaType]: body } } } } } },
      { Tick: object({ at: text }, required) },
      { openapi: '3.2.0' },
    );
  const event = object({
    data: { ...text, contentMediaType: 'application/json', contentSchema: ref('Tick') },
  });

  test.each([
    ['a list of lines', 'application/jsonl', { type: 'array', items: ref('Tick') }, ref('Tick')],
    ['one line', 'application/x-ndjson', ref('Tick'), ref('Tick')],
    ["an event's data", 'text/event-stream', ref('Tick'), event],
  ])('from %s is judged by its items', (_name, mediaType, schema, itemSchema) => {
    const before = streams(mediaType, { schema });
    expect(summarize(before, streams(mediaType, { itemSchema }))).toEqual([]);
    expect(summarize(streams(mediaType, { itemSchema }), before)).toEqual([]);
    expect(summarize(before, streams(mediaType, { itemSchema }, []))).toEqual([
      'breaking: Tick.at became optional.',
    ]);
  });
});

test('a query parameter that no longer allows reserved characters is risky', () => {
  const takes = (allowReserved: boolean) =>
    spec({ '/a': { get: { parameters: [{ name: 'path', in: 'query', schema: text, allowReserved }] } } });
  expect(summarize(takes(false), takes(true))).toEqual([]);
  expect(summarize(takes(true), takes(false))).toEqual([
    expect.stringMatching(/^risky: .*path.* no longer allows reserved characters/),
  ]);
});
