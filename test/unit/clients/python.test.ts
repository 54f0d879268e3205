import { expect, it } from 'vitest';
import { planClient } from '../../../plugin/clients/planning';
import { python } from '../../../plugin/clients/python';
import type { ClientSettings } from '../../../plugin/clients/types';
import type { Api } from '../../../plugin/model/api';
import { findSnippet } from '../../clients/projects';
import { loadApi, readApi } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';

const EXPECTED = '../../fixtures/clients/expected/python';
const STRING = { type: 'string' };

function printFile(api: Api, name: string, packageName?: string, settings?: ClientSettings): string {
  const files = python(planClient(api, settings), packageName).packages[0].listFiles();
  return files.find(([path]) => path.replace(/^\w+\//, '') === name)![1];
}

const printModels = (root: string, schemas: object) =>
  printFile(readApi(specReturning(ref(root), schemas)), 'models.py');

it("prints an example, a page's program and a client's methods", async () => {
  const api = await loadApi('test/fixtures/clients/replies.yaml');
  const { file, call } = findSnippet(api, 'python', 'listAccounts');
  await expect(file!.print()).toMatchFileSnapshot(`${EXPECTED}/${file!.name}`);
  await expect(`${call}\n`).toMatchFileSnapshot(`${EXPECTED}/page.py`);
  const [start] = printFile(api, 'client.py').split('\n    def watch_accounts(');
  await expect(start).toMatchFileSnapshot(`${EXPECTED}/client.py`);
});

it.each([
  ['token', 'call_token.py'],
  ['json', 'call_json.py'],
  ['pyCompile', 'call_py_compile.py'],
  ['kiteShop', 'kite_shop_2.py'],
])("keeps the example of %s from hiding a module or the client's package", (operationId, name) => {
  const api = readApi(specReturning(STRING, {}, { operationId }));
  const settings = { clients: { names: { python: 'kite-shop' } } };
  expect(findSnippet(api, 'python', operationId, settings).file!.name).toBe(name);
});

it('gives the package another name to import where that of a standard module was chosen', () => {
  const manifest = printFile(readApi(specReturning(STRING)), 'pyproject.toml', 'email');
  expect(manifest).toMatch(/^name = "email"$[^]*^name = "email_client"$/m);
});

it('imports nothing that only a description names', () => {
  const api = readApi(specReturning(STRING, {}, { summary: 'Decimal Upload cast(Any)' }));
  expect(printFile(api, 'client.py')).not.toMatch(/import.*(Decimal|Upload|cast|Any)/);
});

it('renames attributes that are keywords, would hide a type, or would be mangled', () => {
  const properties = Object.fromEntries(['from', 'list', '__id', '2nd'].map((name) => [name, STRING]));
  expect(
    printModels('Odd', { Odd: { type: 'object', required: Object.keys(properties), properties } }),
  ).toContain(
    [
      '    from_: Annotated[str, "from"]',
      '    list_: Annotated[str, "list"]',
      '    id: Annotated[str, "__id"]',
      '    field_2nd: Annotated[str, "2nd"]',
    ].join('\n'),
  );
});

it('defines an alias after the aliases that it names', () => {
  const text = printModels('Colors', {
    Colors: { type: 'array', items: ref('Color') },
    Color: { type: 'string', enum: ['red'] },
  });
  expect(text).toMatch(/^Color: TypeAlias = Literal\["red"\]\s+Colors: TypeAlias = list\[Color\]$/m);
});

it.each([
  ['1.2.0', '1.2.0'],
  ['1.2.0-beta.1', '1.2.0-beta.1'],
  ['1.2.0-SNAPSHOT', '1.2.0.dev0+SNAPSHOT'],
])('writes the version %s as PEP 440 allows', (version, written) => {
  const manifest = printFile(readApi(specReturning(STRING)), 'pyproject.toml', 'kites', {
    clients: { version },
  });
  expect(manifest).toContain(`name = "kites"\nversion = "${written}"\n`);
});
