import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, onTestFailed, test } from 'vitest';
import { createSite } from '../support/site';
import { openSharedTab } from './tabs';

const spec = fs.readFileSync('test/fixtures/paged-customers.yaml', 'utf8');
const broken = spec.replace('\npaths:', '\n paths:');
const site = createSite({
  specs: { 'customers.yaml': spec },
  files: {
    // Docusaurus stops compiling while static/ has no file.
    'static/robots.txt': '',
    'docs/wrong.mdx': `import { ApiType } from '@theme/OpenApi/Embeds';\n\n<ApiType api="nobody" type="Page" />\n`,
    'own/index.js': `module.exports = () => ({ name: 'own', getThemePath: () => './theme' });`,
    'own/theme/SearchBar.js': `export default () => <input aria-label="Own search" />;`,
  },
  config: {
    baseUrl: '/portal/',
    plugins: ['./own/index.js', ['docusaurus-plugin-openapi-generics', { languages: ['typescript'] }]],
  },
});
let server, tab;

const readPage = () =>
  tab.page
    .locator('body')
    .innerText({ timeout: 2000 })
    .catch(() => '');
const fetchText = async (route) => (await fetch(server.url(route))).text();

// After an edit a tab reloads by itself, and a driver's own navigation that it cuts short never ends. So these two
// wait for no load, and a page opens in a new tab.
async function open(route: string) {
  await tab?.close();
  tab = await openSharedTab();
  await tab.page.goto(server.url(route), { waitUntil: 'commit', timeout: 0 });
}
const reload = () =>
  tab.page
    .evaluate(() => {
      document.body.replaceChildren();
      location.reload();
    })
    .catch(() => {});

beforeAll(async () => {
  server = await site.start();
});

beforeEach(() => {
  const start = server.readOutput().length;
  onTestFailed(() => console.log(server.readOutput().slice(start), tab?.errors));
});

afterAll(async () => {
  await tab?.close();
  await server?.stop();
  site.remove();
});

test('an unknown embed shows a mark', async () => {
  await open('/docs/wrong');
  await expect.poll(readPage).toContain('Not in the API reference');
});

test('a search bar from an earlier plugin stays, and keeps the shortcuts', async () => {
  await open('/api/customers');
  await expect.poll(readPage).toContain('Search the APIs');
  expect(await tab.page.getByLabel('Own search').count()).toBe(1);
  await tab.page.keyboard.press('Control+k');
  await tab.page.keyboard.press('/');
  expect(await tab.page.getByRole('dialog').count()).toBe(0);
});

test('a page and its downloads are served', async () => {
  await open('/api/customers/get-customers');
  await expect.poll(readPage).toContain('ServiceResponse<Page<CustomerDto>>');
  const href = await tab.page.locator('a[download][href$=".ts"]').getAttribute('href');
  expect(await fetchText(href.replace('/portal', ''))).toContain('GET /customers');
  expect(await fetchText('/llms.txt')).toContain('Get customers');
});

test('a hot update of an earlier server is not found, which makes its open tabs reload', async () => {
  expect((await fetch(server.url('/main.0123456789abcdef.hot-update.json'))).status).toBe(404);
});

test('an edit reaches the open page, the downloads and the search', async () => {
  site.write('static/specs/customers.yaml', spec.replace('customerId:', 'loyaltyNumber:'));
  await expect.poll(readPage).toContain('loyaltyNumber');
  expect(await fetchText('/api/customers/downloads/customers.yaml')).toContain('loyaltyNumber');

  await tab.page.getByRole('button', { name: 'Search the APIs' }).click();
  await tab.page.getByRole('dialog').getByRole('combobox').fill('loyalty');
  expect(await tab.page.getByRole('dialog').getByRole('option').first().innerText()).toContain(
    'loyaltyNumber',
  );
  await tab.page.keyboard.press('Escape');
});

test('a note that is added, edited and removed reaches the open page and the twin', async () => {
  const file = 'api-notes/customers/get-customers.mdx';
  for (const words of ['First words', 'Second words']) {
    site.write(file, `:::tip\n${words}\n:::\n`);
    await expect.poll(readPage).toContain(words);
    await expect.poll(() => fetchText('/api/customers/get-customers.md')).toContain(words);
  }
  fs.rmSync(path.join(site.dir, file));
  await expect.poll(readPage).toMatch(/^(?!.*Second words).*Get customers/s);
});

test('each broken edit shows its error on the open page, and mending it brings the page back', async () => {
  for (let round = 0; round < 2; round++) {
    site.write('static/specs/customers.yaml', broken);
    await expect.poll(readPage).toMatch(/customers\.yaml:\d+:\d+ +error/);
    expect(server.readOutput()).toMatch(/customers\.yaml:\d+:\d+ +error/);

    site.write('static/specs/customers.yaml', spec);
    await expect.poll(readPage).toContain('customerId');
    await reload();
    await expect.poll(readPage).toContain('customerId');
  }
});

test('a broken older version shows its error', async () => {
  const file = 'static/specs/customers@0.9.yaml';
  site.write(file, spec);
  await expect.poll(readPage).toContain('Changelog');
  await open('/api/customers-0-9/get-customers');
  await expect.poll(readPage).toContain('customerId');
  site.write(file, broken);
  await expect.poll(readPage).toMatch(/customers@0\.9\.yaml:\d+:\d+ +error/);
  await reload();
  await expect.poll(readPage).toMatch(/customers@0\.9\.yaml:\d+:\d+ +error/);
  fs.rmSync(path.join(site.dir, file));
});

test('a spec that is added appears, and one that is removed goes', async () => {
  await open('/api');
  await expect.poll(readPage).toContain('Customers');
  site.write('static/specs/team/suppliers.yaml', spec.replace('title: Customers', 'title: Suppliers'));
  await expect.poll(readPage).toContain('Suppliers');

  fs.rmSync(path.join(site.dir, 'static/specs/team/suppliers.yaml'));
  await expect.poll(readPage).toMatch(/^(?!.*Suppliers).*Customers/s);
  expect(await fetchText('/api/team-suppliers/downloads/team-suppliers.yaml')).not.toContain('Suppliers');
});

test('a fragment outside the folder of the specs is watched once an overlay refers to it', async () => {
  const actions = [{ target: '$.info', update: { description: { $ref: '../../common/intro.md' } } }];
  const readDownload = () => fetchText('/api/customers/downloads/customers.yaml');
  site.write('common/intro.md', 'First words');
  site.write('static/specs/customers.overlay.json', JSON.stringify({ overlay: '1.1.0', actions }));
  await expect.poll(readDownload).toContain('First words');
  site.write('common/intro.md', 'Second words');
  await expect.poll(readDownload).toContain('Second words');
});

test('once a part is hidden, no raw file of the folder is served, however its URL is written', async () => {
  site.write('static/specs/notes.txt', 'zq notes');
  await expect.poll(() => fetchText('/specs/notes.txt')).toContain('zq');
  const paths = { '/zq': { get: { 'x-internal': true } } };
  site.write('static/specs/office.json', JSON.stringify({ openapi: '3.1.0', paths }));
  await expect.poll(() => fetchText('/specs/notes.txt')).not.toContain('zq');
  for (const route of [
    '/specs/office.json?a',
    '/sp%65cs//office.json',
    '/a%2F..%2Fspecs/office.json',
    '/specs/',
  ]) {
    const reply = await fetch(server.url(route), { headers: { accept: 'text/plain' } });
    expect(await reply.text()).not.toMatch(/zq|notes\.txt/);
  }
});

test('a folder of specs that is deleted and made again is still watched', async () => {
  await open('/api');
  await expect.poll(readPage).toContain('Customers');
  fs.rmSync(path.join(site.dir, 'static/specs'), { recursive: true });
  await expect.poll(readPage).toMatch(/^(?!.*Customers).*APIs/s);
  for (const title of ['Clients', 'Patrons']) {
    site.write('static/specs/customers.yaml', spec.replace('title: Customers', `title: ${title}`));
    await expect.poll(readPage).toContain(title);
  }
});
