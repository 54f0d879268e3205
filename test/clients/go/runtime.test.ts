import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { loadApi } from '../../support/apis';
import { CHOSEN_LANGUAGES } from '../languages';
import { createFolder, saveProject } from '../projects';
import { execute } from '../runner';
import { OFFLINE } from '../runners/go';
import { chooseSeconds, WITH_LONGER_TIMEOUTS } from '../wire/harness';

it.runIf(CHOSEN_LANGUAGES.includes('go'))(
  'passes the tests that are written in Go',
  WITH_LONGER_TIMEOUTS,
  async (context) => {
    const { folder } = saveProject(createFolder(), await loadApi(path.join(__dirname, 'kites.yaml')), 'go');
    copyFileSync(path.join(__dirname, 'kites_test.go'), path.join(folder, 'kites_test.go'));
    const env = { ...OFFLINE, TIMEOUT: `${chooseSeconds(context)}s` };
    const { status, stdout, stderr } = await execute('go', ['test', './...'], folder, env);
    expect([status, stdout + stderr]).toEqual([0, expect.stringMatching(/^ok\s/)]);
  },
);
