import { parse } from 'yaml';
import type { Json } from '../../json';

/** Java annotations hold an example as a string of JSON. Any other value is returned as it is. */
export function parseEmbedded(value: Json): Json {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value;
  try {
    const parsed = JSON.parse(value) as Json;
    if (!/\d{16}/.test(value)) return parsed;
    // JSON.parse rounds long integers, and YAML reads any JSON.
    const keepLong = (_: unknown, it: unknown): unknown =>
      typeof it === 'bigint' && Number.isSafeInteger(Number(it)) ? Number(it) : it;
    return parse(value, keepLong, { intAsBigInt: true, uniqueKeys: false }) as Json;
  } catch {
    return value;
  }
}
