import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { SwizzleConfig } from '@docusaurus/types';
import type { Configuration } from 'webpack';

export const THEME_PATH = path.join(__dirname, '../browser/theme');
export const THEME_SOURCE_PATH = path.join(__dirname, '../../plugin/theme');

/** The interface strings that the package has for a locale: `zh`, `zh-CN` and `zh-Hans` all find `zh-Hans.json`. */
export function readTranslations(locale: string): Record<string, string> {
  // Docusaurus takes any word as a locale's name, so it may be no language tag.
  const [tag] = /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?(?=-|$)/i.exec(locale.replaceAll('_', '-')) ?? ['en'];
  const { language, script } = new Intl.Locale(tag).maximize();
  const file = [`${language}-${script}`, language]
    .map((name) => path.join(THEME_PATH, 'translations', `${name}.json`))
    .find((candidate) => existsSync(candidate));
  return file ? (JSON.parse(readFileSync(file, 'utf8')) as Record<string, string>) : {};
}

/** The components whose props are kept stable, so that `docusaurus swizzle` offers them as safe. */
export function getSwizzleConfig(): SwizzleConfig {
  const names = JSON.parse(readFileSync(path.join(THEME_PATH, 'swizzle.json'), 'utf8')) as string[];
  return {
    components: Object.fromEntries(names.map((name) => [name, { actions: { eject: 'safe', wrap: 'safe' } }])),
  };
}

/**
 * Docusaurus shares a module among chunks only when half of all routes have a chunk with it, so each kind of page
 * would bring its own copy of the field rows, tabs and code blocks, and prefetch those of the others.
 */
export function shareThemeCode(): Configuration {
  const test = /[\\/](browser[\\/]theme[\\/]OpenApi|theme[\\/](Tabs|TabItem|CodeBlock)|prismjs)[\\/]/;
  const openapi = { test, chunks: 'async', minChunks: 2, minSize: 5000 } as const;
  return { optimization: { splitChunks: { cacheGroups: { openapi } } } };
}
