import { expect, it } from 'vitest';
import { go } from '../../../plugin/clients/go';
import { EXPORTED, namePackage } from '../../../plugin/clients/go/names';
import { planClient } from '../../../plugin/clients/planning';
import { readRuntime } from '../../../plugin/clients/printing/runtime';
import type { Api } from '../../../plugin/model/api';
import { findSnippet } from '../../clients/projects';
import { loadApi, readApi } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';

const EXPECTED = '../../fixtures/clients/expected/go';

const printFiles = (api: Api, module?: string) =>
  Object.fromEntries(go(planClient(api), module).packages[0].listFiles());
const printTypes = (root: string, schemas: object) =>
  printFiles(readApi(specReturning(ref(root), schemas)))['types.go'];

const replies = await loadApi('test/fixtures/clients/replies.yaml');

it('prints an example, the program on its page, and the methods', async () => {
  const { file, call } = findSnippet(replies, 'go', 'listAccounts');
  await expect(file!.print()).toMatchFileSnapshot(`${EXPECTED}/list-accounts.go`);
  await expect(`${call}\n`).toMatchFileSnapshot(`${EXPECTED}/list-accounts-page.go`);
  await expect(printFiles(replies)['methods.go']).toMatchFileSnapshot(`${EXPECTED}/methods.go`);
});

it.each([
  ['example.com/shop-client', 'shop'],
  ['github.com/acme/go-pet_store/v2', 'petstore'],
  ['example.com/3d', 'api3d'],
  ['example.com/log-client', 'apilog'],
  ['example.com/client', 'apiclient'],
])('names the package of %s %s', (module, name) => {
  expect(namePackage(module)).toBe(name);
});

it('puts the module and its package into every file', () => {
  const files = printFiles(replies, 'github.com/acme/accounts');
  expect(files['go.mod']).toBe('module github.com/acme/accounts\n\ngo 1.24\n');
  const sources = Object.entries(files).filter(([name]) => name.endsWith('.go'));
  expect(new Set(sources.map(([, text]) => /^package (.*)/m.exec(text)![1]))).toEqual(new Set(['accounts']));
});

it("keeps the API's types clear of every name that the runtime exports", () => {
  const declared = readRuntime('go').flatMap(
    ([, text]) => text.match(/(?<=^(func|type|var|const) )[A-Z]\w*/gm) ?? [],
  );
  expect(EXPORTED).toEqual(expect.arrayContaining(declared));
  expect(printTypes('Upload', { Upload: { type: 'object', properties: { a: {} } } })).toContain(
    'type UploadModel struct',
  );
});

it('imports nothing that only a description names', () => {
  const api = readApi(specReturning({ type: 'string' }, {}, { summary: 'io.Reader iter.Seq json.Number' }));
  expect(printFiles(api)['methods.go']).toContain('import (\n\t"context"\n)');
});

it('exports a type and a field whose script has no capitals', () => {
  const text = printTypes('用户', { 用户: { type: 'object', properties: { 名前: { type: 'string' } } } });
  expect(text).toMatch(/type X用户 struct \{\n\tX名前 +\*string +`json:"名前,omitzero"`/);
});

it('points to a required field that would hold its own struct', () => {
  const link = (name: string) => ({ type: 'object', required: ['to'], properties: { to: ref(name) } });
  const text = printTypes('Root', { Root: link('Egg'), Egg: link('Hen'), Hen: link('Egg') });
  expect(text.match(/(?<=^\tTo +)\S+/gm)).toEqual(['Egg', '*Hen', '*Egg']);
});

it('keeps a description from becoming a build constraint', () => {
  const text = printTypes('User', {
    User: { type: 'object', description: '+build ignore', properties: { a: {} } },
  });
  expect(text).toContain('// + build ignore\ntype User struct');
});

it("leaves an operation its own name where another's stream would take it", () => {
  const spec = specReturning({ type: 'string', format: 'binary' });
  const responses = { 200: { description: 'OK' } };
  const paths = {
    '/a': { get: { operationId: 'readKite', responses } },
    '/b': { put: { operationId: 'readKiteStream', responses } },
  };
  expect(printFiles(readApi({ ...spec, paths }))['methods.go'].match(/^\/\/ Read\w+ \w+ \w+/gm)).toEqual([
    '// ReadKite calls GET',
    '// ReadKiteStream2 is ReadKite',
    '// ReadKiteStream calls PUT',
  ]);
});
