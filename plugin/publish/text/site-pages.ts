import { statSync } from 'node:fs';
import path from 'node:path';
import type { AllContent, LoadContext } from '@docusaurus/types';
import { decodePercents } from '../../load/pointer';

const dropSlash = (route: string): string => route.replace(/\/$/, '');

/** Docusaurus shows a plugin no routes but its own. Docs, blogs and pages all give theirs as `permalink`. */
function listPermalinks(content: unknown): string[] {
  const permalinks: string[] = [];
  const seen = new Set([content]);
  for (const value of seen) {
    for (const [key, member] of Object.entries(value ?? {})) {
      if (key === 'permalink' && typeof member === 'string') permalinks.push(member);
      else if (typeof member === 'object') seen.add(member);
    }
  }
  return permalinks;
}

/** Tells whether the site serves a path, base URL included: another plugin's page, one of `routes` or a static file. */
export function createPathTest(
  { siteDir, baseUrl, siteConfig }: Pick<LoadContext, 'siteDir' | 'baseUrl' | 'siteConfig'>,
  otherContent: AllContent,
  routes: string[],
): (pathname: string) => boolean {
  const pages = new Set([...listPermalinks(otherContent), ...routes].map(dropSlash));
  const isStatic = (file: string): boolean =>
    siteConfig.staticDirectories.some((folder) =>
      [file, `${file}/index.html`].some((it) => isFile(path.resolve(siteDir, folder, `./${it}`))),
    );
  const known = new Map<string, boolean>();
  return (written) => {
    const pathname = decodePercents(written);
    if (pages.has(dropSlash(pathname))) return true;
    if (!known.has(pathname))
      known.set(pathname, pathname.startsWith(baseUrl) && isStatic(pathname.slice(baseUrl.length)));
    return known.get(pathname)!;
  };
}

export function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
