// A name with more parts than this is cut at the first ones only, which bounds the ways to read it.
const MAX_CUTS = 24;
const MAX_FLAT_NAME_LENGTH = 400;

/** The text before and after each match of `separator`, a global pattern. */
export function cutAt(text: string, separator: RegExp): [string, string][] {
  if (text.length > MAX_FLAT_NAME_LENGTH) return [];
  return [...text.matchAll(separator)]
    .slice(0, MAX_CUTS)
    .map(({ index, 0: match }): [string, string] => [text.slice(0, index), text.slice(index + match.length)])
    .filter(([before, after]) => before !== '' && after !== '');
}

/** Before a capital, or a letter of a script that has no case. */
export function cutBetweenWords(text: string): [string, string][] {
  return cutAt(text, /(?<=[\p{L}\p{N}\]])(?=[\p{Lu}\p{Lo}])/gu);
}
