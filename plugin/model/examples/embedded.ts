import { parseJson, type Json } from '../../json';

/** Java annotations hold an example as a string of JSON. Any other value is returned as it is. */
export function parseEmbedded(value: Json): Json {
  return (typeof value === 'string' && /^\s*[[{]/.test(value) && parseJson(value)) || value;
}
