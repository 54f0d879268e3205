import path from 'node:path';
import { globSync } from 'tinyglobby';
import { beforeAll, describe, expect, it } from 'vitest';
import { createClientCode } from '../../plugin/clients';
import type { Api } from '../../plugin/model/api';
import { loadApi } from '../support/apis';
import { findInCorpus } from '../support/corpus';
import { CHOSEN_LANGUAGES, loadRunner, readFilter } from './languages';
import { createFolder, printExample, saveProject } from './projects';

const OWN_SPECS = 'test/fixtures/clients';
const FOLDERS = ['static/specs', 'test/fixtures/cases', OWN_SPECS, findInCorpus('specs')];
const MAX_COMPLAINTS_SHOWN = 40;
// It takes a few minutes, and many times that on a busy machine.
const TIMEOUT = 30 * 60_000;

const specs = FOLDERS.flatMap((cwd) => {
  const names = globSync('**/*.{yaml,yml,json}', {
    cwd,
    ignore: ['refused', 'expected', 'files', 'audiences', 'mistakes', 'leaks', 'changes'],
  });
  return names.sort().map((name) => path.join(cwd, name));
}).filter((file) => readFilter('CLIENT_SPECS')?.some((part) => file.includes(part)) ?? true);

const apis = new Map<string, Api>();

beforeAll(async () => {
  for (const file of specs) apis.set(file, await loadApi(file));
  return () => apis.clear();
});

describe.each(CHOSEN_LANGUAGES)('%s', (language) => {
  it('has a runtime that its formatter and linter accept', async () => {
    expect(await (await loadRunner(language)).lintRuntime()).toEqual([]);
  });

  it(
    `compiles the clients of ${specs.length} specs, with their examples`,
    async () => {
      const root = createFolder();
      const projects = [];
      for (const [index, file] of specs.entries()) {
        const api = apis.get(file)!;
        const requests = api.operations.filter(({ kind }) => kind === 'request');
        if (requests.length === 0) continue;
        const folder = path.join(root, `p${index}-${path.parse(file).name}`);
        projects.push(saveProject(folder, api, language));
        // One printer writes an example and the program on its page, so a few specs are enough for the latter.
        if (!file.startsWith(OWN_SPECS)) continue;
        const { getSnippets } = createClientCode(api, [language]);
        const examples = requests.map((operation) => printExample(getSnippets(operation)[0], true));
        projects.push(saveProject(`${folder}-pages`, api, language, { examples }));
      }
      expect(projects.flatMap(({ examples }) => examples).length).toBeGreaterThan(0);
      const complaints = await (await loadRunner(language)).check(projects);
      expect(complaints.slice(0, MAX_COMPLAINTS_SHOWN), `${complaints.length} complaints`).toEqual([]);
    },
    TIMEOUT,
  );
});
