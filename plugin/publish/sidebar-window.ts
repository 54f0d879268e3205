// Also runs in the browser.
import { getOrCreate } from '../cache';
import type { Navigation, SidebarItem } from './page-data';

/**
 * A level of the sidebar with up to `maxItems` shows `window` of them, so little moves when the whole sidebar loads.
 */
const SHORT_LEVEL = { maxItems: 12, window: 7 };
/**
 * A longer level shows only the page's neighbours. It moves on loading anyway, and each item adds 300 bytes to every
 * page.
 */
const LONG_LEVEL_WINDOW = 3;

// Searching a level anew for each page would make a large API's build quadratic.
const positions = new WeakMap<SidebarItem[], Map<string, number>>();

export function dropTrailingSlash(path: string): string {
  return path.replace(/\/$/, '');
}

/** For comparing paths as the router does: in any letter case, with or without a last slash. */
export function toRouteKey(path: string): string {
  return dropTrailingSlash(path).toLowerCase();
}

/** Maps each page's path to the index of the first item in `items` that is, or contains, that page. */
function indexLevel(items: SidebarItem[]): Map<string, number> {
  return getOrCreate(positions, items, () => {
    const index = new Map<string, number>();
    for (const [position, item] of items.entries()) {
      if (item.href) getOrCreate(index, toRouteKey(item.href), () => position);
      for (const path of 'items' in item ? indexLevel(item.items).keys() : [])
        getOrCreate(index, path, () => position);
    }
    return index;
  });
}

/** A folded category renders no children, but without scripts it links to its first. */
function keepFirstLink(item: SidebarItem): SidebarItem {
  return 'items' in item ? { ...item, items: item.items.slice(0, 1).map(keepFirstLink) } : item;
}

function cropSiteItem(item: SidebarItem, pathname: string): SidebarItem {
  if (!('items' in item)) return item;
  const isOpen = item.items[0]?.site || indexLevel([item]).has(toRouteKey(pathname));
  return isOpen ? { ...item, items: cropSidebar(item.items, pathname) } : keepFirstLink(item);
}

/** Keeps only the sidebar items near a page, so that the page's HTML and data do not grow with its API. */
export function cropSidebar(items: SidebarItem[], pathname: string): SidebarItem[] {
  // The site's own items are on each of its docs too.
  if (items[0]?.site) return items.map((item) => cropSiteItem(item, pathname));
  const current = indexLevel(items).get(toRouteKey(pathname)) ?? -1;
  const size = items.length <= SHORT_LEVEL.maxItems ? SHORT_LEVEL.window : LONG_LEVEL_WINDOW;
  const centred = current - Math.floor(size / 2);
  const start = Math.max(0, Math.min(centred, items.length - size));
  return items
    .slice(start, start + size)
    .map((item, index) =>
      start + index === current && 'items' in item
        ? { ...item, items: cropSidebar(item.items, pathname) }
        : keepFirstLink(item),
    );
}

/** Of the sidebars that hold parts of an API, the one that a page shows. */
export function pickNavigation(navigation: Navigation, pathname: string): Navigation {
  const holdsPage = ({ sidebar }: Navigation): boolean => indexLevel(sidebar).has(toRouteKey(pathname));
  return navigation.others?.find(holdsPage) ?? navigation;
}

export function cropNavigation(navigation: Navigation, pathname: string): Navigation {
  const picked = pickNavigation(navigation, pathname);
  return { ...picked, others: undefined, sidebar: cropSidebar(picked.sidebar, pathname) };
}
