import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, it } from 'vitest';

const LIBRARIES = ['joi', 'undici', 'json-p3', '@docusaurus'];

it('reads a local spec with no library that only options, overlays, URLs or a site need', () => {
  const bin = path.resolve('bin/openapi-generics.js');
  const args = [
    '--require',
    path.resolve('test/site/list-modules.cjs'),
    bin,
    'inspect',
    path.resolve('test/fixtures/paged-customers.yaml'),
  ];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: tmpdir(), encoding: 'utf8' });
  expect(stdout).toContain('ServiceResponse<Page<CustomerDto>>');
  const folders = JSON.parse(stderr).flatMap((file) => file.split(path.sep));
  expect(folders).toContain('js-yaml');
  expect(LIBRARIES.filter((name) => folders.includes(name))).toEqual([]);
});
