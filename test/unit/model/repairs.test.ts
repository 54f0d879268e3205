import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { planClient } from '../../../plugin/clients/planning';
import { toJson } from '../../../plugin/clients/values';
import type { Spec } from '../../../plugin/load/document';
import { buildApi } from '../../../plugin/model';
import { serializeHeader } from '../../../plugin/model/wire/serialize';
import { getApiSettings } from '../../../plugin/options';
import { ref, specReturning } from '../../support/small-specs';
import { CASES } from '../../support/case-headers';
import { fillOptions, loadSpecFile, readSpec } from '../../support/documents';

function plan(spec: Spec) {
  const { api, diagnostics } = buildApi(spec, getApiSettings(fillOptions(), spec.id));
  const { calls, definitions } = planClient(api);
  return { calls, call: calls[0], definitions, hints: diagnostics.filter((it) => it.severity === 'hint') };
}

const planCase = async (name: string) => plan(await loadSpecFile(path.join(CASES, `${name}.yaml`)));
const planPost = (operation: object, schemas = {}) =>
  plan(readSpec({ paths: { '/a': { post: { responses: {}, ...operation } } }, components: { schemas } }));
const json = (schema: object, example?: object) => ({ content: { 'application/json': { schema, example } } });
const file = { type: 'string', format: 'binary' };

it.each([
  ['quirks/bytes-written-as-list', 'format = "binary"'],
  ['quirks/file-beside-json', "only the file's media type"],
  ['quirks/form-list-of-objects', 'contentType'],
  ['quirks/number-or-its-digits', 'JsonNumberHandling.Strict'],
  ['quirks/upload-labelled-json', 'consumes'],
  ['paging/springdoc-1-pageable', '@ParameterObject'],
])('%s gets one hint, with a line and the fix', async (name, fix) => {
  expect((await planCase(name)).hints).toMatchObject([
    { line: expect.any(Number), remedy: expect.stringContaining(fix) },
  ]);
});

it('bytes that are described as a list, or beside JSON, are a file', async () => {
  const cases = await Promise.all(
    ['bytes-written-as-list', 'file-beside-json'].map((it) => planCase(`quirks/${it}`)),
  );
  const calls = cases.flatMap((it) => it.calls);
  expect(calls.map(({ result }) => result.kind)).toEqual(['binary', 'binary', 'binary']);
  expect(calls[2].accept).toMatch(/^application\/pdf/);
});

it('a JSON list of Base64 strings stays one', () => {
  const { call } = plan(
    readSpec(specReturning({ type: 'array', items: { type: 'string', format: 'byte' } })),
  );
  expect(call.result.kind).toBe('json');
});

describe('an upload', () => {
  it('that is labelled JSON is multipart', async () => {
    const { body } = (await planCase('quirks/upload-labelled-json')).call;
    expect(body).toMatchObject({ kind: 'multipart', parts: [{ name: 'scan', content: 'file' }] });
  });

  it("is not pydantic's bytes", () => {
    expect(
      planPost({ requestBody: json(ref('Scan')) }, { Scan: { properties: { file } } }).call.body?.kind,
    ).toBe('json');
  });

  it('that is listed in the query is a part, and other parameters stay', () => {
    const parameters = [
      { name: 'files', in: 'query', required: true, schema: { type: 'array', items: file } },
      { name: 'folder', in: 'query', schema: { type: 'string' } },
    ];
    expect(planPost({ parameters }).call).toMatchObject({
      parameters: [{ name: 'folder' }],
      body: { required: true, parts: [{ name: 'files', content: 'file', repeated: true, required: true }] },
    });
  });

  it("in a form's class takes the class's other fields along", () => {
    const Form = { properties: { file, note: { type: 'string' } } };
    const { call } = planPost({ parameters: [{ name: 'form', in: 'query', schema: ref('Form') }] }, { Form });
    expect(call).toMatchObject({
      parameters: [],
      body: { parts: [{ content: 'file' }, { content: 'text' }] },
    });
  });
});

it("a form's list of objects is indexed", async () => {
  const { body } = (await planCase('quirks/form-list-of-objects')).call;
  expect(body).toMatchObject({ parts: [{ content: 'text' }, { name: 'Lines', content: 'indexed' }] });
});

it("a GET sends its body, but not an exporter's empty form", async () => {
  expect((await planCase('quirks/get-with-required-body')).call.body?.kind).toBe('json');
  const requestBody = { content: { 'multipart/form-data': { schema: { type: 'object' } } } };
  expect(plan(readSpec(specReturning({}, {}, { requestBody }))).call.body).toBeUndefined();
});

it('a number or its digits is a number', async () => {
  const { definitions } = await planCase('quirks/number-or-its-digits');
  expect(definitions.get('kiln')).toMatchObject({
    fields: [{ type: { scalar: 'integer', format: 'int32' } }, { type: { scalar: 'number' } }],
  });
});

it.each([
  [{}, { shelf: 'north', inner: { dryRun: true } }],
  [{ additionalProperties: false }, { shelf: 'north', inner: {} }],
])('an example with further members, in an object with %j, sends %j', (keywords, sent) => {
  const inner = { properties: { size: { type: 'integer' } }, ...keywords };
  const requestBody = json({ properties: { inner } }, { shelf: 'north', inner: { dryRun: true } });
  const { body } = planPost({ requestBody }).call;
  expect(body?.kind === 'json' && toJson(body.value)).toEqual(sent);
});

it("a list's default is its example, and a header keeps its collectionFormat", () => {
  const hues = { name: 'X-Hues', in: 'header', required: true, type: 'array', items: { type: 'string' } };
  const parameters = [{ ...hues, collectionFormat: 'pipes', default: ['teal', 'rust'] }];
  const [input] = plan(readSpec({ swagger: '2.0', paths: { '/a': { get: { parameters } } } })).call
    .parameters;
  expect(serializeHeader(input, toJson(input.value!))).toBe('teal|rust');
});
