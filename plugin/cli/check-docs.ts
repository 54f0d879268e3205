/** What a build says of notes and of links to docs, as far as the site's files tell without Docusaurus's plugins. */
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { memoize } from '../cache';
import { groupVersions } from '../changes/versions';
import type { Diagnostic } from '../diagnostics';
import { decodePercents } from '../load/tree/pointer';
import type { PluginOptions } from '../options';
import type { ShownSpecs } from '../pipeline/hiding';
import type { ModelledSpec } from '../pipeline/specs';
import { publishApi } from '../publish/api';
import { findDeadDocLinks } from '../publish/docs-site/doc-links';
import { findNotes } from '../publish/docs-site/notes';
import { createApiContext } from '../publish/pages/context';
import { createSite, type FindDoc } from '../publish/site';
import { findDocLinks } from '../publish/text/file-links';
import { listContentValues } from '../publish/text/site-pages';
import type { SiteOptions } from './site-options';

/** Any folder of the site, or one that its config names, may hold the docs. So a link passes if some file has its path. */
function createFileFinder({ siteDir, config }: SiteOptions): FindDoc {
  const outside = listContentValues(config, 'path').filter((it) => /^(\.\.|\/\w|\w:)/.test(it));
  const listFiles = memoize(() =>
    ['.', ...outside].flatMap((folder) =>
      globSync('**/*.{md,mdx}', {
        cwd: path.resolve(siteDir, folder),
        absolute: true,
        ignore: '**/node_modules',
      }),
    ),
  );
  return (url, file) => {
    const link = decodePercents(url.replace(/[?#].*/s, ''));
    const ending = link.startsWith('.') ? path.resolve(siteDir, file, '..', link) : path.join('/', link);
    return listFiles().some((it) => path.resolve(it).endsWith(ending)) ? '/' : undefined;
  };
}

export function checkDocs(
  given: SiteOptions,
  options: PluginOptions,
  { specs, failures, hiddenIds }: ShownSpecs,
  modelled: ModelledSpec[],
): Diagnostic[] {
  const site = { ...createSite('/', options), findDoc: createFileFinder(given) };
  const versions = groupVersions(specs, failures, options).groups.flat();
  const apis = versions
    .filter(({ hasPages }) => hasPages)
    .map(({ spec, label }) => {
      const { api, settings } = modelled[specs.indexOf(spec)]!;
      const context = createApiContext(site, api, settings, { docLinks: findDocLinks(spec) });
      return {
        spec,
        label,
        context,
        group: publishApi(context, spec).groups[0]!,
        current: undefined,
        standIns: new Map(),
      };
    });
  const ids = [...hiddenIds, ...[...specs, ...failures].map(({ id }) => id)];
  const { diagnostics } = findNotes(
    given.siteDir,
    [path.resolve(given.siteDir, options.notesPath)],
    apis,
    ids,
  );
  return [...diagnostics, ...apis.flatMap(findDeadDocLinks)];
}
