import { expect, test } from 'vitest';
import { ref } from '../../support/apis';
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
  ["an inner list's separator changes in Swagger 2.0", 'risky', grid(), grid('pipes')],
])('where %s, that is %s', (_name, level, before, after) => {
  expect(compare(before, after).map((change) => change.level)).toEqual([level]);
});

test('a server variable that is renamed gives no entry', () => {
  expect(compare(tenant, served('https://{team}.example.com', { team: { default: 'demo' } }))).toEqual([]);
});
