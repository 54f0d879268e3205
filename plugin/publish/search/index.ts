import type { Publication, Route } from '../publication';
import type { Site } from '../site';
import type { SearchEntry, SearchGroup } from './data';
import { indexPage } from './entries';

export interface IndexedPublication extends Publication {
  listEntries: () => SearchGroup;
}

/** An operation lists its servers only where they are not its API's. */
function dropRepeatedServers(entries: SearchEntry[]): SearchEntry[] {
  const shared = entries.find(({ kind }) => kind === 'api')?.servers ?? [];
  const isRepeated = ({ kind, servers }: SearchEntry) =>
    kind === 'operation' && servers?.every((url) => shared.includes(url));
  return entries.map((entry) => (isRepeated(entry) ? { ...entry, servers: undefined } : entry));
}

/** Laying out a page costs far more than indexing it, so a page is indexed as its route builds it, and only then. */
export function indexPublication(publication: Publication, api?: string): IndexedPublication {
  const { groups } = publication;
  const entries = new Map<Route, SearchEntry[]>();
  const buildPage = (route: Route): object => {
    const page = route.buildPage();
    entries.set(route, indexPage(route, page));
    return page;
  };
  const getEntries = (route: Route): SearchEntry[] => {
    if (route.unlisted) return [];
    if (!entries.has(route)) buildPage(route);
    return entries.get(route)!;
  };
  return {
    get files() {
      return publication.files;
    },
    groups: groups.map((group) => ({
      ...group,
      routes: group.routes.map((route) => ({ ...route, buildPage: () => buildPage(route) })),
    })),
    listEntries: () => ({
      api,
      entries: dropRepeatedServers(groups.flatMap(({ routes }) => routes.flatMap(getEntries))),
    }),
  };
}

function getIndexPath(site: Site): string {
  return site.getFilePath('search.json');
}

export function getSearchIndexUrl(site: Site): string | undefined {
  return site.options.search ? site.getFileUrl(getIndexPath(site)) : undefined;
}

export function publishSearchIndex(
  site: Site,
  publications: IndexedPublication[],
  listGuides: () => SearchEntry[],
): Publication {
  const print = (): string => {
    const groups: SearchGroup[] = [...publications.map((it) => it.listEntries()), { entries: listGuides() }];
    return JSON.stringify(groups);
  };
  return { groups: [], files: site.options.search ? [{ path: getIndexPath(site), print }] : [] };
}
