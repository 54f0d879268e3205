/** Docusaurus serves all of `static/`, which would publish what the filter took out of a spec. */
import { existsSync, readFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import type { LoadContext } from '@docusaurus/types';
import type { Compiler, WebpackPluginInstance } from 'webpack';
import { memoize } from '../cache';
import { isFile, isInside, resolveLinks, toRelativePath } from '../load/disk/files';
import { decodePercents } from '../load/tree/pointer';

/** What one instance of the plugin keeps from visitors. All paths are absolute. */
export interface RawFiles {
  files: string[];
  /** The folder of the specs, once anything is hidden. A file there is served only if a published text names it. */
  folder?: string;
  /** The published specs, as their downloads have them. */
  printPublished: () => string;
}

/** Takes a path under the base URL, such as `specs/orders.yaml`. */
export type IsWithheld = (sitePath: string) => boolean;

const NAME = 'OmitRawSpecs';
/** `orders.yaml.bak` and `.old/notes.txt` too. */
const SPEC_OR_BACKUP = /\.(ya?ml|json)(?![a-z])|(^|\/)\.(?!well-known\/)[^/]*\//i;

export function withholdRawFiles(
  { siteDir, siteConfig }: Pick<LoadContext, 'siteDir' | 'siteConfig'>,
  { files, folder, printPublished }: RawFiles,
): IsWithheld {
  const sources = new Set(files.map(resolveLinks));
  const folders = folder ? [folder, resolveLinks(folder)] : [];
  const staticFolders = siteConfig.staticDirectories.map((it) => path.resolve(siteDir, it));
  // If the specs share the only static folder with the site's own files, only their text tells which files are theirs.
  const isShared = staticFolders.every((own) => folders.some((it) => isInside(it, own)));
  const getPublished = memoize(() => decodePercents(printPublished()));
  const getWritten = memoize(() =>
    decodePercents(
      files
        .filter(isFile)
        .map((file) => readFileSync(file, 'utf8'))
        .join('\n'),
    ),
  );

  function isWithheldIn(staticFolder: string, sitePath: string): boolean {
    const file = path.join(staticFolder, sitePath);
    const real = resolveLinks(file);
    if (sources.has(real)) return true;
    if (!folders.some((it) => isInside(it, file) || isInside(it, real))) return false;
    const name = toRelativePath(resolveLinks(staticFolder), real);
    if (SPEC_OR_BACKUP.test(name) || SPEC_OR_BACKUP.test(sitePath)) return true;
    const base = path.basename(file);
    if (isShared) return isFile(file) && getWritten().includes(base) && !getPublished().includes(base);
    return !isFile(file) || !getPublished().includes(`/${toRelativePath(staticFolder, file)}`);
  }

  return (sitePath) =>
    sources.size + folders.length > 0 &&
    staticFolders.some((it) => existsSync(path.join(it, sitePath)) && isWithheldIn(it, sitePath));
}

/** The copies are assets of the client bundle. `postBuild` is no place to delete them, since those hooks run in parallel. */
export function omitRawSpecs(isWithheld: IsWithheld): WebpackPluginInstance {
  return {
    apply(compiler: Compiler) {
      const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
      compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
        compilation.hooks.processAssets.tap({ name: NAME, stage }, (assets) => {
          for (const asset of Object.keys(assets).filter(isWithheld)) compilation.deleteAsset(asset);
        });
      });
    },
  };
}

/** Under `npm start`, turns a request for such a file, or for its folder's listing, into one for the site's own page. */
export function divertRawSpecs(request: IncomingMessage, baseUrl: string, isWithheld: IsWithheld): void {
  // Express accepts a whole URL here, and matches the base URL in any case.
  const pathname = decodePercents((request.url ?? '').replace(/^\w+:\/\/[^/]*|[?#].*/gs, ''));
  const isUnderBase = pathname.toLowerCase().startsWith(baseUrl.toLowerCase());
  if (isUnderBase && isWithheld(pathname.slice(baseUrl.length))) request.url = baseUrl;
}
