import type { PostCssOptions } from '@docusaurus/types';
import type { Configuration, RuleSetRule } from 'webpack';
import { THEME_PATH } from './theme-files';

type Loader = { options?: { postcssOptions?: object } };

/**
 * For each stylesheet, PostCSS searches the disk for a config and sets up postcss-preset-env anew. The theme has dozens,
 * and they need neither, so they get a rule of their own. It still has what other plugins add, such as RTL.
 */
export function compileThemeStyles({ module }: Configuration): RuleSetRule[] {
  const rule = (module?.rules as RuleSetRule[]).find(
    ({ test, include, exclude }) =>
      test instanceof RegExp && test.test('a.module.css') && !include && !exclude,
  );
  if (!Array.isArray(rule?.use)) return [];
  const use = (rule.use as Loader[]).map((loader) =>
    loader.options?.postcssOptions
      ? { ...loader, options: { postcssOptions: { config: false, plugins: [] } } }
      : loader,
  );
  const own = { ...rule, include: THEME_PATH, use };
  rule.exclude = THEME_PATH;
  return [own];
}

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
