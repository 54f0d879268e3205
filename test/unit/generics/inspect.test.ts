import { expect, onTestFinished, test, vi } from 'vitest';
import { inspect } from '../../../plugin/cli/inspect';
import { fillOptions } from '../../support/documents';

async function run(json: boolean, options?: object) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  log.mockClear();
  const site = { siteDir: process.cwd(), instances: [fillOptions(options)] };
  expect(await inspect(site, 'test/fixtures/cases/generics/lookalikes.yaml', json)).toBe(0);
  return log.mock.calls.join('\n');
}

test('inspect --json lists each suggestion with the types that it covers', async () => {
  expect(JSON.parse(await run(true)).suggestions).toEqual([
    {
      define: { name: 'PaginatedResponse', payload: 'items' },
      schemas: ['KitePaginatedResponse', 'SpoolPaginatedResponse'],
    },
  ]);
});

test('the option that inspect prints works as it stands', async () => {
  const output = await run(false);
  const options = new Function(`return { ${output.slice(output.indexOf('generics: {'))} }`)();
  const pasted = await run(false, options);
  expect(pasted).toMatch(/PaginatedResponse<Kite> +configured/);
  expect(pasted).not.toContain('generics: {');
});
