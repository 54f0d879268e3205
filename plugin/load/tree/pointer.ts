import { getMember, type Json } from '../../json';

export function appendPointer(pointer: string, key: string | number): string {
  const text = String(key);
  return `${pointer}/${/[~/]/.test(text) ? text.replaceAll('~', '~0').replaceAll('/', '~1') : text}`;
}

export function joinPointer(keys: string[]): string {
  return keys.reduce(appendPointer, '#');
}

export function splitPointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** A `$ref` is a URI, so a percent sign in a key has to be escaped as well. */
export function formatReference(keys: string[]): string {
  return joinPointer(keys.map((key) => key.replace(/[%#\s]/g, encodeURIComponent)));
}

/** Leaves alone a percent sign that starts no escape. */
export function decodePercents(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

export function getChild(value: Json | undefined, key: string): Json | undefined {
  if (!Array.isArray(value)) return getMember(value, key);
  return /^\d+$/.test(key) ? value[Number(key)] : undefined;
}

export function getAt(root: Json | undefined, keys: string[]): Json | undefined {
  return keys.reduce(getChild, root);
}

function matchKeys(value: Json | undefined, keys: string[]): string[] | undefined {
  if (keys.length === 0) return [];
  // Springfox leaves the slash in a name such as `Result«登录/注册»` unescaped, so one key may span segments.
  for (let count = 1; count <= keys.length; count++) {
    const key = keys.slice(0, count).join('/');
    const child = getChild(value, key);
    const rest = child === undefined ? undefined : matchKeys(child, keys.slice(count));
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** The keys that lead to what a `$ref`'s fragment names, however it is escaped. */
export function findKeys(root: Json, fragment: string): string[] | undefined {
  return matchKeys(root, splitPointer(decodePercents(fragment))) ?? matchKeys(root, splitPointer(fragment));
}

/** What the value's `$ref` names. */
export function getTarget(root: Json, value: Json | undefined): Json | undefined {
  const reference = getMember(value, '$ref');
  const keys = typeof reference === 'string' ? findKeys(root, reference) : undefined;
  return keys && getAt(root, keys);
}

/** The value, its `$ref`'s target, that one's, and so on. */
export function followReferences(root: Json, value: Json): Json[] {
  const chain = new Set([value]);
  for (const link of chain) chain.add(getTarget(root, link) ?? link);
  return [...chain];
}
