import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { SwizzleConfig } from '@docusaurus/types';

export const THEME_PATH = path.join(__dirname, '../browser/theme');
export const CLIENT_MODULE = path.join(__dirname, '../browser/docusaurus/client/shared-paths.js');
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
