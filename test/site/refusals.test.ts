import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { CASES, readCases } from '../support/case-headers';
import { STACK_TRACE } from '../support/cli';
import { createSite } from '../support/site';

describe('a build that must stop', () => {
  async function expectStop(setup, strings: string[]) {
    const site = createSite(setup);
    const { output, exitCode } = await site.build();
    site.remove();
    for (const text of strings) expect(output).toContain(text);
    expect(output).not.toMatch(STACK_TRACE);
    expect(exitCode).toBe(1);
  }

  test('names every refused spec', async () => {
    const refused = readCases(path.join(CASES, 'refused'));
    const strings = refused.flatMap(({ listPromises }) => listPromises('refuses')[0].strings);
    await expectStop({ specs: Object.fromEntries(refused.map(({ name, text }) => [name, text])) }, strings);
  });

  test('stops at a warning when asked to', async () => {
    const { name, text } = readCases().find(({ name }) => name === 'stale-metadata.yaml');
    await expectStop({ specs: { [name]: text }, options: { onWarnings: 'throw' } }, [name, '"onWarnings"']);
  });

  test('names a mistaken option, in a site that imports the plugin', async () => {
    const config = `import plugin from 'docusaurus-plugin-openapi-generics';
      export default { title: 'Site', url: 'http://localhost', baseUrl: '/', plugins: [[plugin, { specDir: 'specs' }]] };`;
    await expectStop({ files: { 'docusaurus.config.js': config } }, ['"specDir" is not allowed']);
  });
});
