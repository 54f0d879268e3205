import path from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { loadApi } from '../support/apis';
import { createFolder, saveBatch } from './downloads';
import { CHOSEN_LANGUAGES, loadRunner, readFilter } from './languages';
import { findInCorpus } from '../support/corpus';

const FOLDERS = ['static/specs', 'test/fixtures/cases', 'test/fixtures/clients', findInCorpus('specs')];
const MAX_COMPLAINTS_SHOWN = 40;
// Thousands of files take a few minutes, and many times that on a busy machine.
const TIMEOUT = 30 * 60_000;

const specs = FOLDERS.flatMap((cwd) => {
  const names = globSync('**/*.{yaml,yml,json}', {
    cwd,
    ignore: ['refused', 'expected', 'files', 'audiences', 'mistakes'],
  });
  return names.sort().map((name) => path.join(cwd, name));
}).filter((file) => readFilter('CLIENT_SPECS')?.some((part) => file.includes(part)) ?? true);

it.each(CHOSEN_LANGUAGES)(
  `%s: every download and whole client of ${specs.length} specs compiles`,
  async (language) => {
    const root = createFolder();
    const batches = [];
    for (const [index, file] of specs.entries()) {
      batches.push(
        saveBatch(path.join(root, `${index}-${path.parse(file).name}`), await loadApi(file), language),
      );
    }
    const count = batches.flatMap(({ downloads }) => downloads).length;
    expect(count).toBeGreaterThan(0);
    const complaints = await (await loadRunner(language)).check(batches);
    expect(
      complaints.slice(0, MAX_COMPLAINTS_SHOWN),
      `${complaints.length} complaints in ${count} downloads`,
    ).toEqual([]);
  },
  TIMEOUT,
);
