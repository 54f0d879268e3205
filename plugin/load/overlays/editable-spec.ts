/** A copy of a spec that overlays edit. It knows which file and line each of its values came from. */
import { memoize } from '../../cache';
import type { Position } from '../../diagnostics';
import { groupBy } from '../../group-by';
import { isJsonObject, type Json } from '../../json';
import {
  countMembers,
  isCollection,
  removeWhere,
  setMember,
  visitMembers,
  type Collection,
} from '../tree/collections';
import { MAX_ADDED_VALUES, Refusal, refuseExpansion } from '../limits';
import { getAt, getChild, joinPointer } from '../tree/pointer';

/** The position of what lies under `keys` in one value. */
type Locate = (keys: string[]) => Position;

export interface EditableSpec {
  root: Json;
  locate: Locate;
  /** Merges by the rules of Overlay 1.1. Throws a `Refusal` if, say, the value is a list and a target is an object. */
  update: (targets: string[][], value: Json, locateValue: Locate) => void;
  remove: (targets: string[][]) => void;
  /** A copy of `root` with all that was removed put back, also where something else has taken its place. */
  restore: () => Json;
  /** Call the result after the last edit: it gives the keys that the value has then, unless it was removed. */
  track: (keys: string[]) => () => string[] | undefined;
}

const describeKind = (value: Json | undefined): string =>
  Array.isArray(value) ? 'a list' : isJsonObject(value) ? 'an object' : 'a plain value';

export function locateUnder(locate: Locate, ...outer: string[]): Locate {
  return (keys) => locate([...outer, ...keys]);
}

export function createEditableSpec(original: Json, locateOriginal: Locate): EditableSpec {
  const origins = new WeakMap<Collection, Locate>();
  /** The members that an overlay wrote into a collection from another file. */
  const written = new WeakMap<Collection, Map<string, Locate>>();
  /** What each collection lost, with its key then, the latest first. */
  const removals = new WeakMap<Collection, [key: string, value: Json][]>();
  let budget = MAX_ADDED_VALUES;

  // YAML aliases share one object, so without a copy an edit would reach places that it does not target.
  function copy(value: Json, locate: Locate): Json {
    if (!isCollection(value)) return value;
    const members = Object.entries(value).map(
      ([key, member]) => [key, copy(member, locateUnder(locate, key))] as const,
    );
    const result = Array.isArray(value) ? members.map(([, item]) => item) : Object.fromEntries(members);
    origins.set(result, locate);
    return result;
  }

  const root = copy(original, locateOriginal);

  function write(parent: Collection, key: string, value: Json, locate: Locate): void {
    setMember(parent, key, copy(value, locate));
    written.set(parent, (written.get(parent) ?? new Map<string, Locate>()).set(key, locate));
  }

  function merge(keys: string[], value: Json, locate: Locate): void {
    const [parent, key, target] = [getAt(root, keys.slice(0, -1)), keys.at(-1), getAt(root, keys)];
    // An empty `components:` in YAML is null, and takes a value of any kind.
    const isReplaced =
      target === undefined || target === null || !(isCollection(target) || isCollection(value));
    if (isReplaced && isCollection(parent) && key !== undefined) write(parent, key, value, locate);
    else if (Array.isArray(target) && Array.isArray(value))
      value.forEach((item, index) =>
        write(target, String(target.length), item, locateUnder(locate, String(index))),
      );
    else if (isJsonObject(target) && isJsonObject(value))
      for (const [name, member] of Object.entries(value))
        merge([...keys, name], member, locateUnder(locate, name));
    else {
      throw new Refusal(
        locate([]),
        `The overlay gives ${describeKind(value)} for ${joinPointer(keys)}, which is ${describeKind(target)}.`,
        'To replace it, remove it in one action and add the new value in the next.',
      );
    }
  }

  function update(targets: string[][], value: Json, locate: Locate): void {
    budget -= targets.length * (1 + countMembers(value));
    if (budget < 0) throw refuseExpansion(locate([]));
    const kinds = new Set(targets.map((keys) => describeKind(getAt(root, keys))));
    if (kinds.size > 1) {
      const message = `The target selects both ${[...kinds].join(' and ')}, which no one value can update.`;
      throw new Refusal(locate([]), message, 'Narrow the target, or make it several actions.');
    }
    for (const keys of targets) {
      const target = getAt(root, keys);
      if (Array.isArray(target) && !Array.isArray(value)) write(target, String(target.length), value, locate);
      else merge(keys, value, locate);
    }
  }

  function remove(targets: string[][]): void {
    // All targets are found before any is removed, since a removal renumbers a list.
    for (const [parent, own] of groupBy(targets, (keys) => getAt(root, keys.slice(0, -1)))) {
      const keys = new Set(own.map((it) => it.at(-1)));
      if (!isCollection(parent)) continue;
      const removed = Object.entries(parent).filter(([key]) => keys.has(key));
      removals.set(parent, [...removed, ...(removals.get(parent) ?? [])]);
      let index = 0;
      removeWhere(parent, (_member, key) => keys.has(Array.isArray(parent) ? String(index++) : key));
      if (Array.isArray(parent)) written.delete(parent);
    }
  }

  function restore(value: Json): Json {
    if (!isCollection(value)) return value;
    const removed = removals.get(value) ?? [];
    if (!Array.isArray(value))
      return Object.fromEntries(
        [...Object.entries(value), ...removed].map(([key, it]) => [key, restore(it)]),
      );
    const items = [...value];
    for (const [index, item] of removed) items.splice(Number(index), 0, item);
    return items.map(restore);
  }

  const getFinalKeys = memoize(() => {
    const found = new Map<Json | undefined, string[]>([[root, []]]);
    visitMembers(root, (member, _owner, keys) => isCollection(member) && found.set(member, [...keys]));
    return found;
  });

  function track(keys: string[]): () => string[] | undefined {
    // A plain value has no identity, so its owner is followed.
    const depth = keys.length - (isCollection(getAt(root, keys)) ? 0 : 1);
    const value = getAt(root, keys.slice(0, depth));
    return () => getFinalKeys().get(value)?.concat(keys.slice(depth));
  }

  function locate(keys: string[]): Position {
    let [value, found]: [Json | undefined, Locate] = [root, locateOriginal];
    for (const key of keys) {
      const writer = isCollection(value) ? written.get(value)?.get(key) : undefined;
      value = getChild(value, key);
      found = (isCollection(value) ? origins.get(value) : writer) ?? locateUnder(found, key);
    }
    return found([]);
  }

  return { root, locate, update, remove, restore: () => restore(root), track };
}
