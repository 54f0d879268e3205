import { afterEach, expect, it, vi } from 'vitest';
import { diff, type DiffOptions } from '../../../plugin/cli/diff';
import { inspect } from '../../../plugin/cli/inspect';
import type { SiteOptions } from '../../../plugin/cli/site-options';
import { fillOptions } from '../../support/documents';
import { serve } from '../load/servers';
import { createSite, specReturning } from '../load/site';

const HIDDEN = { 'x-internal': true };
const UNNAMED = 'Parts of the old version are no longer published.';
const spec = (audit: object, more: object = {}) =>
  specReturning({}, { paths: { '/pets': { get: {} }, '/zq': { get: audit } }, ...more });

afterEach(() => vi.restoreAllMocks());

function openSite(files: Record<string, object | string>, options = {}) {
  const { resolve } = createSite(files);
  const site: SiteOptions = { siteDir: resolve('../..'), instances: [fillOptions(options)] };
  async function run(command: () => Promise<number>) {
    let output = '';
    for (const method of ['log', 'error'] as const)
      vi.spyOn(console, method).mockImplementation((text) => (output += `${text}\n`));
    return { exitCode: await command(), output };
  }
  return {
    inspect: (file: string) => run(() => inspect(site, resolve(file), true)),
    diff: (before: string, after: string, format: DiffOptions['format'] = 'text') =>
      run(() => diff(site, resolve(before), resolve(after), { format, failOn: 'breaking' })),
  };
}

it.each(['text', 'markdown', 'json', 'github'] as const)(
  'diff fails on a part that is newly hidden, and does not name it in %s',
  async (format) => {
    const site = openSite({ '../../base/a.json': spec({}), 'a.json': spec(HIDDEN) });
    const { exitCode, output } = await site.diff('../../base/a.json', 'a.json', format);
    expect([exitCode, output]).toEqual([1, expect.stringContaining(UNNAMED)]);
    expect(output).not.toMatch(/zq|0 operations/);
  },
);

it('diff names no operation of an API that is newly hidden whole', async () => {
  const site = openSite({ 'b.json': spec({}), 'a.json': spec({}, HIDDEN) });
  expect(await site.diff('b.json', 'a.json')).toEqual({
    exitCode: 1,
    output: `breaking  ${UNNAMED}\n1 change: 1 breaking, 0 risky, 0 safe\n`,
  });
});

it('diff is quiet about a part that both hide, and names it for an audience that sees it', async () => {
  const parameters = [{ name: 'q', in: 'query', required: true }];
  const files = { 'a@1.json': spec(HIDDEN), 'a.json': spec({ ...HIDDEN, parameters }) };
  expect(await openSite(files).diff('a@1.json', 'a.json')).toEqual({ exitCode: 0, output: 'No changes.\n' });
  const internal = openSite(files, { audience: { internal: true } });
  expect((await internal.diff('a@1.json', 'a.json')).output).toContain('GET /zq');
});

it('between two older versions, diff counts a break in what the current one hides', async () => {
  const parameters = [{ name: 'zq', in: 'query', required: true }];
  const site = openSite({
    'a@1.json': spec({}),
    'a@2.json': spec({}),
    'a@3.json': spec({ parameters }),
    'a.json': spec({ ...HIDDEN, parameters }),
  });
  expect((await site.diff('a@1.json', 'a@2.json')).output).toBe('No changes.\n');
  expect(await site.diff('a@2.json', 'a@3.json')).toEqual({
    exitCode: 1,
    output: expect.not.stringContaining('zq'),
  });
});

it('inspect shows an older version as the portal does, and fetches only a spec that may be its current one', async () => {
  const { origin, requests } = await serve(() => spec(HIDDEN));
  const files = { 'a@1.json': spec({}), 'a.json': spec(HIDDEN), 'old.json': spec({}) };
  const byName = await openSite(files, { apis: { b: { url: origin } } }).inspect('a@1.json');
  expect(requests).toHaveLength(0);
  const byOption = await openSite(files, { apis: { b: { url: origin }, old: { versionOf: 'b' } } }).inspect(
    'old.json',
  );
  for (const { output } of [byName, byOption])
    expect(JSON.parse(output).operations).toMatchObject([{ path: '/pets' }]);
});

it.each([spec({}, HIDDEN), '{'])(
  'inspect refuses an older version of an API that may be hidden (%#)',
  async (current) => {
    const { exitCode, output } = await openSite({ 'a@1.json': spec({}), 'a.json': current }).inspect(
      'a@1.json',
    );
    expect([exitCode, output]).toEqual([1, expect.stringContaining('The whole API is hidden')]);
    expect(output).not.toContain('zq');
  },
);
