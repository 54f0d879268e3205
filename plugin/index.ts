import path from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { completeContent, PLUGIN_NAME, type Output } from './pipeline/all-content';
import { createContentLoader, type Content } from './pipeline/content';
import { announcePlugin } from './openapi-docs/presence';
import { readOptions, type Options as SiteOptions, type PluginOptions } from './options';
import { bindBuiltIns, shareThemeCode, startAfterBundling } from './publish/bundling';
import { createFileMirror, serveFolder, writeFiles } from './publish/files';
import type { GlobalData } from './publish/page-data';
import { omitRawSpecs } from './publish/raw-specs';
import { addRoutes } from './publish/routes';
import { getSearchIndexUrl } from './publish/search';
import { fillSearchBar } from './publish/search/navbar';
import { createSite } from './publish/site';
import { getSwizzleConfig, readTranslations, THEME_PATH, THEME_SOURCE_PATH } from './publish/theme-files';
import { describeWork, isBuilding, reportDiagnostics, reportProgress, stopWith } from './pipeline/report';

function pluginOpenApiGenerics(context: LoadContext, options: PluginOptions): Plugin<Content> {
  const site = createSite(context.baseUrl, options);
  const loadContent = createContentLoader(context.siteDir, site);
  const servedFolder = path.join(context.generatedFilesDir, PLUGIN_NAME, options.id, 'files');
  const mirrorFiles = createFileMirror(servedFolder);
  let output: Output;
  // The files are written while the pages are rendered, when this thread has little else to do.
  let writing: Promise<void> | undefined;
  const writeOnce = (): Promise<void> => (writing ??= writeFiles(context.outDir, output.publications));
  announcePlugin(options);

  return {
    name: PLUGIN_NAME,

    getThemePath: () => THEME_PATH,

    getTypeScriptThemePath: () => THEME_SOURCE_PATH,

    getDefaultCodeTranslationMessages: () => readTranslations(context.i18n.currentLocale),

    getPathsToWatch: () => [path.resolve(context.siteDir, options.path, '**/*')],

    async loadContent() {
      const content = await loadContent();
      reportDiagnostics(content.diagnostics, options);
      return content;
    },

    async contentLoaded({ content, actions }) {
      await addRoutes(content.publications, actions);
      actions.setGlobalData({
        indexHref: site.getHref(),
        searchIndexUrl: getSearchIndexUrl(site),
      } satisfies GlobalData);
    },

    async allContentLoaded(loaded) {
      output = await completeContent(context, options.id, loaded);
      if (isBuilding()) reportProgress(describeWork(output.publications));
      else mirrorFiles(output.publications);
    },

    configureWebpack(config, isServer, _utils, content) {
      const resolve = options.search ? fillSearchBar(config) : {};
      if (isServer) return { resolve, plugins: [bindBuiltIns()] };
      if (!isBuilding()) return { resolve, ...serveFolder(servedFolder, context.baseUrl) };
      const plugins = [omitRawSpecs(context, content.withheldFiles), startAfterBundling(writeOnce)];
      return { resolve, plugins, ...shareThemeCode() };
    },

    async postBuild() {
      await writeOnce();
      reportProgress(output.summary);
    },
  };
}

function validateOptions({ options }: { options: unknown }): PluginOptions {
  const result = readOptions(options);
  return result.kind === 'valid' ? result.options : stopWith(result.message);
}

// The module is the function itself, so a site may name the package or import it, from CommonJS or an ES module.
pluginOpenApiGenerics.validateOptions = validateOptions;
pluginOpenApiGenerics.getSwizzleConfig = getSwizzleConfig;

// eslint-disable-next-line @typescript-eslint/no-namespace -- The one way to export a type beside `export =`.
declare namespace pluginOpenApiGenerics {
  export type Options = SiteOptions;
}

export = pluginOpenApiGenerics;
