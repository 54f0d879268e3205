import { expect, it } from 'vitest';
import { loadApi } from '../../support/apis';
import { CHOSEN_LANGUAGES } from '../languages';
import { createFolder, saveProject } from '../projects';
import { runner } from '../runners/typescript';

it.runIf(CHOSEN_LANGUAGES.includes('typescript'))(
  'checks each example against its own client, where two packages have one name',
  async () => {
    const example = "import { CustomerClient } from 'same';\n\nnew CustomerClient().getCustomers;";
    const projects = [];
    for (const spec of ['static/specs/customer.yaml', 'test/fixtures/clients/production.yaml']) {
      projects.push(
        saveProject(createFolder(), await loadApi(spec), 'typescript', {
          clients: { names: { typescript: 'same' } },
          examples: [['examples/call.ts', example]],
        }),
      );
    }
    expect(await runner.check(projects)).toEqual([
      expect.stringMatching(/no exported member.*CustomerClient/),
    ]);
  },
);
