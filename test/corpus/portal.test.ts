import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser, openTab } from '../support/browser';
import { copyPortal, type Build } from '../support/site';
import { findInCorpus } from '../support/corpus';

const SPECS = findInCorpus('specs');
const site = copyPortal();
let build: Build;

beforeAll(async () => {
  // As a team would: the samples and the manual go, and nothing else is edited.
  for (const folder of ['static/specs', 'docs/manual'])
    fs.rmSync(path.join(site.dir, folder), { recursive: true });
  for (const file of fs
    .readdirSync(SPECS, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(ya?ml|json)$/.test(name))) {
    site.write(`static/specs/${file}`, fs.readFileSync(path.join(SPECS, file), 'utf8'));
  }
  build = await site.build();
});
afterAll(() => site.remove());

test('the whole folder builds as one portal, with no broken link or anchor', () => {
  expect(build.exitCode, build.output).toBe(0);
  expect(build.output).not.toMatch(/broken (link|anchor)|\[WARNING\]/i);
});

test("each API's overview and largest page hydrate without an error", async () => {
  const pages = build.listFiles().filter((file) => /^api\/[^/]+\/.+\/index\.html$/.test(file));
  const sizes = new Map(pages.map((file) => [file, fs.statSync(path.join(build.outDir, file)).size]));
  const largest = new Map(
    pages.toSorted((a, b) => sizes.get(a) - sizes.get(b)).map((file) => [file.split('/')[1], file]),
  );
  expect(largest.size).toBeGreaterThan(0);

  const [host, browser] = await Promise.all([build.serve(), launchBrowser()]);
  const { page, errors, visit } = await openTab(browser);
  // Descriptions may show images from other hosts.
  await page.route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => route.fulfill({ body: '' }),
  );
  for (const [id, file] of largest) {
    await visit(host.url(`/api/${id}/`));
    await visit(host.url(file.replace(/index\.html$/, '')));
  }
  await Promise.all([browser.close(), host.stop()]);
  expect(errors).toEqual([]);
});
