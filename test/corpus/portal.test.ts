import fs from 'node:fs';
import path from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ApiPage } from '../site/api-page';
import { findAxeViolations, launchBrowser, openTab, type Tab } from '../support/browser';
import { copyPortal, type Build, type Host } from '../support/site';
import { findInCorpus } from '../support/corpus';
import { cutSpec } from './cut-spec';

const SPECS = findInCorpus('specs');
// This base URL is also how the API pages' routes start.
const site = copyPortal('/api/', { quickNode: false });
let build: Build;
let files: string[];

beforeAll(async () => {
  // As a team would: the samples and the manual go, and nothing else is edited.
  for (const folder of ['static/specs', 'docs/manual'])
    fs.rmSync(path.join(site.dir, folder), { recursive: true });
  for (const file of fs
    .readdirSync(SPECS, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(ya?ml|json)$/.test(name))) {
    site.write(`static/specs/${file}`, fs.readFileSync(path.join(SPECS, file), 'utf8'));
  }
  site.write('static/specs/openai.json', cutSpec(findInCorpus('vendors/openai.json')));
  site.write('static/specs/stripe.json', cutSpec(findInCorpus('vendors/stripe.yaml')));
  build = await site.build();
  files = build.listFiles();
});
afterAll(() => site.remove());

test('the whole folder builds as one portal, with no broken link or anchor', () => {
  expect(build.exitCode, build.output).toBe(0);
  // Some of these specs have mistakes. examples-and-mistakes.test.ts checks those warnings.
  expect(build.output).not.toMatch(
    /broken (link|anchor)|\[WARNING\](?! \[openapi-generics\] \d+ warnings?:)/i,
  );
  expect(build.output).toMatch(/place-order\.mdx +warning +This note is for no API/);
});

/** The routes of an API's overview, its largest operation and its largest type. */
function choosePages(id: string): string[] {
  const findLargest = (pattern: RegExp) =>
    files
      .filter((file) => file.startsWith(`api/${id}/`) && pattern.test(file))
      .map((file) => ({ file, size: fs.statSync(path.join(build.outDir, file)).size }))
      .sort((left, right) => right.size - left.size)
      .slice(0, 1)
      .map(({ file }) => file.replace(/index\.html$/, ''));
  return [
    `api/${id}/`,
    ...findLargest(/^api\/[^/]+\/(?!use\/)[^/]+\/index\.html$/),
    ...findLargest(/\/types\/[^/]+\/index\.html$/),
  ];
}

describe('in a browser', () => {
  let host: Host;
  let browser: Browser;
  let tab: Tab;
  let page: ApiPage;
  beforeAll(async () => {
    [host, browser] = await Promise.all([build.serve(), launchBrowser()]);
    tab = await openTab(browser);
    page = new ApiPage(tab, host);
    // Descriptions may show images from other hosts.
    await tab.page.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => route.fulfill({ body: '' }),
    );
  });
  afterAll(() => Promise.all([browser?.close(), host?.stop()]));

  test("each API's overview, largest operation and largest type hydrate, and nothing scrolls sideways", async () => {
    const ids = files.flatMap((file) => /^api\/([^/]+)\/use\/index\.html$/.exec(file)?.[1] ?? []);
    expect(ids).toEqual(expect.arrayContaining(['openai', 'stripe']));
    const faults: string[] = [];
    for (const route of ids.flatMap(choosePages)) {
      await page.open(route);
      for (const width of [390, 1280]) {
        await tab.page.setViewportSize({ width, height: 900 });
        if (await page.scrollsSideways()) faults.push(`${route} scrolls at ${width} px`);
        if (await page.cutsOffCode()) faults.push(`${route} cuts off code at ${width} px`);
      }
    }
    expect([...faults, ...tab.errors]).toEqual([]);
  });

  test.each([
    ['openai', 'light'],
    ['stripe', 'dark'],
  ] as const)('axe finds nothing on the pages of %s in %s mode', async (id, colorScheme) => {
    await tab.page.emulateMedia({ colorScheme });
    const routes = choosePages(id);
    expect(routes).toHaveLength(3);
    for (const route of routes) {
      await page.open(route);
      expect(await findAxeViolations(tab.page), route).toEqual([]);
    }
  });
});
