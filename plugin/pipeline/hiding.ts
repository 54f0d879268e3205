/** What a version of an API hides is hidden in the older ones, which takes more than one spec to decide. */
import { groupVersions } from '../changes/versions';
import type { LoadedSpecs } from '../load';
import type { Spec } from '../load/document';
import { refuseFiltering } from '../openapi-docs/diagnose';
import type { PluginOptions } from '../options';

export interface ShownSpecs extends LoadedSpecs {
  /** The APIs that exist, and that this build leaves out whole. */
  hiddenIds: string[];
}

/** So that an older version keeps its identity while neither it nor a newer one is edited. */
const known = new WeakMap<Spec, { hiders: Spec[]; result: Spec }>();

export function hideLikeNewer(spec: Spec, newer: Spec[]): Spec {
  const hiders = [...new Set(newer)].filter((it) => it.getHiding());
  if (hiders.length === 0) return spec;
  const last = known.get(spec);
  if (last?.hiders.length === hiders.length && last.hiders.every((it, index) => it === hiders[index]))
    return last.result;
  const result = { ...spec, ...spec.hideLike(hiders.map((it) => it.getHiding()!)) };
  known.set(spec, { hiders, result });
  return result;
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
