import { readFile } from 'node:fs/promises';
import type { Locator, Page } from 'playwright-core';
import type { Tab } from '../support/browser';
import type { Host } from '../support/site';

/** One of the plugin's pages in a browser, in the words of its reader. */
export class ApiPage {
  readonly page: Page;

  constructor(
    private readonly tab: Tab,
    private readonly host: Host,
  ) {
    this.page = tab.page;
  }

  open(route: string): Promise<void> {
    return this.tab.visit(this.host.url(route));
  }

  readTitle(): Promise<string> {
    return this.page.locator('h1').innerText();
  }

  get sidebar(): Locator {
    return this.page.getByRole('navigation', { name: 'Docs sidebar' });
  }

  async goTo(title: string): Promise<void> {
    await this.sidebar.getByRole('link', { name: title }).click();
    await this.page.getByRole('heading', { level: 1, name: title }).waitFor();
  }

  /** A response's status or a language. */
  getTab(name: string): Locator {
    return this.page.getByRole('tab', { name, exact: true });
  }

  async isSelected(name: string): Promise<boolean> {
    return (await this.getTab(name).getAttribute('aria-selected')) === 'true';
  }

  /** The line that folds a section of the selected response. */
  getSection(title: string): Locator {
    return this.page.locator('[role=tabpanel]:visible summary', { hasText: new RegExp(`^${title} `) });
  }

  /** A field's name, which is its link, where the reader can see it. */
  getField(name: string): Locator {
    return this.page.locator('article li[id]').getByRole('link', { name, exact: true });
  }

  /** Whether the reader sees the element: on the screen, and not under the navbar. */
  isInView(locator: Locator): Promise<boolean> {
    return locator.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    });
  }

  get examples(): Locator {
    return this.page.locator('[data-response-examples]');
  }

  async readExample(): Promise<unknown> {
    return JSON.parse(await this.examples.locator('pre:visible').innerText());
  }

  get snippet(): Locator {
    return this.page.locator('[role=tabpanel]:visible', { has: this.page.locator('a[download]') });
  }

  async downloadSnippet(): Promise<{ name: string; text: string }> {
    const [download] = await Promise.all([
      this.page.waitForEvent('download'),
      this.snippet.getByRole('link', { name: /^Download/ }).click(),
    ]);
    return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'utf8') };
  }

  /** Presses Tab until the element has the focus. */
  async tabTo(locator: Locator): Promise<void> {
    for (let presses = 0; presses < 150; presses++) {
      await this.page.keyboard.press('Tab');
      if (await locator.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error(`The keyboard does not reach ${locator}.`);
  }

  async unfoldAll(): Promise<void> {
    await this.page.locator('article details').evaluateAll((folds) => {
      for (const fold of folds) fold.setAttribute('open', '');
    });
  }

  /** Whether a block of code that the reader sees has a line that runs out of it. */
  cutsOffCode(): Promise<boolean> {
    return this.page.evaluate(() =>
      [...document.querySelectorAll('article pre')].some(
        (block) => block.checkVisibility() && block.scrollWidth > block.clientWidth + 1,
      ),
    );
  }

  scrollsSideways(): Promise<boolean> {
    return this.page.evaluate(() => document.documentElement.scrollWidth > window.innerWidth);
  }
}
