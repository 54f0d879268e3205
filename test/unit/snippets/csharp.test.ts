import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createClientCode } from '../../../plugin/clients';
import { PAGE_WIDTH } from '../../../plugin/clients/printing/layout';
import { findSnippet } from '../../clients/downloads';
import { loadApi, readApi, ref, specReturning } from '../../support/apis';

const EXPECTED = '../../fixtures/clients/expected/csharp';

const loadFixture = (name: string) => loadApi(`test/fixtures/clients/${name}.yaml`);

const printReturning = (schema: object, schemas: object = {}, operation: object = {}) =>
  findSnippet(readApi(specReturning(schema, schemas, operation)), 'csharp', 'read').file!.print() as string;

it.each([
  ['a paged envelope', 'replies', 'listAccounts'],
  ['a body with unions', 'requests', 'jsonBody'],
])('prints the download for %s', async (_, spec, operationId) => {
  const { file } = findSnippet(await loadFixture(spec), 'csharp', operationId);
  await expect(file!.print()).toMatchFileSnapshot(`${EXPECTED}/${file!.name}`);
});

it('prints the call for each way to read a reply', async () => {
  const api = await loadFixture('replies');
  const calls = api.operations.flatMap(createClientCode(api, ['csharp']).getSnippets).map(({ call }) => call);
  await expect(`${calls.join('\n\n')}\n`).toMatchFileSnapshot(`${EXPECTED}/calls.cs`);
});

it("names the generic type in a call that fits the page's panel", async () => {
  const { call } = findSnippet(await loadApi('static/specs/customer.yaml'), 'csharp', 'getCustomers');
  expect(call).toContain('GetFromJsonAsync<ServiceResponse<Page<CustomerDto>>>');
  expect(call.split('\n').length).toBeLessThanOrEqual(12);
  expect(call.split('\n').filter((line) => line.length > PAGE_WIDTH)).toEqual([]);
});

it('holds only the support that the operation needs', () => {
  expect(printReturning({ type: 'string' })).not.toMatch(/Paging|Sse|Multipart|ApiEncoding|Converter|Union/);
});

it('keeps an absent number apart from 0 in an envelope', () => {
  const wrap = (data: object) => ({ type: 'object', properties: { data, message: { type: 'string' } } });
  const schemas = {
    'Result«long»': wrap({ type: 'integer', format: 'int64' }),
    'Result«string»': wrap({ type: 'string' }),
  };
  expect(printReturning(ref('Result«long»'), schemas)).toContain('Task<Result<long?>>');
});

it("reads ASP.NET Core 10's number-or-string as a number", () => {
  const count = { type: ['integer', 'string'], format: 'int32', pattern: '^-?(?:0|[1-9]\\d*)$' };
  const properties = { count, limit: { ...count, type: ['null', 'integer', 'string'] } };
  const parameters = [{ name: 'size', in: 'query', schema: count, example: '5' }];
  const source = printReturning(
    { type: 'object', required: ['count', 'limit'], properties },
    {},
    { parameters },
  );
  for (const text of ['required int Count', 'required int? Limit', 'int? size', 'size: 5)'])
    expect(source).toContain(text);
  expect(source).not.toContain('ApiUnion');
});

it('keeps names in other scripts, and renames a type that would hide one of .NET', () => {
  const user = { type: 'object', properties: { 名前: { type: 'string' }, task: ref('Task') } };
  const source = printReturning(ref('用户'), {
    用户: user,
    Task: { type: 'object', properties: { id: {} } },
  });
  expect(source).toMatch(/record 用户\s+\{\s+\[JsonPropertyName\("名前"\)\]\s+public string\? 名前 /);
  expect(source).toContain('public TaskModel? Task ');
});

it.each([
  ['aux', 'Aux_.cs'],
  ['system', 'System_.cs'],
])('gives the operation %s a file that can be saved and run', (operationId, name) => {
  expect(findSnippet(readApi(specReturning({}, {}, { operationId })), 'csharp', operationId).file!.name).toBe(
    name,
  );
});

it("shows in the guide only code that the SDK's tests build and run", () => {
  const unindent = (code: string) => code.replace(/^ +/gm, '');
  const program = unindent(readFileSync('test/clients/csharp/users/Caller/Program.cs', 'utf8'));
  const blocks = [
    ...readFileSync('docs/guides/client/dotnet.md', 'utf8').matchAll(/```csharp.*\n([^]*?)```/g),
  ];
  expect(blocks.length).toBeGreaterThan(0);
  for (const [, code] of blocks) expect(program).toContain(unindent(code));
});
