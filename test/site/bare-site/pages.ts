import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findAxeViolations } from '../../support/browser';
import { REPOSITORY } from '../../support/site';
import { ApiPage } from '../api-page';
import { StaticPage } from '../static-page';
import { borrowFaultlessTab, type Screen } from '../tabs';
import { LONG_NAME, type BareSite } from './site';

export function testPages(bare: BareSite): void {
  const read = (route: string) => new StaticPage(bare.build.read(route));

  async function open(route: string, screen?: Screen): Promise<ApiPage> {
    const page = new ApiPage(await borrowFaultlessTab(screen), bare.host);
    await page.open(route);
    return page;
  }

  test('each component that is named safe ejects with no import out of its folder', () => {
    const names: string[] = JSON.parse(
      readFileSync(path.join(REPOSITORY, 'plugin/theme/swizzle.json'), 'utf8'),
    );
    for (const name of names) {
      const source = readFileSync(path.join(bare.site.dir, 'src/theme', name, 'index.tsx'), 'utf8');
      expect(source, name).toContain('export interface Props');
      expect(source, name).not.toContain("from '../");
    }
  });

  test('the sidebar is a window in the HTML, and whole after hydration', async () => {
    const html = read('/api/wide/thing-45/');
    expect(html.$('.theme-doc-sidebar-menu a').length).toBeLessThanOrEqual(36);
    expect(html.readText('.theme-doc-sidebar-menu [aria-current=page]')).toBe('Thing 45');

    const page = await open('/api/wide/thing-45/');
    await expect.poll(() => page.sidebar.getByRole('button', { name: /^Group/ }).count()).toBe(60);
    expect(await page.sidebar.getByRole('button', { expanded: true }).allInnerTexts()).toEqual(['Group 45']);
    expect(await page.isInView(page.sidebar.getByRole('link', { name: 'Thing 45' }))).toBe(true);
  });

  test('the sidebar shows the API’s title as text', () => {
    expect(read('/api/hooks/').readText('.theme-doc-sidebar-menu')).toContain('Hooks <&> more');
  });

  test('an operation shows what is deprecated, missing, recursive or only a convention', () => {
    const page = read('/api/hooks/subscribe/');
    expect(page.readText('article > header')).toBe('Subscribe deprecated');
    expect(page.readField('response-200-owner')).toBe('owner Ghost not defined in the spec');
    expect(page.readText('#response-200-previous')).toContain('Recursive');
    expect(page.readText('#response-200-level')).toContain('1 LOW 2 HIGH');
    expect(page.readText('#response-500')).toContain('Team convention');
    expect(page.readText('#response-200')).not.toContain('convention');
  });

  test('a large body can be filtered, expanded and collapsed', async () => {
    const { page } = await open('/api/large/order/');
    const listRows = () => page.locator('#body-payload li[id] > p > a:visible').allInnerTexts();
    const filter = page.getByRole('searchbox', { name: 'Filter fields' });
    await filter.fill('postCode');
    await expect.poll(listRows).toEqual(['shipTo', 'post_code']);
    await filter.fill('');
    await expect.poll(listRows).toHaveLength(12);
    await page.getByRole('button', { name: 'Expand all' }).click();
    await expect.poll(listRows).toHaveLength(32);
    await page.getByRole('button', { name: 'Collapse all' }).click();
    await expect.poll(listRows).toHaveLength(12);
  });

  test('a callback shows its address and its body', () => {
    const text = read('/api/hooks/subscribe/').readText('section:has(> #callbacks)');
    expect(text).toContain('POST {$request.body#/url}');
    expect(text).toContain('renewedAt string');
  });

  test('every language is highlighted though the site adds none to Prism', async () => {
    const page = await open('/api/hooks/subscribe/');
    for (const language of ['Java', 'C#', 'TypeScript', 'Python', 'Go', 'curl']) {
      await page.getTab(language).click();
      expect(await page.snippet.locator('.token.string').count(), language).toBeGreaterThan(0);
    }
  });

  test("the theme's styles win over Infima's", async () => {
    const page = await open('/api/hooks/subscribe/');
    const rows = page.page.locator('article ul:has(> li[id])').first();
    expect(await rows.evaluate((list) => getComputedStyle(list).paddingLeft)).toBe('0px');
  });

  test('at 1280 px each call wraps inside its panel, clear of the edge', async () => {
    const page = await open('/api/hooks/subscribe/', { viewport: { width: 1280, height: 720 } });
    for (const language of ['Java', 'TypeScript', 'curl']) {
      await page.getTab(language).click();
      expect(await page.cutsOffCode(), language).toBe(false);
      const [panel, word] = await Promise.all(
        ['pre', '.token'].map((selector) => page.snippet.locator(selector).first().boundingBox()),
      );
      expect(word.x - panel.x, language).toBeGreaterThan(8);
    }
  });

  test('a long type name wraps on a phone', async () => {
    const page = await open('/api/hooks/subscribe/', { viewport: { width: 360, height: 740 } });
    await page.unfoldAll();
    expect(await page.scrollsSideways()).toBe(false);
    await page.page.getByRole('link', { name: LONG_NAME }).first().click();
    await expect.poll(() => page.readTitle()).toBe(LONG_NAME);
    expect(await page.scrollsSideways()).toBe(false);
  });

  test.each(['/api/hooks/subscribe/', '/partners/guides/errors/'])(
    '%s has no axe violation but for the site’s own colours',
    async (route) => {
      const page = await open(route);
      await page.unfoldAll();
      // Infima's default link colour and Prism's default theme are below the contrast that WCAG asks for.
      expect(await findAxeViolations(page.page, { contrast: false })).toEqual([]);
    },
  );
}
