/** Runs the stages from loading to the model. The build and the command line share this code. */
import path from 'node:path';
import { groupVersions } from '../changes/versions';
import type { Diagnostic } from '../diagnostics';
import { createLoader, type SpecLoader } from '../load';
import type { Spec } from '../load/document';
import { buildApi } from '../model';
import type { Api } from '../model/api';
import { refuseFiltering } from '../openapi-docs/diagnose';
import { getApiSettings, type ApiSettings, type PluginOptions } from '../options';
import type { ShownSpecs } from './hiding';

export interface ModelledSpec {
  api: Api;
  settings: ApiSettings;
  diagnostics: Diagnostic[];
}

export function createSiteLoader(
  siteDir: string,
  options: PluginOptions,
  { fetchOncePerProcess = false } = {},
): SpecLoader {
  const cacheDir = path.join(siteDir, 'node_modules/.cache/openapi-generics', options.id);
  return createLoader({ siteDir, options, cacheDir, fetchOncePerProcess });
}

/** Deleting a spec must not break the build, so options that are left over for it are only a warning. */
function findUnusedOptions(options: PluginOptions, ids: string[]): Diagnostic[] {
  return Object.keys(options.apis)
    .filter((id) => !ids.includes(id))
    .map((id) => ({
      severity: 'warning',
      file: 'docusaurus.config',
      message: `The option "apis.${id}" names no API.`,
      remedy: `Remove it, or use one of these ids: ${ids.join(', ') || '(there are no specs)'}.`,
    }));
}

export function modelSpec(spec: Spec, options: PluginOptions, { hints = true } = {}): ModelledSpec {
  const settings = { group: spec.group, ...getApiSettings(options, spec.id) };
  const { api, diagnostics } = buildApi(spec, settings, { hints });
  const refusals = options.operationPages === 'openapi-docs' ? refuseFiltering(spec) : [];
  return { api, settings, diagnostics: [...diagnostics, ...refusals] };
}

export function listDiagnostics(
  { specs, failures, diagnostics, hiddenIds }: ShownSpecs,
  modelled: Pick<ModelledSpec, 'diagnostics'>[],
  options: PluginOptions,
): Diagnostic[] {
  const ids = [...[...specs, ...failures].map(({ id }) => id), ...hiddenIds];
  return [
    ...diagnostics,
    ...[...failures, ...modelled].flatMap((it) => it.diagnostics),
    ...findUnusedOptions(options, ids),
    ...groupVersions(specs, failures, options).diagnostics,
  ];
}
