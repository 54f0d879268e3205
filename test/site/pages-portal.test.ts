import { cpSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { globSync } from 'tinyglobby';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { findAxeViolations, openTab } from '../support/browser';
import { runCli } from '../support/cli';
import { copyPortal, type Build, type Host } from '../support/site';
import { ApiPage } from './api-page';
import { StaticPage } from './static-page';
import { borrowFaultlessTab, getBrowser } from './tabs';

const CUSTOMERS = '/api/customer/get-customers';
const PLACE_ORDER = '/api/orders/place-order';
const EACH_KIND_OF_PAGE = [
  '/',
  '/api',
  '/api/orders',
  '/api/orders/use',
  CUSTOMERS,
  `${PLACE_ORDER}#response-422-errorCode`,
  '/api/customer/types/service-response',
  '/api/orders/types/order',
  '/api/problems',
  '/docs/guides/server/envelope',
];

// One build serves the tests of its HTML and those in a browser. Its base URL is also how the guides' routes start.
const site = copyPortal('/docs/');
let build: Build;
let host: Host;

beforeAll(async () => {
  build = await site.build();
  expect(build.exitCode, build.output).toBe(0);
  host = await build.serve();
});

afterAll(async () => {
  await host?.stop();
  site.remove();
});

const read = (route: string) => new StaticPage(build.read(route));

async function open(route: string): Promise<ApiPage> {
  const page = new ApiPage(await borrowFaultlessTab(), host);
  await page.open(route);
  return page;
}

describe('the built HTML', () => {
  test('has no broken link or anchor', () => {
    expect(build.output).not.toMatch(/broken/i);
  });

  test('shows the flat name beside the real type on the home page', () => {
    const text = read('/').readText('main');
    expect(text).toContain('ServiceResponsePageCustomerDto');
    expect(text).toContain('ServiceResponse<Page<CustomerDto>>');
  });

  test('gives an operation its address and its real type, with each name linked', () => {
    const page = read(CUSTOMERS);
    expect(page.readText()).toContain('GET http://localhost:8084/customer-service/v1/customers');
    expect(page.readText()).toContain('Returns ServiceResponse<Page<CustomerDto>>');
    expect(page.listLinks('article > dl a')).toEqual(
      ['service-response', 'page', 'customer-dto'].map((slug) => `/docs/api/customer/types/${slug}`),
    );
  });

  test('has a title, a description and breadcrumbs', () => {
    const page = read(CUSTOMERS);
    expect(page.readText('head title')).toBe('Get customers · Customer Service | API Portal');
    expect(page.$('meta[name=description]').attr('content')).toContain('Lists customers a page at a time.');
    expect(page.listTexts('.breadcrumbs li')).toEqual(['Customer Service', 'Customers', 'Get customers']);
  });

  test('opens the payload and folds its wrapping', () => {
    expect(read(CUSTOMERS).listSections('200')).toEqual([
      { title: 'Envelope ServiceResponse<T>', open: false },
      { title: 'Meta Meta at meta', open: false },
      { title: 'Page Page<T> at data', open: false },
      { title: 'Payload CustomerDto at data.content[]', open: true },
    ]);
  });

  test('marks fields and states their limits', () => {
    const order = read('/api/orders/get-order');
    expect(order.readField('response-200-id')).toBe('id string required read-only');
    expect(order.readField('response-200-trackingUrl')).toBe('trackingUrl string (uri) nullable new');
    expect(order.readField('response-200-trackingCode')).toBe('trackingCode string deprecated changed');
    expect(order.readText('#response-200-status')).toContain('PAID The money has arrived.');
    expect(read(PLACE_ORDER).readText()).toContain('cardToken string write-only');
    expect(read(CUSTOMERS).readText('#query-size')).toContain('Minimum 1 Maximum 100 Default 5');
  });

  test('holds the fields of every variant', () => {
    const text = read(PLACE_ORDER).readText();
    expect(text).toContain('InvoicePayment method = invoice');
    expect(text).toContain('purchaseOrder string required');
  });

  test('holds every example, and links error codes to the catalogue', () => {
    const page = read(PLACE_ORDER);
    expect(page.listExamples().map(({ status }) => status)).toEqual([undefined, 401, 422, 422]);
    expect(page.listLinks('#response-422 dt a')).toEqual([
      '/docs/api/problems#OUT_OF_STOCK',
      '/docs/api/problems#PAYMENT_DECLINED',
    ]);
  });

  test('links a download that exists for each language', () => {
    const files = build.listFiles().map((file) => `/docs/${file}`);
    const links = read(CUSTOMERS).listLinks('a[download]');
    expect(links.map((link) => link.split('.').pop())).toEqual(
      expect.arrayContaining(['java', 'ts', 'py', 'go', 'sh']),
    );
    expect(files).toEqual(expect.arrayContaining(links));
  });

  test('links the guides that the options name', () => {
    expect(read(CUSTOMERS).listLinks('nav[aria-label=Guides] a')).toEqual(
      ['server', 'client', 'errors'].map((guide) => `/docs/docs/guides/${guide}`),
    );
  });

  test('a build does not tell readers that a type is inferred', () => {
    expect(read('/api/library/search-books').readText()).toContain('Result<PagedList<Book>>');
    expect(read('/api/library/search-books').readText()).not.toContain('inferred');
  });

  test('lists a generic’s instances on its one page', () => {
    expect(read('/api/orders/types/api-result').listTexts('#instances + ul code').sort()).toEqual([
      'ApiResult<Cursor<Order>>',
      'ApiResult<Document>',
      'ApiResult<List<Document>>',
      'ApiResult<Order>',
    ]);
  });

  test.each(EACH_KIND_OF_PAGE)('repeats no id on %s', (route) => {
    const { $ } = read(route.replace(/#.*/, ''));
    const ids = $('[id]')
      .toArray()
      .map(({ attribs }) => attribs.id);
    expect(ids).toEqual([...new Set(ids)]);
  });
});

test.each(['java', 'csharp', 'typescript', 'python', 'go'])(
  "the client command writes the files of the portal's zip for %s",
  async (language) => {
    const out = path.join(site.dir, `${language}-client`);
    const args = ['client', 'static/specs/orders.yaml', '--lang', language, '--out', out, '--examples'];
    expect(await runCli(args, site.dir)).toMatchObject({ exitCode: 0, stderr: '' });
    const zip = build.listFiles().find((file) => file.endsWith(`orders-${language}-client.zip`));
    const zipped = Object.entries(unzipSync(readFileSync(path.join(build.outDir, zip)))).map(
      ([name, bytes]) => [name.replace(/^[^/]*\//, ''), Buffer.from(bytes).toString()],
    );
    const written = globSync('**', { cwd: out, dot: true }).map((name) => [
      name,
      readFileSync(path.join(out, name), 'utf8'),
    ]);
    expect(Object.fromEntries(written)).toEqual(Object.fromEntries(zipped));
  },
);

// The fixture has the last release's config and sample specs, and `files.txt`: what that release built from them.
describe('the last release', () => {
  const RELEASED = 'test/fixtures/released/8d1d793';

  test('its URLs are all still there', () => {
    const built = new Set(build.listFiles().map((file) => file.replaceAll(path.sep, '/')));
    const released = readFileSync(path.join(RELEASED, 'files.txt'), 'utf8').trim().split(/\r?\n/);
    expect(released.filter((file) => !built.has(file))).toEqual([]);
  });

  test('its config and specs give no warning', async () => {
    const old = copyPortal();
    onTestFinished(old.remove);
    rmSync(path.join(old.dir, 'static/specs'), { recursive: true });
    cpSync(RELEASED, old.dir, { recursive: true });
    expect((await runCli(['check'], old.dir)).output).toContain('4 specs: 0 errors, 0 warnings');
  });
});

describe('in a browser', () => {
  test('the example follows the response tab', async () => {
    const page = await open(PLACE_ORDER);
    expect(await page.readExample()).toMatchObject({ result: { id: 'ord_8Kq2mX' } });
    await page.getTab('422').click();
    expect(await page.readExample()).toMatchObject({ errorCode: 'OUT_OF_STOCK' });
    await page.examples.getByRole('combobox').selectOption('Payment declined');
    expect(await page.readExample()).toMatchObject({ errorCode: 'PAYMENT_DECLINED' });
  });

  test('the language is kept across pages and visits, and the response tab is not', async () => {
    const page = await open(CUSTOMERS);
    await page.getTab('curl').click();
    await page.getTab('400').click();
    await page.goTo('Get a customer');
    expect(await page.isSelected('curl')).toBe(true);
    expect(await page.isSelected('200')).toBe(true);
    expect(await page.readExample()).toHaveProperty('data.customerId');
    await page.open(PLACE_ORDER);
    await expect.poll(() => page.isSelected('curl')).toBe(true);
  });

  test('a link to a field opens its tab and sections, and scrolls to it', async () => {
    const page = await open(`${CUSTOMERS}#response-400-extensions-errors-field`);
    await expect.poll(() => page.isInView(page.getField('field'))).toBe(true);
    expect(await page.isSelected('400')).toBe(true);
    expect(await page.readExample()).toMatchObject({ status: 400 });

    await page.page.evaluate(() => (location.hash = 'response-200-page-hasNext'));
    await expect.poll(() => page.isInView(page.getField('hasNext'))).toBe(true);
    expect(await page.isSelected('200')).toBe(true);
  });

  test('a fragment that names nothing is harmless, sections fold, and a field’s name is its link', async () => {
    const page = await open(`${CUSTOMERS}#gone`);
    expect(await page.readTitle()).toBe('Get customers');
    expect(await page.getField('totalElements').isVisible()).toBe(false);
    await page.getSection('Page').click();
    await page.getField('totalElements').click();
    expect(page.page.url()).toBe(host.url(`${CUSTOMERS}#response-200-page-totalElements`));
    await page.getSection('Payload').click();
    expect(await page.getField('email').isVisible()).toBe(false);
  });

  test('an error code leads to its entry in the catalogue', async () => {
    const page = await open(`${PLACE_ORDER}#response-422`);
    await page.page.getByRole('link', { name: 'PAYMENT_DECLINED' }).click();
    const entry = page.page.getByRole('heading', { name: 'PAYMENT_DECLINED' });
    await expect.poll(() => page.isInView(entry)).toBe(true);
  });

  test('a snippet downloads, and the page is copied as Markdown', async () => {
    const api = await open(CUSTOMERS);
    const { name, text } = await api.downloadSnippet();
    expect(name).toMatch(/\.java$/);
    expect(text).toContain('ServiceResponse<Page<CustomerDto>>');

    const { page } = api;
    await page.getByRole('button', { name: 'Copy as Markdown' }).click();
    await page.getByRole('status').getByText('Copied').waitFor();
    const markdown = await page.evaluate(() => navigator.clipboard.readText());
    expect(markdown).toContain('# Get customers');
    expect(markdown).toContain('ServiceResponse<Page<CustomerDto>>');
  });

  test('the keyboard alone folds a section, switches tabs and reaches a download', async () => {
    const page = await open(CUSTOMERS);
    const { keyboard } = page.page;
    await page.tabTo(page.getSection('Meta'));
    await keyboard.press('Enter');
    expect(await page.getField('serverTime').isVisible()).toBe(true);

    await page.tabTo(page.getTab('Java'));
    await keyboard.press('ArrowLeft');
    await keyboard.press('Enter');
    expect(await page.isSelected('curl')).toBe(true);
    await page.tabTo(page.snippet.getByRole('link', { name: /^Download .*\.sh$/ }));

    await page.tabTo(page.getTab('200'));
    await keyboard.press('ArrowRight');
    await keyboard.press('Enter');
    expect(await page.readExample()).toMatchObject({ status: 400 });
  });

  test('without scripts, every response, example and download shows', async () => {
    const { page, close } = await openTab(await getBrowser(), { javaScriptEnabled: false });
    onTestFinished(close);
    await page.goto(host.url(PLACE_ORDER));
    expect(await page.locator('#response-422').isVisible()).toBe(true);
    expect(await page.locator('[data-response-examples] pre:visible').count()).toBe(4);
    expect(await page.locator('a[download$=".sh"]').isVisible()).toBe(true);
  });

  test('the code stands beside the fields on a wide screen, and below them on a phone', async () => {
    const page = await open(CUSTOMERS);
    const measureOffset = async () =>
      (await page.snippet.boundingBox())!.x - (await page.getSection('Payload').boundingBox())!.x;
    expect(await measureOffset()).toBeGreaterThan(400);
    await page.page.setViewportSize({ width: 360, height: 740 });
    expect(await measureOffset()).toBeLessThan(10);
  });

  test.each(EACH_KIND_OF_PAGE)(
    '%s has no axe violation in light and dark, and fits a phone',
    async (route) => {
      const api = await open(route);
      const { page } = api;
      await api.unfoldAll();
      for (const colorScheme of ['light', 'dark'] as const) {
        await page.emulateMedia({ colorScheme });
        await page.waitForSelector(`html[data-theme=${colorScheme}]`);
        // The navbar and the sidebar are alike on every page.
        const rules = { others: colorScheme === 'light', within: route === '/api/orders' ? 'html' : 'main' };
        expect(await findAxeViolations(page, rules), colorScheme).toEqual([]);
      }
      await page.setViewportSize({ width: 360, height: 740 });
      await expect.poll(() => api.scrollsSideways()).toBe(false);
    },
  );
});
