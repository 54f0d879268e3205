import { expect, test } from 'vitest';
import { readDocument } from '../../support/documents';

const readOperation = (get: object) =>
  readDocument({ openapi: '3.2.0', paths: { '/a/{color}': { get } } }).operations[0];

const string = { type: 'string' };
const list = { type: 'array', items: string };
const object = { type: 'object', properties: { R: { type: 'integer' }, G: { type: 'integer' } } };
const rgb = { R: 100, G: 200 };

// The "Style Examples" table of OpenAPI 3.2.
test.each([
  ['path', 'matrix', false, string, ';color=blue', 'blue'],
  ['path', 'matrix', true, list, ';color=blue;color=black', ['blue', 'black']],
  ['path', 'matrix', true, object, ';R=100;G=200', rgb],
  ['path', 'label', true, list, '.blue.black', ['blue', 'black']],
  ['path', 'label', true, object, '.R=100.G=200', rgb],
  ['path', 'simple', false, object, 'R,100,G,200', rgb],
  ['query', 'form', true, string, 'color=a%20b', 'a b'],
  ['query', 'form', false, list, 'color=a%2Cb,c', ['a,b', 'c']],
  ['query', 'form', true, object, 'R=100&G=200', rgb],
  ['query', 'pipeDelimited', false, list, 'color=blue%7Cblack', ['blue', 'black']],
  ['query', 'deepObject', true, object, 'color%5BR%5D=100&color%5BG%5D=200', rgb],
  ['cookie', 'cookie', true, string, 'color=a%20b==', 'a%20b=='],
])(
  'in %s, %s with explode %s reads %j from %s',
  (location, style, explode, schema, serializedValue, value) => {
    const parameter = {
      name: 'color',
      in: location,
      style,
      explode,
      schema,
      examples: { one: { serializedValue } },
    };
    expect(readOperation({ parameters: [parameter] }).parameters.at(-1).examples).toEqual([
      { name: 'one', value, serialized: serializedValue },
    ]);
  },
);

const form = {
  schema: { properties: { ids: { type: 'array', items: { type: 'integer' } }, near: object, q: string } },
  encoding: { ids: { explode: false } },
  examples: { one: { serializedValue: 'ids=1,2&near=%7B%22R%22%3A1%7D&q=a+b' } },
};
const content = { 'application/x-www-form-urlencoded': form };

test('a form body is read by its encodings', () => {
  const [{ examples }] = readOperation({ requestBody: { content } }).requestBody.content;
  expect(examples[0].value).toEqual({ ids: [1, 2], near: { R: 1 }, q: 'a b' });
});

test('each member of a form querystring gets its encoding and its part of the example', () => {
  const { parameters } = readOperation({ parameters: [{ name: 'all', in: 'querystring', content }] });
  expect(parameters.slice(1)).toMatchObject([
    { name: 'ids', explode: false, examples: [{ value: [1, 2] }] },
    { name: 'near', mediaType: 'application/json', examples: [{ value: { R: 1 } }] },
    { name: 'q', explode: true, examples: [{ value: 'a b' }] },
  ]);
});
