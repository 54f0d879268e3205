import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { csharp } from '../../../plugin/clients/csharp';
import { planClient } from '../../../plugin/clients/planning';
import { PAGE_WIDTH } from '../../../plugin/clients/printing/layout';
import type { Api } from '../../../plugin/model/api';
import { findSnippet } from '../../clients/projects';
import { loadApi, readApi } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';

const EXPECTED = '../../fixtures/clients/expected/csharp';

const loadFixture = (name: string) => loadApi(`test/fixtures/clients/${name}.yaml`);

const printFiles = (api: Api, name?: string) =>
  new Map(csharp(planClient(api), name).packages[0].listFiles());

/** The methods and the types. */
function printReturning(schema: object, schemas: object = {}, operation: object = {}) {
  const files = [...printFiles(readApi(specReturning(schema, schemas, operation)))];
  return files.flatMap(([name, text]) => (/^\w+\.cs$/.test(name) ? text : [])).join('');
}

it("prints an example, a page's program and a client's methods", async () => {
  const api = await loadFixture('replies');
  const { file } = findSnippet(api, 'csharp', 'listAccounts');
  await expect(file!.print()).toMatchFileSnapshot(`${EXPECTED}/ListAccounts.cs`);
  await expect(printFiles(api).get('RepliesClient.cs')).toMatchFileSnapshot(`${EXPECTED}/RepliesClient.cs`);
  const { call } = findSnippet(await loadFixture('requests'), 'csharp', 'jsonBody');
  await expect(`${call}\n`).toMatchFileSnapshot(`${EXPECTED}/JsonBody.cs`);
});

it("names the generic type in a program that fits the page's panel", async () => {
  const { call } = findSnippet(await loadApi('static/specs/customer.yaml'), 'csharp', 'getCustomers');
  expect(call).toContain('ServiceResponse<Page<CustomerDto>> result');
  expect(call.split('\n').length).toBeLessThanOrEqual(15);
  expect(call.split('\n').filter((line) => line.length > PAGE_WIDTH)).toEqual([]);
});

it("puts the package's name in every source file, and names the project after it", async () => {
  const files = printFiles(await loadFixture('replies'), 'Acme.Shop');
  const namespaces = [...files.values()].join('').match(/^namespace .*/gm);
  expect(new Set(namespaces)).toEqual(new Set(['namespace Acme.Shop;']));
  expect([...files.keys()]).toContain('Acme.Shop.csproj');
});

it('names in full a type that a program could take for one of .NET', () => {
  const api = readApi(specReturning(ref('DayOfWeek'), { DayOfWeek: { type: 'string', enum: ['MON'] } }));
  const settings = { clients: { names: { csharp: 'Acme.Shop' } } };
  expect(findSnippet(api, 'csharp', 'read', settings).call).toContain('Acme.Shop.DayOfWeek result');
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
  for (const text of ['required int Count', 'required int? Limit', 'int? size'])
    expect(source).toContain(text);
  expect(source).not.toContain('ApiUnion');
});

it('keeps names in other scripts, and renames a type that would hide one of .NET', () => {
  const user = { type: 'object', properties: { 名前: { type: 'string' }, task: ref('Task') } };
  const source = printReturning(ref('用户'), {
    用户: user,
    Task: { type: 'object', properties: { id: {} } },
  });
  expect(source).toMatch(
    /record 用户 : ApiRecord\s+\{\s+\[JsonPropertyName\("名前"\)\]\s+public string\? 名前 /,
  );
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
