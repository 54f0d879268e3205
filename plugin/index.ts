import path from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { createContentLoader, type Content } from './content';
import { readOptions, type PluginOptions } from './options';
import { createFileMirror, writeFiles } from './publish/files';
import type { GlobalData } from './publish/page-data';
import { omitRawSpecs } from './publish/raw-specs';
import { addRoutes } from './publish/routes';
import { createSite } from './publish/site';
import { readTranslations } from './publish/translations';
import { isBuilding, reportDiagnostics, reportProgress, stopWith, summarizeContent } from './report';

export type { Options } from './options';

const NAME = 'docusaurus-plugin-openapi-generics';
const THEME_PATH = path.join(__dirname, 'browser/theme');

export default function pluginOpenApiGenerics(context: LoadContext, options: PluginOptions): Plugin<Content> {
  const site = createSite(context.baseUrl, options);
  const loadContent = createContentLoader(context.siteDir, site);
  const servedFolder = path.join(context.generatedFilesDir, NAME, options.id, 'files');
  const mirrorFiles = createFileMirror(servedFolder);

  return {
    name: NAME,

    getThemePath: () => THEME_PATH,

    getTypeScriptThemePath: () => path.join(__dirname, '../plugin/theme'),

    getDefaultCodeTranslationMessages: () => readTranslations(THEME_PATH, context.i18n.currentLocale),

    getPathsToWatch: () => [path.resolve(context.siteDir, options.path, '**/*')],

    async loadContent() {
      const content = await loadContent();
      reportDiagnostics(content.diagnostics, options);
      return content;
    },

    async contentLoaded({ content, actions }) {
      await addRoutes(content.publications, actions);
      actions.setGlobalData({ indexHref: site.getHref() } satisfies GlobalData);
      if (!isBuilding()) mirrorFiles(content.publications);
    },

    configureWebpack(_config, isServer, _utils, content) {
      if (isServer) return {};
      if (isBuilding()) return { plugins: [omitRawSpecs(context, content.withheldFiles)] };
      return {
        devServer: {
          static: [{ directory: servedFolder, publicPath: context.baseUrl, watch: false, serveIndex: false }],
        },
      };
    },

    postBuild({ content, outDir }) {
      writeFiles(outDir, content.publications);
      reportProgress(summarizeContent(content));
    },
  };
}

export function validateOptions({ options }: { options: unknown }): PluginOptions {
  const result = readOptions(options);
  return result.kind === 'valid' ? result.options : stopWith(result.message);
}
