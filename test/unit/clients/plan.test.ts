import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../../plugin/options';
import { createClientCode } from '../../../plugin/clients';
import { planClient } from '../../../plugin/clients/planning';
import { writeExampleRequest } from '../../../plugin/clients/curl/example-request';
import { nameTypes } from '../../../plugin/clients/printing/names';
import { toJson } from '../../../plugin/clients/values';
import { readApi } from '../../support/apis';
import { arbitraryGraph } from '../../support/schema-graphs';

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const content = (schema: object, example?: unknown) => ({
  content: { 'application/json': { schema, example } },
});
const returning = (schema: object) => ({ responses: { 200: { description: '', ...content(schema) } } });
const object = (properties: object, required: string[] = []) => ({ type: 'object', properties, required });
const string = { type: 'string' };

function createApi(operation: object, schemas: object = {}, rest: object = {}) {
  const paths = { '/things': { post: { responses: {}, ...operation } } };
  return readApi({
    openapi: '3.1.0',
    info: { title: 'Test', version: '1' },
    paths,
    components: { schemas },
    ...rest,
  });
}

const planCall = (...spec: Parameters<typeof createApi>) => planClient(createApi(...spec)).calls[0]!;

function planJsonBody(schema: object, example: unknown, schemas?: object) {
  const { body } = planCall({ requestBody: content(schema, example) }, schemas);
  return body?.kind === 'json' && toJson(body.value);
}

describe('the default base URL', () => {
  it.each([
    [[{ url: 'https://api.example.com/v1/' }], 'https://api.example.com/v1'],
    [[{ url: '/v1' }], 'http://localhost:8080/v1'],
    [[{ url: '//api.example.com' }], 'http://api.example.com'],
    [[{ url: 'file:///etc' }], 'http://localhost:8080'],
    [[], 'http://localhost:8080'],
  ])('for the servers %j is %s', (servers, baseUrl) => {
    expect(planCall({}, {}, { servers }).baseUrl).toBe(baseUrl);
  });
});

describe('a request', () => {
  it.each([
    ['/things?action=copy', '/things', ['action=copy']],
    ['/things{?name,tag}', '/things', []],
    ['/things#copy', '/things', []],
    ['/a b/é', '/a%20b/%C3%A9', []],
  ])('to %s goes to %s with the query %j', (template, path, query) => {
    const call = planCall({}, {}, { paths: { [template]: { get: { responses: {} } } } });
    expect(writeExampleRequest(call)).toMatchObject({ path, query });
  });

  it('has no body with GET', () => {
    const paths = { '/things': { get: { requestBody: content(string), responses: {} } } };
    expect(planCall({}, {}, { paths }).body).toBeUndefined();
  });

  it('takes an Authorization parameter as the token', () => {
    const call = planCall({
      parameters: [{ name: 'Authorization', in: 'header', required: true, schema: string }],
    });
    expect(call.parameters).toEqual([]);
    expect(call.credentials).toMatchObject([{ variable: 'API_TOKEN', name: 'Authorization' }]);
  });
});

describe('an example body', () => {
  it('is converted to its type, and keeps the members that an open type lacks', () => {
    const schema = object({
      count: { type: 'integer' },
      code: string,
      tags: { type: 'array', items: string },
    });
    expect(planJsonBody(schema, { count: '3', code: 7, tags: 'a', other: 1 })).toEqual({
      count: 3,
      code: '7',
      tags: ['a'],
      other: 1,
    });
  });

  it('gains the required fields that it lacks', () => {
    expect(planJsonBody(object({ unit: { const: 'kg' } }, ['unit']), {})).toEqual({ unit: 'kg' });
  });

  it("keeps a union's shared fields, and a discriminator that its variant does not list", () => {
    const schemas = { Cat: object({ lives: { type: 'integer' } }), Dog: object({ breed: string }) };
    const pet = {
      ...object({ name: string }),
      oneOf: [ref('Cat'), ref('Dog')],
      discriminator: { propertyName: 'kind' },
    };
    const example = { kind: 'Dog', name: 'Rex', breed: 'Collie' };
    expect(planJsonBody(ref('Pet'), example, { ...schemas, Pet: pet })).toEqual(example);
  });
});

describe('a made-up body', () => {
  const fields = Object.fromEntries([...'abcdefgh'].map((name) => [name, string]));

  it('that is large keeps the required fields and those with an example of their own', () => {
    const schema = object({ ...fields, unit: { ...string, examples: ['kg'] } }, ['h']);
    expect(Object.keys(planJsonBody(schema, undefined) as object).sort()).toEqual(['h', 'unit']);
  });

  it('is not cut where the spec gives the example', () => {
    const example = Object.fromEntries(Object.keys(fields).map((name) => [name, name]));
    expect(planJsonBody(object(fields), example)).toEqual(example);
  });
});

describe('a reply that may be a stream', () => {
  const planReply = (content: object) =>
    planCall({ responses: { 200: { description: '', content } } }, { Pet: object({ name: string }) });
  const pet = { kind: 'named', id: 'pet' };

  it.each([
    ['the item', { schema: ref('Pet') }, pet],
    ["Spring's event", { schema: object({ id: string, event: string, data: ref('Pet') }) }, pet],
    ["3.2's event", { itemSchema: object({ data: { ...string, contentSchema: ref('Pet') } }) }, pet],
    ["Spring's SseEmitter", { schema: object({ timeout: { type: 'integer' } }) }, undefined],
  ])('has the item type that its schema gives as %s', (_, media, itemType) => {
    expect(planReply({ 'text/event-stream': media }).stream).toMatchObject({ isMain: true, itemType });
  });

  it('is read whole where the spec offers a file too', () => {
    const { result, stream } = planReply({ 'text/event-stream': { schema: ref('Pet') }, 'audio/mpeg': {} });
    expect([result.kind, stream!.isMain]).toEqual(['binary', false]);
  });
});

it('sends a part that is a union of scalars as text', () => {
  const schema = object({ model: { anyOf: [string, { type: 'integer' }] } });
  const { body } = planCall({ requestBody: { content: { 'multipart/form-data': { schema } } } });
  expect(body).toMatchObject({ parts: [{ content: 'text' }] });
});

describe('the snippets of an operation', () => {
  it("are in the options' order, and end with the spec's own samples", () => {
    const api = createApi({
      'x-codeSamples': [
        { lang: 'C#', source: 'Post();' },
        { lang: 'cURL', source: 'curl' },
      ],
    });
    const snippets = createClientCode(api, ['curl', 'typescript']).getSnippets(api.operations[0]!);
    expect(snippets.map(({ label, syntax }) => [label, syntax])).toEqual([
      ['curl', 'bash'],
      ['TypeScript', 'typescript'],
      ['C#', 'csharp'],
      ['cURL (spec)', 'bash'],
    ]);
  });

  it('are none for a webhook', () => {
    const api = createApi({}, {}, { webhooks: { created: { post: { responses: {} } } } });
    const webhook = api.operations.find(({ kind }) => kind === 'webhook')!;
    expect(createClientCode(api, [...LANGUAGES]).getSnippets(webhook)).toEqual([]);
  });

  it('can be printed for any graph of schemas', () => {
    const property = fc.property(arbitraryGraph({ satisfiable: false }), (schemas) => {
      const api = createApi({ requestBody: content(ref('T0')), ...returning(ref('T1')) }, schemas);
      const snippets = createClientCode(api, [...LANGUAGES]).getSnippets(api.operations[0]!);
      for (const { file } of snippets) expect(file!.print()).toContain('/things');
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

it('types have names that differ in more than case, and avoid reserved ones', () => {
  const schemas = {
    Pet: object({ a: ref('pet') }),
    pet: object({ b: ref('Error') }),
    Error: object({ c: string }),
  };
  const { types } = planClient(createApi(returning(ref('Pet')), schemas));
  expect([...nameTypes(types, ['Error']).values()]).toEqual(['Pet', 'Pet2', 'ErrorModel']);
});
