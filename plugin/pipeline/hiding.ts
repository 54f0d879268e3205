/** What a version of an API hides is hidden in the older ones, which takes more than one spec to decide. */
import { reuseLast, type LastResult } from '../cache';
import { groupVersions } from '../changes/versions';
import type { LoadedSpecs } from '../load';
import type { Spec } from '../load/document';
import { refuseFiltering } from '../openapi-docs/diagnose';
import type { PluginOptions } from '../options';

export interface ShownSpecs extends LoadedSpecs {
  /** The APIs that exist, and that this build leaves out whole. */
  hiddenIds: string[];
}

const known = new WeakMap<Spec, LastResult<Spec>>();

export function hideLikeNewer(spec: Spec, newer: Spec[]): Spec {
  const hidings = [...new Set(newer)].flatMap((it) => it.getHiding() ?? []);
  if (hidings.length === 0) return spec;
  return reuseLast(known, spec, hidings, () => ({ ...spec, ...spec.hideLike(hidings) }));
}

/** From each spec to its newer versions. A spec is left out if its current version is hidden whole. */
export function findNewerVersions(
  { specs, failures }: LoadedSpecs,
  options: PluginOptions,
): Map<Spec, Spec[]> {
  const { groups, findCurrent } = groupVersions(specs, failures, options);
  const newer = new Map<Spec, Spec[]>();
  for (const versions of groups) {
    const family = versions.map(({ spec }) => spec);
    const current = versions[0].spec;
    // A current version that cannot be read may hide any part of the older ones.
    if (current.hidden || findCurrent(current.id) !== current.id) continue;
    family.forEach((spec, index) => newer.set(spec, family.slice(0, index)));
  }
  return newer;
}

export function hideAcrossVersions(loaded: LoadedSpecs, options: PluginOptions): ShownSpecs {
  const newer = findNewerVersions(loaded, options);
  const isShown = (spec: Spec): boolean => newer.has(spec) && !spec.hidden;
  const hidden = loaded.specs.filter((spec) => !isShown(spec));
  const refusals = options.operationPages === 'openapi-docs' ? hidden.flatMap(refuseFiltering) : [];
  return {
    ...loaded,
    specs: loaded.specs.filter(isShown).map((spec) => hideLikeNewer(spec, newer.get(spec)!)),
    diagnostics: [...loaded.diagnostics, ...hidden.flatMap((spec) => spec.diagnostics), ...refusals],
    hiddenIds: hidden.map(({ id }) => id),
  };
}
