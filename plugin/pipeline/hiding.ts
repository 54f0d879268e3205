/** The hiding that takes more than one spec to decide: that of older versions, and that of the raw files. */
import path from 'node:path';
import { groupVersions } from '../changes/versions';
import type { RawFiles } from '../docusaurus/raw-specs';
import type { LoadedSpecs } from '../load';
import type { Spec } from '../load/document';
import { refuseFiltering } from '../openapi-docs/diagnose';
import { getApiSettings, type PluginOptions } from '../options';

export interface ShownSpecs extends LoadedSpecs {
  /** The APIs that exist, and that this build leaves out whole. */
  hiddenIds: string[];
}

/** So that an older version keeps its identity while neither it nor a newer one is edited. */
const known = new WeakMap<Spec, { hiders: Spec[]; result: Spec }>();

function hideLikeNewer(spec: Spec, newer: Spec[]): Spec {
  const hiders = newer.filter((it) => it.getHiding());
  if (hiders.length === 0) return spec;
  const last = known.get(spec);
  if (last?.hiders.length === hiders.length && last.hiders.every((it, index) => it === hiders[index]))
    return last.result;
  const result = { ...spec, ...spec.hideLike(hiders.map((it) => it.getHiding()!)) };
  known.set(spec, { hiders, result });
  return result;
}

export function hideAcrossVersions(loaded: LoadedSpecs, options: PluginOptions): ShownSpecs {
  const { groups, findCurrent } = groupVersions(loaded.specs, loaded.failures, options);
  const shown = new Map<Spec, Spec>();
  for (const versions of groups) {
    const specs = versions.map(({ spec }) => spec);
    const current = versions[0].spec;
    // A current version that cannot be read may hide any part of the older ones.
    if (current.hidden || findCurrent(current.id) !== current.id) continue;
    for (const [index, spec] of specs.entries())
      if (!spec.hidden) shown.set(spec, hideLikeNewer(spec, specs.slice(0, index)));
  }

  const hidden = loaded.specs.filter((spec) => !shown.has(spec));
  const refusals = options.operationPages === 'openapi-docs' ? hidden.flatMap(refuseFiltering) : [];
  return {
    ...loaded,
    specs: loaded.specs.flatMap((spec) => shown.get(spec) ?? []),
    diagnostics: [...loaded.diagnostics, ...hidden.flatMap((spec) => spec.diagnostics), ...refusals],
    hiddenIds: hidden.map(({ id }) => id),
  };
}

/** A raw file also shows the servers that an option replaces, and the versions that have no pages. */
export function listRawFiles(siteDir: string, loaded: LoadedSpecs, options: PluginOptions): RawFiles {
  const { specs, failures, sourceFiles, overlaidFiles } = loaded;
  const versions = groupVersions(specs, failures, options).groups.flat();
  const published = versions.filter(({ hasPages }) => hasPages).map(({ spec }) => spec);
  const printPublished = (): string => published.map((spec) => spec.printDownload().text).join('\n');
  // docusaurus-plugin-openapi-docs publishes the specs as they are.
  if (options.operationPages !== 'own') return { files: [], printPublished };

  const hides =
    loaded.hidesParts ||
    published.length < versions.length ||
    specs.some(({ id }) => getApiSettings(options, id).servers);
  return hides
    ? { files: sourceFiles, folder: path.resolve(siteDir, options.path), printPublished }
    : { files: overlaidFiles, printPublished };
}
