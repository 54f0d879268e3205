import type { SearchTarget } from './targets';
import { isUnspaced } from './terms';

/**
 * All of a target's text in one string, from its highest-weighted part down, with the offset at which each part ends.
 */
export interface Searchable {
  text: string;
  nameEnd: number;
  aliasesEnd: number;
  /** After this come the titles of its API and its page. */
  ownEnd: number;
}

const WORD_CHARACTER = /[\p{L}\p{N}\p{M}]/u;
/**
 * Matches a camelCase boundary, given the character before it and the three after: `r|Id`, or `P|Sta` in
 * `HTTPStatus`.
 */
const CAMEL_HUMP = /^(?:[\p{Ll}\p{N}]\p{Lu}|\p{Lu}\p{Lu}\p{Ll}{2})/u;
const MIN_FUZZY_LENGTH = 4;

export function toSearchable({
  name,
  aliases = [],
  method = '',
  path = '',
  text = '',
  apis,
  page = '',
}: SearchTarget): Searchable {
  const parts = [name, `${aliases.join(' ')} ${method} ${path}`, text, `${apis.join(' ')} ${page}`].map(
    (part) => part.normalize('NFKC'),
  ) as [string, string, string, string];
  const nameEnd = parts[0].length;
  const aliasesEnd = nameEnd + 1 + parts[1].length;
  return { text: parts.join('\n'), nameEnd, aliasesEnd, ownEnd: aliasesEnd + 1 + parts[2].length };
}

function isWordEdge(text: string, at: number): boolean {
  const before = text.charAt(at - 1);
  const after = text.charAt(at);
  return (
    !WORD_CHARACTER.test(before) ||
    !WORD_CHARACTER.test(after) ||
    CAMEL_HUMP.test(text.slice(at - 1, at + 3)) ||
    isUnspaced(before) ||
    isUnspaced(after)
  );
}

/** `customerid` finds `customer_id` too. A word has only letters and digits, so it needs no escaping. */
export function toExactPattern(word: string): RegExp {
  return new RegExp([...word].join('[_-]?'), 'giu');
}

/** Allows one letter that is wrong, missing, extra, or swapped with the next. */
export function toFuzzyPattern(word: string): RegExp {
  const letters = [...word];
  if (letters.length < MIN_FUZZY_LENGTH) return toExactPattern(word);
  const spellings = letters.map((letter, at) => {
    const next = letters[at + 1] ?? '';
    const typo = `(?:(?:\\S?|\\S${letter})${next}|${next}${letter})`;
    return letters.slice(0, at).join('') + typo + letters.slice(at + 2).join('');
  });
  return new RegExp(spellings.join('|'), 'giu');
}

/** The first match that starts a word. */
function findWord(pattern: RegExp, text: string): RegExpExecArray | undefined {
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) {
    if (isWordEdge(text, match.index)) return match;
    // With the `u` flag, a search from the middle of a surrogate pair starts at the pair again.
    pattern.lastIndex = match.index + (text.codePointAt(match.index)! > 0xffff ? 2 : 1);
  }
  return undefined;
}

/**
 * How well the words match, or 0 unless all do. The API's and the page's titles only narrow a search: alone, they would
 * bring every field of a type.
 */
export function scoreWords(words: RegExp[], { text, nameEnd, aliasesEnd, ownEnd }: Searchable): number {
  let score = 0;
  for (const word of words) {
    const match = findWord(word, text);
    if (!match) return 0;
    const at = match.index;
    const weight = at < nameEnd ? 6 : at < aliasesEnd ? 4 : at < ownEnd ? 1 : 0;
    score += isWordEdge(text, at + match[0].length) ? weight : weight / 2;
  }
  // A match in a short name scores higher than one in a long name.
  return score / words.length / Math.log(nameEnd + 8);
}
