import path from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import { findFailedAssumption } from './docusaurus/assumptions';
import { keepCascadeLayers } from './docusaurus/styles';
import { isBuilding } from './docusaurus/command';
import { createDelivery } from './docusaurus/delivery';
import { globNotes } from './docusaurus/notes';
import { findExposedOptions, keepOptionsPrivate } from './docusaurus/private-options';
import { joinReloads } from './docusaurus/reloads';
import { watchOutsideFolder } from './load/disk/watch';
import { registerPluginMode } from './openapi-docs/plugin-modes';
import { readOptions, type Options as SiteOptions, type PluginOptions } from './options';
import { completeContent, PLUGIN_NAME, type PluginOutput } from './pipeline/all-content';
import { createContentLoader, type PluginContent } from './pipeline/content';
import { reportDiagnostics, reportProgress, reportWarning, stopWith } from './pipeline/log';
import { describePageCount } from './pipeline/summary';
import { createSite } from './publish/site';
import {
  CLIENT_MODULE,
  getSwizzleConfig,
  readTranslations,
  THEME_PATH,
  THEME_SOURCE_PATH,
} from './docusaurus/theme-files';

/** From the validated options to the object that the site's config holds. */
const writtenOptions = new WeakMap<PluginOptions, SiteOptions>();

function pluginOpenApiGenerics(context: LoadContext, options: PluginOptions): Plugin<PluginContent> {
  const written = writtenOptions.get(options) ?? options;
  keepOptionsPrivate(context.siteConfig, written);
  const { defaultLocale, localeConfigs } = context.i18n;
  const site = {
    ...createSite(context.baseUrl, options, localeConfigs[defaultLocale]?.baseUrl),
    isPreview: !isBuilding(),
  };
  const loadContent = joinReloads(createContentLoader(context.siteDir, site, context.siteConfig.url));
  const failedAssumption = findFailedAssumption(context);
  if (failedAssumption) {
    reportWarning(`The API pages use ordinary routes, which are heavier, because ${failedAssumption}`);
  }
  const dataFolder = path.join(context.generatedFilesDir, PLUGIN_NAME, options.id);
  const specsFolder = path.resolve(context.siteDir, options.path);
  const signalFile = path.join(dataFolder, 'changed');
  const watch = isBuilding() ? undefined : watchOutsideFolder(specsFolder, signalFile);
  const delivery = createDelivery(context, site, {
    dataFolder,
    ordinaryRoutes: failedAssumption !== undefined,
  });
  let output: PluginOutput;
  registerPluginMode(options);

  return {
    name: PLUGIN_NAME,

    getThemePath: () => THEME_PATH,

    getTypeScriptThemePath: () => THEME_SOURCE_PATH,

    getDefaultCodeTranslationMessages: () => readTranslations(context.i18n.currentLocale),

    getPathsToWatch: () => [path.join(specsFolder, '**/*'), globNotes(context, options), signalFile],

    getClientModules: () => [CLIENT_MODULE],

    async loadContent() {
      const content = await loadContent();
      watch?.(content.sourceFiles);
      reportDiagnostics(content.diagnostics, options);
      return content;
    },

    async allContentLoaded(loaded) {
      output = await completeContent(context, options.id, loaded, delivery.isSiteSearch);
      await delivery.publish(output, loaded.actions);
      if (isBuilding()) reportProgress(describePageCount(output.publications));
    },

    configureWebpack(config, isServer) {
      const exposure = findExposedOptions(context, written);
      return exposure ? stopWith(exposure) : delivery.configureBundler(config, isServer);
    },

    configurePostCss: keepCascadeLayers,

    async postBuild() {
      await delivery.finish();
      output.summary.forEach(reportProgress);
    },
  };
}

function validateOptions({ options }: { options: unknown }): PluginOptions {
  const result = readOptions(options);
  if (result.kind === 'invalid') stopWith(result.message);
  writtenOptions.set(result.options, options ?? {});
  return result.options;
}

// The module is the function itself, so a site may name the package or import it, from CommonJS or an ES module.
pluginOpenApiGenerics.validateOptions = validateOptions;
pluginOpenApiGenerics.getSwizzleConfig = getSwizzleConfig;

// eslint-disable-next-line @typescript-eslint/no-namespace -- The one way to export a type beside `export =`.
declare namespace pluginOpenApiGenerics {
  export type Options = SiteOptions;
}

export = pluginOpenApiGenerics;
