import { expect, test } from 'vitest';
import { retype, type Start } from './reader';

export function testFinding(start: Start): void {
  test('a pasted URL leads to its operation', async () => {
    const reader = await start();
    await reader.open('/api');
    await reader.search('http://localhost:8084/customer-service/v1/customers/42?verbose=true');
    await reader.page.keyboard.press('Enter');
    await reader.expectTitle('Get a customer');
  });

  test('the filter leads to a field of a linked type, and Back finds the filter as it was', async () => {
    const reader = await start();
    const { page } = reader;
    const filter = page.getByRole('searchbox', { name: 'Filter fields' });
    const link = page.getByRole('link', { name: 'input.role' });
    await reader.open('/api/chat/create-reply');
    reader.weather.failing = /types\.json/;
    await retype(filter, 'rol');
    await page.getByText('It may be in a type that they link to.').waitFor();
    reader.weather.failing = undefined;
    await retype(filter, 'nothing');
    await page.getByText('No field matches.').waitFor();
    await retype(filter, 'input[0].role');
    await link.click();
    await reader.expectTitle('Message');
    await expect.poll(() => reader.isInView(reader.getField('role'))).toBe(true);

    await reader.go(-1);
    await link.waitFor();
    expect(await filter.inputValue()).toBe('input[0].role');
    expect(await reader.getField('extra0').isVisible()).toBe(false);
  });
}
