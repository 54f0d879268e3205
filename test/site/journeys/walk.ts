import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { load } from 'cheerio';
import { expect, test } from 'vitest';
import { CUSTOMERS, type Reader, type Start } from './reader';

/** `WALK_SEEDS=7,8,9` tries other walks. */
const SEEDS = (process.env.WALK_SEEDS ?? '1').split(',').map(Number);
const STEPS = 30;
const ACTIONS = ['link', 'link', 'link', 'arrange', 'arrange', 'back', 'back', 'forward', 'reload'] as const;
const DATA = ['fine', 'fine', 'fine', 'failing', 'slow'] as const;

const step = fc.record({
  action: fc.constantFrom(...ACTIONS),
  data: fc.constantFrom(...DATA),
  choice: fc.nat(),
});

interface Entry {
  url: string;
  /** How the reader left it. */
  view?: object;
}

/** Clicks one of the visible links to another API page, and gives its URL. */
function followLink({ page }: Reader, choice: number): Promise<string> {
  return page.evaluate((chosen) => {
    const links = [...document.querySelectorAll<HTMLAnchorElement>('.main-wrapper a[href*="/api"]')].filter(
      (link) =>
        link.checkVisibility() &&
        !/\./.test(link.pathname) &&
        link.pathname !== location.pathname &&
        link.host === location.host,
    );
    const link = links[chosen % links.length]!;
    window.setTimeout(() => link.click());
    return link.href;
  }, choice);
}

function arrange({ page }: Reader, choice: number): Promise<void> {
  return page.evaluate(async (chosen) => {
    // The HTML prints a repeated error's body once, so later tabs differ while a page has no data.
    for (const selector of ['section [role=tab]:nth-child(-n+2)', 'article details > summary']) {
      const shown = [...document.querySelectorAll<HTMLElement>(selector)].filter((it) =>
        it.checkVisibility(),
      );
      shown[chosen % shown.length]?.click();
      await new Promise(requestAnimationFrame);
    }
    scrollTo(0, chosen % 400);
  }, choice);
}

export function testRandomWalk(start: Start): void {
  test.each(SEEDS)(
    'with seed %i shows the page of its address, as it was left, after each step',
    async (seed) => {
      const reader = await start();
      const { page, weather } = reader;
      await reader.open(CUSTOMERS);
      let entries: Entry[] = [{ url: page.url() }];
      let at = 0;
      const trace: string[] = [];
      for (const { action, data, choice } of fc.sample(step, { seed, numRuns: STEPS, unbiased: true })) {
        await reader.settle();
        entries[at]!.view = await reader.readView();
        weather.failing = data === 'failing' ? /page-data/ : undefined;
        weather.held = data === 'slow' ? { urls: /page-data/, until: setTimeout(choice % 900) } : undefined;

        if (action === 'link')
          entries = [...entries.slice(0, ++at), { url: await followLink(reader, choice) }];
        else if (action === 'reload') await page.reload();
        else if (action === 'arrange') await arrange(reader, choice);
        else {
          const delta = action === 'back' ? -1 : 1;
          if (!entries[at + delta]) continue;
          at += delta;
          await reader.go(delta);
        }

        const { url, view } = entries[at]!;
        trace.push(`${action} (data ${data}) ${url}`);
        const message = trace.join('\n');
        const title = load(await (await fetch(url)).text())('h1').text();
        const read = () =>
          page
            .evaluate(() => [
              location.href,
              document.documentElement.dataset.hasHydrated,
              document.querySelector('h1')?.textContent,
            ])
            .catch(String);
        await expect.poll(read, { message }).toEqual([url, 'true', title]);
        if (view && action !== 'arrange') await expect.poll(reader.readView, { message }).toEqual(view);
      }
      expect(reader.listErrors()).toEqual([]);
    },
  );
}
