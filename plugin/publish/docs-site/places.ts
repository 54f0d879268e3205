/** Where each API's pages stand among the site's docs: their sidebar, their breadcrumbs and their neighbours. */
import type { PropSidebarItem } from '@docusaurus/plugin-content-docs';
import type { Navigation, PageHead, PagePlace } from '../page-data';
import type { RouteGroup } from '../publication';
import { showIn, type DocsVersion, type PublishedApi } from './apis';
import { flattenItems, type PlacedItem, type PlacedItems } from './items';
import { composeSidebar, listNeighbours, listTrails } from './sidebars';

/** A sidebar of the site that has an item for an API. */
export interface HostSidebar {
  version: DocsVersion;
  name: string;
  items: PropSidebarItem[];
  parts: PlacedItem[];
  neighbours: ReturnType<typeof listNeighbours>;
}

export interface ApiPlaces {
  navigation: Navigation;
  pages: Map<string, PagePlace>;
  /** By the name of each docs version that holds a version of this API, that version's label. */
  labels: [docsVersion: string, label: string][];
}

const listPaths = (apis: PublishedApi[]): Set<string> =>
  new Set(apis.flatMap(({ group }) => group.routes.map(({ path }) => path)));

export function listHostSidebars(docs: DocsVersion[], placed: PlacedItems): HostSidebar[] {
  return docs.flatMap((version) =>
    Object.entries(version.shownSidebars).flatMap(([name, items]) => {
      const own = flattenItems(items).filter((item) => placed.has(item));
      if (own.length === 0) return [];
      const parts = own.flatMap((item) => placed.get(item) ?? []);
      const paths = listPaths([...new Set(parts.map(({ api }) => api))]);
      return {
        version,
        name,
        items,
        parts,
        neighbours: listNeighbours(composeSidebar(items, placed), paths),
      };
    }),
  );
}

/** A page has one address, so of the docs versions that show an API it belongs to the first, which is the latest. */
function findHomes(api: PublishedApi, hosts: HostSidebar[]): HostSidebar[] {
  const holding = hosts.filter(({ parts }) => parts.some((part) => part.api === api));
  const holdsWhole = ({ parts }: HostSidebar): number =>
    Number(parts.some((it) => it.api === api && it.kind === 'api'));
  return holding
    .filter(
      ({ version }) => version === holding.find((it) => it.version.pluginId === version.pluginId)!.version,
    )
    .sort((left, right) => holdsWhole(left) - holdsWhole(right));
}

function findDocsPath({ version, name, neighbours }: HostSidebar): string {
  const docs = new Set(version.docs.flatMap(({ sidebar, permalink }) => (sidebar === name ? permalink : [])));
  return [...neighbours.keys()].find((path) => docs.has(path)) ?? version.path;
}

export function placeApi(api: PublishedApi, hosts: HostSidebar[], placed: PlacedItems): ApiPlaces {
  const { navigation, routes } = api.group;
  const ownNeighbours = listNeighbours(navigation.sidebar, listPaths([api]));
  // A sidebar that names a tag or an operation comes before one that has the whole API.
  const homes = findHomes(api, hosts).map((host) => {
    const sidebar = composeSidebar(host.items, placed, api);
    const own: Navigation = { indexHref: navigation.indexHref, sidebar, docsPath: findDocsPath(host) };
    return { host, navigation: own, trails: listTrails(sidebar) };
  });
  const pages = routes.map(({ path }): [string, PagePlace] => {
    const home = homes.find(({ trails }) => trails.has(path));
    return [path, { trail: home?.trails.get(path), ...(home?.host.neighbours ?? ownNeighbours).get(path) }];
  });
  const last = homes.at(-1);
  const labels = hosts.flatMap(({ version }): ApiPlaces['labels'] => {
    const shown = showIn(api.current ?? api, version);
    const isHome = findHomes(shown, hosts).some((home) => home.version === version);
    return isHome && version.pluginId === last?.host.version.pluginId
      ? [[version.versionName, shown.label]]
      : [];
  });
  const others = homes.slice(0, -1).map((home) => home.navigation);
  return { navigation: last ? { ...last.navigation, others } : navigation, pages: new Map(pages), labels };
}

export function addPlaces(group: RouteGroup, { navigation, pages, labels }: ApiPlaces): RouteGroup {
  const routes = group.routes.map((route) => ({
    ...route,
    buildPage() {
      const page = route.buildPage() as PageHead;
      const counterparts = labels.flatMap(([name, label]) => {
        const href = page.versions
          ? page.versions.choices.find((it) => it.label === label)?.href
          : route.path;
        return href ? [[name, href]] : [];
      });
      const inDocsVersions = counterparts.length > 0 ? Object.fromEntries(counterparts) : undefined;
      return { ...page, place: { ...pages.get(route.path), inDocsVersions } };
    },
  }));
  return { ...group, navigation, routes };
}
