// Also runs in the browser.
/** Splits camelCase, acronyms and any punctuation: `getHTTPStatus_v2` gives get, HTTP, Status, v2. */
export function splitWords(text: string): string[] {
  return text
    .replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .split(/[^\p{L}\p{N}\p{M}]+/u)
    .filter(Boolean);
}

/** For comparing names however they are written: `page_size` and `pageSize` are both `pagesize`. */
export function toLetters(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function toPascalCase(text: string): string {
  return splitWords(text).map(capitalize).join('');
}

// A slug is also a folder's name, and 60 Chinese characters fit the usual limit of 255 bytes.
const MAX_SLUG_LENGTH = 60;

/** Windows reserves these names for devices, in any case and with any extension. */
export function isReservedFileName(name: string): boolean {
  return /^(aux|con|nul|prn|(com|lpt)[\d¹²³])(\.|$)/i.test(name);
}

/** A URL segment that keeps letters of any script. Empty when the text has none. */
export function toSlug(text: string): string {
  const slug = splitWords(text.normalize('NFC')).join('-').toLowerCase();
  if (isReservedFileName(slug)) return `${slug}_`;
  return [...slug].slice(0, MAX_SLUG_LENGTH).join('').replace(/-$/, '');
}

/** Adds `name` to `taken`, numbered from 2 if it is there already. */
export function claimName(taken: Set<string>, name: string, separator = '-'): string {
  let claimed = name;
  for (let count = 2; taken.has(claimed); count++) claimed = `${name}${separator}${count}`;
  taken.add(claimed);
  return claimed;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
