/** Reads a spec that is named on the command line, as the site's portal would. */
import path from 'node:path';
import type { Diagnostic } from '../diagnostics';
import type { LoadResult, SpecLoader } from '../load';
import { isInside } from '../load/disk/files';
import type { Spec } from '../load/document';
import type { Api } from '../model/api';
import type { ApiSettings, PluginOptions } from '../options';
import { findNewerVersions, hideLikeNewer } from '../pipeline/hiding';
import { createSiteLoader, modelSpec } from '../pipeline/specs';
import type { SiteOptions } from './site-options';

/** A spec by itself, and the site's newer versions of it, which may hide more of it. */
export type LoadedVersion = LoadResult & { options: PluginOptions; newer: Spec[] };

export const HIDDEN = 'The whole API is hidden, by a mark or because its current version cannot be read.';

/** The options of the instance whose folder the file is in, or else of the first. */
export function chooseInstance({ siteDir, instances }: SiteOptions, file: string): PluginOptions {
  return instances.find((it) => isInside(path.resolve(siteDir, it.path), file)) ?? instances[0]!;
}

/** Reads the whole site. A fetched spec can be another's version only through the option `versionOf`. */
export async function loadVersion(
  loader: SpecLoader,
  options: PluginOptions,
  id: string,
): Promise<LoadedVersion | undefined> {
  const loaded = await loader.loadAll({ filesOnly: !Object.values(options.apis).some((it) => it.versionOf) });
  const spec = loaded.specs.find((it) => it.id === id);
  const newer = spec && findNewerVersions(loaded, options).get(spec);
  if (newer) return { kind: 'spec', spec, options, newer };
  const failure = spec
    ? { id, file: spec.file, diagnostics: [{ severity: 'error' as const, file: spec.file, message: HIDDEN }] }
    : loaded.failures.find((it) => it.id === id);
  return failure && { kind: 'failure', failure, options, newer: [] };
}

export async function loadFile(
  site: SiteOptions,
  argument: string,
  options = chooseInstance(site, path.resolve(argument)),
): Promise<LoadedVersion> {
  const file = path.resolve(argument);
  const loader = createSiteLoader(site.siteDir, options);
  const result = await loader.loadFile(file);
  const mayBeOlder =
    result.kind === 'spec' &&
    isInside(path.resolve(site.siteDir, options.path), file) &&
    (path.basename(file).includes('@') || options.apis[result.spec.id]?.versionOf !== undefined);
  return (
    (mayBeOlder && (await loadVersion(loader, options, result.spec.id))) || { ...result, options, newer: [] }
  );
}

/** There is no API if the spec is refused. */
export function modelVersion(
  version: LoadedVersion,
  settings?: { hints: boolean },
): { api?: Api; settings?: ApiSettings; diagnostics: Diagnostic[] } {
  return version.kind === 'spec'
    ? modelSpec(hideLikeNewer(version.spec, version.newer), version.options, settings)
    : { diagnostics: version.failure.diagnostics };
}
