/** Which of an instance's files in `static/` would show what its pages leave out. */
import path from 'node:path';
import { groupVersions } from '../changes/versions';
import type { RawFiles } from '../docusaurus/raw-specs';
import { readSiteFile, readSiteFiles, type SiteText } from '../docusaurus/site-texts';
import type { LoadedSpecs } from '../load';
import type { SourceFile } from '../load/parse/source';
import { toLocalPath } from '../load/references/fragments';
import { visitMembers } from '../load/tree/collections';
import { getApiSettings } from '../options';
import { readMdx } from '../publish/docs-site/mdx';
import type { Site } from '../publish/site';

function readWritten({ root, location }: SourceFile): SiteText {
  const texts: string[] = [];
  visitMembers([root], (member) => typeof member === 'string' && /[./]/.test(member) && texts.push(member));
  return { text: texts.join('\n'), file: toLocalPath(location) };
}

/** A raw file also shows the servers that an option replaces, and the versions that have no pages. */
export function listRawFiles(siteDir: string, loaded: LoadedSpecs, site: Site): RawFiles {
  const { options } = site;
  const { specs, failures, sources, sourceFiles, overlaidFiles } = loaded;
  const versions = groupVersions(specs, failures, options).groups.flat();
  const published = versions.filter(({ hasPages }) => hasPages).map(({ spec }) => spec);
  const notesFolder = path.resolve(siteDir, options.notesPath);
  const texts: Omit<RawFiles, 'files'> = {
    notesFolder,
    listWritten: () => [...sources.map(readWritten), ...readSiteFiles(notesFolder)],
    listPublished: () => [
      ...published.map((spec) => ({ text: spec.printDownload().text })),
      // `readMdx` adds the files that a note imports, and leaves out its components.
      ...[...(site.notes?.values() ?? [])].flatMap(({ file }) => [
        readSiteFile(file),
        { text: readMdx(siteDir, file) },
      ]),
    ],
  };
  // docusaurus-plugin-openapi-docs publishes the specs as they are.
  if (options.operationPages !== 'own') return { ...texts, files: [] };

  const hides =
    loaded.hidesParts ||
    published.length < versions.length ||
    specs.some(({ id }) => getApiSettings(options, id).servers);
  return hides
    ? { ...texts, files: sourceFiles, folder: path.resolve(siteDir, options.path) }
    : { ...texts, files: overlaidFiles };
}
