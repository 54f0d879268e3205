import { createRequire } from 'node:module';
import path from 'node:path';
import type { DocusaurusConfig, LoadContext, PluginConfig } from '@docusaurus/types';

const CLASSIC = /^(@docusaurus\/preset-)?classic$/;

/** The plugins and themes that a site's presets add. Loading them takes a second, so the classic one is passed over. */
export async function listPresetPlugins(
  configFile: string,
  { presets = [] }: Partial<DocusaurusConfig>,
): Promise<PluginConfig[]> {
  if (presets.every((preset) => !preset || CLASSIC.test([preset].flat()[0] as string))) return [];
  const load = (file: string): unknown => createRequire(configFile)(`@docusaurus/core/lib/server/${file}`);
  const { loadContext } = load('site.js') as {
    loadContext: (site: { siteDir: string }) => Promise<LoadContext>;
  };
  const { loadPresets } = load('plugins/presets.js') as {
    loadPresets: (context: LoadContext) => Promise<Record<'plugins' | 'themes', PluginConfig[]>>;
  };
  const { plugins, themes } = await loadPresets(await loadContext({ siteDir: path.dirname(configFile) }));
  return [...plugins, ...themes];
}
