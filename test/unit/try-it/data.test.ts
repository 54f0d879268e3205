import { expect, test } from 'vitest';
import type { OperationPage } from '../../../plugin/publish/page-data';
import { createSite } from '../../../plugin/publish/site';
import { listCallbackUrls } from '../../../plugin/publish/try-it/callback';
import { publishSpec } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';
import { fillOptions } from '../../support/documents';
import { readForm, readForms, readOperationForm } from './forms';

const text = { type: 'string' };

test('a page names its form’s file, unless the form is off', () => {
  const spec = specReturning(text);
  const { files, getPage } = publishSpec(spec);
  expect(files.map(({ path }) => `/${path}`)).toContain(
    getPage<OperationPage>('read').tryItUrl!.split('#')[0],
  );
  expect(publishSpec(spec, { tryIt: false }).getPage<OperationPage>('read').tryItUrl).toBeUndefined();
});

test('forms share files, and each operation gets its own form', () => {
  const slugs = [...Array.from({ length: 40 }, (_, index) => `read${index}`), 'anchor', '查询'];
  const paths = slugs.map((operationId, index) => [`/${index}`, { get: { operationId, responses: {} } }]);
  const spec = { info: { title: 'Test', version: '1' }, paths: Object.fromEntries(paths) };
  expect(publishSpec(spec).files.filter(({ path }) => /try-it-\d/.test(path))).toHaveLength(4);
  const read = readForms(spec);
  expect(slugs.map((slug) => read(slug).path)).toEqual(slugs.map((_, index) => [`/${index}`]));
});

test('a webhook has no form', () => {
  const webhooks = { shipped: { post: { operationId: 'shipped', responses: {} } } };
  const { getPage } = publishSpec({ info: { title: 'Test', version: '1' }, webhooks });
  expect(getPage<OperationPage>('shipped').tryItUrl).toBeUndefined();
});

test('an operation’s file stays small on a dense cyclic graph', () => {
  const size = 150;
  const schemas = Array.from({ length: size }, (_, index) => {
    const links = Array.from({ length: 20 }, (_, step) => [
      `link${step}`,
      ref(`T${(index * 7 + step) % size}`),
    ]);
    return [`T${index}`, { type: 'object', properties: Object.fromEntries(links) }];
  });
  const form = readForm(specReturning(ref('T0'), Object.fromEntries(schemas)));
  expect(Object.values(form.shapes)[0]).toMatchObject({ kind: 'object', members: { length: 20 } });
  expect(JSON.stringify({ ...form, shapes: {} }).length).toBeLessThan(1000);
});

test('cookies, forbidden headers and the body of a GET are named, and have no control', () => {
  const form = readOperationForm(
    {
      parameters: [
        { name: 'session', in: 'cookie', schema: text },
        { name: 'Sec-Fetch-Mode', in: 'header', schema: text },
        { name: 'X-Trace', in: 'header', schema: text },
      ],
      requestBody: { content: { 'text/plain': {} } },
      security: [{ login: [] }],
    },
    {
      method: 'get',
      components: { securitySchemes: { login: { type: 'apiKey', in: 'cookie', name: 'sid' } } },
    },
  );
  expect(form.unsendable).toEqual({
    cookies: ['sid', 'session'],
    headers: ['Sec-Fetch-Mode'],
    schemes: [],
    body: true,
  });
  expect(form.parameters.map(({ name }) => name)).toEqual(['X-Trace']);
  expect(form.bodies).toEqual([]);
});

test('a parameter that repeats an API key is asked for once, as a credential', () => {
  const form = readOperationForm(
    { parameters: [{ name: 'x-key', in: 'header', schema: text }], security: [{ key: [] }] },
    { components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' } } } },
  );
  expect(form.parameters).toEqual([]);
  expect(form.security).toEqual([[{ name: 'key', kind: 'key', in: 'header', parameter: 'X-Key' }]]);
});

test('a spec with no security scheme still offers a bearer token', () => {
  expect(readOperationForm({}).security).toMatchObject([[{ kind: 'token', scheme: 'Bearer' }]]);
});

test('a key or a scheme that a browser cannot send is named', () => {
  const securitySchemes = {
    session: { type: 'apiKey', in: 'header', name: 'Cookie' },
    digest: { type: 'http', scheme: 'digest' },
    tls: { type: 'mutualTLS' },
  };
  const form = readOperationForm(
    { security: [{ session: [] }, { digest: [], tls: [] }] },
    { components: { securitySchemes } },
  );
  expect(form).toMatchObject({
    security: [],
    unsendable: { headers: ['Cookie'], schemes: ['digest', 'tls'] },
  });
});

test('OpenID Connect gets the preset client and scopes, beside the operation’s', () => {
  const spec = specReturning(text, {}, { security: [{ sso: ['read'] }] });
  const securitySchemes = { sso: { type: 'openIdConnect', openIdConnectUrl: 'https://login.test/config' } };
  const form = readForm(
    { ...spec, components: { securitySchemes } },
    { oauth: { clientId: 'site' }, apis: { spec: { oauth: { scopes: ['offline_access'] } } } },
  );
  expect(form.security).toMatchObject([
    [
      {
        discoveryUrl: 'https://login.test/config',
        clientId: 'site',
        scopes: ['openid', 'offline_access', 'read'],
      },
    ],
  ]);
});

test('every locale offers the default locale’s callback page first', () => {
  expect(listCallbackUrls(createSite('/portal/de/', fillOptions(), '/portal/'))).toEqual([
    '/portal/api/oauth-callback.html',
    '/portal/de/api/oauth-callback.html',
  ]);
});
