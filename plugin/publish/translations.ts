import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** The interface strings that the package has for a locale: `zh`, `zh-CN` and `zh-Hans` all find `zh-Hans.json`. */
export function readTranslations(themePath: string, locale: string): Record<string, string> {
  const { language, script } = new Intl.Locale(locale).maximize();
  const file = [`${language}-${script}`, language]
    .map((name) => path.join(themePath, 'translations', `${name}.json`))
    .find((candidate) => existsSync(candidate));
  return file ? (JSON.parse(readFileSync(file, 'utf8')) as Record<string, string>) : {};
}
