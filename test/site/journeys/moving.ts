import { expect, test } from 'vitest';
import { CUSTOMERS, type Reader, type Start } from './reader';

const SHORT = { viewport: { width: 1440, height: 500 } };
const PHONE = { viewport: { width: 375, height: 600 } };

async function leaveForErrorItem(reader: Reader) {
  await reader.getTab('400').click();
  await reader.page.locator('#response-400-extensions summary').first().click();
  const link = reader.page.locator('#response-400').getByRole('link', { name: 'ErrorItem' });
  await link.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const left = await reader.readView();
  expect(left).toMatchObject({ status: '400', top: expect.toSatisfy((top) => top > 300) });
  await link.click();
  await reader.expectTitle('ErrorItem');
  return left;
}

export function testMoving(start: Start): void {
  test.each(['', '#query-size'])(
    'Back to the address with %j brings back the tab, folds and position',
    async (hash) => {
      const reader = await start(SHORT);
      await reader.open(CUSTOMERS + hash);
      await reader.settle();
      const left = await leaveForErrorItem(reader);
      await reader.go(-1);
      await expect.poll(reader.readView).toEqual(left);
      expect(await reader.readExample()).toMatchObject({ status: 400 });

      await reader.page.reload();
      await expect.poll(reader.readView).toEqual(left);
      await reader.go(1);
      await reader.expectTitle('ErrorItem');
      await reader.go(-1);
      await expect.poll(reader.readView).toEqual(left);
      expect(reader.listErrors()).toEqual([]);
    },
  );

  test('a new visit to a page starts afresh, and Back keeps the language chosen since', async () => {
    const reader = await start(SHORT);
    await reader.open(CUSTOMERS);
    const fresh = await reader.readView();
    await leaveForErrorItem(reader);
    await reader.goTo('Get customers');
    expect(await reader.readView()).toEqual(fresh);
    await reader.getTab('curl').click();
    await reader.go(-2);
    await expect.poll(() => reader.isSelected('400')).toBe(true);
    expect(await reader.isSelected('curl')).toBe(true);
  });

  test('a link to a field leads there each time, and Back leads to where it was clicked', async () => {
    const reader = await start(SHORT);
    await reader.open('/api/depot/types/box');
    const field = reader.getField('field20');
    const tops: number[] = [];
    for (let clicks = 0; clicks < 2; clicks++) {
      await field.evaluate((element) => element.scrollIntoView({ block: 'end' }));
      tops.push((await reader.readView()).top);
      await field.evaluate((element: HTMLElement) => element.click());
      await reader.settle();
      expect((await field.boundingBox())!.y).toBeLessThan(200);
    }
    await reader.go(-1);
    await expect.poll(reader.readView).toMatchObject({ top: tops[0] });
  });

  test('folds that are opened while the page loads stay open', async () => {
    const reader = await start();
    const release = reader.hold(/page-data/);
    await reader.page.goto(reader.url(CUSTOMERS));
    await reader.getSection('Meta').click();
    await reader.getSection('Payload').click();
    const early = await reader.readView();
    release();
    await reader.page.locator('html[data-has-hydrated=true]').waitFor();
    await reader.page.getByRole('button', { name: 'Copy as Markdown', disabled: false }).waitFor();
    await reader.settle();
    expect(await reader.readView()).toEqual(early);
    expect(await reader.getField('serverTime').isVisible()).toBe(true);
  });

  test('the sidebar follows the page, down and up', async () => {
    const reader = await start(SHORT);
    const current = reader.sidebar.locator('[aria-current=page]');
    await reader.open('/api/depot/read-box0');
    await reader.page.getByRole('link', { name: 'Box', exact: true }).first().click();
    await reader.expectTitle('Box');
    await expect.poll(() => reader.isInView(current)).toBe(true);
    await reader.go(-1);
    await reader.expectTitle('Box number 0');
    await expect.poll(() => reader.isInView(current)).toBe(true);
  });

  test("a phone's menu opens at the current page", async () => {
    const reader = await start(PHONE);
    await reader.open('/api/depot/read-box22');
    const current = reader.page.locator('.navbar-sidebar [aria-current=page]');
    await reader.page
      .locator('.navbar-sidebar')
      .getByText('Box number 2', { exact: true })
      .waitFor({ state: 'attached' });
    await reader.page.getByRole('button', { name: 'Toggle navigation bar' }).click();
    await expect.poll(() => reader.isInView(current)).toBe(true);
  });
}
