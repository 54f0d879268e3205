import type { Page } from 'playwright-core';
import { findAxeViolations, WIDE } from '../support/browser';

const PHONE = { width: 360, height: 740 };

function listSidewaysScrolls(page: Page): Promise<string[]> {
  return page
    .locator('html, dialog > div')
    .evaluateAll((all) =>
      all.filter((it) => it.scrollWidth > it.clientWidth).map((it) => `${it.tagName} scrolls sideways`),
    );
}

/**
 * What axe finds in the page, or `within` a part of it, and what scrolls sideways. Each rule is tried where it can
 * differ: contrast in both colour schemes, and the others at both widths. The site must follow the system's scheme.
 */
export async function findFaultsOnEachScreen(page: Page, within?: string): Promise<string[]> {
  const faults: string[] = [];
  for (const [colorScheme, viewport, rules] of [
    ['dark', WIDE, { others: false }],
    ['light', PHONE, { contrast: false }],
    ['light', WIDE, {}],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    await page.waitForSelector(`html[data-theme=${colorScheme}]`);
    const found = [
      ...(await findAxeViolations(page, { ...rules, within })),
      ...(await listSidewaysScrolls(page)),
    ];
    faults.push(...found.map((fault) => `${colorScheme}, ${viewport.width} px: ${fault}`));
  }
  return faults;
}
