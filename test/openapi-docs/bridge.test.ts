import fs from 'node:fs';
import path from 'node:path';
import { load } from 'cheerio';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchBrowser, openTab } from '../support/browser';
import { serveFolder, type Host } from '../support/site';
import { copyPeerSite } from './peer-site';

const CUSTOMERS = 'docs/api/customer/get-customers';
const STACK_FRAME = /^\s+at .*:\d+:\d+/m;

let site: ReturnType<typeof copyPeerSite>;
let output: string;
let host: Host;
let browser: Browser;

const readFile = (file: string) => fs.readFileSync(path.join(site.dir, 'build', file), 'utf8');
const readPage = (route: string) => load(readFile(`${route}/index.html`));
const isBuilt = (url: string) =>
  fs.existsSync(
    path.join(site.dir, 'build', decodeURI(url).replace(/^(http:\/\/localhost)?\/portal|#.*/g, '')),
  );

function editSpec(name: string, edit: (text: string) => string): () => void {
  const file = path.join(site.dir, 'openapi', name);
  const text = fs.readFileSync(file, 'utf8');
  fs.writeFileSync(file, edit(text));
  return () => fs.writeFileSync(file, text);
}

async function open(route: string, options = {}) {
  const tab = await openTab(browser, options);
  onTestFinished(tab.close);
  await tab.visit(host.url(route));
  return tab;
}

beforeAll(async () => {
  site = copyPeerSite();
  const generation = await site.run(['gen-api-docs', 'all']);
  expect(generation.exitCode, generation.output).toBe(0);
  editSpec('legacy.yaml', (text) => text.replace('accountNumber', 'renamedAfterGeneration'));
  const build = await site.run(['build']);
  expect(build.exitCode, build.output).toBe(0);
  output = build.output;
  host = await serveFolder(path.join(site.dir, 'build'), '/portal/');
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  await host?.stop();
  site?.remove();
});

describe("an operation's page", () => {
  it('has the type, its sections and the problems in its HTML, under one Responses heading', () => {
    const $ = readPage(CUSTOMERS);
    const text = $('article').text();
    expect(text).toContain('Returns ServiceResponse<Page<CustomerDto>>');
    for (const part of ['Envelope ServiceResponse<T>', 'Meta Meta', 'Page Page<T>', 'ProblemDetail'])
      expect(text).toContain(part);
    expect($('h2').filter((_, heading) => $(heading).text().includes('Responses'))).toHaveLength(1);
    expect($('.openapi-tabs__response-container')).toHaveLength(0);
  });

  it('shows its own spec, converted from Swagger 2, where another has the same method and path', () => {
    const text = readPage('docs/api/legacy/list-accounts')('article').text();
    expect(text).toContain('Returns Result<Account>');
    expect(text).toContain('Accounts by {region, as a List<Account');
    expect(text).not.toContain('CustomerDto');
  });

  it('shows the responses of the spec as it is at the build, not as it was at generation', () => {
    expect(readPage('docs/api/legacy/list-accounts')('article').text()).toContain('renamedAfterGeneration');
  });

  it('has our responses for a webhook', () => {
    expect(readPage('docs/api/orders/order-status-changed')('[id^=response-2]').length).toBeGreaterThan(0);
  });

  it("keeps the peer's responses for a spec that the plugin lacks, with a warning", async () => {
    const { page, errors } = await open('docs/api/weather/get-forecast');
    await page.getByText('rainfall', { exact: true }).first().waitFor();
    expect(errors).toEqual([]);
    expect(output).toContain(`GET /forecast of "Weather" 1 is in none of the plugin's specs`);
  });

  it.each(['light', 'dark'])("works beside the peer's parameters and explorer in %s", async (colorScheme) => {
    const { page, errors } = await open(CUSTOMERS, { colorScheme });
    await page.getByRole('button', { name: 'Send API Request' }).waitFor();
    await page.getByRole('heading', { name: 'Query Parameters' }).waitFor();
    await page.getByRole('tab', { name: '400', exact: true }).click();
    await page.locator('#response-400').getByRole('link', { name: 'errorCode', exact: true }).waitFor();
    expect(errors).toEqual([]);
  });

  it('fits a phone', async () => {
    const { page } = await open(CUSTOMERS, { viewport: { width: 390, height: 800 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  });

  it('opens the tab of a linked response', async () => {
    const { page } = await open(`${CUSTOMERS}#response-500`);
    await expect.poll(() => page.locator('#response-500').isVisible()).toBe(true);
  });

  it('downloads client code', async () => {
    const { page } = await open(CUSTOMERS);
    const started = page.waitForEvent('download');
    await page.locator('.openapi-left-panel__container a[download]:visible').first().click();
    expect(fs.readFileSync(await (await started).path(), 'utf8')).toContain('/v1/customers');
  });

  it('leads to a guide, and through a type back to itself', async () => {
    const { page, errors } = await open(CUSTOMERS);
    await page.getByRole('link', { name: 'Client teams' }).click();
    await page.waitForURL(host.url('api/guides/client'));
    await page.goBack();
    await page.getByRole('link', { name: 'CustomerDto', exact: true }).first().click();
    await page.waitForURL(/\/api\/customer\/types\//);
    await page
      .locator('article')
      .getByRole('link', { name: /Get customers/ })
      .click();
    await page.waitForURL(host.url(CUSTOMERS));
    expect(errors).toEqual([]);
  });
});

// Docusaurus itself fails the build on a broken link between pages.
describe('the rest of the build', () => {
  it('has no second set of operation pages', () => {
    const pages = fs.readdirSync(path.join(site.dir, 'build/api/customer'));
    expect(pages.sort()).toEqual(['downloads', 'index.html', 'llms.txt', 'types', 'use', 'use.md']);
  });

  it.each(['llms.txt', 'api/customer.md', 'api/orders.md'])('links only files that exist from %s', (file) => {
    const links = [...readFile(file).matchAll(/\]\(((?:http:\/\/localhost)?\/portal\/[^)]*)\)/g)].map(
      ([, url]) => url,
    );
    expect(links.filter((url) => url.includes('/docs/api/')).length).toBeGreaterThan(0);
    expect(links.filter((url) => !isBuilt(url))).toEqual([]);
  });

  it("finds the peer's pages in search", () => {
    const hrefs = JSON.parse(readFile('api/search.json')).flatMap(({ entries }) =>
      entries.map(({ href }) => href),
    );
    expect(hrefs).toContain(`/portal/${CUSTOMERS}`);
    expect(hrefs.filter((href) => !isBuilt(href))).toEqual([]);
  });
});

describe('a mistake ends with a message and no stack', () => {
  async function expectRefusal(args: string[], options: object | null, message: string) {
    const { exitCode, output } = await site.run(args, options);
    expect(output).toContain(message);
    expect(output).not.toMatch(STACK_FRAME);
    expect(exitCode).toBe(1);
  }

  it('generating without the plugin', () =>
    expectRefusal(['gen-api-docs', 'customer'], null, 'needs its plugin, which the site does not have'));

  it('generating while the plugin has its own pages', () =>
    expectRefusal(
      ['gen-api-docs', 'customer'],
      { operationPages: 'own' },
      "Set operationPages: 'openapi-docs'",
    ));

  it('building generated pages while the plugin has its own', () =>
    expectRefusal(['build'], { operationPages: 'own' }, 'This page was generated with createApiPageMD'));

  it("building with routes among the peer's", () =>
    expectRefusal(['build'], { routeBasePath: 'docs/api' }, 'would hide each other'));

  it('building a spec with an internal part', async () => {
    onTestFinished(editSpec('legacy.yaml', (text) => text.replace('type: integer', '$&, x-internal: true')));
    await expectRefusal(['build'], {}, 'would remove parts of this spec');
  });
});
