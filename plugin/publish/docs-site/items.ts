/** The link items of the site's sidebars that stand for an API, a tag or an operation. */
import path from 'node:path';
import type { PropSidebarItem } from '@docusaurus/plugin-content-docs';
import type { Diagnostic } from '../../diagnostics';
import type { SidebarItem } from '../page-data';
import { findOperation, hidesOperation, showIn, type DocsVersion, type PublishedApi } from './apis';

interface ItemProps {
  openapi: string;
  tag?: string;
  operation?: string;
  pluginId?: string;
}

export interface PlacedItem {
  api: PublishedApi;
  kind: 'api' | 'tag' | 'operation';
  /** The part of the API's own sidebar that takes the item's place. */
  tree: SidebarItem;
  /** Where the item leads from a page that does not show its tree. */
  href: string;
}

/** An item that is `undefined` names what this build does not have. */
export type PlacedItems = Map<PropSidebarItem, PlacedItem | undefined>;

/** The API's sidebar also leads to these, which are the portal's pages and not its own. */
const PORTAL_PAGES = ['apis', 'problems', 'guides'];

export const hasKey = ({ label }: SidebarItem, ...keys: string[]): boolean =>
  typeof label === 'object' && keys.includes(label.key);

export function flattenItems<Item extends object>(items: Item[]): Item[] {
  return items.flatMap((item) => ('items' in item ? [item, ...flattenItems(item.items as Item[])] : item));
}

function findPart(
  published: PublishedApi,
  { tag, operation }: ItemProps,
): Omit<PlacedItem, 'api'> | undefined {
  const { api, getHref, getOutline } = published.context;
  const { sidebar } = published.group.navigation;
  if (operation !== undefined) {
    const found = findOperation(published, operation);
    const tree = found && flattenItems(sidebar).find(({ href }) => href === getHref(found.slug));
    return tree && { kind: 'operation', tree, href: tree.href! };
  }
  if (tag !== undefined) {
    const title = getOutline().tags.find((section) => section.tag.name === tag)?.tag.title ?? tag;
    const tree = flattenItems(sidebar).find((item) => item.label === title && !('method' in item));
    return tree && { kind: 'tag', tree, href: flattenItems([tree]).find(({ href }) => href)!.href! };
  }
  const items = sidebar.filter((item) => !hasKey(item, 'overview', ...PORTAL_PAGES));
  return { kind: 'api', tree: { label: api.info.title, href: getHref(), items }, href: getHref() };
}

function readProps(item: PropSidebarItem): ItemProps | undefined {
  const isPlacing = item.type === 'link' && !item.docId && item.customProps?.openapi !== undefined;
  return isPlacing ? (item.customProps as unknown as ItemProps) : undefined;
}

/** `hiddenIds` are the APIs that this build's audience may not see, and `brokenIds` those that show an error. */
export function findPlacedItems(
  siteDir: string,
  docs: DocsVersion[],
  apis: PublishedApi[],
  { hiddenIds, brokenIds }: { hiddenIds: string[]; brokenIds: string[] },
): { items: PlacedItems; diagnostics: Diagnostic[] } {
  const items: PlacedItems = new Map();
  const diagnostics: Diagnostic[] = [];
  for (const version of docs) {
    for (const item of flattenItems(Object.values(version.shownSidebars).flat())) {
      const props = readProps(item);
      if (!props || item.type !== 'link' || brokenIds.includes(props.openapi)) continue;
      const { openapi: id, pluginId, tag, operation } = props;
      const named = apis.find(
        ({ spec, context }) => spec.id === id && (!pluginId || context.site.options.id === pluginId),
      );
      const api = named && showIn(named, version);
      const part = api && findPart(api, props);
      items.set(item, part && { ...part, api });
      if (
        part ||
        (api
          ? operation === undefined
            ? api.spec.filtered
            : hidesOperation(api, operation)
          : hiddenIds.includes(id))
      )
        continue;
      const missing = operation === undefined ? `the tag "${tag}"` : `the operation "${operation}"`;
      diagnostics.push({
        severity: 'warning',
        file: path.relative(siteDir, version.sidebarFilePath || version.contentPath),
        message: `The sidebar item "${item.label}" is left out, because ${api ? `"${api.spec.id}" does not have ${missing}` : `no API has the id "${id}"`}.`,
        remedy: api
          ? "Give a tag's name, or the last segment of an operation's route."
          : `Use one of these ids: ${apis.map(({ spec }) => spec.id).join(', ') || '(there are no specs)'}.`,
      });
    }
  }
  return { items, diagnostics };
}
