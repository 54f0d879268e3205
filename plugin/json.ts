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

/** `JSON.parse`, with a `bigint` for each integer that a `number` would round. `undefined` if it is not JSON. */
export function parseJson(text: string): Json | undefined {
  try {
    if (!/(^|[:,[])\s*-?\d{16}/.test(text)) return JSON.parse(text) as Json;
    const marker = `${crypto.getRandomValues(new Uint32Array(4)).join('-')}:`;
    const marked = text.replace(STRING_OR_NUMBER, (token) =>
      /^-?[1-9]\d{15,998}$/.test(token) && !Number.isSafeInteger(Number(token))
        ? `"${marker}${token}"`
        : token,
    );
    return JSON.parse(marked, (_key, value: Json) =>
      typeof value === 'string' && value.startsWith(marker) ? BigInt(value.slice(marker.length)) : value,
    );
  } catch {
    return undefined;
  }
}

/** `JSON.stringify` for values that may hold a `bigint`. With no `indent`, the result is one line. */
export function formatJson(value: Json, indent = '', margin = ''): string {
  if (typeof value === 'bigint') return String(value);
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
  return typeof value === 'string' ? value : formatJson(value);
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
