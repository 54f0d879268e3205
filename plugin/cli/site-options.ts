import { createRequire } from 'node:module';
import path from 'node:path';
import type { DocusaurusConfig, PluginConfig } from '@docusaurus/types';
import { findSiteConfig } from '../load/disk/site-config';
import { readOptions, type PluginOptions } from '../options';

// Docusaurus lets a site leave out the `docusaurus-plugin-` of a name.
const PLUGIN_NAME = /(^|[\\/])(docusaurus-plugin-)?openapi-generics($|[\\/])/;

export interface SiteOptions {
  siteDir: string;
  /** One for each instance of the plugin. Outside a site, the defaults. */
  instances: PluginOptions[];
}

/** Reads the config as Docusaurus does, with the site's own copy of its loader. */
async function loadPlugins(configFile: string): Promise<PluginConfig[]> {
  const core = createRequire(configFile).resolve('@docusaurus/core/package.json');
  const { loadFreshModule } = createRequire(core)('@docusaurus/utils') as {
    loadFreshModule: (file: string) => Promise<unknown>;
  };
  const exported = await loadFreshModule(configFile);
  const config = (await (typeof exported === 'function'
    ? exported()
    : exported)) as Partial<DocusaurusConfig>;
  return config.plugins ?? [];
}

function isThisPlugin(plugin: unknown): boolean {
  return typeof plugin === 'string'
    ? PLUGIN_NAME.test(plugin)
    : typeof plugin === 'function' && plugin.name === 'pluginOpenApiGenerics';
}

export async function readSiteOptions(folder: string): Promise<SiteOptions> {
  const configFile = findSiteConfig(folder);
  const plugins = configFile ? await loadPlugins(configFile) : [];
  const given = plugins
    .map((entry) => (Array.isArray(entry) ? entry : [entry, {}]))
    .flatMap(([plugin, options]) => (isThisPlugin(plugin) ? [options] : []));

  const instances = (given.length > 0 ? given : [{}]).map((options) => {
    const result = readOptions(options);
    if (result.kind === 'invalid') throw new Error(result.message);
    return result.options;
  });
  return { siteDir: configFile ? path.dirname(configFile) : folder, instances };
}
