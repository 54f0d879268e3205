import { expect, test } from 'vitest';
import { compare, json, object, spec, summarize } from './compare';

const text = { type: 'string' };
const ok = { 200: json(text) };
const query = (name: string, schema: object = text, more = {}) => ({ name, in: 'query', schema, ...more });
const list = { type: 'array', items: text };
const header = (required: boolean) => ({
  200: { ...json(text), headers: { ETag: { schema: text, required } } },
});
const bodyAs = (...types: string[]) => ({
  content: Object.fromEntries(types.map((type) => [type, { schema: object({ a: text }) }])),
});
const flows = { clientCredentials: { tokenUrl: '/token', scopes: { read: '', write: '' } } };
const securitySchemes = {
  key: { type: 'apiKey', in: 'header', name: 'X-Key' },
  adminKey: { type: 'apiKey', in: 'header', name: 'x-key' },
  oauth: { type: 'oauth2', flows },
};

const CASES: [object, object, string[]][] = [
  [
    {},
    { parameters: [query('q', text, { required: true })] },
    ['breaking: The query parameter q was added and is required.'],
  ],
  [{}, { parameters: [query('q')] }, ['safe: The query parameter q was added.']],
  [{ parameters: [query('q')] }, {}, ['risky: The query parameter q was removed.']],
  [
    { parameters: [query('q', { type: 'integer' })] },
    { parameters: [query('q')] },
    ['safe: The query parameter q is string, not integer.'],
  ],
  [
    { parameters: [query('q')] },
    { parameters: [query('q', list)] },
    ['safe: The query parameter q now takes a list.'],
  ],
  [
    { parameters: [query('q', list)] },
    { parameters: [query('q', list, { explode: false })] },
    ['breaking: The query parameter q is written as form, explode: false, not form, explode: true.'],
  ],
  [
    { parameters: [query('q', { ...text, default: 'a' })] },
    { parameters: [query('q', { ...text, default: 'b' })] },
    ['breaking: The query parameter q defaults to "b", not "a".'],
  ],
  [{ parameters: [query('pageable', object({ sort: text }))] }, { parameters: [query('sort')] }, []],
  [
    { parameters: [query('X-A', text, { in: 'header' })] },
    { parameters: [query('x-a', text, { in: 'header' })] },
    [],
  ],
  [
    {},
    { requestBody: { ...json(text), required: true } },
    ['breaking: The request body was added and is required.'],
  ],
  [
    { requestBody: bodyAs('application/json', 'application/xml') },
    { requestBody: bodyAs('application/json; charset=utf-8') },
    ['breaking: The request body is no longer accepted as application/xml.'],
  ],
  [
    { responses: { 200: bodyAs('*/*') } },
    { responses: { 200: bodyAs('application/json') } },
    ['safe: The 200 response has the media type application/json, not */*.'],
  ],
  [{}, { responses: { 201: json(text) } }, ['breaking: The 200 response was replaced by 201.']],
  [{ responses: { ...ok, 404: json(text) } }, {}, ['safe: The 404 response was removed.']],
  [{ responses: header(true) }, {}, ['breaking: The response header ETag was removed.']],
  [
    { responses: header(true) },
    { responses: header(false) },
    ['breaking: The response header ETag became optional.'],
  ],
  [
    {},
    { security: [{ key: [] }] },
    ['breaking: Requests need key (header x-key), where they needed no credentials.'],
  ],
  [
    { security: [{ key: [] }] },
    { security: [{ adminKey: [] }] },
    ['breaking: Requests need adminKey (header x-key), where they needed key (header x-key).'],
  ],
  [
    { security: [{ oauth: ['read'] }] },
    { security: [{ oauth: ['read', 'write'] }] },
    ['breaking: Requests need oauth (read, write), where they needed oauth (read).'],
  ],
  [
    { security: [{ oauth: [] }] },
    { security: [{ oauth: [] }, {}] },
    ['safe: Requests need oauth or no credentials, where they needed oauth.'],
  ],
  [{}, { deprecated: true }, ['safe: POST /a was deprecated.']],
  [{}, { summary: 'Other words', operationId: 'otherName', tags: ['other'] }, []],
];

test.each(CASES)('%j to %j', (before, after, expected) => {
  const build = (operation: object) =>
    spec({ '/a': { post: { responses: ok, ...operation } } }, {}, { components: { securitySchemes } });
  expect(summarize(build(before), build(after))).toEqual(expected);
});

test('each removed operation is an entry, and the added ones share one', () => {
  const build = (...paths: string[]) =>
    spec(Object.fromEntries(paths.map((path) => [path, { get: { responses: ok } }])));
  expect(compare(build('/a', '/b'), build('/c', '/d'))).toMatchObject([
    { level: 'breaking', message: 'GET /a was removed.', operations: ['GET /a'] },
    { level: 'breaking', message: 'GET /b was removed.', operations: ['GET /b'] },
    { level: 'safe', message: 'These operations were added.', operations: ['GET /c', 'GET /d'] },
  ]);
});

test("a prefix may move from the paths to the server's URL", () => {
  const build = (url: string, path: string) =>
    spec({ [path]: { get: { responses: ok } } }, {}, { servers: [{ url }] });
  expect(compare(build('https://example.com', '/v1/a'), build('https://example.com/v1', '/a'))).toEqual([]);
});

test('a security scheme may be renamed, but not sent another way', () => {
  const build = (name: string, header: string) =>
    spec(
      { '/a': { get: { responses: ok, security: [{ [name]: [] }] } } },
      {},
      { components: { securitySchemes: { [name]: { type: 'apiKey', in: 'header', name: header } } } },
    );
  expect(compare(build('key', 'X-Key'), build('apiKey', 'x-key'))).toEqual([]);
  expect(compare(build('key', 'X-Key'), build('key', 'X-Token'))).toMatchObject([{ level: 'breaking' }]);
});

test('new fields that reach the same operations share an entry', () => {
  const build = (properties: object) =>
    spec(
      { '/a': { get: { responses: { 200: json({ $ref: '#/components/schemas/Pet' }) } } } },
      { Pet: object(properties) },
    );
  expect(summarize(build({ id: text }), build({ id: text, name: text, age: text }))).toEqual([
    'safe: Pet.name and Pet.age were added.',
  ]);
});

test('a new OpenID Connect provider is risky', () => {
  const signsInAt = (openIdConnectUrl: string) =>
    spec(
      { '/a': { get: { security: [{ sso: [] }], responses: ok } } },
      {},
      { components: { securitySchemes: { sso: { type: 'openIdConnect', openIdConnectUrl } } } },
    );
  expect(summarize(signsInAt('/old'), signsInAt('/new'))).toEqual([
    'risky: sso has the openIdConnectUrl /new, not /old.',
  ]);
});
