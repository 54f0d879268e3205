import path from 'node:path';
import type { DocMetadata, LoadedContent, LoadedVersion } from '@docusaurus/plugin-content-docs';
import type { AllContent, LoadContext } from '@docusaurus/types';
import { memoize } from '../../cache';
import { isFile } from '../../load/disk/files';
import { decodePercents } from '../../load/tree/pointer';
import type { Publication } from '../publication';
import { dropTrailingSlash } from '../sidebar-window';
import type { Site } from '../site';

/** Tells whether the site serves a path, base URL included. */
type PathChecker = (pathname: string) => boolean;

const pathCheckers = new WeakMap<Site, PathChecker>();

/** Returns `undefined` until every plugin has loaded its content. */
export const getPathChecker = (site: Site): PathChecker | undefined => pathCheckers.get(site);

export const DOCS_PLUGIN = 'docusaurus-plugin-content-docs';

/** Every version of every docs plugin of the site, the latest of each first. */
export function listDocsVersions(allContent: AllContent): (LoadedVersion & { pluginId: string })[] {
  const instances = Object.entries(allContent[DOCS_PLUGIN] ?? {}) as [string, LoadedContent][];
  return instances
    .flatMap(([pluginId, { loadedVersions }]) => loadedVersions.map((it) => ({ ...it, pluginId })))
    .sort((left, right) => Number(right.isLast) - Number(left.isLast));
}

export const getDocFile = ({ source }: DocMetadata): string => source.replace(/^@site\//, '');

/** Docusaurus shows a plugin no routes but its own. Each doc, blog post and page has a `permalink` and a `source`. */
export function listContentValues(content: unknown, name: string): string[] {
  const values: string[] = [];
  const seen = new Set([content]);
  // The loop also visits the members that it adds to `seen`.
  for (const value of seen) {
    for (const [key, member] of Object.entries(value ?? {})) {
      if (key === name && typeof member === 'string') values.push(member);
      else if (typeof member === 'object') seen.add(member);
    }
  }
  return values;
}

/** Notes what a description may link to: other plugins' pages, this plugin's pages and the static files. */
export function recordSitePaths(
  site: Site,
  { siteDir, baseUrl, siteConfig }: Pick<LoadContext, 'siteDir' | 'baseUrl' | 'siteConfig'>,
  otherContent: AllContent,
  publications: Publication[],
  isWithheld: (file: string) => boolean = () => false,
): void {
  const routes = publications.flatMap(({ groups }) => groups).flatMap((group) => group.routes);
  const pages = new Set(
    [...listContentValues(otherContent, 'permalink'), ...routes.map((it) => it.path)].map(dropTrailingSlash),
  );
  const isStatic = (file: string): boolean =>
    siteConfig.staticDirectories.some((folder) =>
      [file, `${file}/index.html`].some(
        (it) => isFile(path.resolve(siteDir, folder, `./${it}`)) && !isWithheld(it),
      ),
    );
  const isServed = memoize(
    (pathname: string) =>
      pages.has(dropTrailingSlash(pathname)) ||
      (pathname.startsWith(baseUrl) && isStatic(pathname.slice(baseUrl.length))),
  );
  pathCheckers.set(site, (written) => isServed(decodePercents(written)));
}
