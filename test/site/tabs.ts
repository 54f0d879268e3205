/**
 * A browser process compiles a site's scripts once, and that is a third of a first visit. So the tests of one worker
 * share a browser, and their tabs share a process. The browser ends with the worker.
 */
import { createServer } from 'node:http';
import once from 'lodash/once';
import type { BrowserContextOptions } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { launchBrowser, watchPage, WIDE, type Tab } from '../support/browser';
import { startHost } from '../support/site';

export type Screen = Pick<BrowserContextOptions, 'viewport' | 'reducedMotion'>;

/** A page of a test does not live long enough for V8's last compiler to pay. */
const QUICK_SCRIPTS = '--js-flags=--no-turbofan --min-semi-space-size=64 --max-semi-space-size=64';

export const getBrowser = once(() => launchBrowser(['--process-per-site', QUICK_SCRIPTS]));

/** A page on the loopback address that stays open, and so keeps the process. */
const getKeeper = once(async () => {
  const context = await (
    await getBrowser()
  ).newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
  const host = await startHost(
    createServer((_request, response) => response.end('Kept open')),
    '/',
  );
  const page = await context.newPage();
  await page.goto(host.url('/')).finally(host.stop);
  return { page, context, devTools: await context.newCDPSession(page) };
});

/**
 * A new tab, which takes its pop-ups and all that it stored with it when it closes. By default nothing is animated,
 * since a link in a category that is still unfolding can move between the press and the release of a click.
 */
export async function openSharedTab({
  viewport = WIDE,
  reducedMotion = 'reduce',
}: Screen = {}): Promise<Tab> {
  const keeper = await getKeeper();
  const page = await keeper.context.newPage();
  await page.setViewportSize(viewport);
  await page.emulateMedia({ reducedMotion });
  const origins = new Set<string>();
  page.on('framenavigated', (frame) => origins.add(new URL(frame.url()).origin));
  const popups: Tab['page'][] = [];
  page.on('popup', (popup) => popups.push(popup));
  return watchPage(page, async () => {
    await Promise.all([page, ...popups].map((it) => it.close()));
    for (const origin of origins)
      await keeper.devTools.send('Storage.clearDataForOrigin', {
        origin,
        storageTypes: 'local_storage,cookies',
      });
    await keeper.context.setOffline(false);
  });
}

/** The same, until the current test ends. */
export async function borrowTab(screen?: Screen): Promise<Tab> {
  const tab = await openSharedTab(screen);
  onTestFinished(tab.close);
  return tab;
}

/** The same, and the test fails if the page logs an error. */
export async function borrowFaultlessTab(screen?: Screen): Promise<Tab> {
  const tab = await borrowTab(screen);
  onTestFinished(() => expect(tab.errors).toEqual([]));
  return tab;
}
