import { getOrCreate } from '../cache';
import { groupVersions } from '../changes/versions';
import type { Diagnostic } from '../diagnostics';
import { isBuilding } from '../docusaurus/command';
import type { RawFiles } from '../docusaurus/raw-specs';
import type { LoadFailure } from '../load';
import type { Spec } from '../load/document';
import { createApiContext, type ApiContext } from '../publish/pages/context';
import { publishPortal } from '../publish/portal';
import { indexPublication, type IndexedPublication } from '../publish/search';
import type { Site } from '../publish/site';
import { findDocLinks } from '../publish/text/file-links';
import { findImages } from '../publish/text/images';
import { count } from '../words';
import { hideAcrossVersions } from './hiding';
import { reportProgress } from './log';
import { listRawFiles } from './raw-files';
import { createSiteLoader, listDiagnostics, modelSpec } from './specs';
import { createVersionPublisher } from './versions';

export interface PluginContent {
  site: Site;
  specs: Spec[];
  failures: LoadFailure[];
  /** One for each spec, in the same order. */
  apis: ApiContext[];
  /** `apis` without the older versions. */
  currentApis: ApiContext[];
  /** With `operationPages: 'openapi-docs'`, this is empty until `bridge.ts` fills it. */
  publications: IndexedPublication[];
  diagnostics: Diagnostic[];
  /** The APIs that exist, and that this build leaves out whole. */
  hiddenIds: string[];
  rawFiles: RawFiles;
  /** Every local file that was read. */
  sourceFiles: string[];
  /**
   * Docusaurus's debug plugin serializes all content into a page, under `npm start` and in a build with `debug: true`.
   * The whole of it would slow each edit, and would publish diagnostics about what an audience hides.
   */
  toJSON: () => object;
}

interface ProcessedSpec {
  context: ApiContext;
  diagnostics: Diagnostic[];
}

function processSpec(site: Site, spec: Spec): ProcessedSpec {
  const { api, settings, diagnostics } = modelSpec(spec, site.options);
  reportProgress(`Read ${spec.file}: ${count(api.operations.length, 'operation')}`);
  const context = createApiContext(site, api, settings, {
    images: findImages(spec),
    docLinks: findDocLinks(spec),
  });
  return { context, diagnostics };
}

/** Runs the stages. The loader keeps an unchanged spec's identity, so a reload processes only what was edited. */
export function createContentLoader(
  siteDir: string,
  site: Site,
  origin: string,
): () => Promise<PluginContent> {
  const { options } = site;
  const loader = createSiteLoader(siteDir, options, { fetchOncePerProcess: isBuilding() });
  const processed = new WeakMap<Spec, ProcessedSpec>();
  const getContext = (spec: Spec): ApiContext => processed.get(spec)!.context;
  const publishVersions = createVersionPublisher(getContext, origin);

  return async () => {
    const loaded = hideAcrossVersions(await loader.loadAll(), options);
    const { specs, failures, sourceFiles } = loaded;
    const results = specs.map((spec) => getOrCreate(processed, spec, () => processSpec(site, spec)));
    const apis = results.map(({ context }) => context);
    const hasOwnPages = options.operationPages === 'own';
    const versions = groupVersions(specs, failures, options);
    const currentApis = hasOwnPages ? versions.groups.map(([current]) => getContext(current.spec)) : apis;
    const olderVersions = versions.groups
      .flatMap(([, ...older]) => older.filter(({ hasPages }) => hasPages))
      .map(({ spec, label }) => ({ ...getContext(spec), label }));
    return {
      site,
      specs,
      failures,
      apis,
      currentApis,
      publications: hasOwnPages
        ? [
            ...versions.groups.flatMap(publishVersions),
            indexPublication(publishPortal(site, currentApis, failures, olderVersions)),
          ]
        : [],
      diagnostics: listDiagnostics(loaded, results, options),
      hiddenIds: loaded.hiddenIds,
      rawFiles: listRawFiles(siteDir, loaded, site),
      sourceFiles,
      toJSON: () => ({ apis: apis.map(({ api }) => ({ id: api.id, operations: api.operations.length })) }),
    };
  };
}
