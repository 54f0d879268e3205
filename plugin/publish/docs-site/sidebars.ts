/** A sidebar of the site, with APIs' trees in the places of their items. */
import type { PropSidebarItem } from '@docusaurus/plugin-content-docs';
import type { Neighbour, PageHead, SidebarItem } from '../page-data';
import type { PublishedApi } from './apis';
import { flattenItems, hasKey, type PlacedItems } from './items';

/** A tree without the tags and operations that have an item of their own in the sidebar. */
function prune(items: SidebarItem[], isPlaced: (item: SidebarItem) => boolean): SidebarItem[] {
  return items.flatMap((item) => {
    if (isPlaced(item)) return [];
    if (!('items' in item)) return item;
    const kept = prune(item.items, isPlaced);
    return kept.length > 0 ? { ...item, items: kept } : [];
  });
}

/** With `only`, the items of other APIs stay links, so that no API's pages grow with another. */
export function composeSidebar(
  sidebar: PropSidebarItem[],
  placed: PlacedItems,
  only?: PublishedApi,
): SidebarItem[] {
  const parts = flattenItems(sidebar).flatMap((item) => placed.get(item) ?? []);
  const trees = new Set(parts.map(({ tree }) => tree));
  const operations = new Set(parts.flatMap(({ kind, href }) => (kind === 'operation' ? href : [])));
  const isPlaced = (item: SidebarItem): boolean => trees.has(item) || operations.has(item.href ?? '');

  const convert = (item: PropSidebarItem): SidebarItem | [] => {
    if (item.type === 'html') return { label: '', href: '', site: item };
    if (item.type === 'category') {
      const { label, href, items, ...site } = item;
      return { label, href, site, items: items.flatMap(convert) };
    }
    const { label, href, ...site } = item;
    const part = placed.get(item);
    if (!part) return placed.has(item) ? [] : { label, href, site };
    const { api, tree } = part;
    if (only && only !== api) return { label, href: part.href, site };
    if (!('items' in tree)) return { ...tree, label, site };
    return {
      label,
      href: tree.href,
      site: { ...site, type: 'category' },
      items: prune(tree.items, isPlaced),
    };
  };
  return sidebar.flatMap(convert);
}

/** Docusaurus passes over plain links and unlisted docs. An API's types are for looking up, so they are left out too. */
function isRead(item: SidebarItem, apiPaths: Set<string>): boolean {
  const { href = '', site } = item;
  if (!site || apiPaths.has(href))
    return apiPaths.has(href) && !(site?.type === 'link' && !('method' in item));
  return href !== '' && !site.unlisted && !site.linkUnlisted && ('items' in item || 'docId' in site);
}

/** Each page's neighbours, by its route. An operation with two tags is read under the first. */
export function listNeighbours(
  sidebar: SidebarItem[],
  apiPaths: Set<string>,
): Map<string, { previous?: Neighbour; next?: Neighbour }> {
  const order = new Map<string, Neighbour>();
  const visit = (item: SidebarItem): void => {
    if (hasKey(item, 'types')) return;
    if (isRead(item, apiPaths) && !order.has(item.href!))
      order.set(item.href!, { label: item.label, href: item.href! });
    if ('items' in item) item.items.forEach(visit);
  };
  sidebar.forEach(visit);
  const pages = [...order.values()];
  return new Map(
    pages.map(({ href }, index) => [href, { previous: pages[index - 1], next: pages[index + 1] }]),
  );
}

type Trail = PageHead['breadcrumbs'];

/** The categories above each of the API's pages, by its route. */
export function listTrails(
  items: SidebarItem[],
  above: Trail = [],
  trails = new Map<string, Trail>(),
): Map<string, Trail> {
  for (const item of items) {
    const { label, href, site } = item;
    const isPlainLink = site && !('items' in item || 'method' in item);
    if (href && !isPlainLink && !trails.has(href)) trails.set(href, above);
    // A group is often named after its main tag.
    const isStep = typeof label === 'string' && label !== above.at(-1)?.label;
    const step = isStep ? [{ label, href: site?.linkUnlisted ? undefined : href }] : [];
    if ('items' in item) listTrails(item.items, [...above, ...step], trails);
  }
  return trails;
}
