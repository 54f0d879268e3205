import type { Configuration } from 'webpack';

const PLACEHOLDER = /theme-classic[\\/]lib[\\/]theme[\\/]SearchBar\.js$/;

/**
 * Puts the plugin's search bar in place of the classic theme's empty one. A `SearchBar` in the plugin's own theme
 * would also replace that of any theme listed earlier, as Algolia's is.
 */
export function fillSearchBar({ resolve }: Configuration): Configuration['resolve'] {
  const aliases = resolve?.alias as Record<string, string>;
  const isEmpty = PLACEHOLDER.test(aliases['@theme/SearchBar'] ?? '');
  return isEmpty ? { alias: { '@theme/SearchBar': aliases['@theme/OpenApi/SearchBar']! } } : {};
}
