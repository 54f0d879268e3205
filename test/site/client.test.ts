import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { startRecorder } from '../clients/recorder';
import { runCli, spawnCli, STACK_TRACE } from '../support/cli';
import { createSite, REPOSITORY } from '../support/site';

const SPEC = path.join(REPOSITORY, 'test/fixtures/clients/production.yaml');
const TEXT = readFileSync(SPEC, 'utf8');

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), 'client-command-'));
  return () => rmSync(folder, { recursive: true });
});

const run = (spec: string, flags: string[] = [], cwd = folder) =>
  runCli(['client', spec, '--lang', 'typescript', '--out', path.join(folder, 'out'), ...flags], cwd);
const read = (name: string) => readFileSync(path.join(folder, 'out', name), 'utf8');

it('tells with --check whether the folder is stale, and writes nothing', async () => {
  expect((await run(SPEC, ['--check'])).exitCode).toBe(1);
  expect(readdirSync(folder)).toEqual([]);
  await run(SPEC);
  expect((await run(SPEC, ['--check'])).exitCode).toBe(0);
  const stale = await run(SPEC, ['--check', '--package-version', '9.0.0']);
  expect([stale.exitCode, stale.stderr]).toEqual([1, expect.stringContaining('change package.json')]);
  expect(read('package.json')).toContain('"2.1.0"');
});

it.each([
  ['a spec that is missing', 'nowhere.yaml', [], 'nowhere.yaml'],
  ['a name that is no package', SPEC, ['--package-name', '../x'], '@acme/shop'],
  ['a version that is none', SPEC, ['--package-version', 'v1'], '1.2.0'],
])('refuses %s, and writes nothing', async (_, spec, flags, message) => {
  const { exitCode, stderr } = await run(spec, flags);
  expect([exitCode, stderr, readdirSync(folder)]).toEqual([1, expect.stringContaining(message), []]);
  expect(stderr).not.toMatch(STACK_TRACE);
});

it('refuses a language with no client', () => {
  expect(spawnCli(['client', SPEC, '--lang', 'curl', '--out', folder])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('java, csharp'),
  });
});

it('writes no client for an API that is hidden', async () => {
  writeFileSync(path.join(folder, 'hidden.yaml'), `${TEXT}x-internal: true\n`);
  expect(await run('hidden.yaml')).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('hidden') });
});

it('fetches a URL with the options of a file, and leaves only the client behind', async () => {
  const { origin, requests, stop } = await startRecorder(() => ({ status: 200, body: TEXT }));
  onTestFinished(stop);
  const options = {
    headersFromEnv: { 'X-Key': 'KEY' },
    conventions: { success: { field: 'code', values: [7] } },
  };
  writeFileSync(path.join(folder, 'options.json'), `\uFEFF${JSON.stringify(options)}`);
  const url = `${origin}/v3/api-docs?token=hush`;
  vi.stubEnv('KEY', 'k');
  expect(await run(url, ['--options', 'options.json'])).toMatchObject({ exitCode: 0 });
  expect(requests).toMatchObject([{ url: '/v3/api-docs?token=hush', headers: { 'x-key': 'k' } }]);
  expect(read('src/client.ts')).toMatch(/class ProductionClient[^]*values: \['7'\]/);
  expect(read('src/client.ts')).not.toContain('hush');
  expect(readdirSync(folder)).toEqual(['options.json', 'out']);
});

it("obeys the site's options", async () => {
  const site = createSite({
    specs: {
      'shop.yaml': TEXT.replace('operationId: createPayment', 'x-internal: true\n      $&'),
      'shop@1.yaml': TEXT,
    },
    options: {
      apis: {
        shop: {
          servers: ['https://shop.test'],
          clients: { version: '3.0.0', names: { typescript: '@acme/shop' } },
        },
      },
    },
  });
  onTestFinished(site.remove);
  expect(await run('static/specs/shop.yaml', [], site.dir)).toMatchObject({ exitCode: 0 });
  expect(JSON.parse(read('package.json'))).toMatchObject({ name: '@acme/shop', version: '3.0.0' });
  expect(read('src/client.ts')).toContain('https://shop.test');
  expect(read('src/client.ts')).not.toMatch(/payment/i);
  expect(existsSync(path.join(folder, 'out/examples'))).toBe(false);

  expect(await run('static/specs/shop@1.yaml', [], site.dir)).toMatchObject({ exitCode: 0 });
  expect(read('src/client.ts')).toMatch(/^(?![^]*payment)[^]*class Shop1Client/i);
});

const FOR_PARTNERS = ['docusaurus-plugin-openapi-generics', { audience: { roles: ['PARTNER'] } }];

it.each([
  ['a theme', { themes: [FOR_PARTNERS] }],
  ['part of a preset', { presets: ['classic', ['./preset.js', { portal: FOR_PARTNERS[1] }]] }],
])('obeys the options of a plugin that the site lists as %s', async (_, config) => {
  const site = createSite({
    specs: { 'shop.yaml': TEXT.replace('operationId: createPayment', 'x-roles: ADMIN\n      $&') },
    config: { plugins: [], ...config },
    files: {
      'preset.js': `module.exports = (_, { portal }) => ({ plugins: [[require.resolve('${FOR_PARTNERS[0]}'), portal]] });`,
    },
  });
  onTestFinished(site.remove);
  expect(await run('static/specs/shop.yaml', [], site.dir)).toMatchObject({ exitCode: 0 });
  expect(read('src/client.ts')).toMatch(/^(?![^]*payment)[^]*class ShopClient/i);
});

it('leaves out of an older version at a URL what the current version hides', async () => {
  const { origin, stop } = await startRecorder(() => ({ status: 200, body: TEXT }));
  onTestFinished(stop);
  const url = `${origin}/v1/api-docs`;
  const site = createSite({
    specs: { 'shop.yaml': TEXT.replace('operationId: createPayment', 'x-internal: true\n      $&') },
    options: { apis: { old: { url, versionOf: 'shop', versionLabel: '1' } } },
  });
  onTestFinished(site.remove);
  expect(await run(url, [], site.dir)).toMatchObject({ exitCode: 0 });
  expect(read('src/client.ts')).toMatch(/^(?![^]*payment)[^]*class OldClient/i);
});
