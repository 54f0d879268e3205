import { getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { listKeys } from '../tree/collections';
import { appendPointer, findKeys, followReferences, joinPointer } from '../tree/pointer';

/** A value in the joined spec, with its JSON pointer. Each reader below returns `undefined` or an empty list for a value of the wrong type. */
export interface SpecNode {
  root: Json;
  value: Json | undefined;
  pointer: string;
}

export function getNode(node: SpecNode, key: string): SpecNode {
  return { root: node.root, value: getMember(node.value, key), pointer: appendPointer(node.pointer, key) };
}

export function getRoot({ root }: Pick<SpecNode, 'root'>): SpecNode {
  return { root, value: root, pointer: '#' };
}

export function has(node: SpecNode, key: string): boolean {
  return (getMember(node.value, key) ?? null) !== null;
}

/** The entries of the node's member `key`, or else of the node itself. */
export function listEntries(owner: SpecNode, key?: string): [string, SpecNode][] {
  const node = key === undefined ? owner : getNode(owner, key);
  return listKeys(node.value).map((name) => [name, getNode(node, name)]);
}

/** The items of the node's member `key`. A lone value counts as a list of one. */
export function listItems(owner: SpecNode, key: string): SpecNode[] {
  const node = getNode(owner, key);
  const { root, value, pointer } = node;
  if (!Array.isArray(value)) return value === undefined || value === null ? [] : [node];
  return value.map((item, index) => ({ root, value: item, pointer: `${pointer}/${index}` }));
}

export function toText(value: Json | undefined): string | undefined {
  return value === undefined || typeof value === 'object' ? undefined : String(value);
}

export function readText(node: SpecNode, key: string): string | undefined {
  return toText(getMember(node.value, key)) || undefined;
}

/** Those of these members that hold a text, under their own names. */
export function pickTexts<Key extends string>(node: SpecNode, ...keys: Key[]): { [K in Key]?: string } {
  return dropUndefined(Object.fromEntries(keys.map((key) => [key, readText(node, key)]))) as Record<
    Key,
    string
  >;
}

export function readTexts(node: SpecNode, key: string): string[] {
  return [getMember(node.value, key)].flat().flatMap((value) => toText(value) ?? []);
}

/** Also accepts `"true"`, and YAML 1.1's `yes` and `on`. */
export function readFlag(node: Pick<SpecNode, 'value'>, key: string): boolean | undefined {
  const text = toText(getMember(node.value, key));
  if (text === undefined) return undefined;
  if (/^(true|yes|on|y|1)$/i.test(text)) return true;
  return /^(false|no|off|n|0)$/i.test(text) ? false : undefined;
}

/** The target of a `$ref`, overridden by the members beside the `$ref`. `value` is undefined if the target is missing. */
export function followReference(start: SpecNode): SpecNode {
  if (typeof getMember(start.value, '$ref') !== 'string') return start;
  const chain = followReferences(start.root, start.value!);
  const target = chain.at(-1);
  if (!isJsonObject(target) || typeof target.$ref === 'string') return { ...start, value: undefined };
  const { $ref, ...value } = (chain as JsonObject[]).reduce((outer, inner) => ({ ...inner, ...outer }));
  const keys = findKeys(start.root, String(getMember(chain.at(-2), '$ref')));
  return { root: start.root, value, pointer: joinPointer(keys!) };
}

export function dropUndefined<T extends object>(object: T): T {
  const result: Partial<T> = {};
  for (const key in object) if (object[key] !== undefined) result[key] = object[key];
  return result as T;
}
