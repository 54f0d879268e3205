import { appendFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { createClientCode } from '../../../plugin/snippets';
import { createFolder, findSnippet, saveBatch } from '../../clients/downloads';
import { runner } from '../../clients/runners/typescript';
import { PAGING_SPEC } from '../../clients/wire/paging-styles';
import { loadApi, readApi } from '../../support/apis';

const loadFixture = (name: string) => loadApi(`test/fixtures/clients/${name}.yaml`);

it('prints a paged operation as a careful person would', async () => {
  const { call, file } = findSnippet(await loadFixture('replies'), 'typescript', 'listAccounts');
  await expect(`${call}\n`).toMatchFileSnapshot('../../fixtures/clients/expected/typescript/call.ts');
  await expect(file!.print()).toMatchFileSnapshot(`../../fixtures/clients/expected/typescript/${file!.name}`);
});

it('type-checks strictly: downloads, the calls that pages show, and whole clients', async () => {
  const root = createFolder();
  const batches = [];
  const apis = await Promise.all(['requests', 'replies', 'awkward'].map(loadFixture));
  for (const api of [...apis, readApi(PAGING_SPEC)]) {
    const batch = saveBatch(path.join(root, String(batches.length)), api, 'typescript');
    api.operations.flatMap(createClientCode(api, ['typescript']).getSnippets).forEach(({ call }, index) => {
      const inputs = 'declare const baseUrl: string, token: string, token2: string, token3: string;';
      const uses = `void [baseUrl, token, token2, token3${call.includes('const result') ? ', result' : ''}];`;
      appendFileSync(
        batch.downloads[index]!.file,
        `${inputs}\nexport async function show() {\n${call}\n${uses}\n}\n`,
      );
    });
    batches.push(batch);
  }
  expect(await runner.check(batches)).toEqual([]);
});

it('gives the same bytes for the same whole client', async () => {
  const api = await loadFixture('replies');
  const zip = () => createClientCode(api, ['typescript']).clients[0]!.file.print() as Uint8Array;
  expect(zip()).toEqual(zip());
  // The first entry's MS-DOS time and date: midnight on 1 January 2000.
  expect([...zip().slice(10, 14)]).toEqual([0, 0, 0x21, 0x28]);
});
