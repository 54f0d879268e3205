import { splitWords } from '@theme/OpenApiInternals';

// These scripts put no space between words, so each character is a term, and ranking rewards a whole phrase.
const UNSPACED = /([\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])/gu;
const NAME = /[\p{L}\p{N}\p{M}_-]+/gu;

function spaceOut(text: string): string {
  return text.normalize('NFKC').replace(UNSPACED, ' $1 ');
}

export function isUnspaced(character: string): boolean {
  return character.search(UNSPACED) === 0;
}

/** The text in lower case and without punctuation, for comparing. */
export function toKey(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}]/gu, '');
}

/** `customerId 客户` gives customer, Id, 客, 户. */
export function listWords(text: string): string[] {
  return splitWords(spaceOut(text));
}

/** `customer_id 客户` gives customerid, 客, 户. */
export function listNames(text: string): string[] {
  return (spaceOut(text).match(NAME) ?? []).map(toKey).filter(Boolean);
}
