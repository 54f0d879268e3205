import path from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { createContentLoader, type Content } from './content';
import { joinOpenApiDocs } from './openapi-docs/join';
import { announcePlugin } from './openapi-docs/presence';
import { readOptions, type PluginOptions } from './options';
import { createFileMirror, writeFiles } from './publish/files';
import { publishLlmsText } from './publish/markdown/llms';
import type { GlobalData } from './publish/page-data';
import type { Publication } from './publish/publication';
import { omitRawSpecs } from './publish/raw-specs';
import { addRoutes } from './publish/routes';
import { getSearchIndexUrl, publishSearchIndex } from './publish/search';
import { fillSearchBar } from './publish/search/navbar';
import { indexSiteGuides } from './publish/search/site-guides';
import { createSite } from './publish/site';
import { readTranslations, THEME_PATH, THEME_SOURCE_PATH } from './publish/theme-files';
import { isBuilding, reportDiagnostics, reportProgress, stopWith, summarizeContent } from './report';

export type { Options } from './options';
export { getSwizzleConfig } from './publish/theme-files';

const NAME = 'docusaurus-plugin-openapi-generics';

export default function pluginOpenApiGenerics(context: LoadContext, options: PluginOptions): Plugin<Content> {
  const site = createSite(context.baseUrl, options);
  const loadContent = createContentLoader(context.siteDir, site);
  const servedFolder = path.join(context.generatedFilesDir, NAME, options.id, 'files');
  const mirrorFiles = createFileMirror(servedFolder);
  let publications: Publication[] = [];
  let summary = '';
  announcePlugin(options);

  return {
    name: NAME,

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

    async allContentLoaded({ allContent, actions }) {
      const loaded = allContent[NAME] as Record<string, Content>;
      const instances = await joinOpenApiDocs(loaded, options.id, allContent, actions);
      summary = summarizeContent(instances[options.id]!);
      // A site has one llms.txt however many instances it has, so the first writes it for all.
      const apis = Object.values(instances).flatMap((content) => content.apis);
      const shared = Object.keys(instances)[0] === options.id ? [publishLlmsText(context, apis)] : [];
      const own = instances[options.id]!.publications;
      const search = publishSearchIndex(site, own, () => indexSiteGuides(context, options, allContent));
      publications = [...own, search, ...shared];
      if (!isBuilding()) mirrorFiles(publications);
    },

    configureWebpack(config, isServer, _utils, content) {
      const resolve = options.search ? fillSearchBar(config) : {};
      if (isServer) return { resolve };
      if (isBuilding()) return { resolve, plugins: [omitRawSpecs(context, content.withheldFiles)] };
      return {
        resolve,
        devServer: {
          static: [{ directory: servedFolder, publicPath: context.baseUrl, watch: false, serveIndex: false }],
        },
      };
    },

    postBuild({ outDir }) {
      writeFiles(outDir, publications);
      reportProgress(summary);
    },
  };
}

export function validateOptions({ options }: { options: unknown }): PluginOptions {
  const result = readOptions(options);
  return result.kind === 'valid' ? result.options : stopWith(result.message);
}
