import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createSite } from '../support/site';
import { describeJourneys } from './journeys';
import { buildEditions, createJourneySite, files, specs } from './journeys/site';
import { borrowTab, openSharedTab } from './tabs';

let tab;

/** Opens a page and marks its document, so that a test can tell whether the tab has loaded another. */
async function visit(url: string, prepare?: (page) => Promise<unknown>) {
  tab = await borrowTab();
  await prepare?.(tab.page);
  await tab.visit(url);
  await tab.page.evaluate(() => (window.sameDocument = true));
  return tab.page;
}
const isSameDocument = (page) => page.evaluate(() => window.sameDocument === true);
const sidebarLink = (page, name: string) => page.locator('aside').getByText(name, { exact: true });
const waitForTitle = (page, name: string) =>
  page.getByRole('heading', { level: 1, name, exact: true }).waitFor();

async function follow(page, name: string) {
  await sidebarLink(page, name).click();
  await waitForTitle(page, name);
}

function readScripts(build): string {
  const scripts = build.listFiles().filter((file) => file.endsWith('.js'));
  return scripts.map((file) => fs.readFileSync(path.join(build.outDir, file), 'utf8')).join('\n');
}

describe('a site whose pages are fetched', () => {
  const site = createJourneySite();
  let build, editions, host;
  beforeAll(async () => {
    ({ build, editions } = await buildEditions(site));
    host = await build.serve();
  });
  afterAll(async () => {
    await host?.stop();
    site.remove();
  });

  test('no script names a page or holds its data, or a path of the machine', () => {
    expect(build.output).not.toContain('ordinary routes');
    const scripts = readScripts(build);
    expect(scripts).toContain('"/zh-Hans/api/depot"');
    for (const text of ['read-box', 'Box number', 'field39', `${site.dir}/build`])
      expect(scripts.includes(text), text).toBe(false);
  });

  test('every page is in the HTML and in the sitemap', () => {
    expect(build.read('/api/depot/read-box23')('article').text()).toContain('field39');
    const sitemap = fs.readFileSync(path.join(build.outDir, 'sitemap.xml'), 'utf8');
    expect(sitemap.match(/\/api\/depot\/read-box\d+</g)).toHaveLength(24);
  });

  test("hydration keeps the server's nodes, and needs no listing of the API", async () => {
    tab = await borrowTab();
    await tab.page.route('**/page-data/depot/index.json', () => {});
    await tab.page.addInitScript(() =>
      document.addEventListener('DOMContentLoaded', () => (window.served = document.querySelector('h1'))),
    );
    await tab.visit(host.url('/api/depot/read-box15'));
    expect(await tab.page.evaluate(() => window.served.isConnected)).toBe(true);
    expect(tab.errors).toEqual([]);
  });

  test.each(['/api/depot/read-box3/', '/api/depot/read-box3/index.html', '/api/index.html'])(
    '%s hydrates',
    async (route) => {
      const page = await visit(host.url(route));
      expect(await page.locator('h1').innerText()).toBe(build.read(route)('h1').text());
      expect(tab.errors).toEqual([]);
    },
  );

  test('the old page stays until the next has arrived, which opens at its top', async () => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const page = await visit(host.url('/api/depot/read-box1'), (page) =>
      page.route('**/page-data/depot/3.json', (route) => released.then(() => route.continue())),
    );
    await page.evaluate(() => scrollTo(0, 600));
    await sidebarLink(page, 'Box number 22').click();
    await page.waitForURL('**/read-box22');
    expect(await page.locator('h1').innerText()).toBe('Box number 1');

    release();
    await waitForTitle(page, 'Box number 22');
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await page.goBack();
    await waitForTitle(page, 'Box number 1');
    expect(await isSameDocument(page)).toBe(true);
    expect(tab.errors).toEqual([]);
  });

  test('a link from a doc, and one to another API, need no reload', async () => {
    const page = await visit(host.url('/docs/embed'));
    await page.getByRole('link', { name: 'Box number 12' }).click();
    await waitForTitle(page, 'Box number 12');
    await sidebarLink(page, 'All APIs').click();
    await follow(page, 'Shop');
    expect(await isSameDocument(page)).toBe(true);
    expect(tab.errors).toEqual([]);
  });

  test('a page that does not exist is a 404, before and after hydration', async () => {
    expect((await fetch(host.url('/api/depot/read-box99'))).status).toBe(404);
    await waitForTitle(await visit(host.url('/api/depot/read-box99')), 'Page Not Found');
    expect(tab.errors.filter((error) => !error.includes('404'))).toEqual([]);
  });

  // The sidebar has to find its place while it unfolds.
  describeJourneys(() => ({
    openTab: (screen) => openSharedTab({ ...screen, reducedMotion: 'no-preference' }),
    editions,
  }));
});

/** Makes the plugin's check read another Docusaurus than the one that is installed. */
const LATER_RELEASE = `const fs = require('node:fs');
const { readFileSync } = fs;
fs.readFileSync = (file, ...rest) => (/PendingNavigation\\.js$/.test(file) ? '' : readFileSync(file, ...rest));
`;

test('when an assumption fails, the build warns and ordinary routes serve the same pages', async () => {
  const note = { 'api-notes/depot/read-box22.mdx': 'Handle with care.' };
  const site = createSite({
    specs,
    options: { languages: ['curl'] },
    files: { ...files, ...note, 'later-release.cjs': LATER_RELEASE },
  });
  const build = await site.build({ NODE_OPTIONS: '--require ./later-release.cjs' });
  const host = await build.serve();
  try {
    expect(build.exitCode, build.output).toBe(0);
    expect(build.output).toMatch(/\[WARNING\].*ordinary routes.*preloads a route in a new way/);
    expect(readScripts(build)).toContain('/api/depot/read-box23');
    expect(build.read('/docs/embed')('main').text()).toContain('Box number 12');
    const page = await visit(host.url('/api/depot/read-box1'));
    await follow(page, 'Box number 22');
    await page.getByText('Handle with care.').waitFor();
    expect(await isSameDocument(page)).toBe(true);
    expect(tab.errors).toEqual([]);
  } finally {
    await host.stop();
    site.remove();
  }
});
