// Also runs in the browser.
/** Values as they go over the wire, by the "Style Examples" table of OpenAPI 3.1.1. Runs in a browser too. */
import { formatJson, formatText, isJsonObject, type Json } from '../../json';
import type { ParameterLocation, ParameterStyle } from '../../load/document';

/** How a value is serialized. A `Parameter` has these members. */
export interface Serialization {
  name: string;
  style: ParameterStyle;
  explode: boolean;
  allowReserved?: boolean;
  /** Set when the parameter has `content` in place of a style. */
  mediaType?: string;
  wholeQuery?: boolean;
  /** Objects are written as ASP.NET Core binds them: `lines[0].sku=1`. */
  indexed?: boolean;
  /** The default is the query. */
  in?: string;
}

type Encode = (text: string) => string;

const DELIMITERS: Partial<Record<ParameterStyle, string>> = {
  spaceDelimited: '%20',
  pipeDelimited: '%7C',
  tabDelimited: '%09',
};

/** What stands between the pieces of a value that is not exploded, percent-encoded. */
export function getDelimiter(style: ParameterStyle): string {
  return DELIMITERS[style] ?? ',';
}

/** Percent-encodes all but the unreserved characters of RFC 3986. */
export function encodeComponent(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD')).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/**
 * The characters that a value keeps beyond the unreserved. `allowReserved` keeps those that would not end a path
 * segment or a query's value. 3.2's cookie style keeps all that a cookie can hold.
 */
export function listKeptCharacters(
  { style, allowReserved }: Pick<Serialization, 'style' | 'allowReserved'>,
  location: ParameterLocation,
): string {
  if (style === 'cookie') return ' !"#$%&\'()*+,/:<=>?@[\\]^`{|}';
  if (!allowReserved || location === 'header') return '';
  return location === 'path' ? ":@!$&'()*+,;=" : location === 'cookie' ? ":/?#[]@!$&'()*+=" : ":/?@!$'()*,;";
}

/** Like `encodeComponent`, but for the characters in `keep`. If there are any, it keeps a `%2B` as it is too. */
function encodeKeeping(text: string, keep: string): string {
  if (!keep) return encodeComponent(text);
  return text.replace(/%[\da-f]{2}|[^]/giu, (it) =>
    it.length === 3 || keep.includes(it) ? it : encodeComponent(it),
  );
}

/** A header can hold only printable ASCII. */
export function encodeHeaderText(text: string): string {
  return text.replace(/[^ -~]+/g, encodeComponent).trim();
}

function applyMediaType({ mediaType }: Serialization, value: Json): Json {
  if (mediaType === undefined) return value;
  return mediaType.includes('json') ? formatJson(value) : formatText(value);
}

function listMembers(value: Json): [string, Json][] {
  return isJsonObject(value) ? Object.entries(value).filter(([, member]) => member !== null) : [];
}

/** A list's items, an object's keys and values, or a scalar alone. What is nested deeper is written as JSON. */
function listPieces(value: Json, explode: boolean, encode: Encode): string[] {
  if (!isJsonObject(value)) {
    const items = Array.isArray(value) ? value : [value];
    return items.filter((item) => item !== null).map((item) => encode(formatText(item)));
  }
  return listMembers(value).flatMap(([key, member]) => {
    const pair = [encode(key), encode(formatText(member))];
    return explode ? [pair.join('=')] : pair;
  });
}

/** What stands in place of `{name}`. */
export function serializePath(parameter: Serialization, given: Json): string {
  const { name, style, explode } = parameter;
  const value = applyMediaType(parameter, given);
  const keep = listKeptCharacters(parameter, 'path');
  const pieces = listPieces(value, explode, (text) => encodeKeeping(text, keep));
  if (style === 'label') return `.${pieces.join(explode ? '.' : ',')}`;
  if (style !== 'matrix') return pieces.join(getDelimiter(style));
  if (explode && isJsonObject(value)) return pieces.map((piece) => `;${piece}`).join('');
  return (explode ? pieces : [pieces.join(',')])
    .map((piece) => `;${encodeComponent(name)}${piece && '='}${piece}`)
    .join('');
}

/** Each scalar inside the value, with its path as a name: `lines[0].sku`. */
export function listIndexed(name: string, value: Json): [name: string, value: Json][] {
  if (Array.isArray(value)) return value.flatMap((item, index) => listIndexed(`${name}[${index}]`, item));
  if (isJsonObject(value))
    return listMembers(value).flatMap(([key, it]) => listIndexed(`${name}.${key}`, it));
  return value === null ? [] : [[name, value]];
}

/** Encoded `name=value` pairs. Join them with `&` for a query or a form body, and with `; ` for cookies. */
export function serializePairs(parameter: Serialization, given: Json): string[] {
  const { name, style, explode } = parameter;
  const value = applyMediaType(parameter, given);
  const keep = listKeptCharacters(parameter, parameter.in === 'cookie' ? 'cookie' : 'query');
  const encode: Encode = (text) => encodeKeeping(text, keep);
  if (parameter.wholeQuery) return [encode(formatText(value))];
  const repeat = (key: string, member: Json): string[] =>
    listPieces(Array.isArray(member) ? member : [member], false, encode).map(
      (piece) => `${encodeComponent(key)}=${piece}`,
    );
  const descend = (key: string, member: Json): string[] =>
    isJsonObject(member)
      ? listMembers(member).flatMap(([inner, nested]) => descend(`${key}[${inner}]`, nested))
      : repeat(key, member);

  if (parameter.indexed) return listIndexed(name, value).flatMap((pair) => repeat(...pair));
  if (style === 'deepObject') return descend(name, value);
  if (explode) {
    // A list inside an object repeats its key, which is how Spring reads the `sort` of a Pageable.
    return isJsonObject(value) ? listMembers(value).flatMap((pair) => repeat(...pair)) : repeat(name, value);
  }
  const pieces = listPieces(value, false, encode);
  return pieces.length > 0 ? [`${encodeComponent(name)}=${pieces.join(getDelimiter(style))}`] : [];
}

/** JSON's own escapes keep the value the same for the server, where percent signs would change it. */
function escapeJson(json: string): string {
  return json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function serializeHeader({ mediaType, style, explode }: Serialization, given: Json): string {
  if (mediaType?.includes('json')) return escapeJson(formatJson(given));
  const value = mediaType === undefined ? given : formatText(given);
  return listPieces(value, explode, encodeHeaderText).join(decodeURIComponent(getDelimiter(style)));
}
