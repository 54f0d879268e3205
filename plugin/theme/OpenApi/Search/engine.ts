import MiniSearch, { type SearchOptions, type SearchResult } from 'minisearch';
import type { SearchGroup } from '@theme/OpenApiInternals';
import { listTargets, type Target } from './targets';
import { listNames, listTerms, listWords, toKey } from './terms';

export type Find = (query: string) => Target[];

const MAX_RESULTS = 30;
const KINDS: Target['kind'][] = ['api', 'operation', 'problem', 'type', 'field', 'guide'];
const WEIGHTS: Record<Target['kind'], number> = {
  api: 2,
  operation: 2,
  problem: 1.5,
  type: 1.5,
  field: 1,
  guide: 1,
};

function listOwnNames({ kind, name, method, path, aliases = [] }: Target): string[] {
  if (kind === 'field') return [name, name.slice(name.lastIndexOf('.') + 1)];
  if (kind === 'type') return [name, name.replace(/<.*/, ''), ...aliases];
  return [name, ...aliases, ...(path === undefined ? [] : [path, `${method} ${path}`])];
}

/** From 0, for a name spelled just as the query is, to 4, for words that are scattered. */
function measureDistance(target: Target, keys: string[], query: string, key: string): number {
  if (keys.includes(key)) return listOwnNames(target).includes(query) ? 0 : 1;
  if (keys.some((own) => own.includes(key))) return 2;
  return target.text?.toLowerCase().includes(query.toLowerCase()) ? 3 : 4;
}

/** The API's and the page's titles narrow a search. Alone they would bring every field of a type. */
function matchesOwnWords({ match }: SearchResult): boolean {
  return Object.values(match).some((fields) => fields.some((field) => field !== 'place'));
}

export async function createFinder(groups: SearchGroup[]): Promise<Find> {
  const targets = listTargets(groups);
  const keys = targets.map((target) => listOwnNames(target).map(toKey));
  const index = new MiniSearch({
    fields: ['name', 'aliases', 'text', 'place'],
    tokenize: listTerms,
    searchOptions: { prefix: true, boost: { name: 6, aliases: 4 }, filter: matchesOwnWords },
  });
  const documents = targets.map(
    ({ name, aliases = [], method = '', path = '', text, apis, page = '' }, id) => ({
      id,
      name,
      text,
      aliases: [...aliases, method, path].join(' '),
      place: [...apis, page].join(' '),
    }),
  );
  // In chunks, so that the reader can go on typing.
  await index.addAllAsync(documents, { chunkSize: 1000 });

  const search = (query: string, options?: SearchOptions): SearchResult[] => {
    const readings = new Set([listWords, listNames].map((split) => split(query).join(' ').toLowerCase()));
    return index.search(
      {
        combineWith: 'OR',
        queries: Array.from(readings, (terms) => ({ combineWith: 'AND', queries: [terms] })),
      },
      options,
    );
  };

  return (typed) => {
    const query = typed.trim();
    const key = toKey(query);
    if (!key) return [];
    const matches = search(query);
    return (matches.length > 0 ? matches : search(query, { fuzzy: 0.2 }))
      .map(({ id, score }) => {
        const target = targets[id]!;
        const distance = measureDistance(target, keys[id]!, query, key);
        // Among exact names a score says nothing, so pages come before their parts.
        const order = distance <= 1 ? KINDS.indexOf(target.kind) : -score * WEIGHTS[target.kind];
        return { target, distance, order };
      })
      .sort((left, right) => left.distance - right.distance || left.order - right.order)
      .slice(0, MAX_RESULTS)
      .map(({ target }) => target);
  };
}
