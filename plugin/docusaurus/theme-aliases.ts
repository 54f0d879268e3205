/** What the plugin adds to the `@theme` aliases that Docusaurus gives the bundler. */
type Aliases = Record<string, string>;

const EMPTY_SEARCH_BAR = /theme-classic[\\/]lib[\\/]theme[\\/]SearchBar\.js$/;

/**
 * Puts the plugin's search bar in place of the classic theme's empty one. A `SearchBar` in the plugin's own theme
 * would also replace that of any theme listed earlier, as Algolia's is.
 */
export function aliasSearchBar(aliases: Aliases): Aliases | undefined {
  const isEmpty = EMPTY_SEARCH_BAR.test(aliases['@theme/SearchBar'] ?? '');
  return isEmpty ? { '@theme/SearchBar': aliases['@theme/OpenApi/site/SearchBar']! } : undefined;
}
