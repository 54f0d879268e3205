import type { Spec } from '../load/document';
import { buildApi } from '../model';
import type { Api } from '../model/api';
import { getApiSettings, type PluginOptions } from '../options';

/** Options that change what a model says is on the wire. */
const WIRE_OPTIONS = ['wrap', 'problems', 'generics', 'servers'] as const;

/**
 * An older version is compared under the current version's options, unless it sets its own. Otherwise an option such
 * as `wrap` would read as a change to every operation.
 */
export function modelForComparison(spec: Spec, api: Api, currentId: string, options: PluginOptions): Api {
  const [own, current] = [options.apis[spec.id], options.apis[currentId]];
  const inherited = WIRE_OPTIONS.filter((name) => current?.[name] !== undefined && own?.[name] === undefined);
  if (inherited.length === 0) return api;
  const merged = { ...own, ...Object.fromEntries(inherited.map((name) => [name, current![name]])) };
  return buildApi(spec, getApiSettings({ ...options, apis: { [spec.id]: merged } }, spec.id)).api;
}
