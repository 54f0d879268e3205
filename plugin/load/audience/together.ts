/**
 * Walks three trees side by side, to find in the first what the second has and the third has lost. It matches parts by
 * what they are, so it sees through `$ref`, `allOf`, the order of a list and the names of a path's variables.
 */
import { memoize } from '../../cache';
import { groupBy } from '../../group-by';
import { formatJson, formatText, getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { splitWords } from '../../words';
import { listKeys, listMembers, removeWhere, toList } from '../tree/collections';
import { getItemShape, getMemberShape, listSections, type MemberShape } from '../tree/grammar';
import { followReferences, getAt } from '../tree/pointer';
import { MARKS } from './marks';
import { listIncludedSchemas } from './parts';

/** One part of an API. Several objects may define it together: a `$ref` and its target, or the parts of an `allOf`. */
export interface WrittenPart {
  objects: JsonObject[];
  shape: MemberShape;
}

/** A member of an object, or one entry of a member that is a list or a map. */
export interface Entry {
  object: JsonObject;
  /** The member's name. For a component, its kind. */
  member: string;
  /** The list or map that holds the value, or else `object`. */
  owner: Json;
  key: string;
  value: Json;
  shape: MemberShape;
  /** Equal for the entries of two trees that are the same part. */
  identity: string;
  /** What identifies an item whose name is missing or may change. */
  traits?: string[];
}

type Three<Item> = [subject: Item, before: Item, after: Item];

const VERSION_SEGMENT = /\/v\d[\w.]*(?=\/|$)/gi;

function identifyKey(key: string, shape: MemberShape): string {
  if (shape === 'pathItem') return key.replace(/\{[^{}]*\}/g, '{}').replace(/(?<=.)\/$/, '');
  return shape === 'operation' || shape === 'parameter' || shape === 'header' ? key.toLowerCase() : key;
}

function nameItem(root: JsonObject, item: Json, shape: MemberShape): string | undefined {
  if (typeof item !== 'object' || item === null) return formatText(item);
  if (shape === 'any') return undefined;
  if (shape === 'schema') return formatText(getMember(item, '$ref') ?? '').replace(/.*\//s, '') || undefined;
  const target = followReferences(root, item).at(-1);
  const names = ['in', 'name', 'url', 'lang', 'label'].map((key) => getMember(target, key) ?? null);
  return identifyKey(formatJson(names), shape);
}

function listTraits(item: Json, shape: MemberShape): string[] {
  if (shape !== 'schema') return listKeys(item).sort();
  // The filter takes words out of a wrapper's name, and may number it.
  const reference = getMember(item, '$ref');
  if (reference)
    return splitWords(formatText(reference).replace(/\d+$/, '')).map((word) => word.toLowerCase());
  const values = ['title', 'type', 'enum', 'const'].flatMap((key) => toList(getMember(item, key)));
  const names = [...listKeys(getMember(item, 'properties')), ...toList(getMember(item, 'required'))];
  return [...values.map(formatText), ...[...new Set(names.map(formatText))].sort()];
}

function listMemberEntries(
  root: JsonObject,
  object: JsonObject,
  member: string,
  shape: MemberShape,
): Entry[] {
  const owner = object[member]!;
  const common = { object, member, owner };
  if (Array.isArray(owner)) {
    const inner = getItemShape(shape);
    return owner.map((value, index) => {
      const name = member === 'prefixItems' ? String(index) : nameItem(root, value, inner);
      const traits = name === undefined || inner === 'schema' ? listTraits(value, inner) : undefined;
      const identity = `${member} ${name ?? traits}`;
      return { ...common, key: String(index), value, shape: inner, identity, traits };
    });
  }
  if (typeof shape === 'string') {
    const identity = identifyKey(member, shape);
    return [{ object, member, owner: object, key: member, value: owner, shape, identity }];
  }
  return listMembers(owner).map(([key, value]) => {
    const inner = getMemberShape(shape, key);
    return { ...common, key, value, shape: inner, identity: `${member} ${identifyKey(key, inner)}` };
  });
}

/** Schemas and security schemes are known by their names. Other components are found through their uses. */
function listComponents(root: JsonObject): Entry[] {
  return listSections(root)
    .filter(({ kind }) => kind === 'schema' || kind === 'securityScheme')
    .flatMap(({ keys, kind }) => {
      const owner = getAt(root, keys) ?? null;
      const common = { object: root, member: kind, owner, shape: kind };
      return listMembers(owner).map(([key, value]) => ({
        ...common,
        key,
        value,
        identity: `${kind} ${key}`,
      }));
    });
}

function listEntries(root: JsonObject, { objects, shape }: WrittenPart): Entry[] {
  const sections = shape === 'document' ? listSections(root).map(({ keys }) => keys[0]) : [];
  const skipped = [...MARKS, '$ref', 'allOf', ...sections];
  const entries = objects.flatMap((object) =>
    Object.keys(object)
      .filter((member) => !skipped.includes(member))
      .flatMap((member) => listMemberEntries(root, object, member, getMemberShape(shape, member))),
  );
  return shape === 'document' ? [...entries, ...listComponents(root)] : entries;
}

function define(root: JsonObject, entries: Entry[]): WrittenPart {
  const { shape } = entries[0]!;
  const values = entries.map(({ value }) => value);
  if (shape === 'schema') return { shape, objects: listIncludedSchemas(root, values, ['allOf']) };
  const all = shape === 'any' ? values : values.flatMap((value) => followReferences(root, value));
  return { shape, objects: all.filter(isJsonObject) };
}

/** Whether the two are equal, and have no `$ref` whose targets might differ. */
function isSameInline(left: Json | undefined, right: Json | undefined): boolean {
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return left === right;
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => key !== '$ref' && isSameInline((left as JsonObject)[key], (right as JsonObject)[key]))
  );
}

/** An item that has lost some of its traits is still the same item. */
function alignItems(before: Entry[], after: Entry[]): void {
  const listOwn = (entries: Entry[], others: Entry[]): Entry[] => {
    const identities = new Set(others.map(({ identity }) => identity));
    return entries.filter(({ traits, identity }) => traits && !identities.has(identity));
  };
  const originals = new Set(listOwn(before, after));
  for (const entry of listOwn(after, before)) {
    const original = [...originals].find(
      ({ member, traits, value }) =>
        member === entry.member &&
        entry.traits!.every((trait) => traits!.includes(trait)) &&
        [undefined, getMember(value, 'description')].includes(getMember(entry.value, 'description')),
    );
    if (original && originals.delete(original)) entry.identity = original.identity;
  }
}

/** `/v1/orders` is `/v2/orders` in a tree that has no other. One that stays is preferred. */
function findOtherVersion(identity: string, ...trees: Map<string, Entry[]>[]): string | undefined {
  const wanted = identity.replace(VERSION_SEGMENT, '');
  return trees.flatMap((it) => [...it.keys()]).find((it) => it.replace(VERSION_SEGMENT, '') === wanted);
}

/** Visits each part that all three trees have, with the subject's entries for what is lost from it. */
export function walkTogether(
  roots: Three<JsonObject>,
  visit: (definitions: Three<WrittenPart>, lost: Entry[]) => void,
  visitSame?: (entry: Entry) => void,
): void {
  let count = 0;
  const getNumber = memoize<number, JsonObject>(() => count++);
  const start = roots.map((root): WrittenPart => ({ objects: [root], shape: 'document' }));
  const queue = new Map([['', start as Three<WrittenPart>]]);

  for (const definitions of queue.values()) {
    const entries = definitions.map((it, index) => listEntries(roots[index]!, it)) as Three<Entry[]>;
    alignItems(entries[1], entries[2]);
    const [subject, before, after] = entries.map((it) => groupBy(it, ({ identity }) => identity)) as Three<
      Map<string, Entry[]>
    >;
    // Without one of its schemes, a requirement would ask for less. It is mended when the scheme is removed.
    const keepsSecurity = entries[2].some(({ member }) => member === 'security');
    const lost: Entry[] = [];
    for (const [own, group] of subject) {
      const { shape, member } = group[0]!;
      const isUnknownPath = shape === 'pathItem' && !before.has(own);
      const identity = (isUnknownPath && findOtherVersion(own, after, before)) || own;
      const groups = [group, before.get(identity), after.get(identity)];
      if (!groups[1] || (member === 'security' && keepsSecurity)) continue;
      if (!groups[2]) lost.push(...group);
      if (!groups[2] || !group.some(({ value }) => isJsonObject(value))) continue;
      // Most of a large spec is the same in all three, and nothing is lost there.
      if (groups.every((it) => it!.length === 1 && isSameInline(it![0]!.value, groups[2]![0]!.value))) {
        visitSame?.(group[0]!);
        continue;
      }
      const inner = groups.map((it, index) => define(roots[index]!, it!)) as Three<WrittenPart>;
      // Many bare references lead to one schema, which needs comparing only once.
      const isShared = shape === 'schema' && inner[1].objects[0]?.$ref === inner[2].objects[0]?.$ref;
      const matters = (it: JsonObject): boolean => !isShared || !it.$ref || Object.keys(it).length > 1;
      const key = inner.map(({ objects }) => objects.filter(matters).map(getNumber).join()).join(' ');
      if (!queue.has(key)) queue.set(key, inner);
    }
    visit(definitions, lost);
  }
}

export function removeEntry({ object, member, owner, key, value }: Entry): void {
  removeWhere(owner, (item, name) => (Array.isArray(owner) ? item === value : name === key));
  if (Array.isArray(owner) && owner.length === 0) delete object[member];
}
