import type { PostCssOptions } from '@docusaurus/types';

/**
 * `future.v4` puts Infima in a cascade layer, so that all other CSS wins over it. In a site with no browserslist,
 * postcss-preset-env then imitates the layer by raising Infima's specificity. It does so file by file, so Infima
 * wins over everything. Every browser that shows this theme has real layers, so the imitation is turned off.
 */
export function keepCascadeLayers(options: PostCssOptions): PostCssOptions {
  options.plugins = options.plugins.map((plugin: unknown) => {
    if (!Array.isArray(plugin) || !String(plugin[0]).includes('postcss-preset-env')) return plugin;
    const [name, settings] = plugin as [string, { features?: object }?];
    return [name, { ...settings, features: { 'cascade-layers': false, ...settings?.features } }];
  });
  return options;
}
