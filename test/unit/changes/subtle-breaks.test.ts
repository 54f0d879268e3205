import { expect, test } from 'vitest';
import { ref } from '../../support/small-specs';
import { compare, json, object, spec } from './compare';

const [text, whole] = [{ type: 'string' }, { type: 'integer' }];
const post = (members: object) => ({ post: { responses: { 200: { description: 'OK' } }, ...members } });
const operation = (members: object, schemas = {}) => spec({ '/a': post(members) }, schemas);
const callback = (members: object) =>
  operation({ callbacks: { done: { '{$request.body#/url}': post(members) } } });
const swagger = (members: object) => ({
  swagger: '2.0',
  info: { title: 'Test', version: '1' },
  paths: { '/a': post(members) },
});

const served = (url: string, variables: object) => operation({ servers: [{ url, variables }] });
const tenant = served('https://{tenant}.example.com', { tenant: { default: 'demo' } });
const family = (value: string) =>
  operation(
    { requestBody: json(ref('Cat')) },
    {
      Pet: {
        ...object({ kind: text }),
        discriminator: { propertyName: 'kind', mapping: { [value]: 'Cat' } },
      },
      Cat: { allOf: [ref('Pet'), object({ lives: whole })] },
    },
  );
const reports = {
  '/reports/{period}': {
    get: { parameters: [{ name: 'period', in: 'path', schema: { enum: ['day', 'week'] } }] },
  },
};
const grid = (collectionFormat?: string) =>
  swagger({
    parameters: [
      { name: 'q', in: 'query', type: 'array', items: { type: 'array', items: text, collectionFormat } },
    ],
  });
const flag = (value: boolean) =>
  operation({ responses: { 200: json(object({ paid: { type: 'boolean', default: value } })) } });

const none = { type: 'null' };
const filters = { name: 'f', in: 'query', schema: { type: 'object', additionalProperties: text } };
const sending = (schema: object) => operation({ requestBody: json(schema) });
const hostless = (...schemes: string[]) => ({ ...swagger({}), schemes });
const field = (allowEmptyValue: boolean) =>
  swagger({ parameters: [{ name: 'a', in: 'formData', type: 'string', allowEmptyValue }] });
const [closed, unevaluated] = [{ additionalProperties: false }, { unevaluatedProperties: false }];
const parts = (first: object, last: object = closed) =>
  operation({
    requestBody: json({
      allOf: [{ ...object({ a: text }), ...first }],
      ...object({ a: text, b: text }),
      ...last,
    }),
  });
const constants = (...values: string[]) => sending({ oneOf: values.map((it) => ({ const: it })) });

test.each<[string, string, object, object]>([
  [
    'a server variable gains a list of values',
    'risky',
    tenant,
    served('https://{tenant}.example.com', { tenant: { default: 'demo', enum: ['demo'] } }),
  ],
  ['a server variable goes', 'risky', tenant, served('https://demo.example.com', {})],
  [
    'a new path takes a value of an old one',
    'risky',
    spec(reports),
    spec({ ...reports, '/reports/day': { get: {} } }),
  ],
  [
    'a new path takes no value of an old one',
    'safe',
    spec(reports),
    spec({ ...reports, '/reports/all': { get: {} } }),
  ],
  [
    'a subtype that is sent by itself gets another discriminator value',
    'breaking',
    family('cat'),
    family('feline'),
  ],
  ["a reply's default changes", 'risky', flag(true), flag(false)],
  [
    "a body's default changes",
    'risky',
    operation({ requestBody: json({ ...whole, default: 1 }) }),
    operation({ requestBody: json({ ...whole, default: 2 }) }),
  ],
  [
    "a callback's answer gains a body",
    'risky',
    callback({}),
    callback({ responses: { 200: json(object({ a: text }, ['a'])) } }),
  ],
  ['the schemes of a spec with no host change', 'risky', hostless('http', 'https'), hostless('https')],
  [
    'a spec with no host gains one, and loses a scheme',
    'risky',
    hostless('http'),
    { ...hostless('https'), host: 'a.test' },
  ],
  ['a form field may no longer be empty', 'risky', field(true), field(false)],
  ['a second part is closed', 'risky', parts({}), parts(closed)],
  [
    'a second part is closed to what is unevaluated',
    'risky',
    parts({}, unevaluated),
    parts(unevaluated, unevaluated),
  ],
  ['a constant of a oneOf is repeated', 'risky', constants('a', 'b'), constants('a', 'b', 'a')],
  [
    'null is repeated in a oneOf',
    'risky',
    sending({ oneOf: [text, none] }),
    sending({ oneOf: [text, none, none] }),
  ],
  [
    'a constant gets a limit that it breaks',
    'risky',
    constants('aa', 'b'),
    sending({ oneOf: [{ const: 'aa', maxLength: 1 }, { const: 'b' }] }),
  ],
  ['a type that no standard has is replaced', 'risky', sending({ type: 'uuid' }), sending({ type: 'money' })],
  [
    'a media type that a range covered gets a schema',
    'risky',
    operation({ requestBody: { content: { 'application/*': {} } } }),
    operation({ requestBody: { content: { 'application/*': {}, ...json(whole).content } } }),
  ],
  [
    'a parameter joins a map that fills the query',
    'risky',
    operation({ parameters: [filters] }),
    operation({ parameters: [filters, { name: 'limit', in: 'query', schema: whole }] }),
  ],
  ["an inner list's separator changes in Swagger 2.0", 'risky', grid(), grid('pipes')],
])('where %s, that is %s', (_name, level, before, after) => {
  expect(compare(before, after).map((change) => change.level)).toEqual([level]);
});

test('a server variable that is renamed gives no entry', () => {
  expect(compare(tenant, served('https://{team}.example.com', { team: { default: 'demo' } }))).toEqual([]);
});

test.each<[string, string, object, string]>([
  ['/users/me', '/users/{id}', text, 'risky'],
  ['/users/me', '/users/{id}', {}, 'risky'],
  ['/users/me', '/users/{id}', { oneOf: [whole, text] }, 'risky'],
  ['/users/me', '/users/{id}', { type: 'array', items: text }, 'risky'],
  ['/users/0', '/users/{id}', whole, 'risky'],
  ['/users/me.json', '/users/{id}.json', text, 'risky'],
  ['/users/{id}.json', '/users/{id}', text, 'risky'],
  ['/users/me/{kind}', '/users/{id}/posts', text, 'risky'],
  ['/users/me', '/users/{id}', whole, 'safe'],
  ['/users/me', '/users/{id}', { ...text, format: 'uuid' }, 'safe'],
  ['/users/me', '/users/{id}', { ...text, pattern: '^usr_' }, 'safe'],
  ['/users/me', '/users/{id}', { ...text, minLength: 3 }, 'safe'],
  ['/users/me', '/users/{id}.json', text, 'safe'],
  ['/{kind}/me', '/users/{id}', text, 'safe'],
])('%s beside %s of %j is %s', (added, path, schema, level) => {
  const old = { [path]: { get: { parameters: [{ name: 'id', in: 'path', schema }] } } };
  expect(compare(spec(old), spec({ ...old, [added]: { get: {} } })).map((it) => it.level)).toEqual([level]);
});

test('a further scheme gives no entry', () => {
  expect(compare(hostless('http'), hostless('http', 'https'))).toEqual([]);
});
