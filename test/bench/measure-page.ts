import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { launchBrowser, openTab } from '../support/browser';
import { serveFolder } from '../support/site';
import type { BuildRow } from './rows';

export interface PageFigures {
  /** Gzipped: the script that the page runs, that with what Docusaurus prefetches, and the JSON that it fetches. */
  scriptBytes: number;
  prefetchedBytes: number;
  dataBytes: number;
  /** In milliseconds. */
  search?: { firstResults: number; longestTask: number };
}

/** From the shortcut to the first result of a pasted query. Then it types the query, and a misspelling, key by key. */
async function measureSearch(page: Page, query: string): Promise<PageFigures['search']> {
  await page.evaluate(`window.longestTask = 0;
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) window.longestTask = Math.max(window.longestTask, duration);
    }).observe({ type: 'longtask' });`);
  const started = performance.now();
  await page.keyboard.press('/');
  const box = page.locator('dialog input[role="combobox"]');
  await page.keyboard.insertText(query);
  await page.waitForFunction(`document.querySelector('dialog [role="option"]')`);
  const firstResults = performance.now() - started;

  await box.clear();
  await page.keyboard.type(`${query}xq`, { delay: 80 });
  await page.waitForTimeout(500);
  return { firstResults, longestTask: await page.evaluate<number>('window.longestTask') };
}

export async function measurePage(outDir: string, { route, query }: BuildRow): Promise<PageFigures> {
  const [host, browser] = await Promise.all([serveFolder(outDir), launchBrowser()]);
  try {
    const { page, visit } = await openTab(browser);
    await page.context().route(
      (url) => url.hostname !== '127.0.0.1',
      (request) => request.abort(),
    );
    const requests: { file: string; type: string }[] = [];
    page.on('request', (request) => {
      const { pathname, hostname } = new URL(request.url());
      if (hostname === '127.0.0.1') requests.push({ file: pathname, type: request.resourceType() });
    });
    if (!fs.existsSync(path.join(outDir, route, 'index.html'))) throw new Error(`The build has no ${route}.`);
    await visit(host.url(route));
    await page.waitForLoadState('networkidle');

    const weigh = (isCounted: (request: (typeof requests)[number]) => boolean) =>
      [...new Set(requests.filter(isCounted).map(({ file }) => file))].reduce(
        (total, file) => total + gzipSync(fs.readFileSync(path.join(outDir, file))).length,
        0,
      );
    return {
      scriptBytes: weigh(({ type }) => type === 'script'),
      prefetchedBytes: weigh(({ file }) => file.endsWith('.js')),
      dataBytes: weigh(({ file }) => file.endsWith('.json')),
      search: query ? await measureSearch(page, query) : undefined,
    };
  } finally {
    await Promise.all([browser.close(), host.stop()]);
  }
}
