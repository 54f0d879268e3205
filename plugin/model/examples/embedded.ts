import type { Json } from '../../json';
import { parseYaml } from '../../load/yaml';

/** Java annotations hold an example as a string of JSON. Any other value is returned as it is. */
export function parseEmbedded(value: Json): Json {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value;
  try {
    const parsed = JSON.parse(value) as Json;
    // JSON.parse rounds long integers. The YAML reader does not, and reads any JSON.
    return /\d{16}/.test(value) ? parseYaml(value, { json: true })[0]! : parsed;
  } catch {
    return value;
  }
}
