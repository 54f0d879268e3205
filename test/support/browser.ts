import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type axe from 'axe-core';
import {
  chromium,
  type Browser,
  type BrowserContextOptions,
  type LaunchOptions,
  type Page,
} from 'playwright-core';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome.exe'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

export const WIDE = { width: 1440, height: 900 };

const require = createRequire(import.meta.url);

export interface Tab {
  page: Page;
  /** Console errors and uncaught exceptions so far. React reports a failed hydration as one of these. */
  errors: string[];
  /** Loads a page and waits until it is hydrated. */
  visit(url: string): Promise<void>;
  close(): Promise<void>;
}

function findInstalledChrome(): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));
  return process.env.CHROME_PATH || [...candidates, MAC_CHROME].find((file) => existsSync(file));
}

/** The package also has the libraries and fonts that a bare machine lacks, but unpacks them only on AWS Lambda. */
async function unpackChromium(): Promise<LaunchOptions> {
  const entry = require.resolve('@sparticuz/chromium');
  const { inflate } = require(path.join(entry, '../lambdafs.cjs'));
  const unpack = (name: string) => inflate(path.join(entry, '../../../bin', `${name}.br`));
  const [executablePath, libraries, fonts] = await Promise.all(
    ['chromium', 'al2023.tar', 'fonts.tar', 'swiftshader.tar'].map(unpack),
  );
  return {
    executablePath,
    env: { ...process.env, LD_LIBRARY_PATH: path.join(libraries, 'lib'), FONTCONFIG_PATH: fonts },
  };
}

/** Vitest's global setup. Test files that run side by side would each unpack into the same folder. */
export async function setup(): Promise<void> {
  if (!findInstalledChrome()) await unpackChromium();
}

export async function launchBrowser(args: string[] = []): Promise<Browser> {
  const executablePath = findInstalledChrome();
  return chromium.launch({ args, ...(executablePath ? { executablePath } : await unpackChromium()) });
}

export function watchPage(page: Page, close: Tab['close']): Tab {
  // A busy machine is slow, and that is no failure.
  page.context().setDefaultTimeout(90_000);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    const { url } = message.location();
    // The browser asks for an icon by itself, and a bare test site has none.
    if (message.type() === 'error' && !url.endsWith('/favicon.ico'))
      errors.push(`${message.text()} (${url})`);
  });
  return {
    page,
    errors,
    async visit(url) {
      await page.goto(url);
      await page.waitForSelector('html[data-has-hydrated="true"]', { state: 'attached' });
    },
    close,
  };
}

/** A tab with storage of its own, on a wide screen unless `options` say otherwise. */
export async function openTab(browser: Browser, options: BrowserContextOptions = {}): Promise<Tab> {
  const context = await browser.newContext({ viewport: WIDE, ...options });
  return watchPage(await context.newPage(), () => context.close());
}

/** What axe finds against WCAG 2.1 AA, one line for each element. The rule on contrast is by far the slowest. */
export async function findAxeViolations(
  page: Page,
  { contrast = true, others = true, within = 'html' } = {},
): Promise<string[]> {
  // A colour that is still changing would be judged half way.
  await page.evaluate(() =>
    document.getAnimations().forEach((it) => it instanceof CSSTransition && it.finish()),
  );
  if (await page.evaluate('!window.axe'))
    await page.evaluate(`${readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8')};\nnull`);
  const { violations } = await page.evaluate(
    ({ selector, ...options }) => (window as unknown as { axe: typeof axe }).axe.run(selector, options),
    {
      selector: within,
      runOnly: others
        ? ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa']
        : ['color-contrast', 'link-in-text-block'],
      rules: { 'color-contrast': { enabled: contrast } },
      resultTypes: ['violations' as const],
    },
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
  );
}
