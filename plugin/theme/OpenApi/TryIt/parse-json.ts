import type { Json } from '@theme/OpenApiInternals';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** `JSON.parse`, with a `bigint` for each integer that a `number` would round. `undefined` if it is not JSON. */
export function parseJson(text: string): Json | undefined {
  try {
    const rounded = JSON.parse(text) as Json;
    if (!/\d{16}/.test(text)) return rounded;
    const marker = `${crypto.getRandomValues(new Uint32Array(4)).join('-')}:`;
    const marked = text.replace(STRING_OR_NUMBER, (token) =>
      /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${marker}${token}"` : token,
    );
    return JSON.parse(marked, (_key, value: Json) =>
      typeof value === 'string' && value.startsWith(marker) ? BigInt(value.slice(marker.length)) : value,
    );
  } catch {
    return undefined;
  }
}
