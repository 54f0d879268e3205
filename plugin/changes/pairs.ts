import { groupBy } from '../group-by';

export type Side = 'before' | 'after';

export type Pair<Item> = Record<Side, Item>;

export interface Pairing<Item> {
  pairs: Pair<Item>[];
  removed: Item[];
  added: Item[];
}

export function mapPair<From, To>(pair: Pair<From>, change: (item: From, side: Side) => To): Pair<To> {
  return { before: change(pair.before, 'before'), after: change(pair.after, 'after') };
}

export function pluck<Item, Key extends keyof Item>(pair: Pair<Item>, key: Key): Pair<Item[Key]> {
  return { before: pair.before[key], after: pair.after[key] };
}

/** Pairs the items of two lists by the first key, then those that are left by the next key, and so on. */
export function pairByKeys<Item>(
  { before, after }: Pair<Item[]>,
  ...keys: ((item: Item, side: Side) => string | undefined)[]
): Pairing<Item> {
  const pairs: Pair<Item>[] = [];
  const added = new Set(after);
  let removed = before;
  for (const getKey of keys) {
    if (removed.length === 0 || added.size === 0) break;
    const byKey = groupBy(added, (item) => getKey(item, 'after'));
    removed = removed.filter((item) => {
      const key = getKey(item, 'before');
      const match = key === undefined ? undefined : byKey.get(key)?.shift();
      if (match === undefined) return true;
      pairs.push({ before: item, after: match });
      added.delete(match);
      return false;
    });
  }
  return { pairs, removed, added: [...added] };
}

/** What two lists of strings do not share. */
export function pairStrings(lists: Pair<string[]>): Pairing<string> {
  return pairByKeys(
    mapPair(lists, (list) => [...new Set(list)]),
    (item) => item,
  );
}
