/**
 * Each search scans the entries. That takes milliseconds even at 10,000 operations, where building an inverted index
 * in the browser takes seconds, and downloading one costs several times the entries.
 */
import type { SearchGroup } from '@theme/OpenApiInternals';
import { scoreWords, toExactPattern, toFuzzyPattern, toSearchable, type Searchable } from './match';
import { findRequested } from './requests';
import { listTargets, type SearchTarget } from './targets';
import { listNames, listWords, toKey } from './terms';

/** An aborted search ends early, with no results. */
export type Find = (query: string, signal?: AbortSignal) => Promise<SearchTarget[]>;

interface RankedTarget {
  target: SearchTarget;
  distance: number;
  order: number;
}

const MAX_RESULTS = 30;
const MAX_QUERY_LENGTH = 200;
/** How long a scan may keep the browser from taking the next key. */
const SLICE_MILLISECONDS = 25;
const KINDS: SearchTarget['kind'][] = ['api', 'operation', 'problem', 'type', 'field', 'guide'];
const WEIGHTS: Record<SearchTarget['kind'], number> = {
  api: 2,
  operation: 2,
  problem: 1.5,
  type: 1.5,
  field: 1,
  guide: 1,
};

function listOwnNames({ kind, name, method, path, aliases = [] }: SearchTarget): string[] {
  if (kind === 'field') return [name, name.slice(name.lastIndexOf('.') + 1)];
  if (kind === 'type') return [name, name.replace(/<.*/, ''), ...aliases];
  return [name, ...aliases, ...(path === undefined ? [] : [path, `${method} ${path}`])];
}

/** Whether the query is a field's name beside its page's, as in `CustomerDto email`. */
function namesWithPage({ page }: SearchTarget, keys: string[], key: string): boolean {
  const pageKey = page && toKey(page.replace(/<.*/, ''));
  return pageKey !== undefined && keys.some((own) => key === pageKey + own || key === own + pageKey);
}

/** From 0, for a name spelled just as the query is, to 4, for words that are scattered. */
function measureDistance(target: SearchTarget, keys: string[], query: string, key: string): number {
  if (keys.includes(key)) return listOwnNames(target).includes(query) ? 0 : 1;
  if (namesWithPage(target, keys, key)) return 1.5;
  if (keys.some((own) => own.includes(key))) return 2;
  return target.text?.toLowerCase().includes(query.toLowerCase()) ? 3 : 4;
}

function compareMatches(left: RankedTarget, right: RankedTarget): number {
  return left.distance - right.distance || left.order - right.order;
}

/** Keeps the best matches in order. Among equals, the earlier stays first. */
function keepIfBest(best: RankedTarget[], match: RankedTarget): void {
  let place = best.length;
  while (place > 0 && compareMatches(match, best[place - 1]!) < 0) place--;
  if (place < MAX_RESULTS) best.splice(place, 0, match);
  if (best.length > MAX_RESULTS) best.pop();
}

export function createFinder(groups: SearchGroup[]): Find {
  const targets = listTargets(groups);
  // Both are filled as scans first need them, so that opening the search does no work for each target.
  const searchables = new Array<Searchable | undefined>(targets.length);
  const keys = new Array<string[] | undefined>(targets.length);

  async function scan(
    query: string,
    toPattern: (word: string) => RegExp,
    signal?: AbortSignal,
  ): Promise<SearchTarget[]> {
    const key = toKey(query);
    const spellings = new Set([listWords, listNames].map((split) => split(query).join(' ').toLowerCase()));
    const alternatives = Array.from(spellings, (words) => words.split(' ').map(toPattern));
    const best: RankedTarget[] = [];
    let sliceEnd = performance.now() + SLICE_MILLISECONDS;
    for (let index = 0; index < targets.length; index++) {
      if (index % 256 === 255 && performance.now() > sliceEnd) {
        await new Promise((resolve) => setTimeout(resolve));
        if (signal?.aborted) return [];
        sliceEnd = performance.now() + SLICE_MILLISECONDS;
      }
      const target = targets[index]!;
      const searchable = (searchables[index] ??= toSearchable(target));
      const score = Math.max(...alternatives.map((words) => scoreWords(words, searchable)));
      if (score === 0) continue;
      const distance = measureDistance(target, (keys[index] ??= listOwnNames(target).map(toKey)), query, key);
      // Exact matches are ordered by kind and not by score, so that a page comes before its fields.
      const order = distance <= 1 ? KINDS.indexOf(target.kind) : -score * WEIGHTS[target.kind];
      keepIfBest(best, { target, distance, order });
    }
    return best.map(({ target }) => target);
  }

  return async (typed, signal) => {
    const query = typed.trim().slice(0, MAX_QUERY_LENGTH);
    if (!toKey(query)) return [];
    const matches = [...findRequested(targets, typed), ...(await scan(query, toExactPattern, signal))];
    const found = [...new Set(matches)].slice(0, MAX_RESULTS);
    return found.length > 0 || signal?.aborted ? found : scan(query, toFuzzyPattern, signal);
  };
}
