import { launchBrowser, openTab } from '../support/browser';
import { createSite } from '../support/site';

const EDITS = 5;

/** Seconds from saving one spec under `npm start` until the open page shows the change, for several edits. */
export async function measureEdits(spec: string, apis: number): Promise<number[]> {
  const specs = Object.fromEntries(Array.from({ length: apis }, (_, index) => [`api${index}.json`, spec]));
  const site = createSite({ specs, quickNode: false, quickBundling: false });
  const [server, browser] = await Promise.all([site.start(), launchBrowser()]);
  const { page } = await openTab(browser);
  await page.goto(server.url('/api/api0/list-item0000'));
  await page.getByText('Display name of the Item0000').first().waitFor({ timeout: 120_000 });

  const times: number[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await page.waitForTimeout(3000);
    const started = performance.now();
    site.write(
      'static/specs/api0.json',
      spec.replaceAll('Display name of the Item0000', `Edit number ${edit}`),
    );
    // A locator backs off to half a second between looks, which would be added to the time.
    const isShown = `document.querySelector('article')?.textContent.includes('Edit number ${edit}')`;
    await page.waitForFunction(isShown, undefined, { polling: 50, timeout: 120_000 });
    times.push((performance.now() - started) / 1000);
  }
  await Promise.all([browser.close(), server.stop()]);
  site.remove();
  return times;
}
