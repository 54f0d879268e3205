import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parseYaml } from '../../plugin/load/parse/yaml';
import { findInCorpus } from '../support/corpus';
import { loadSpecFile } from '../support/documents';

const folder = findInCorpus('overlays');
const sets = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());

test('the Overlay Specification has eight compliance sets', () => expect(sets).toHaveLength(8));

test.each(sets.map(({ name }) => name))('%s gives its expected output as the download', async (name) => {
  const locate = (file: string) => path.join(folder, name, file);
  const spec = await loadSpecFile(locate('openapi.yaml'), {
    apis: { openapi: { overlays: ['overlay.yaml'] } },
  });
  expect(parseYaml(spec.printDownload().text)).toEqual(
    parseYaml(readFileSync(locate('output.yaml'), 'utf8')),
  );
});
