import path from 'node:path';
import type { Diagnostic } from './diagnostics';
import { createLoader, type Failure, type Loader } from './load';
import type { Spec } from './load/document';
import { buildApi } from './model';
import { refuseFiltering } from './openapi-docs/diagnose';
import { getApiSettings, type PluginOptions } from './options';
import { publishApi } from './publish/api';
import { createApiContext, type ApiContext } from './publish/pages/context';
import { publishPortal } from './publish/portal';
import { indexPublication, type IndexedPublication } from './publish/search';
import type { Site } from './publish/site';

export interface Content {
  site: Site;
  specs: Spec[];
  failures: Failure[];
  /** One for each spec, in the same order. */
  apis: ApiContext[];
  /** Empty where docusaurus-plugin-openapi-docs has the operations, until its pages are known. */
  publications: IndexedPublication[];
  diagnostics: Diagnostic[];
  /** The files whose raw copies must stay out of the build. */
  withheldFiles: string[];
}

interface ProcessedSpec {
  context: ApiContext;
  publication?: IndexedPublication;
  diagnostics: Diagnostic[];
}

export function createSiteLoader(siteDir: string, options: PluginOptions): Loader {
  const cacheDir = path.join(siteDir, 'node_modules/.cache/openapi-generics', options.id);
  return createLoader({ siteDir, options, cacheDir });
}

/** Deleting a spec must not break the build, so options that are left over for it are only a warning. */
export function findUnusedOptions(options: PluginOptions, ids: string[]): Diagnostic[] {
  return Object.keys(options.apis)
    .filter((id) => !ids.includes(id))
    .map((id) => ({
      severity: 'warning',
      file: 'docusaurus.config',
      message: `The option "apis.${id}" names no API.`,
      remedy: `Remove it, or use one of these ids: ${ids.join(', ') || '(there are no specs)'}.`,
    }));
}

function processSpec(site: Site, spec: Spec): ProcessedSpec {
  const settings = { group: spec.group, ...getApiSettings(site.options, spec.id) };
  const { api, diagnostics } = buildApi(spec, settings);
  const context = createApiContext(site, api, settings);
  if (site.options.operationPages === 'openapi-docs') {
    return { context, diagnostics: [...diagnostics, ...refuseFiltering(spec)] };
  }
  return { context, diagnostics, publication: indexPublication(publishApi(context, spec), api.info.title) };
}

/** Runs the stages. The loader keeps an unchanged spec's identity, so a reload processes only what was edited. */
export function createContentLoader(siteDir: string, site: Site): () => Promise<Content> {
  const { options } = site;
  const loader = createSiteLoader(siteDir, options);
  const processed = new WeakMap<Spec, ProcessedSpec>();

  return async () => {
    const { specs, failures, diagnostics, sourceFiles } = await loader.loadAll();
    const results = specs.map((spec) => {
      if (!processed.has(spec)) processed.set(spec, processSpec(site, spec));
      return processed.get(spec)!;
    });
    const apis = results.map(({ context }) => context);
    const hasOwnPages = options.operationPages === 'own';
    const isFiltering = options.audience || specs.some(({ filtered }) => filtered);
    return {
      site,
      specs,
      failures,
      apis,
      publications: [
        ...results.flatMap(({ publication }) => publication ?? []),
        ...(hasOwnPages ? [indexPublication(publishPortal(site, apis, failures))] : []),
      ],
      diagnostics: [
        ...diagnostics,
        ...[...failures, ...results].flatMap((result) => result.diagnostics),
        ...findUnusedOptions(
          options,
          [...specs, ...failures].map(({ id }) => id),
        ),
      ],
      withheldFiles: hasOwnPages && isFiltering ? sourceFiles : [],
    };
  };
}
