import { reuseLast, type LastResult } from '../cache';
import { compareApis } from '../changes';
import type { Versions } from '../changes/versions';
import type { Spec } from '../load/document';
import { buildApi } from '../model';
import type { Api } from '../model/api';
import { getApiSettings, type PluginOptions } from '../options';
import { publishApi } from '../publish/api';
import type { ApiContext } from '../publish/pages/context';
import { indexPublication, type IndexedPublication } from '../publish/search';
import { addVersions } from '../publish/versions';
import type { ApiVersion } from '../publish/versions/changelog';
import { createChangeLookups } from '../publish/versions/change-lookups';

/** The options that change the modelled requests and responses. */
const WIRE_OPTIONS = ['wrap', 'problems', 'generics', 'servers'] as const;

/**
 * An older version is compared under the current version's options, unless it sets its own. Otherwise an option such
 * as `wrap` would read as a change to every operation.
 */
export function modelForComparison(spec: Spec, api: Api, currentId: string, options: PluginOptions): Api {
  const [own, current] = [options.apis[spec.id], options.apis[currentId]];
  const inherited = WIRE_OPTIONS.filter((name) => current?.[name] !== undefined && own?.[name] === undefined);
  if (inherited.length === 0 && api.instances.length === 0) return api;
  const merged = { ...own, ...Object.fromEntries(inherited.map((name) => [name, current![name]])) };
  const settings = getApiSettings({ ...options, apis: { [spec.id]: merged } }, spec.id);
  return buildApi(spec, settings, { exactInstances: true }).api;
}

type GetContext = (spec: Spec) => ApiContext;

function compareVersions(versions: Versions, getContext: GetContext): ApiVersion[] {
  const [{ spec: current }] = versions;
  const { options } = getContext(current).site;
  // Most APIs have one version, and a second model of each would double the time of an edit.
  const models = (versions.length > 1 ? versions : []).map(({ spec }) =>
    modelForComparison(spec, getContext(spec).api, current.id, options),
  );
  return versions.map(({ spec, label, hasPages }, index) => {
    const [after, before] = models.slice(index);
    const compared = before && compareApis({ before, after: after! });
    const context = {
      ...getContext(spec),
      ...(compared && createChangeLookups(compared, after!, getContext(spec).api)),
    };
    return { context, label, hasPages, changes: compared?.changes };
  });
}

function publishVersions(versions: Versions, getContext: GetContext, origin: string): IndexedPublication[] {
  const compared = compareVersions(versions, getContext);
  return compared.flatMap((version, index) => {
    if (!version.hasPages) return [];
    const pages = publishApi(version.context, versions[index]!.spec);
    return indexPublication(
      compared.length > 1 ? addVersions(pages, version, compared, origin) : pages,
      version.context.api.info.title,
    );
  });
}

/** Publishes the versions of one API. It gives the same publications again while none of their specs has changed. */
export function createVersionPublisher(
  getContext: GetContext,
  origin: string,
): (versions: Versions) => IndexedPublication[] {
  const published = new WeakMap<Spec, LastResult<IndexedPublication[]>>();
  return (versions) => {
    const specs = versions.map(({ spec }) => spec);
    return reuseLast(published, specs[0]!, specs, () => publishVersions(versions, getContext, origin));
  };
}
