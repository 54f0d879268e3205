/** What changes on the docs' own pages: where an API's item leads, and "Previous" and "Next" beside one. */
import type {
  DocMetadata,
  PropCategoryGeneratedIndex,
  PropNavigation,
  PropSidebarItem,
  PropVersionMetadata,
} from '@docusaurus/plugin-content-docs';
import type { Neighbour } from '../page-data';
import { flattenItems, type PlacedItems } from './items';
import type { HostSidebar } from './places';

export interface DocsEdits {
  /** Each item's route, or `null` for one that is left out. */
  items: Record<string, string | null>;
  /** By the route of a doc or of a category's index. */
  neighbours: Record<string, PropNavigation>;
}

/** One of the docs plugin's data files: a version's, a category index's or a doc's. */
type DocsData = { categoryGeneratedIndex?: PropCategoryGeneratedIndex } & (
  { version?: PropVersionMetadata; permalink?: undefined } | DocMetadata
);

const toKey = (pluginId: string, version: string, { customProps }: PropSidebarItem): string =>
  JSON.stringify([pluginId, version, customProps]);

/** A doc's front matter has the last word, and a doc that is in two sidebars goes by the one that it shows. */
function listNeighbours({ version, name, parts, neighbours }: HostSidebar): [string, PropNavigation][] {
  const apis = new Set(parts.map(({ api }) => api));
  const titles = new Map(
    [...apis].flatMap(({ group, context }) => group.routes.map(({ path }) => [path, context.api.info.title])),
  );
  const docs = new Map(version.docs.map((doc) => [doc.permalink, doc]));
  const toLink = (page: Neighbour | undefined, chosen: unknown): PropNavigation['next'] =>
    page && chosen === undefined && titles.has(page.href)
      ? { title: typeof page.label === 'string' ? page.label : titles.get(page.href)!, permalink: page.href }
      : undefined;
  return [...neighbours].flatMap(([href, { previous, next }]) => {
    const { sidebar, frontMatter } = docs.get(href) ?? { sidebar: name };
    const links = {
      previous: toLink(previous, frontMatter?.pagination_prev),
      next: toLink(next, frontMatter?.pagination_next),
    };
    return !titles.has(href) && sidebar === name && (links.previous || links.next) ? [[href, links]] : [];
  });
}

export function listDocsEdits(hosts: HostSidebar[], placed: PlacedItems): DocsEdits {
  const items = hosts.flatMap(({ version: { pluginId, versionName }, items }) =>
    flattenItems(items)
      .filter((item) => placed.has(item))
      .map((item) => [toKey(pluginId, versionName, item), placed.get(item)?.href ?? null]),
  );
  return { items: Object.fromEntries(items), neighbours: Object.fromEntries(hosts.flatMap(listNeighbours)) };
}

export function applyDocsEdits(data: DocsData, { items, neighbours }: DocsEdits): DocsData {
  const { categoryGeneratedIndex: index } = data;
  if (index) Object.assign(index.navigation, neighbours[index.permalink]);
  if (data.permalink !== undefined) return { ...data, ...neighbours[data.permalink] };
  if (!data.version?.docsSidebars) return data;
  const { pluginId, version, docsSidebars } = data.version;
  const edit = (item: PropSidebarItem): PropSidebarItem | [] => {
    if (item.type === 'category') return { ...item, items: item.items.flatMap(edit) };
    const href = item.type === 'link' && !item.docId ? items[toKey(pluginId, version, item)] : undefined;
    return href === null ? [] : { ...item, ...(href && { href }) };
  };
  for (const [name, sidebar] of Object.entries(docsSidebars)) docsSidebars[name] = sidebar.flatMap(edit);
  return data;
}
