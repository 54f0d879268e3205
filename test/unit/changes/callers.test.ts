import { describe, expect, test } from 'vitest';
import { ref } from '../../support/small-specs';
import { compare, json, object, spec, summarize } from './compare';

const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
const pot = object({ name: text }, ['name']);
const done = { description: 'Done' };
const worst = (before: object, after: object) => compare(before, after)[0]?.level ?? 'none';

describe('the whole URL', () => {
  const at = (path: string, ...servers: (string | object)[]) =>
    spec(
      { [path]: { get: { responses: { 204: done } } } },
      {},
      { servers: servers.map((url) => (typeof url === 'string' ? { url } : url)) },
    );
  const regions = (...values: string[]) => ({
    url: 'https://{region}.example.com',
    variables: { region: { default: values[0], enum: values } },
  });
  const [HOST, TEST] = ['https://example.com', 'https://test.example.com'];

  test.each([
    ['a new base path', at('/a', `${HOST}/v1`), at('/a', `${HOST}/v2`), 'breaking'],
    ['a new base path on one host of two', at('/a', HOST, TEST), at('/a', `${HOST}/v2`, TEST), 'breaking'],
    ['a lost server', at('/a', HOST, `${TEST}/beta`), at('/a', HOST), 'risky'],
    ['another scheme', at('/a', 'http://example.com'), at('/a', HOST), 'risky'],
    ["a lost value of a server's variable", at('/a', regions('eu', 'us')), at('/a', regions('eu')), 'risky'],
    [
      'another default among the same values',
      at('/a', regions('eu', 'us')),
      at('/a', regions('us', 'eu')),
      'none',
    ],
    ['a further server', at('/a', HOST), at('/a', TEST, HOST), 'none'],
    ['a host where none was named', at('/a'), at('/a', HOST), 'none'],
    ['another spelling of the host', at('/a', 'https://EXAMPLE.com:443/'), at('/a', HOST), 'none'],
    ['swapped variables', at('/a/{shop}/{pot}'), at('/a/{pot}/{shop}'), 'breaking'],
    ['renamed variables', at('/a/{shop}/{pot}'), at('/a/{shopId}/{potId}'), 'none'],
  ])('%s', (_name, before, after, level) => expect(worst(before, after)).toBe(level));
});

const query = (schema: object, more = {}) => ({ parameters: [{ name: 'q', in: 'query', schema, ...more }] });
const replies = (responses: object) => ({ responses });
const takes = (mediaType: string, schema: object = pot, encoding?: object) => ({
  requestBody: { content: { [mediaType]: { schema, encoding } } },
});
const sends = (schema: object) => takes('application/json', schema);
const returns = (schema: object) => replies({ 200: json(schema) });
const upload = (contentType: string) =>
  takes('multipart/form-data', object({ file: { ...text, format: 'binary' } }), { file: { contentType } });
const nested = (leaf: object): object => [1, 2, 3, 4].reduce((inner) => object({ inner }), leaf);
const aspNet = (type: string, rest: string) => ({
  type: ['null', type, 'string'],
  pattern: String.raw`^-?(?:0|[1-9]\d*)${rest}$`,
});

const DIGITS = { pattern: String.raw`^-?(?:0|[1-9]\d*)$` };

test.each([{ anyOf: [integer, { ...text, ...DIGITS }] }, { anyOf: [integer, text], ...DIGITS }])(
  "ASP.NET Core 10's number in OpenAPI 3.0 gives no entry (%#)",
  (schema) => {
    const [before, after] = [integer, schema].map((it) =>
      spec({ '/a': { get: returns(object({ a: it })) } }),
    );
    expect(compare(before, after)).toEqual([]);
  },
);

test.each<[string, object, object, string]>([
  [
    'an integer enum becomes names',
    query({ ...integer, enum: [1, 2] }),
    query({ enum: ['A', 'B'] }),
    'breaking',
  ],
  [
    'an integer enum becomes its digits',
    query({ ...integer, enum: [1, 2] }),
    query({ ...text, enum: ['1', '2'] }),
    'none',
  ],
  ['a number becomes letters', query(integer), query({ ...text, pattern: '^[a-z]+$' }), 'breaking'],
  ['a number becomes short text', query(integer), query({ ...text, maxLength: 5 }), 'risky'],
  [
    'a boolean becomes an enum that has both',
    query({ type: 'boolean' }),
    query({ enum: ['true', 'false', 'auto'] }),
    'safe',
  ],
  [
    'a parameter becomes JSON',
    query(text),
    query(text, { schema: undefined, content: json(text).content }),
    'breaking',
  ],
  ['a parameter may no longer be empty', query(text, { allowEmptyValue: true }), query(text), 'risky'],
  [
    'an optional object gains a required field',
    query(object({ a: text })),
    query(object({ a: text, b: text }, ['b'])),
    'breaking',
  ],
  [
    'a number in a JSON part becomes text',
    takes('multipart/form-data', object({ a: object({ b: integer }) })),
    takes('multipart/form-data', object({ a: object({ b: text }) })),
    'breaking',
  ],
  ['a part takes fewer media types', upload('image/*'), upload('image/png'), 'breaking'],
  ['a part takes more media types', upload('image/png'), upload('image/png, image/gif'), 'safe'],
  [
    "a media type's version changes",
    takes('application/json; v=1'),
    takes('application/json; v=2'),
    'breaking',
  ],
  ['a media type gains a version', takes('application/json'), takes('application/json; v=2'), 'risky'],
  [
    'a media type is respelled',
    takes('application/json; v=1'),
    takes('Application/JSON;charset=UTF-8;V="1"'),
    'none',
  ],
  ['an error status is replaced', replies({ 400: done }), replies({ 422: done }), 'risky'],
  ['an error status is added', returns(pot), replies({ 200: json(pot), 404: json(text) }), 'safe'],
  [
    'an error leaves default for another body',
    replies({ 204: done, default: json(pot) }),
    replies({ 204: done, 404: json(text), default: json(pot) }),
    'risky',
  ],
  ['a 204 is added beside a body', returns(pot), replies({ 200: json(pot), 204: done }), 'breaking'],
  [
    'a success with the same body is added',
    returns(pot),
    replies({ 200: json(pot), 201: json(pot) }),
    'risky',
  ],
  ['a redirect is added', returns(pot), replies({ 200: json(pot), 302: done }), 'risky'],
  ['a range becomes one of its statuses', replies({ '2XX': json(pot) }), returns(pot), 'safe'],
  [
    'digits become a number too small for them',
    query({ enum: ['99999999999'] }),
    query({ ...integer, format: 'int32' }),
    'breaking',
  ],
  [
    'a long becomes a double',
    sends({ ...integer, format: 'int64' }),
    sends({ type: 'number', format: 'double' }),
    'risky',
  ],
  ['a text becomes Base64', returns(text), returns({ ...text, format: 'byte' }), 'risky'],
  [
    "a file is described in 3.1's way",
    sends({ ...text, format: 'binary' }),
    sends({ ...text, contentMediaType: 'image/png' }),
    'none',
  ],
  ['a map becomes an object', sends({ additionalProperties: text }), sends(object({ a: text })), 'risky'],
  ['a reference gains a format', sends(ref('Amount')), sends({ ...ref('Amount'), format: 'int32' }), 'risky'],
  [
    'a reference gains a narrower type',
    sends(ref('Amount')),
    sends({ allOf: [ref('Amount'), integer] }),
    'risky',
  ],
  [
    "a reference repeats its target's type",
    sends(ref('Amount')),
    sends({ ...ref('Amount'), type: 'number' }),
    'none',
  ],
  [
    'a type rules out a variant',
    sends({ anyOf: [text, integer] }),
    sends({ ...text, anyOf: [text, integer] }),
    'risky',
  ],
  [
    'a media type leaves a range for a stricter schema',
    takes('*/*', object({ name: text })),
    { requestBody: { content: { '*/*': { schema: object({ name: text }) }, ...json(pot).content } } },
    'breaking',
  ],
  [
    'a file is described as binary, not as byte',
    takes('*/*', { ...text, format: 'byte' }),
    takes('*/*', { ...text, format: 'binary' }),
    'none',
  ],
  ['an operationId is renamed', { operationId: 'a' }, { operationId: 'b' }, 'risky'],
  [
    'a closed request loses a field',
    sends({ ...object({ a: text, b: text }), additionalProperties: false }),
    sends({ ...object({ a: text }), additionalProperties: false }),
    'breaking',
  ],
  [
    'a closed reply gains a field',
    returns({ ...object({ a: text }), additionalProperties: false }),
    returns({ ...object({ a: text, b: text }), additionalProperties: false }),
    'safe',
  ],
  [
    'a request gains a variant that overlaps another',
    sends({ oneOf: [pot, integer] }),
    sends({ oneOf: [pot, integer, object({ size: integer })] }),
    'risky',
  ],
  [
    'anyOf becomes oneOf, with variants that overlap',
    sends({ anyOf: [pot, object({ a: text })] }),
    sends({ oneOf: [pot, object({ a: text })] }),
    'risky',
  ],
  [
    'anyOf becomes oneOf, with variants that cannot',
    sends({ anyOf: [pot, integer] }),
    sends({ oneOf: [pot, integer] }),
    'none',
  ],
  [
    'a condition changes deep inside',
    sends({ ...pot, not: nested(text) }),
    sends({ ...pot, not: nested(integer) }),
    'risky',
  ],
  [
    'ASP.NET Core 10 describes a double',
    returns({ type: ['null', 'number'] }),
    returns(aspNet('number', String.raw`(?:\.\d+)?(?:[eE][+-]?\d+)?`)),
    'none',
  ],
  [
    'ASP.NET Core 10 describes a parameter',
    query({ type: ['null', 'integer'] }),
    query(aspNet('integer', '')),
    'none',
  ],
  [
    'a number in a reply may now be any text',
    returns(integer),
    returns({ type: ['integer', 'string'] }),
    'breaking',
  ],
])('%s', (_name, before, after, level) => {
  const build = (post: object) => spec({ '/a': { post } }, { Amount: { type: 'number' } });
  expect(worst(build(before), build(after))).toBe(level);
});

describe('entries with one cause are one entry', () => {
  const holding = (fields: object, schemas = {}) =>
    spec({ '/a': { post: sends(ref('Search')) } }, { Search: object(fields), ...schemas });

  test('where the variants of several unions change case', () => {
    const union = (...names: string[]) => ({
      oneOf: names.map((name) => ref(name.toUpperCase())),
      discriminator: {
        propertyName: 'op',
        mapping: Object.fromEntries(names.map((name) => [name, name.toUpperCase()])),
      },
    });
    const schemas = { IS: object({ op: text }), NOT: object({ op: text }), ANY: object({ op: text }) };
    expect(
      compare(
        holding({ a: union('Is', 'Not'), b: union('Is', 'Any') }, schemas),
        holding({ a: union('is', 'not'), b: union('is', 'any') }, schemas),
      ),
    ).toMatchObject([
      {
        level: 'breaking',
        message: 'Each of Search.a and Search.b names its variants in another case.',
        details: [
          'Search.a names its variants is and not, not Is and Not.',
          'Search.b names its variants is and any, not Is and Any.',
        ],
      },
    ]);
  });

  test('where many fields get the same limit', () => {
    const build = (type: object) => holding({ a: type, b: type, c: type });
    expect(summarize(build(text), build({ ...text, minLength: 1 }))).toEqual([
      'breaking: Each of Search.a, Search.b and Search.c now has minLength: 1.',
    ]);
  });
});
