import { appendFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { createClientCode } from '../../../plugin/snippets';
import { createFolder, findSnippet, saveBatch, saveDownload } from '../../clients/downloads';
import { startRecorder } from '../../clients/recorder';
import { runner } from '../../clients/runners/typescript';
import { describeWire } from '../../clients/wire';
import { loadApi } from '../../support/apis';

const loadFixture = (name: string) => loadApi(`test/fixtures/clients/${name}.yaml`);

it('prints a paged operation as a careful person would', async () => {
  const { call, file } = findSnippet(await loadFixture('replies'), 'typescript', 'listAccounts');
  await expect(`${call}\n`).toMatchFileSnapshot('../../fixtures/clients/expected/typescript/call.ts');
  await expect(file!.print()).toMatchFileSnapshot(`../../fixtures/clients/expected/typescript/${file!.name}`);
});

it('type-checks strictly: downloads, the calls that pages show, and whole clients', async () => {
  const root = createFolder();
  const batches = [];
  for (const name of ['requests', 'replies', 'awkward']) {
    const api = await loadFixture(name);
    const batch = saveBatch(path.join(root, name), api, 'typescript');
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

it('shows on the page the request that the download sends', async () => {
  const api = await loadFixture('requests');
  const ids = ['matrixPath', 'query', 'headersAndCookies', 'jsonBody', 'formBody', 'apiKeys'];
  for (const snippet of ids.map((id) => findSnippet(api, 'typescript', id))) {
    const download = saveDownload(createFolder(), snippet);
    const inputs =
      'const { API_BASE_URL: baseUrl, API_TOKEN: token, API_TOKEN_2: token2, API_TOKEN_3: token3 } = process.env;';
    const both = `main().then(async () => {\n${inputs}\n${snippet.call}\n}).catch(`;
    writeFileSync(
      download.file,
      (snippet.file!.print() as string).replace('main().catch(', () => both),
    );

    const { origin, requests, stop } = await startRecorder([{ status: 204 }, { status: 204 }]);
    const env = { API_BASE_URL: origin, API_TOKEN: 'a', API_TOKEN_2: 'b&', API_TOKEN_3: 'c=' };
    const { status, stderr } = await runner.run(download, env, []).finally(stop);
    expect(status, stderr).toBe(0);
    expect(requests).toHaveLength(2);
    expect(requests[1]).toEqual(requests[0]);
  }
});

it('gives the same bytes for the same whole client', async () => {
  const api = await loadFixture('replies');
  const zip = () => createClientCode(api, ['typescript']).clients[0]!.file.print() as Uint8Array;
  expect(zip()).toEqual(zip());
  // The first entry's MS-DOS time and date: midnight on 1 January 2000.
  expect([...zip().slice(10, 14)]).toEqual([0, 0, 0x21, 0x28]);
});

describeWire('typescript');
