/** What a file refers to, and the names that it can be referred to by: `$self`, `$id` and `$anchor`. */
import { getOrCreate } from '../../cache';
import { getMember, isJsonObject, type Json } from '../../json';
import { getChild, joinPointer } from '../tree/pointer';
import type { SourceFile } from '../parse/source';

/** A value in a file, by the keys that lead to it. */
export interface SourcePlace {
  source: SourceFile;
  keys: string[];
}

/** A `$ref` to another document. */
export interface ExternalReference {
  /** As written, without its fragment. */
  address: string;
  /** The URI that the nearest `$id` or `$self` sets, or else the file's location. */
  base: string;
  isSampleSource: boolean;
}

interface Identifiers {
  links: ExternalReference[];
  /** From the URI of the document, and of each schema with an `$id`, to its keys. */
  resources: Map<string, string[]>;
  /** Keyed by `<pointer of the resource> <name>`. The bare name is a key too, for the file's last such anchor. */
  anchors: Map<string, string[]>;
}

/** A schema with an `$id`, or the whole document. */
interface Resource {
  base: string;
  keys: string[];
}

export function isFileName(text: string): boolean {
  return /\.(ya?ml|json)(#|$)/i.test(text);
}

export function resolveAddress(address: string, base: string): string | undefined {
  if (URL.canParse(address, base)) return new URL(address, base).href.replace(/#.*/s, '');
  return undefined;
}

/** The URI that a value declares for itself. Draft 7 writes an anchor as an `$id` that starts with `#`. */
function readBase(value: Json | undefined, outerBase: string, isRoot: boolean): string | undefined {
  const id = (isRoot ? getMember(value, '$self') : undefined) ?? getMember(value, '$id');
  return typeof id === 'string' && /^[^#]/.test(id) ? resolveAddress(id, outerBase) : undefined;
}

/** The innermost resource around a place, against which a `$ref` there is resolved. */
export function findResource({ source, keys }: SourcePlace): Resource {
  let resource: Resource = { base: source.location, keys: [] };
  let value: Json | undefined = source.root;
  for (let depth = 0; depth <= keys.length; value = getChild(value, keys[depth++] ?? '')) {
    const base = readBase(value, resource.base, depth === 0);
    if (base) resource = { base, keys: keys.slice(0, depth) };
  }
  return resource;
}

/** Whether the value is an entry of `x-codeSamples`, which may stand in a file of its own. */
export function isCodeSample(value: Json | undefined): boolean {
  return ['lang', 'label'].some((key) => typeof getMember(value, key) === 'string');
}

function collectIdentifiers({ root, location }: SourceFile): Identifiers {
  const links = new Map<string, ExternalReference>();
  const resources: Identifiers['resources'] = new Map();
  const anchors: Identifiers['anchors'] = new Map();
  const keys: string[] = [];

  function noteText(key: string, text: string, resource: Resource, parent: Json | undefined): void {
    if (key === '$ref' || (keys.at(-1) === 'mapping' && isFileName(text))) {
      if (text.startsWith('#')) return;
      const isSampleSource = keys.at(-1) === 'source' && isCodeSample(parent) && !text.includes('#');
      const link = { address: text.replace(/#.*/s, ''), base: resource.base, isSampleSource };
      links.set(JSON.stringify(link), link);
    } else if (key === '$anchor' || key === '$dynamicAnchor' || (key === '$id' && text.startsWith('#'))) {
      const name = text.replace(/^#/, '');
      anchors.set(name, [...keys]).set(`${joinPointer(resource.keys)} ${name}`, [...keys]);
    }
  }

  function visit(value: Json, outer: Resource, parent?: Json): void {
    if (typeof value !== 'object' || value === null) return;
    const base = readBase(value, outer.base, keys.length === 0);
    const resource = base ? { base, keys: [...keys] } : outer;
    if (base) resources.set(base, resource.keys);
    for (const [key, member] of Object.entries(value)) {
      if (typeof member === 'string' && isJsonObject(value)) noteText(key, member, resource, parent);
      keys.push(key);
      visit(member, resource, value);
      keys.pop();
    }
  }

  visit(root, { base: location, keys: [] });
  return { links: [...links.values()], resources, anchors };
}

const known = new WeakMap<SourceFile, Identifiers>();

export function getIdentifiers(source: SourceFile): Identifiers {
  return getOrCreate(known, source, () => collectIdentifiers(source));
}

export function hasIdentifiers(source: SourceFile): boolean {
  const { resources, anchors } = getIdentifiers(source);
  return resources.size + anchors.size > 0;
}
