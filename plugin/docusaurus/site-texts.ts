/** The texts that may name a file of `static/`, which tell whether only a hidden part needs that file. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import escapeRegExp from 'lodash/escapeRegExp';
import type { AllContent, LoadContext } from '@docusaurus/types';
import { globSync } from 'tinyglobby';
import { toRelativePath } from '../load/disk/files';
import { decodePercents } from '../load/tree/pointer';
import { listContentValues } from '../publish/text/site-pages';

export interface SiteText {
  text: string;
  /** Where it was read, if a relative path in it starts there. */
  file?: string;
}

export type SiteContext = Pick<LoadContext, 'siteDir' | 'siteConfig' | 'baseUrl'>;

const SOURCES =
  '**/{*.{md,mdx,html,css,scss,js,jsx,mjs,ts,tsx,yml,webmanifest},_category_.json,manifest.json}';
/** The translations of the notes are not the site's own: a hidden operation may have one. */
const NOT_OWN = ['**/node_modules/**', '*/docusaurus-plugin-openapi-generics*/**'];

export const readSiteFile = (file: string): SiteText => ({ file, text: readFileSync(file, 'utf8') });

export function readSiteFiles(folder: string, pattern = SOURCES): SiteText[] {
  return globSync(pattern, { cwd: folder, ignore: NOT_OWN }).map((name) =>
    readSiteFile(path.join(folder, name)),
  );
}

/** Not the whole of the site's folder, which may hold the build for another audience. */
export function readSiteTexts({ siteDir, siteConfig }: SiteContext, otherPlugins: AllContent): SiteText[] {
  const contentFolders = listContentValues(otherPlugins, 'source').flatMap(
    (source) => /^@site\/((?:\.\.\/)*[^/.][^/]*)\//.exec(source)?.[1] ?? [],
  );
  const folders = new Set(['src', 'i18n', ...contentFolders, ...siteConfig.staticDirectories]);
  return [
    { text: JSON.stringify(siteConfig) },
    ...readSiteFiles(siteDir, '*.{md,mdx,js,mjs,cjs,ts}'),
    ...[...folders].flatMap((folder) => readSiteFiles(path.resolve(siteDir, folder))),
  ];
}

/** Gives a test of whether one of the texts has a file's path: on the site, in a whole URL, or from the text's own file. */
export function indexTexts(texts: SiteText[], baseUrl: string): (file: string, sitePath: string) => boolean {
  // A spec's download has its line breaks as escapes.
  const decoded = texts.map((it) => ({ ...it, text: decodePercents(it.text).replaceAll('\\n', '\n') }));
  const start = String.raw`(?<![\w./-])(?:\w+://[^/\s]*|@site)?[./]*(?:${escapeRegExp(baseUrl.slice(1))}|static/)?`;
  return (file, sitePath) =>
    decoded.some(({ text, file: own }) => {
      if (!text.includes(path.basename(file))) return false;
      const names = [sitePath, ...(own ? [toRelativePath(path.dirname(own), file)] : [])];
      // A name such as `CNAME` is also a word.
      const paths = names.map((name) => escapeRegExp(/[./]/.test(name) ? name : `/${name}`));
      return new RegExp(String.raw`${start}(?:${paths.join('|')})(?!\.?[\w-])`).test(text);
    });
}
