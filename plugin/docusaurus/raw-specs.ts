/** Docusaurus serves all of `static/`, which would publish what the filter took out of a spec. */
import { existsSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import type { AllContent } from '@docusaurus/types';
import type { Compiler, WebpackPluginInstance } from 'webpack';
import { memoize } from '../cache';
import { isFile, isInside, resolveLinks, toRelativePath } from '../load/disk/files';
import { decodePercents } from '../load/tree/pointer';
import { indexTexts, readSiteTexts, type SiteContext, type SiteText } from './site-texts';

/** What one instance of the plugin keeps from visitors. All paths are absolute. */
export interface RawFiles {
  files: string[];
  /** The folder of the specs, once anything is hidden. A file there is served only if a published text names it. */
  folder?: string;
  notesFolder: string;
  /** The specs and the notes, as they are written and as they are published. */
  listWritten: () => SiteText[];
  listPublished: () => SiteText[];
}

/** Takes a path under the base URL, such as `specs/orders.yaml`. */
export type IsWithheld = (sitePath: string) => boolean;

const NAME = 'OmitRawSpecs';
/** `orders.yaml.bak` and `.old/notes.txt` too. */
const SPEC_OR_BACKUP = /\.(ya?ml|json)(?![a-z])|(^|\/)\.(?!well-known\/)[^/]*\//i;
/** Browsers, crawlers and hosts ask for these, though no page names them. */
const WELL_KNOWN = /^(\.well-known\/|(robots|llms)\.txt$|favicon\.ico$|sitemap\.xml$|(index|404)\.html$)/;

export function withholdRawFiles(
  context: SiteContext,
  instances: RawFiles[],
  otherPlugins: AllContent,
): IsWithheld {
  const { siteDir, siteConfig, baseUrl } = context;
  const sources = new Set(instances.flatMap(({ files }) => files).map(resolveLinks));
  const folders = instances.flatMap(({ folder }) => (folder ? [folder, resolveLinks(folder)] : []));
  const staticFolders = siteConfig.staticDirectories.map((it) => path.resolve(siteDir, it));
  // The specs may share the only static folder with the site's own files.
  const isShared = staticFolders.every((own) => folders.some((it) => isInside(it, own)));
  const ownFolders = [
    ...folders.filter((it) => !isShared && staticFolders.some((own) => isInside(own, it))),
    ...instances.map(({ notesFolder }) => notesFolder),
  ];
  const isOfSite = ({ file }: SiteText): boolean =>
    !file || !(sources.has(resolveLinks(file)) || ownFolders.some((it) => isInside(it, file)));

  const index = (list: () => SiteText[]) => memoize(() => indexTexts(list(), baseUrl));
  const written = index(() => instances.flatMap((it) => it.listWritten()));
  const published = index(() => instances.flatMap((it) => it.listPublished()));
  const site = index(() => readSiteTexts(context, otherPlugins).filter(isOfSite));

  function isWithheldIn(staticFolder: string, sitePath: string): boolean {
    const file = path.join(staticFolder, sitePath);
    const real = resolveLinks(file);
    if (sources.has(real) || folders.length === 0) return sources.has(real);
    const names = [toRelativePath(staticFolder, file), toRelativePath(resolveLinks(staticFolder), real)];
    const isNamedIn = (texts: typeof site): boolean =>
      names.some((name) => texts()(path.join(staticFolder, name), name));
    const isInFolder = folders.some((it) => isInside(it, file) || isInside(it, real));
    if (isInFolder && names.some((name) => SPEC_OR_BACKUP.test(name))) return true;
    if (isInFolder && !isShared) return !isFile(file) || !isNamedIn(published);
    if (!isFile(file) || WELL_KNOWN.test(names[0]!)) return false;
    return isNamedIn(written) && !isNamedIn(published) && !isNamedIn(site);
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
