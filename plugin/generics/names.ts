import { groupBy } from '../group-by';
import type { Schema } from '../load/document';

/** A longer name is left as it is, which bounds the work of reading one. */
export const MAX_NAME_LENGTH = 2000;

/** Rewrites `Result«User»`, `Result[User]` and .NET's ``Result`1[[User, Assembly]]`` as `Result<User>`. */
export function toAngleBrackets(name: string): string {
  const plain = /`\d+\[\[/.test(name)
    ? name
        .replace(/, [^[\]]*\]/g, ']')
        .replace(/\],\s?\[/g, ',')
        .replace(/`\d+\[\[/g, '<')
        .replace(/\[\]/g, '\0')
        .replace(/\]\]/g, '>')
    : name.replace(/`\d+/g, '').replace(/\[\]/g, '\0');
  return plain.replace(/[«[]/g, '<').replace(/[»\]]/g, '>').replaceAll('\0', '[]');
}

/** A last part in lower case, as in `checkout.session`, is a word of the name and not a class. */
function splitNamespace(name: string): string[] {
  const parts = name.split(/[.+]|::/);
  return /^[^\p{Ll}\p{N}]/u.test(parts.at(-1) ?? '') ? parts : [name];
}

export function dropNamespace(name: string): string {
  return splitNamespace(name).at(-1) ?? name;
}

/** In `shop.Page-shop.Kite` and `A.Key_B.Value`, what stands before the last dot is more than a namespace. */
export function hasSeveralNames(name: string): boolean {
  const parts = name.split('.');
  return !name.includes('<') && parts.slice(1, -1).some((part) => /^\p{Lu}.*[-_]/u.test(part));
}

/** Drops the namespace of each name in `a.Result<b.User>`. */
export function dropNamespaces(expression: string): string {
  return expression.replace(/[^<>,\s]+/g, dropNamespace);
}

function splitKey(key: string, { title }: Schema): string[] {
  if (key.length > MAX_NAME_LENGTH) return [key];
  const expression = toAngleBrackets(key);
  if (expression.includes('<')) return [key, dropNamespaces(expression)];
  // Pydantic writes a module's path with double underscores, and only the title tells that it is one.
  return title && key.endsWith(`__${title}`) ? key.split('__') : splitNamespace(key);
}

export function getShortName(key: string, schema: Schema): string {
  return splitKey(key, schema).at(-1) ?? key;
}

/** Each key with the least of its namespace that sets it apart. An instance is shown by another name. */
export function nameSchemas(
  schemas: Map<string, Schema>,
  isInstance: (schema: Schema) => boolean,
): Map<string, string> {
  const names = new Map([...schemas].map(([key, schema]) => [key, getShortName(key, schema)]));
  let ambiguous = [...schemas]
    .filter(([, schema]) => !isInstance(schema))
    .map(([key, schema]) => ({ key, parts: splitKey(key, schema) }));

  for (let length = 2; ambiguous.length > 0; length++) {
    const namesakes = groupBy(ambiguous, ({ key }) => names.get(key));
    ambiguous = ambiguous.filter(
      ({ key }) => namesakes.get(names.get(key))!.length > 1 && names.get(key) !== key,
    );
    for (const { key, parts } of ambiguous) {
      names.set(key, length < parts.length ? parts.slice(-length).join('.') : key);
    }
  }
  return names;
}
