/** Reads and edits the lists and maps of a parsed file, which may hold any value where one is expected. */
import { isJsonObject, type Json, type JsonObject } from '../../json';

export type Collection = Json[] | JsonObject;

export const isCollection = (value: Json | undefined): value is Collection =>
  typeof value === 'object' && value !== null;

/** Visits each member and item at any depth, before what it holds. `keys` lead to it, and change as the walk goes on. */
export function visitMembers(
  value: Json | undefined,
  visit: (member: Json, owner: Collection, keys: string[]) => unknown,
  keys: string[] = [],
): void {
  if (!isCollection(value)) return;
  for (const key of Object.keys(value)) {
    const member = (value as JsonObject)[key]!;
    keys.push(key);
    visit(member, value, keys);
    visitMembers(member, visit, keys);
    keys.pop();
  }
}

export function countMembers(value: Json, counts: (owner: Collection) => boolean = () => true): number {
  let count = 0;
  visitMembers(value, (_member, owner) => (count += Number(counts(owner))));
  return count;
}

/** The members of a map, or none if it is no map. */
export function listMembers(value: Json | undefined): [string, Json][] {
  return isJsonObject(value) ? Object.entries(value) : [];
}

export function listKeys(value: Json | undefined): string[] {
  return isJsonObject(value) ? Object.keys(value) : [];
}

/** The items of a list. A lone value counts as a list of one. */
export function toList(value: Json | undefined): Json[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
}

/** Removes from a list or a map, in place. An item's key is its own text. */
export function removeWhere(
  collection: Json | undefined,
  test: (member: Json, key: string) => boolean,
): void {
  if (Array.isArray(collection)) {
    const kept = collection.filter((item) => !test(item, typeof item === 'object' ? '' : String(item)));
    collection.length = kept.length;
    kept.forEach((item, index) => (collection[index] = item));
  } else if (isJsonObject(collection)) {
    for (const [key, member] of Object.entries(collection)) if (test(member, key)) delete collection[key];
  }
}

/** Plain assignment would take `__proto__` for the prototype. */
export function setMember(object: Collection, key: string, value: Json): void {
  if (key !== '__proto__') (object as JsonObject)[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

export function ensureObject(parent: JsonObject, key: string): JsonObject {
  const member = parent[key];
  return isJsonObject(member) ? member : (parent[key] = {});
}
