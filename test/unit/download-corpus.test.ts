import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveFolder } from '../support/site';

test('the corpus script keeps only files with the right checksum, and fetches each once', async () => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'openapi-generics-corpus-'));
  const source = path.join(root, 'team/api/abc123');
  fs.mkdirSync(source, { recursive: true });
  fs.writeFileSync(path.join(source, 'good.yaml'), 'openapi: 3.1.0');
  fs.writeFileSync(path.join(source, 'changed.yaml'), 'openapi: 3.0.0');
  const host = await serveFolder(root);
  onTestFinished(async () => {
    await host.stop();
    fs.rmSync(root, { recursive: true });
  });

  const checksum = createHash('sha256').update('openapi: 3.1.0').digest('hex');
  const [manifest, folder] = [path.join(root, 'manifest.tsv'), path.join(root, 'corpus')];
  const download = (...names: string[]) => {
    const rows = names.map((name) =>
      [`specs/${name}`, 'team/api', 'abc123', name, 'MIT', checksum].join('\t'),
    );
    fs.writeFileSync(manifest, ['header', ...rows].join('\n'));
    const from = host.url('/').slice(0, -1);
    const args = [
      '--import',
      'tsx',
      'scripts/download-corpus.mts',
      '--manifest',
      manifest,
      '--folder',
      folder,
      '--from',
      from,
    ];
    return new Promise((resolve) =>
      execFile(process.execPath, args, (error, stdout, stderr) =>
        resolve(`exit ${error?.code ?? 0}\n${stderr}${stdout}`),
      ),
    );
  };

  expect(await download('good.yaml', 'changed.yaml', 'absent.yaml')).toMatch(
    /^exit 1\n.*changed\.yaml does not have the manifest's checksum\.\n.*absent\.yaml answered 404\.\nDownloaded 1 of 3/,
  );
  expect(fs.readdirSync(path.join(folder, 'specs'))).toEqual(['good.yaml']);
  expect(await download('good.yaml')).toMatch(/^exit 0\nDownloaded 0 of 1/);
});
