import { fetchJson, type SearchGroup } from '@theme/OpenApiInternals';
import { expirePages } from '@theme/OpenApiPageLoader';
import type { Find } from './engine';
import type Result from './Result';

export interface Searcher {
  find: Find;
  Result: typeof Result;
}

let loaded: Searcher | undefined;

/** The searcher of the last time that the box was open. */
export function getSearcher(): Searcher | undefined {
  return loaded;
}

/** Fetches the indexes again each time, since the tab may be older than the last deploy, as may the pages it holds. */
export async function loadSearcher(urls: string[]): Promise<Searcher> {
  const [{ createFinder }, { default: Result }, indexes] = await Promise.all([
    import(/* webpackChunkName: "openapi-search" */ './engine'),
    import(/* webpackChunkName: "openapi-search" */ './Result'),
    Promise.all(urls.map(fetchJson<SearchGroup[]>)),
  ]);
  expirePages();
  loaded = { find: createFinder(indexes.flat()), Result };
  return loaded;
}
