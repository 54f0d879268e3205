import { formatText, type Json } from '../../json';

/**
 * The value as a scalar of this JSON type, if it spells one. Java annotations give every value as text, and an
 * unquoted string in YAML may arrive as a number. Anything else, such as `"many"` for an integer, gives `undefined`.
 */
export function convertScalar(value: Json, type: string): string | number | bigint | boolean | undefined {
  if (typeof value === 'object') return undefined;
  const text = formatText(value);
  if (type === 'string') return text;
  if (type === 'boolean') return text === 'true' ? true : text === 'false' ? false : undefined;
  if (type !== 'integer' && type !== 'number') return undefined;
  const number = Number(text);
  if (/^-?\d+$/.test(text)) return Number.isSafeInteger(number) ? number : BigInt(text);
  return type === 'number' && text.trim() !== '' && Number.isFinite(number) ? number : undefined;
}
