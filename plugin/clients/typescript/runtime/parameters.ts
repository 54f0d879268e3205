/** Parameters and form fields, in each of OpenAPI's styles. */
import { isObject, toJson, toText } from './json.js';

export interface Style {
  /** How a list or an object becomes pairs. By default each item, or each member, is a pair of its own. */
  as?: 'delimited' | 'deepObject' | 'indexed' | 'label' | 'matrix';
  /** In a path or a header: whether an object is `R=1,G=2`, and not `R,1,G,2`. */
  explode?: boolean;
  /** Percent-encoded. The default is a comma. */
  delimiter?: string;
  /** The characters that stay as they are, beyond the unreserved ones. */
  keep?: string;
  /** The whole value is written as JSON. */
  json?: boolean;
}

export function encode(text: string, keep = ''): string {
  if (!keep) return encodeURIComponent(text);
  return text.replace(/%[\da-f]{2}|[^]/giu, (it) => (it.length === 3 || keep.includes(it) ? it : encode(it)));
}

/** A header holds only printable ASCII. */
export function encodeHeader(text: string): string {
  return text.trim().replace(/[^ -~]+/g, encodeURIComponent);
}

/** A list's items, a lone value, or nothing for a value that is not set. */
export function listItems(value: unknown): unknown[] {
  return [value].flat().filter((item) => item !== undefined && item !== null);
}

function listMembers(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, member]) => member !== undefined && member !== null);
}

function listPieces(given: unknown, { explode, json }: Style, escape: (text: string) => string): string[] {
  const value = json && given !== undefined ? toJson(given) : given;
  if (!isObject(value)) return listItems(value).map((item) => escape(toText(item)));
  const pairs = listMembers(value).map(([key, member]) => [escape(key), escape(toText(member))]);
  return explode ? pairs.map((pair) => pair.join('=')) : pairs.flat();
}

/** Each scalar inside the value, with its path as a name: `lines[0].sku`. */
export function listIndexed(name: string, value: unknown): [string, unknown][] {
  if (Array.isArray(value)) return value.flatMap((item, index) => listIndexed(`${name}[${index}]`, item));
  if (!isObject(value)) return [[name, value]];
  return listMembers(value).flatMap(([key, member]) => listIndexed(`${name}.${key}`, member));
}

function listDeep(name: string, value: unknown): [string, unknown][] {
  if (!isObject(value)) return [[name, value]];
  return listMembers(value).flatMap(([key, member]) => listDeep(`${name}[${key}]`, member));
}

/** Encoded `name=value` pairs for a query, a cookie or a form. With no name, the value stands alone. */
export function toPairs(name: string, value: unknown, style: Style = {}): string[] {
  const escape = (text: string) => encode(text, style.keep);
  if (style.as === 'delimited' || style.json) {
    const pieces = listPieces(value, style, escape);
    return pieces.length > 0 ? [(name && `${encode(name)}=`) + pieces.join(style.delimiter ?? ',')] : [];
  }
  let entries: [string, unknown][] = isObject(value) ? listMembers(value) : [[name, value]];
  if (style.as) entries = (style.as === 'indexed' ? listIndexed : listDeep)(name, value);
  return entries.flatMap(([key, member]) =>
    listItems(member).map((item) => (key && `${encode(key)}=`) + escape(toText(item))),
  );
}

/** What stands in a path in place of `{name}`. */
export function toSegment(name: string, value: unknown, style: Style = {}): string {
  const { as, explode, delimiter = ',', keep } = style;
  const pieces = listPieces(value, style, (text) => encode(text, keep));
  let segment = pieces.join(delimiter);
  if (as === 'label') segment = `.${pieces.join(explode ? '.' : ',')}`;
  if (as === 'matrix') {
    const named = (piece: string) =>
      explode && isObject(value) ? piece : encode(name) + (piece && '=') + piece;
    segment = (explode ? pieces : [segment]).map((piece) => `;${named(piece)}`).join('');
  }
  if (/^(\.|%2e){0,2}$/i.test(segment)) {
    throw new RangeError(`The path parameter ${name} cannot be "${segment}".`);
  }
  return segment;
}

export function toHeader(value: unknown, style: Style = {}): string | undefined {
  const escapeUnit = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const escape = style.json ? (json: string) => json.replace(/[^ -~]/g, escapeUnit) : encodeHeader;
  const pieces = listPieces(value, style, escape);
  return pieces.length > 0 ? pieces.join(decodeURIComponent(style.delimiter ?? ',')) : undefined;
}
