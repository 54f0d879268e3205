// Also runs in the browser.
/** A value from a spec. An integer beyond 2^53 is a `bigint`, so that a 19-digit id keeps every digit. */
export type Json = null | boolean | number | bigint | string | Json[] | JsonObject;

/** `__proto__` is a legal key, so build these with `Object.fromEntries` and read them with `getMember`. */
export interface JsonObject {
  [key: string]: Json;
}

export function isJsonObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function getMember(value: Json | undefined, key: string): Json | undefined {
  return isJsonObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Each starts a string that stands for a number. No text can guess them. */
const INTEGER_MARK = `${Math.random()}${Math.random()}:`;
const DECIMAL_MARK = `.${INTEGER_MARK}`;

function markNumbers(text: string, mark: string, needsMark: (token: string) => boolean): string {
  return text.replace(STRING_OR_NUMBER, (token) => (needsMark(token) ? `"${mark}${token}"` : token));
}

function startsWithMark(value: Json, mark: string): value is `${string}:${string}` {
  return typeof value === 'string' && value.startsWith(mark);
}

/** `JSON.parse`, with a `bigint` for each integer that a `number` would round. `undefined` if it is not JSON. */
export function parseJson(text: string): Json | undefined {
  const isRounded = (token: string): boolean =>
    /^-?[1-9]\d{15,998}$/.test(token) && !Number.isSafeInteger(Number(token));
  try {
    if (!/(^|[:,[])\s*-?\d{16}/.test(text)) return JSON.parse(text) as Json;
    return JSON.parse(markNumbers(text, INTEGER_MARK, isRounded), (_key, value: Json) =>
      startsWithMark(value, INTEGER_MARK) ? BigInt(value.slice(INTEGER_MARK.length)) : value,
    );
  } catch {
    return undefined;
  }
}

/**
 * For JSON that is only rearranged and written again. A decimal that a `number` would change, such as `19.90`, becomes a
 * marked string, which `formatJson` and `formatText` write as it came.
 */
export function parseJsonAsWritten(text: string): Json | undefined {
  const isChanged = (token: string): boolean => /^-?\d+[.eE]/.test(token) && String(Number(token)) !== token;
  // Quoting a token such as `1.2.3` would make it valid, so the text is checked as it is.
  return parseJson(text) === undefined ? undefined : parseJson(markNumbers(text, DECIMAL_MARK, isChanged));
}

/** Whether the value is a string, and does not stand for a number. */
export function isJsonString(value: Json): boolean {
  return typeof value === 'string' && !startsWithMark(value, DECIMAL_MARK);
}

/** `JSON.stringify` for values that may hold a `bigint`. With no `indent`, the result is one line. */
export function formatJson(value: Json, indent = '', margin = ''): string {
  if (typeof value === 'bigint') return String(value);
  if (startsWithMark(value, DECIMAL_MARK)) return value.slice(DECIMAL_MARK.length);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);

  const inner = margin + indent;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const members = Array.isArray(value)
    ? value.map((item) => formatJson(item, indent, inner))
    : Object.entries(value).map(
        ([key, member]) => `${JSON.stringify(key)}:${indent && ' '}${formatJson(member, indent, inner)}`,
      );
  return indent && members.length > 0
    ? `${open}\n${inner}${members.join(`,\n${inner}`)}\n${margin}${close}`
    : `${open}${members.join(',')}${close}`;
}

/** A value as it stands in a URL, a header or a sentence: a string without its quotes. */
export function formatText(value: Json): string {
  return isJsonString(value) ? (value as string) : formatJson(value);
}

/** A copy with the member at `path` replaced, or removed if `member` is undefined. Objects on the way are made. */
export function setPath(
  value: Json | undefined,
  [key = '', ...rest]: string[],
  member: Json | undefined,
): Json {
  const members = new Map(Object.entries(isJsonObject(value) ? value : {}));
  const inner = rest.length > 0 ? setPath(members.get(key), rest, member) : member;
  if (inner === undefined) members.delete(key);
  else members.set(key, inner);
  return Object.fromEntries(members);
}
