import { fetchJson, type SearchGroup } from '@theme/OpenApiInternals';
import type { Find } from './engine';
import type Result from './Result';

export interface Searcher {
  find: Find;
  Result: typeof Result;
}

let loaded: Searcher | undefined;

/** Fetches the code and the indexes, once. Under the development server a spec may have changed since. */
export async function loadSearcher(urls: string[]): Promise<Searcher> {
  if (loaded && process.env.NODE_ENV === 'production') return loaded;
  const [{ createFinder }, { default: Result }, indexes] = await Promise.all([
    import(/* webpackChunkName: "openapi-search" */ './engine'),
    import(/* webpackChunkName: "openapi-search" */ './Result'),
    Promise.all(urls.map(fetchJson<SearchGroup[]>)),
  ]);
  loaded = { find: createFinder(indexes.flat()), Result };
  return loaded;
}
