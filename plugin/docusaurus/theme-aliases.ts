/** What the plugin adds to the `@theme` aliases that Docusaurus gives the bundler. */
type Aliases = Record<string, string>;

const EMPTY_SEARCH_BAR = /theme-classic[\\/]lib[\\/]theme[\\/]SearchBar\.js$/;
const GROUPED_COMPONENT = /^@theme-original\/(OpenApi\/[a-z]+\/([A-Z]\w*))$/;

/**
 * Release 0.1 had every component directly under `OpenApi/`. The components that a site ejected then import them from
 * there, and a component that it swizzled there must still replace the plugin's.
 */
export function aliasFormerPaths(aliases: Aliases): Aliases {
  const entries = Object.entries(aliases).flatMap(([alias, original]) => {
    const [, current, name] = GROUPED_COMPONENT.exec(alias) ?? [];
    if (!current) return [];
    const swizzled = aliases[`@theme/OpenApi/${name}`];
    return [
      [`@theme-original/OpenApi/${name}`, original],
      swizzled ? [`@theme/${current}`, swizzled] : [`@theme/OpenApi/${name}`, aliases[`@theme/${current}`]],
    ];
  });
  return Object.fromEntries(entries);
}

/**
 * Puts the plugin's search bar in place of the classic theme's empty one. A `SearchBar` in the plugin's own theme
 * would also replace that of any theme listed earlier, as Algolia's is.
 */
export function aliasSearchBar(aliases: Aliases): Aliases | undefined {
  const isEmpty = EMPTY_SEARCH_BAR.test(aliases['@theme/SearchBar'] ?? '');
  return isEmpty ? { '@theme/SearchBar': aliases['@theme/OpenApi/site/SearchBar']! } : undefined;
}
