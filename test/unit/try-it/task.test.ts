import { describe, expect, test } from 'vitest';
import { formatText } from '../../../plugin/json';
import type { TryItData } from '../../../plugin/publish/try-it/data';
import { findReplyToken, writeToken } from '../../../plugin/theme/OpenApi/TryIt/credentials/reply-token';
import { openVault } from '../../../plugin/theme/OpenApi/TryIt/credentials/vault';
import { readOffers, rememberIds } from '../../../plugin/theme/OpenApi/TryIt/offers/memory';
import { interpretReply } from '../../../plugin/theme/OpenApi/TryIt/reply/interpret';
import { readReply } from '../../../plugin/theme/OpenApi/TryIt/reply/read';
import { buildRequest } from '../../../plugin/theme/OpenApi/TryIt/request/build';
import { replacePasswords, startDraft } from '../../../plugin/theme/OpenApi/TryIt/request/draft';
import { dropSecrets } from '../../../plugin/theme/OpenApi/TryIt/request/kept-draft';
import { readForms, readOperationForm } from './forms';

const SERVER = 'https://api.test/staging';
const text = { type: 'string' };

describe('an id', () => {
  let servers = 0;
  const at = (route: string, operation = {}) =>
    readOperationForm(operation, { method: route.split(' ')[0], path: route.split(' ')[1] });

  function openServer() {
    const vault = openVault('api', `https://api.test/${servers++}`);
    return {
      async receive(form: TryItData, body: unknown, init?: ResponseInit) {
        const reply = await readReply(Response.json(body, init));
        rememberIds(form, {
          vault,
          reply,
          interpretation: interpretReply(form, reply),
          draft: startDraft(form),
          method: form.method,
          url: '',
          milliseconds: 0,
          page: {},
        });
      },
      list: (form: TryItData, input = form.parameters[0]) =>
        readOffers(form, vault.id)(input).map(({ value }) => formatText(value)),
    };
  }

  test.each([
    ['post /v1/orders', { id: 7 }, 'get /v1/orders/{id}/lines', ['7']],
    ['post /categories', { id: 7 }, 'get /shops/by-category/{category_id}', ['7']],
    ['post /order/add', 7, 'get /order/detail/{id}', ['7']],
    ['post /jobs', { jobId: 'a' }, 'get /jobs/{id}', ['a']],
    ['get /orders/{id}', { id: 1, customerId: 7 }, 'get /customers/{id}', ['7']],
    ['get /articles', [{ slug: 'a' }, { slug: 'b' }], 'get /articles/{slug}', ['a', 'b']],
    ['post /orders', { id: 7 }, 'get /products/{id}', []],
    ['post /orders', true, 'get /orders/{id}', []],
    ['post /tokens', { id: 'secret', token: 'secret' }, 'get /tokens/{id}', []],
  ])('from %s with %j is offered to %s as %j', async (source, body, target, expected) => {
    const server = openServer();
    await server.receive(at(source), body);
    expect(server.list(at(target))).toEqual(expected);
    expect(openServer().list(at(target))).toEqual([]);
  });

  test('comes from a Location but from no failure, and goes when it is deleted', async () => {
    const server = openServer();
    const remove = at('delete /orders/{id}', {
      parameters: [{ name: 'id', in: 'path', schema: text, example: 'A-1' }],
    });
    await server.receive(at('post /orders'), { id: 'trace' }, { status: 400 });
    await server.receive(at('post /orders'), {}, { status: 201, headers: { location: '/orders/A-1' } });
    expect(server.list(remove)).toEqual(['A-1']);
    await server.receive(remove, {});
    expect(server.list(remove)).toEqual([]);
  });

  test.each([
    ['$response.body#/a~1b/0', ['x']],
    ['$response.header.ETag', ['v1']],
    ['$request.body#/name', ['Ada']],
    ['{$statusCode}-{$request.body#/name}', ['200-Ada']],
    ['fixed', ['fixed']],
    ['a-{$response.body#/absent}', []],
    ['$request.body#/pin', []],
    ['$response.body#/refresh_token', []],
  ])('of the link %s is %j', async (expression, expected) => {
    const links = { Next: { operationId: 'read', parameters: { 'query.ref': expression } } };
    const json = {
      schema: { properties: { name: text, pin: { ...text, format: 'password' } } },
      example: { name: 'Ada', pin: '1234' },
    };
    const post = {
      operationId: 'write',
      requestBody: { content: { 'application/json': json } },
      responses: { 200: { links } },
    };
    const get = { operationId: 'read', parameters: [{ name: 'ref', in: 'query', schema: text }] };
    const forms = readForms({ paths: { '/things': { post, get } } }, { languages: [] });
    const server = openServer();
    await server.receive(forms('write'), { 'a/b': ['x'], refresh_token: 'r' }, { headers: { etag: 'v1' } });
    expect(server.list(forms('read'))).toEqual(expected);
  });
});

describe('a token', () => {
  const LONG = '0123456789abcdef';

  test.each([
    ['/session', { refresh_token: 'r', id_token: 'i', access_token: 'a' }, 'a'],
    ['/session', { data: { user: { token: 't' } } }, 't'],
    ['/user/login', LONG, LONG],
    ['/user/login', 'success', undefined],
    ['/things', LONG, undefined],
    ['/things', { nextPageToken: 'p', csrfToken: 'c', items: [{ token: 't' }] }, undefined],
  ])('in the reply of %s with %j is %j', async (path, body, expected) => {
    const [form, reply] = [readOperationForm({}, { path }), await readReply(Response.json(body))];
    expect(findReplyToken(form, reply, interpretReply(form, reply).sections[0])?.value).toBe(expected);
  });

  test('gets its type for an API key in Authorization', () => {
    const key = { name: 'key', kind: 'key', in: 'header' } as const;
    const token = { path: '', value: 't', type: 'bearer' };
    expect(['Authorization', 'X-Token'].map((parameter) => writeToken(token, { ...key, parameter }))).toEqual(
      ['Bearer t', 't'],
    );
  });

  test.each([
    [`${SERVER}/things?page=2`, 'secret'],
    ['https://api.test/staging-2/things', null],
    ['https://api.test/production/things', null],
  ])('goes with the link %s as %j', (link, expected) => {
    const form = readOperationForm({});
    const page = { link, pagesRead: 1, itemsRead: 1, countsAll: true, followed: [] };
    const { init } = buildRequest(form, { ...startDraft(form), page }, SERVER, [
      { in: 'header', name: 'X-Key', value: 'secret' },
    ]);
    expect(new Headers(init.headers).get('X-Key')).toBe(expected);
  });
});

describe('a password', () => {
  test('is masked in a form by its format or its name', () => {
    const properties = {
      pin: { ...text, format: 'password' },
      new_password: text,
      passwordHint: text,
      resetPassword: { type: 'boolean' },
    };
    const content = { 'application/x-www-form-urlencoded': { schema: { properties } } };
    expect(readOperationForm({ requestBody: { content } }).bodies[0]).toMatchObject({
      inputs: [
        { password: true },
        { password: true },
        expect.not.objectContaining({ password: true }),
        expect.not.objectContaining({ password: true }),
      ],
    });
  });

  test.each([
    ['/login', 'text/plain', { ...text, format: 'password' }, true],
    ['/users/{id}/password', 'application/json', text, true],
    ['/reset-password/{token}', 'text/plain', text, true],
    ['/me/password', 'application/json', { type: 'object' }, false],
    ['/forgot-password', 'text/plain', text, false],
    ['/vault/secret', 'text/plain', text, false],
  ])('that is the whole body of %s, as %s, is masked and not kept', (path, mediaType, schema, isMasked) => {
    const form = readOperationForm(
      { requestBody: { content: { [mediaType]: { schema } } } },
      { method: 'put', path },
    );
    const draft = { ...startDraft(form), bodies: [['hunter2']] };
    expect(form.bodies[0].password).toBe(isMasked || undefined);
    expect(replacePasswords(form, draft, '***').bodies).toEqual([[isMasked ? '***' : 'hunter2']]);
    expect(dropSecrets(form, draft).bodies).toEqual([[isMasked ? '' : 'hunter2']]);
  });

  test('is lifted out of JSON at any depth, and sent in its place', () => {
    const example = { note: '"password": "text"', user: { password: 'a"$&' } };
    const form = readOperationForm({ requestBody: { content: { 'application/json': { example } } } });
    const draft = startDraft(form);
    expect(draft.bodies).toEqual([[expect.stringContaining('"password": "********"'), 'a"$&']]);
    expect(JSON.parse(buildRequest(form, draft, SERVER, []).init.body as string)).toEqual(example);

    const typed = { ...draft, bodies: [['{"password" : "typed", ', 'unused']] };
    expect(buildRequest(form, typed, SERVER, []).init.body).toBe('{"password" : "typed", ');
    expect(replacePasswords(form, typed, '').bodies).toEqual([['{"password" : "********", ', '']]);
  });

  const pin = { ...text, format: 'password', example: '1234', xml: { name: 'code', attribute: true } };
  const login = { xml: { name: 'login' }, properties: { pin, password: { ...text, example: 'a<b' } } };

  test.each([
    [
      { schema: login },
      '<login code="********">\n  <password>********</password>\n</login>',
      ['1234', 'a<b'],
    ],
    [
      { example: '<a><w:Password Type="text"><![CDATA[a<b]]></w:Password><b>x</b></a>' },
      '<a><w:Password Type="text">********</w:Password><b>x</b></a>',
      ['a<b'],
    ],
  ])('is lifted out of XML, and sent in its place (%#)', (media, masked, passwords) => {
    const form = readOperationForm({ requestBody: { content: { 'application/xml': media } } });
    const draft = startDraft(form);
    expect(draft.bodies).toEqual([[masked, ...passwords]]);
    expect(buildRequest(form, draft, SERVER, []).init.body).toMatch(/>a&#60;b<\/(w:P|p)assword>/);
    expect(dropSecrets(form, draft).bodies).toEqual([[masked, ...passwords.map(() => '')]]);
  });
});

test.each([
  [['*/*'], 'image/jpeg'],
  [['image/png', 'image/jpeg'], 'image/jpeg'],
  [['application/octet-stream'], 'application/octet-stream'],
])('a JPEG for an operation that takes %j is sent as %s', (mediaTypes, expected) => {
  const content = Object.fromEntries(mediaTypes.map((it) => [it, { schema: { ...text, format: 'binary' } }]));
  const form = readOperationForm({ requestBody: { content } });
  const bodies = [[[new File(['x'], 'a.jpg', { type: 'image/jpeg' })]]];
  expect(buildRequest(form, { ...startDraft(form), bodies }, SERVER, []).content?.type).toBe(expected);
});

test('a kept request has no pasted token', () => {
  const parameters = ['X-Auth-Token', 'max_tokens'].map((name) => ({ name, in: 'header', schema: text }));
  const content = { 'application/json': {}, 'application/xml': { example: '<a/>' } };
  const form = readOperationForm({ parameters, requestBody: { content } });
  const bodies = [['{"refreshToken": "r", "token_type": "a"}'], ['<token>r</token>']];
  expect(dropSecrets(form, { ...startDraft(form), parameters: ['t', '5'], bodies })).toMatchObject({
    parameters: ['', '5'],
    bodies: [['{"refreshToken": "", "token_type": "a"}'], ['<a/>']],
  });
});
