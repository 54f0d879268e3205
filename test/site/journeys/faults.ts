import { expect, test } from 'vitest';
import { CUSTOMERS, type Start } from './reader';

const ERROR_FIELD = '#response-400-extensions-errors-field';

export function testFaults(start: Start): void {
  test('without its data a page says so, shows a linked field, switches tabs, searches, and recovers', async () => {
    const reader = await start();
    const { page, weather } = reader;
    weather.failing = /page-data/;
    await reader.open(CUSTOMERS + ERROR_FIELD);
    await page.getByRole('alert').getByText('answered 503').waitFor();
    await expect.poll(() => reader.isInView(reader.page.locator(`${ERROR_FIELD} a`))).toBe(true);
    expect(await page.title()).toContain('Get customers');
    expect(await reader.search('ErrorItem')).toContain('ErrorItem');
    await page.keyboard.press('Escape');

    await reader.getTab('200').click();
    await reader.getSection('Meta').click();
    await reader.getField('serverTime').waitFor();
    const { status, folds } = await reader.readView();
    weather.failing = undefined;
    await page.getByRole('alert').waitFor({ state: 'detached' });
    await reader.settle();
    expect(await reader.readView()).toMatchObject({ status, folds });
    expect(await page.getByRole('button', { name: 'Copy as Markdown' }).isEnabled()).toBe(true);
    expect(reader.listErrors()).toEqual([]);
  });

  test('data that never comes leaves the tabs working', async () => {
    const reader = await start();
    reader.hold(/page-data/);
    await reader.open(CUSTOMERS + ERROR_FIELD);
    await reader.page.getByText('Loading this page’s data').waitFor();
    await expect.poll(() => reader.isInView(reader.page.locator(`${ERROR_FIELD} a`))).toBe(true);
  });

  test('when the data starts to fail, links, Back and Forward still show the page of the address', async () => {
    const reader = await start();
    await reader.open('/api/depot/read-box1');
    await reader.sidebar.getByText('Box number 22').waitFor();
    reader.weather.failing = /page-data/;
    await reader.sidebar.getByText('Box number 22').click();
    await reader.expectTitle('Box number 22');
    await reader.go(-1);
    await reader.expectTitle('Box number 1');
    await reader.go(1);
    await reader.expectTitle('Box number 22');
  });

  test('offline, a page that the tab lacks says so, and comes when the network does', async () => {
    const reader = await start();
    await reader.open('/api/depot/read-box1');
    await reader.sidebar.getByText('Box number 22').waitFor();
    await reader.page.context().setOffline(true);
    await reader.sidebar.getByText('Box number 22').click();
    await reader.page.getByRole('alert').getByText('This page could not be loaded.').waitFor();
    await reader.page.context().setOffline(false);
    await reader.expectTitle('Box number 22');
  });

  test('a tab from before a deploy gets the new text and the new pages', async () => {
    const [shop, depot] = [await start(), await start()];
    await shop.open('/api/shop/read-box0');
    await depot.open('/api/depot/read-box0');
    await depot.sidebar.getByText('Box number 20').waitFor();
    for (const reader of [shop, depot]) {
      reader.weather.edition = 1;
      await reader.sidebar.getByText('Box number 1', { exact: true }).click();
      await reader.expectTitle('Box number 1');
      expect(await reader.page.locator('article').innerText()).toContain('Second edition');
    }
    // Its list of pages has changed too, so this tab has loaded the site again.
    await depot.sidebar.getByText('Box number 24').waitFor();
  });

  test('a tab from before a deploy finds a new API, and opens it', async () => {
    const reader = await start();
    const { page } = reader;
    await reader.open(CUSTOMERS);
    await reader.search('Depot');
    await page.keyboard.press('Escape');
    reader.weather.edition = 1;
    expect(await reader.search('Harbour')).toContain('Harbour');
    await page.keyboard.press('Enter');
    await reader.expectTitle('Harbour');
  });

  test('a page that no deploy has is not found, and Back leads away', async () => {
    const reader = await start();
    await reader.open(CUSTOMERS);
    await reader.page.evaluate(() => {
      history.pushState({}, '', 'no-such-operation');
      dispatchEvent(new PopStateEvent('popstate', { state: {} }));
    });
    await reader.expectTitle('Page Not Found');
    await reader.go(-1);
    await reader.expectTitle('Get customers');
  });

  test('a host may lower-case every path', async () => {
    const reader = await start();
    reader.weather.lowerCases = true;
    await reader.open('/api/depot/read-box15');
    expect(reader.page.url()).toContain('/zh-hans/');
    await reader.sidebar.getByText('Box number 23').waitFor();
    await reader.expectTitle('Box number 15');
    expect(await reader.sidebar.locator('[aria-current=page]').innerText()).toBe('Box number 15');
    await reader.goTo('Box number 23');
    expect(reader.listErrors()).toEqual([]);
  });
}
