// This needs a process of its own, and the unit tests share theirs.
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, it } from 'vitest';
import { createSiteLoader, modelSpec } from '../../plugin/pipeline/specs';
import { fillOptions } from '../support/documents';

const listLoaded = () =>
  ['joi', 'undici', 'json-p3', '@docusaurus'].filter((name) =>
    Object.keys(createRequire(import.meta.url).cache).some((file) => file.split(path.sep).includes(name)),
  );

it('reads a local spec with no library that only options, overlays, URLs or a site need', async () => {
  const options = fillOptions();
  const result = await createSiteLoader(tmpdir(), options).loadFile(
    path.resolve('test/fixtures/paged-customers.yaml'),
  );
  expect(result.kind === 'spec' && modelSpec(result.spec, options).api.operations).not.toHaveLength(0);
  expect(listLoaded()).toEqual([]);
  fillOptions({ search: false });
  expect(listLoaded()).toEqual(['joi']);
});
