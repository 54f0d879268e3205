import { expect, test } from 'vitest';
import type { OperationPage } from '../../../plugin/publish/page-data';
import { publishSpec, ref, specReturning } from '../../support/apis';
import { readForm, readOperationForm } from './forms';

const text = { type: 'string' };

test('a page names its form’s file, unless the form is off', () => {
  const spec = specReturning(text);
  const { files, getPage } = publishSpec(spec);
  expect(files.map(({ path }) => `/${path}`)).toContain(getPage<OperationPage>('read').tryItUrl);
  expect(publishSpec(spec, { tryIt: false }).getPage<OperationPage>('read').tryItUrl).toBeUndefined();
});

test('a webhook has no form', () => {
  const webhooks = { shipped: { post: { operationId: 'shipped', responses: {} } } };
  const { getPage } = publishSpec({ info: { title: 'Test', version: '1' }, webhooks });
  expect(getPage<OperationPage>('shipped').tryItUrl).toBeUndefined();
});

test('the file stays small on a dense cyclic graph', () => {
  const size = 150;
  const schemas = Array.from({ length: size }, (_, index) => {
    const links = Array.from({ length: 20 }, (_, step) => [
      `link${step}`,
      ref(`T${(index * 7 + step) % size}`),
    ]);
    return [`T${index}`, { type: 'object', properties: Object.fromEntries(links) }];
  });
  const form = readForm(specReturning(ref('T0'), Object.fromEntries(schemas)));
  expect(form.shapes[0]).toMatchObject({ kind: 'object', members: { length: 20 } });
  expect(JSON.stringify(form).length).toBeLessThan(30_000);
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
  expect(form.unsendable).toEqual({ cookies: ['sid', 'session'], headers: ['Sec-Fetch-Mode'], body: true });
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
