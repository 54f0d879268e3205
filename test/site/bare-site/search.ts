import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { listTargets } from '../../../plugin/theme/OpenApi/Search/targets';
import { findFaultsOnEachScreen } from '../screens';
import { borrowTab } from '../tabs';
import type { BareSite } from './site';

let tab;

async function visit(url) {
  tab = await borrowTab();
  await tab.visit(url);
  return tab.page;
}

async function search(page, query) {
  await page.getByRole('combobox').fill(query);
  await page.getByRole('option').first().waitFor();
  return page.getByRole('option').allInnerTexts();
}

export function testSearchAndEmbeds(bare: BareSite): void {
  test('every result leads to a page, and to an anchor that the page has', () => {
    const indexes = ['api', 'partners'].flatMap((folder) =>
      JSON.parse(readFileSync(path.join(bare.build.outDir, folder, 'search.json'), 'utf8')),
    );
    const hrefs = listTargets(indexes).map(({ href }) => href.replace('/portal', ''));
    expect(hrefs).toEqual(
      expect.arrayContaining([
        '/docs/guides/server#set-up-1',
        '/docs/guides/server#mine',
        '/partners/guides/errors',
        '/api/problems#PAGE_NOT_FOUND',
        '/api/customer/get-customers#query-page',
      ]),
    );
    const dead = hrefs.filter((href) => {
      const [route, anchor] = href.split('#');
      const $ = bare.build.read(route);
      return anchor !== undefined && $(`[id="${anchor}"]`).length !== 1;
    });
    expect(dead).toEqual([]);
  });

  test('the code and the index load on first use', async () => {
    tab = await borrowTab();
    const requested = [];
    tab.page.on('request', (request) => /search/.test(request.url()) && requested.push(request.url()));
    await tab.visit(bare.host.url('/'));
    expect(requested).toEqual([]);
    await tab.page.keyboard.press('/');
    await search(tab.page, 'customers');
    expect(requested).toContain(bare.host.url('/api/search.json'));
    expect(requested.some((url) => url.includes('openapi-search'))).toBe(true);
  });

  test("the keyboard alone reaches a folded field of the other instance's API", async () => {
    const page = await visit(bare.host.url('/'));
    await page.keyboard.press('Control+k');
    await page.keyboard.type('postal code');
    await expect.poll(() => page.getByRole('option').first().innerText()).toMatch(/Parcels › Parcel/);
    await page.keyboard.press('Enter');
    await page.waitForURL(bare.host.url('/partners/parcels/types/parcel/#field-sender-postalCode'));
    const row = page.locator('#field-sender-postalCode');
    await row.waitFor();
    await expect.poll(async () => (await row.boundingBox()).y).toBeLessThan(900);
    expect(await page.getByRole('dialog').count()).toBe(0);
    expect(tab.errors).toEqual([]);
  });

  test('arrows move the selection, and Escape gives the focus back', async () => {
    const page = await visit(bare.host.url('/api/customer/'));
    expect(await page.getByRole('button', { name: /Search/ }).count()).toBe(1);
    await page.getByRole('button', { name: 'Search' }).click();
    await search(page, 'customer');
    const getActive = () => page.getByRole('combobox').getAttribute('aria-activedescendant');
    await page.keyboard.press('ArrowDown');
    expect(await getActive()).toBe(await page.getByRole('option').nth(1).getAttribute('id'));
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('ArrowUp');
    expect(await getActive()).toBe(await page.getByRole('option').last().getAttribute('id'));
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await page.locator(':focus').innerText()).toContain('Search');
  });

  test("Chinese and a section of the site's own guides are found", async () => {
    const page = await visit(bare.host.url('/docs/guides/client/'));
    await page.keyboard.press('/');
    expect((await search(page, '运单'))[0]).toContain('查询所有运单');
    await search(page, 'zeppelin');
    await page.getByRole('option').click();
    await page.waitForURL(bare.host.url('/docs/guides/server/#set-up-1'));
  });

  test('an index that fails to load is reported, and tried again', async () => {
    const { page, visit } = await borrowTab();
    let isFailing = true;
    // A route that is added to a loaded page can miss its next request.
    await page.route('**/search.json', (route) => (isFailing ? route.abort() : route.continue()));
    await visit(bare.host.url('/'));
    await page.keyboard.press('/');
    await page.getByText('Search could not load').waitFor();
    await page.keyboard.press('Escape');
    isFailing = false;
    await page.getByRole('button', { name: 'Search' }).click();
    expect((await search(page, 'getCustomers'))[0]).toContain('Get customers');
  });

  test('embeds are in the static HTML, where they need no script to show', () => {
    const $ = bare.build.read('/docs/embeds');
    const shown = $('article').text();
    expect(shown).toContain('ServiceResponse<Page<CustomerDto>>');
    expect(shown).toContain('http://localhost:8084');
    expect(shown).toContain('The name on invoices.');
    expect(shown).toContain('Print a label');
    expect($('article #customer-page-field-content, article #parcels-parcel-field-filler89')).toHaveLength(2);
    expect(shown).not.toContain('Not in the API reference');
  });

  test('no script of another page holds the embedded data', () => {
    const $ = bare.build.read('/docs/guides/errors');
    const scripts = $('script[src]').toArray();
    expect(scripts.length).toBeGreaterThan(0);
    for (const { attribs } of scripts) {
      const code = readFileSync(path.join(bare.build.outDir, attribs.src.replace('/portal', '')), 'utf8');
      expect(code).not.toMatch(/The name on invoices|unknown-api-embed/);
    }
  });

  test('embeds show when their page is reached through a link', async () => {
    const page = await visit(bare.host.url('/docs/guides/client/'));
    await page.getByRole('link', { name: 'the embeds' }).click();
    await page.getByText('The name on invoices.').waitFor();
    expect(tab.errors).toEqual([]);
  });

  test('each unknown name is reported as a broken link', () => {
    expect(bare.build.output.match(/(?<=linking to \/portal\/unknown-api-embed\/)\S+/g).sort()).toEqual([
      'customer/getCustomers/cobol',
      'customer/getCustomerz',
      'customer/use',
      'nobody/Page',
    ]);
  });

  test('embeds and results hydrate, fit and pass axe in light, in dark and on a phone', async () => {
    const page = await visit(bare.host.url('/docs/embeds/'));
    // The default palettes of links and code are the site's, and fall short by themselves.
    await page.addStyleTag({
      content: `:root { --ifm-color-primary: #15a !important } [data-theme=dark] { --ifm-color-primary: #9cf !important } .token { color: inherit !important }`,
    });
    expect(await findFaultsOnEachScreen(page)).toEqual([]);
    await page.getByRole('button', { name: 'Search' }).click();
    expect(await findFaultsOnEachScreen(page, 'dialog')).toEqual([]);
    await search(page, 'page');
    expect(await findFaultsOnEachScreen(page, 'dialog')).toEqual([]);
    expect(tab.errors).toEqual([]);
  });
}
