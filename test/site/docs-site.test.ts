/** The reference inside a team's own site: versioned docs, two APIs, notes, a second locale and another search. */
import fs from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findAxeViolations } from '../support/browser';
import { createSite, startHost } from '../support/site';
import { borrowFaultlessTab } from './tabs';

function makeSpec(title: string, version: string, operations: Record<string, object>) {
  const paths = Object.entries(operations).map(([operationId, members]) => [
    `/v${version}/${operationId}`,
    { get: { operationId, responses: { 204: { description: 'Done' } }, ...members } },
  ]);
  return { openapi: '3.1.0', info: { title, version }, paths: Object.fromEntries(paths) };
}

const orders = { tags: ['Orders'] };
const description =
  'See [paging](/guides/paging.md#cursors), [auth](../../docs/auth.md) and [this](/gone.md).\n\n```mermaid\ngraph LR; a-->b\n```';
const bulk = Array.from({ length: 30 }, (_, index) => [`readParcel${index}`, { tags: ['Parcels'] }]);
const specs = {
  'orders.json': makeSpec('Order Service', '2', {
    listOrders: { ...orders, description },
    getOrder: orders,
    purgeOrders: {
      ...orders,
      'x-internal': true,
      description: '![](/img/vault.svg) ![](/img/logo.svg)',
      zqTypo: 1,
    },
    ...Object.fromEntries(bulk),
  }),
  'orders@1.json': makeSpec('Order Service', '1', {
    listOrders: { ...orders, description: 'See [auth](/auth.md).' },
  }),
  '客户.json': makeSpec('Customer Service', '1', { listCustomers: {} }),
};

const billing = makeSpec('Billing Service', '1', {
  listInvoices: { tags: ['Invoices'] },
  voidInvoice: { tags: ['Invoices'] },
  refund: { tags: ['Refunds'] },
});
let billingRequests = 0;
const billingService = createServer((_request, response) =>
  response.end(JSON.stringify(billing), () => billingRequests++),
);

const place = (label: string, openapi: string, more = {}) => ({
  type: 'link',
  label,
  href: `/docs/api/${openapi}`,
  customProps: { openapi, ...more },
});
const sidebars = {
  guides: [
    'intro',
    {
      type: 'category',
      label: 'Build',
      link: { type: 'generated-index' },
      items: ['auth', place('Orders API', 'orders'), 'guides/paging'],
    },
  ],
  money: [
    'api/billing/about',
    place('Invoices', 'billing', { tag: 'Invoices' }),
    'refunding',
    place('Give a refund', 'billing', { operation: 'refund' }),
    place('Unheard of', 'billing', { operation: 'nothing' }),
  ],
};

const EMBED = `import { ApiSignature } from '@theme/OpenApi/Embeds';\n\n<ApiSignature api="orders" operation="listOrders" />\n`;
const NOTE = `import Tabs from '@theme/Tabs';
import TabItem from '@theme/TabItem';
import Limits from './_limits.mdx';
${EMBED}
# Marmalade rules

:::tip
Read [the paging guide](../../docs/guides/paging.md) first.
:::

<Tabs>
  <TabItem value="a" label="Small">
    One order.
  </TabItem>
  <TabItem value="b" label="Large">
    Many orders.
  </TabItem>
</Tabs>

<Limits />
`;

const files = {
  'sidebars.json': JSON.stringify(sidebars),
  'docs/intro.mdx': `# Intro\n\n${EMBED}`,
  'docs/auth.md': '# Auth\n',
  'docs/guides/paging.md': '# Paging\n\n## Cursors\n',
  'docs/refunding.md': '# Refunding\n\n[Logo](pathname:///img/logo.svg)\n',
  'static/img/logo.svg': '<svg/>',
  'static/img/vault.svg': '<svg/>',
  'docs/api/billing/about.md': '# About billing\n',
  'versions.json': '["1.0"]',
  'versioned_docs/version-1.0/intro.mdx': `# Intro\n\n${EMBED}`,
  'versioned_docs/version-1.0/auth.md': '# Auth\n\nQuince tokens.\n',
  'versioned_sidebars/version-1.0-sidebars.json': JSON.stringify({
    guides: ['intro', 'auth', place('Orders API', 'orders')],
  }),
  'api-notes/orders/get-order.mdx': NOTE,
  'api-notes/orders/_limits.mdx': 'At most **ninety** a minute.\n',
  'api-notes/orders/index.md': 'Welcome to orders.\n',
  'api-notes/orders/purge-orders.mdx': 'ZQHIDDEN\n',
  'api-notes/orders/get-ordr.mdx': 'ZQSTRAY\n',
  'i18n/zh-Hans/docusaurus-plugin-content-docs/current/auth.md': '# 认证\n',
  'i18n/zh-Hans/docusaurus-plugin-openapi-generics/orders/index.md': '欢迎。\n',
  // Stands in for @docusaurus/theme-mermaid, which would double the time of the build.
  'src/theme/Mermaid.js': 'export default ({ value }) => <figure data-diagram={value}>Drawn</figure>;\n',
};

const site = createSite({
  specs,
  files,
  options: {
    routeBasePath: 'docs/api',
    guides: false,
    languages: ['curl'],
    apis: { orders: { docsVersions: { '1.0': '1' } }, billing: { urlEnv: 'BILLING_URL' } },
  },
  config: {
    baseUrl: '/site/',
    i18n: { defaultLocale: 'en', locales: ['en', 'zh-Hans'] },
    presets: [
      [
        'classic',
        {
          blog: false,
          debug: true,
          docs: {
            sidebarPath: 'sidebars.json',
            lastVersion: 'current',
            versions: { current: { label: '2.0' } },
          },
        },
      ],
    ],
    themes: [['@easyops-cn/docusaurus-search-local', { indexBlog: false }]],
    themeConfig: {
      navbar: {
        title: 'Shop',
        items: [
          { type: 'docSidebar', sidebarId: 'guides', label: 'Guides' },
          { type: 'docSidebar', sidebarId: 'money', label: 'Money' },
          { type: 'docsVersionDropdown', position: 'right', dropdownActiveClassDisabled: true },
          { type: 'localeDropdown', position: 'right' },
        ],
      },
    },
  },
});

let build, host;
beforeAll(async () => {
  const service = await startHost(billingService, '/');
  build = await site.build({ BILLING_URL: service.url('/spec') }).finally(service.stop);
  expect(build.exitCode, build.output).toBe(0);
  host = await build.serve();
});
afterAll(async () => {
  await host?.stop();
  site.remove();
});

async function visit(route: string) {
  const tab = await borrowFaultlessTab();
  await tab.visit(host.url(route));
  return tab.page;
}

const waitForTitle = (page, name: string) =>
  page.getByRole('heading', { level: 1, name, exact: true }).waitFor();
const readFile = (file: string) => fs.readFileSync(path.join(build.outDir, file), 'utf8');
const findFiles = (text: string) => build.listFiles().filter((file) => readFile(file).includes(text));

function listTexts(route: string, selector: string): string[] {
  const $ = build.read(route);
  return $(selector)
    .toArray()
    .map((element) => $(element).text().trim());
}

/** The routes that "Next" or "Previous" leads through. */
function walk(start: string, way: 'next' | 'prev'): string[] {
  const href = build.read(start)(`.pagination-nav__link--${way}`).attr('href');
  return [start, ...(href ? walk(href.replace('/site', ''), way) : [])];
}

describe('the sidebar', () => {
  test("an operation's static HTML has the site's sidebar, breadcrumbs and active navbar item", () => {
    const route = '/docs/api/orders/get-order';
    expect(listTexts(route, 'aside a').join()).toMatch(/^Intro,Build,Auth,Orders API,.*Get order,.*Paging$/);
    expect(listTexts(route, '.breadcrumbs li')).toEqual(['', 'Build', 'Orders API', 'Orders', 'Get order']);
    expect(listTexts(route, '.navbar__link--active')).toEqual(['Guides']);
    expect(listTexts('/docs/api/billing/refund', '.navbar__link--active')).toEqual(['Money']);
  });

  test('no page, and no script, lists all of an API', () => {
    expect(listTexts('/docs/api/orders/read-parcel3', 'aside a').length).toBeLessThan(15);
    expect(
      findFiles('read-parcel17').filter((file) => /\.js$|(auth|intro)\/index\.html$/.test(file)),
    ).toEqual([]);
  });

  test('a reader goes from a doc into the API and on, and the sidebar stays', async () => {
    const page = await visit('/docs/auth');
    await page.evaluate(() => (window.sameDocument = true));
    for (const [link, title] of [
      ['Orders API', 'Order Service'],
      ['Parcels'],
      ['Read Parcel29', 'Read Parcel29'],
      ['Paging', 'Paging'],
    ]) {
      await page.locator('aside').getByText(link, { exact: true }).click();
      if (title) await waitForTitle(page, title);
    }
    expect(await page.evaluate(() => window.sameDocument)).toBe(true);
  });

  test("a doc below an API's route is still the doc", async () => {
    const page = await visit('/docs/api/billing/about');
    await waitForTitle(page, 'About billing');
    await page.locator('aside').getByText('Invoices').click();
    await waitForTitle(page, 'List invoices');
    await page.locator('.pagination-nav__link--prev').click();
    await waitForTitle(page, 'About billing');
  });

  test('an item that names nothing is a warning, and is left out', () => {
    expect(build.output).toMatch(/sidebars\.json +warning +The sidebar item "Unheard of" is left out/);
    // The debug page of the docs plugin has the sidebars as they were written.
    expect(findFiles('Unheard of').filter((file) => !readFile(file).includes('loadedVersions'))).toEqual([]);
  });
});

describe('previous and next', () => {
  test('they run through docs, tags and operations, both ways', () => {
    const pages = [
      'api/billing/about',
      'api/billing/list-invoices',
      'api/billing/void-invoice',
      'refunding',
      'api/billing/refund',
    ];
    const routes = pages.map((page) => `/docs/${page}`);
    expect(walk(routes[0], 'next')).toEqual(routes);
    expect(walk(routes.at(-1), 'prev')).toEqual(routes.toReversed());
  });

  test('they pass every operation of a whole API once', () => {
    const routes = walk('/docs/intro', 'next');
    expect(routes.slice(2, 4)).toEqual(['/docs/auth', '/docs/api/orders']);
    expect(routes.slice(-2)).toEqual(['/docs/api/orders/read-parcel29', '/docs/guides/paging']);
    expect(routes.filter((route) => /-(orders?|parcel\d+)$/.test(route))).toHaveLength(32);
  });
});

describe('notes', () => {
  test('a note is real MDX, in the static HTML', () => {
    const $ = build.read('/docs/api/orders/get-order');
    expect($('.theme-admonition-tip a').attr('href')).toBe('/site/docs/guides/paging');
    expect($('.markdown h2').attr('id')).toBe('marmalade-rules');
    expect($('.markdown').text()).toMatch(/\/v2\/listOrders.*Many orders.*ninety/s);
    expect(build.read('/docs/api/orders')('.markdown').text()).toBe('Welcome to orders.');
  });

  test('it is in the twin and the search', async () => {
    expect(readFile('docs/api/orders/get-order.md')).toMatch(
      /## Marmalade rules.*\(\/site\/docs\/guides\/paging\).*\*\*Large\*\*\n\nMany orders\.\n\nAt most \*\*ninety\*\*/s,
    );
    const page = await visit('/docs/api/orders');
    await page.getByRole('button', { name: /Search the APIs/ }).click();
    await page.getByRole('dialog').getByRole('combobox').fill('ninety');
    await page.getByRole('option', { name: /Marmalade rules/ }).click();
    await page.waitForURL('**/get-order#marmalade-rules');
  });

  test('it loads with its page and no sooner', async () => {
    const tab = await borrowFaultlessTab();
    const { page } = tab;
    const [chunk] = findFiles('Marmalade').filter((file) => /^assets.*\.js$/.test(file));
    const requested: string[] = [];
    page.on('request', (request) => requested.push(request.url()));
    await tab.visit(host.url('/docs/api/orders/list-orders'));
    await page.waitForLoadState('networkidle');
    expect(requested).not.toContain(host.url(chunk));
    expect(findFiles('Marmalade').filter((file) => file.includes('page-data'))).toEqual([]);

    await page.locator('.pagination-nav__link--next').click();
    await page.getByRole('tab', { name: 'Large' }).click();
    await page.getByText('Many orders.').waitFor();
    expect(requested).toContain(host.url(chunk));
  });

  test('its page hydrates, and passes axe but for the contrast of the default theme', async () => {
    const page = await visit('/docs/api/orders/get-order');
    await page.getByRole('tab', { name: 'Large' }).click();
    await page.getByText('Many orders.').waitFor();
    expect(await findAxeViolations(page, { contrast: false })).toEqual([]);
  });

  test("a stray note is a warning, and a hidden operation's note is nowhere", () => {
    expect(build.output).toMatch(/get-ordr\.mdx +warning +This note is for no operation.*\n.*"get-order"/);
    expect(build.output).not.toContain('purge-orders');
    expect(['ZQHIDDEN', 'ZQSTRAY', 'purge-orders'].flatMap(findFiles)).toEqual([]);
  });
});

describe('descriptions', () => {
  const listLinks = (route: string) =>
    build
      .read(route)('article p a')
      .toArray()
      .map(({ attribs }) => attribs.href);

  test("a link to a doc's file is its route, and one to nowhere is a warning", () => {
    expect(listLinks('/docs/api/orders/list-orders')).toEqual([
      '/site/docs/guides/paging#cursors',
      '/site/docs/auth',
    ]);
    expect(build.output).toMatch(/orders\.json:\d+:\d+ +warning +The link "\/gone\.md" names no doc/);
  });

  test("an older version's link leads to the docs version that shows it", () => {
    expect(listLinks('/docs/api/orders-1/list-orders')).toContain('/site/docs/1.0/auth');
  });

  test("a Mermaid block is drawn by the site's theme", async () => {
    const page = await visit('/docs/api/orders/list-orders');
    expect(await page.locator('figure').getAttribute('data-diagram')).toBe('graph LR; a-->b\n');
    expect(await page.locator('.language-mermaid').count()).toBe(0);
  });
});

describe('docs versions', () => {
  test('an embed shows the version of the API that its docs version has', () => {
    expect(build.read('/docs/intro')('article').text()).toContain('/v2/listOrders');
    expect(build.read('/docs/1.0/intro')('article').text()).toContain('/v1/listOrders');
  });

  test('the version menu stays on the old version, and leads to the same operation in the new', async () => {
    const page = await visit('/docs/1.0/auth');
    await page.locator('aside').getByText('Orders API').click();
    await page.waitForURL('**/docs/api/orders-1');
    await page
      .locator('article')
      .getByRole('link', { name: /List orders/ })
      .click();
    await waitForTitle(page, 'List orders');
    expect(await page.locator('aside').getByRole('link', { name: 'Auth' }).getAttribute('href')).toBe(
      '/site/docs/1.0/auth',
    );
    const menu = page.locator('.navbar .dropdown').first();
    expect(await menu.locator('.navbar__link').innerText()).toBe('1.0');
    await menu.hover();
    await menu.getByText('2.0').click();
    await page.waitForURL('**/docs/api/orders/list-orders');
    await expect.poll(() => menu.locator('.navbar__link').innerText()).toBe('2.0');
  });

  test("the site's own search looks in the docs version of the API's page", async () => {
    const page = await visit('/docs/api/orders-1/list-orders');
    await page.locator('.navbar__search-input').click();
    await page
      .locator('.navbar__search-input.aa-input, .navbar__search-input[aria-autocomplete]')
      .pressSequentially('quince');
    await page.locator('.navbar__search').getByRole('option').first().click();
    await page.waitForURL('**/docs/1.0/auth*');
  });
});

describe('two locales', () => {
  test('fetch a spec once', () => {
    expect(billingRequests).toBe(1);
  });

  test('both leave out an image that only a hidden part names, and keep one that a doc names too', () => {
    const images = build.listFiles().filter((file) => file.endsWith('.svg'));
    expect(images.sort()).toEqual(['img/logo.svg', 'zh-Hans/img/logo.svg']);
  });

  test('both have debug pages that name an API, and no file has what it hides', () => {
    expect(build.output).toContain('zqTypo');
    expect(['zqTypo', 'purgeOrders'].flatMap(findFiles)).toEqual([]);
    expect(findFiles('{"id":"billing","operations":3}')).toHaveLength(2);
  });
});

test('a second locale has its own sidebar, links and notes', async () => {
  expect(build.read('/zh-Hans/docs/api/orders')('.markdown').text()).toBe('欢迎。');
  expect(build.read('/zh-Hans/docs/api/orders/list-orders')('article').html()).toContain(
    '"/site/zh-Hans/docs/auth"',
  );
  const page = await visit('/zh-Hans/docs/api/orders/get-order');
  expect(await page.locator('.theme-admonition-tip a').getAttribute('href')).toBe(
    '/site/zh-Hans/docs/guides/paging',
  );
  expect(await page.locator('.navbar .dropdown a[lang="en"]').getAttribute('href')).toBe(
    '/site/docs/api/orders/get-order',
  );
  await page.locator('aside').getByText('认证').click();
  await waitForTitle(page, '认证');
});

test('a page with a Chinese route hydrates in Chinese, and its download is served', async () => {
  const page = await visit('/zh-Hans/docs/api/客户/list-customers');
  expect(await page.locator('aside').innerText()).toContain('概览');
  const href = await page.locator('a[download]').first().getAttribute('href');
  expect((await fetch(new URL(href, host.url('/')))).status).toBe(200);
});
