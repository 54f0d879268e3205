import { createRequire } from 'node:module';
import path from 'node:path';
import type { DocusaurusConfig } from '@docusaurus/types';
import { listPresetPlugins } from '../docusaurus/presets';
import { findSiteConfig } from '../load/disk/site-config';
import { readOptions, type PluginOptions } from '../options';

// Docusaurus lets a site leave out the `docusaurus-plugin-` of a name.
const PLUGIN_NAME = /(^|[\\/])(docusaurus-plugin-)?openapi-generics($|[\\/])/;

export interface SiteOptions {
  siteDir: string;
  /** One for each instance of the plugin. Outside a site, the defaults. */
  instances: PluginOptions[];
  config?: Partial<DocusaurusConfig>;
}

/** Reads the config as Docusaurus does, with the site's own copy of its loader. */
async function loadConfig(configFile: string): Promise<Partial<DocusaurusConfig>> {
  const core = createRequire(configFile).resolve('@docusaurus/core/package.json');
  const { loadFreshModule } = createRequire(core)('@docusaurus/utils') as {
    loadFreshModule: (file: string) => Promise<object>;
  };
  const exported = await loadFreshModule(configFile);
  return typeof exported === 'function' ? exported() : exported;
}

function isThisPlugin(plugin: unknown): boolean {
  return typeof plugin === 'string'
    ? PLUGIN_NAME.test(plugin)
    : typeof plugin === 'function' && plugin.name === 'pluginOpenApiGenerics';
}

export async function readSiteOptions(folder: string): Promise<SiteOptions> {
  const configFile = findSiteConfig(folder);
  const config = configFile ? await loadConfig(configFile) : {};
  const fromPresets = configFile ? await listPresetPlugins(configFile, config) : [];
  const given = [...fromPresets, ...(config.plugins ?? []), ...(config.themes ?? [])]
    .map((entry) => (Array.isArray(entry) ? entry : [entry, {}]))
    .flatMap(([plugin, options]) => (isThisPlugin(plugin) ? [options] : []));

  const instances = (given.length > 0 ? given : [{}]).map((options) => {
    const result = readOptions(options);
    if (result.kind === 'invalid') throw new Error(result.message);
    return result.options;
  });
  return { siteDir: configFile ? path.dirname(configFile) : folder, instances, config };
}
