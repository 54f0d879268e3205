import path from 'node:path';
import { expect, it } from 'vitest';
import { spawnCli } from '../support/cli';

const LIBRARIES = ['joi', 'undici', 'json-p3', '@docusaurus'];

it('reads a local spec with no library that only options, overlays, URLs or a site need', () => {
  const { stdout, stderr } = spawnCli(
    ['inspect', path.resolve('test/fixtures/paged-customers.yaml')],
    ['--require', path.resolve('test/site/list-modules.cjs')],
  );
  expect(stdout).toContain('ServiceResponse<Page<CustomerDto>>');
  const folders = JSON.parse(stderr).flatMap((file) => file.split(path.sep));
  expect(folders).toContain('js-yaml');
  expect(LIBRARIES.filter((name) => folders.includes(name))).toEqual([]);
});
