/** Links to a doc's `.md` file, from a description or a note. */
import path from 'node:path';
import {
  aliasedSitePath,
  parseLocalURLPath,
  resolveMarkdownLinkPathname,
  serializeURLPath,
} from '@docusaurus/utils';
import type { Diagnostic } from '../../diagnostics';
import { decodePercents } from '../../load/tree/pointer';
import type { FindDoc } from '../site';
import { isDocLink } from '../text/file-links';
import { showIn, type DocsVersion, type PublishedApi } from './apis';

/** From each doc's file to its route. A translated doc is also found by the file that it translates. */
export function listDocRoutes(siteDir: string, docs: DocsVersion[]): Map<string, string> {
  return new Map(
    docs.flatMap(({ docs: pages, contentPath, contentPathLocalized = contentPath }) => {
      const [original, translated] = [contentPath, contentPathLocalized].map(
        (it) => `${aliasedSitePath(it, siteDir)}/`,
      );
      return pages.flatMap(({ source, permalink }) =>
        [source, source.replace(translated!, () => original!)].map((file) => [file, permalink] as const),
      );
    }),
  );
}

/** Follows Docusaurus's rule for a link in a doc. The docs versions that show the API are tried first. */
export function createDocFinder(
  siteDir: string,
  docs: DocsVersion[],
  sourceToPermalink: Map<string, string>,
  apis: PublishedApi[],
): FindDoc {
  return (url, file, apiId) => {
    const link = isDocLink(url) && parseLocalURLPath(url);
    if (!link) return undefined;
    const api = apis.find(({ spec }) => spec.id === apiId);
    const showsApi = (version: DocsVersion): boolean => !api || showIn(api.current ?? api, version) === api;
    // Docusaurus decodes the path, and throws at a stray `%`.
    const pathname = decodePercents(link.pathname).replaceAll('%', '%25');
    const sourceFilePath = path.resolve(siteDir, file);
    const noDocs = { contentPath: siteDir, contentPathLocalized: undefined };
    for (const contentPaths of [...docs.filter(showsApi), ...docs, noDocs]) {
      const found = resolveMarkdownLinkPathname(pathname, {
        siteDir,
        sourceFilePath,
        sourceToPermalink,
        contentPaths,
      });
      if (found) return serializeURLPath({ ...link, pathname: found });
    }
    return undefined;
  };
}

/** A spec that was written for its vendor's site links to files there, so where that site is known this is a hint. */
export function findDeadDocLinks({ context: { docLinks, resolveUrl } }: PublishedApi): Diagnostic[] {
  return [...docLinks].flatMap(([url, position]): Diagnostic[] => {
    const target = resolveUrl(url, 'link');
    if (target?.startsWith('/')) return [];
    const outcome = target ? `it leads to ${target}` : 'it is shown as plain text';
    return [
      {
        ...position,
        severity: target ? 'hint' : 'warning',
        message: `The link "${url}" names no doc of this site, so ${outcome}.`,
        remedy:
          'Start its path with "/" from the docs folder or the site\'s, or with "./" or "../" from this file.',
      },
    ];
  });
}
