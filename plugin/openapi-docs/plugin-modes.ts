import type { PluginOptions } from '../options';

// The peer gives a generator nothing of the site, but its command starts every plugin first, in the same process.
// The record is global because the site's config may load a second copy of this module.
const MODES = Symbol.for('docusaurus-plugin-openapi-generics.modes');
const record = globalThis as { [MODES]?: Set<PluginOptions['operationPages']> };

export const SET_MODE_REMEDY =
  "Set operationPages: 'openapi-docs' in the options of docusaurus-plugin-openapi-generics.";

export function registerPluginMode({ operationPages }: PluginOptions): void {
  (record[MODES] ??= new Set()).add(operationPages);
}

/** Returns an error message unless the site runs the plugin with `operationPages: 'openapi-docs'`. */
export function explainMissingPlugin(): string | undefined {
  const modes = record[MODES];
  if (modes?.has('openapi-docs')) return undefined;
  return modes
    ? `createApiPageMD needs data that the plugin writes only for docusaurus-plugin-openapi-docs.\n  ${SET_MODE_REMEDY}`
    : "createApiPageMD needs its plugin, which the site does not have.\n  Add ['docusaurus-plugin-openapi-generics', { operationPages: 'openapi-docs' }] to the site's plugins.";
}
