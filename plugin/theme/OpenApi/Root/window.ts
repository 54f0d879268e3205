import type { SidebarItem } from 'docusaurus-plugin-openapi-generics/page-data';

const ITEMS_PER_LEVEL = 7;

type PageTest = (href: string | undefined) => boolean;

/** Every page tests every route of its API, so this compares strings where the router would run a pattern. */
export function matchPage(pathname: string): PageTest {
  const bare = pathname.replace(/\/$/, '');
  const slashed = `${bare}/`;
  return (href) => href === bare || href === slashed;
}

function holdsPage(item: SidebarItem, isCurrent: PageTest): boolean {
  return isCurrent(item.href) || ('items' in item && item.items.some((child) => holdsPage(child, isCurrent)));
}

/** A folded category renders no children, but without scripts it links to its first. */
function keepFirstLink(item: SidebarItem): SidebarItem {
  return 'items' in item ? { ...item, items: item.items.slice(0, 1).map(keepFirstLink) } : item;
}

function cropLevel(items: SidebarItem[], isCurrent: PageTest): SidebarItem[] {
  const current = items.findIndex((item) => holdsPage(item, isCurrent));
  const centred = current - Math.floor(ITEMS_PER_LEVEL / 2);
  const start = Math.max(0, Math.min(centred, items.length - ITEMS_PER_LEVEL));
  return items
    .slice(start, start + ITEMS_PER_LEVEL)
    .map((item, index) =>
      start + index === current && 'items' in item
        ? { ...item, items: cropLevel(item.items, isCurrent) }
        : keepFirstLink(item),
    );
}

/** The part of the sidebar round a page, so that the page's HTML does not grow with its API. */
export function cropSidebar(items: SidebarItem[], pathname: string): SidebarItem[] {
  return cropLevel(items, matchPage(pathname));
}
