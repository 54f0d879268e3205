import { distance } from 'fastest-levenshtein';

/** Mistakes with the same message are reported as one. */
export interface Mistake {
  /** Where it stands in the joined spec. */
  keys: string[];
  message: string;
  remedy: string;
  /** Default: `warning`. With a hint the spec is valid, or is at least read as its author meant. */
  severity?: 'hint' | 'error';
}

/** A mistake without its location, which the caller adds. */
export type MistakeText = Omit<Mistake, 'keys'>;

const MAX_QUOTED_LENGTH = 60;

export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text);
}

const simplify = (word: string): string =>
  word
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[-_\s]/g, '');
const sortLetters = (word: string): string => [...word].sort().join('');

/** Levenshtein counts two swapped letters as two edits, though they are one typo. */
function countTypos(written: string, word: string): number {
  const edits = distance(written, word);
  return edits === 2 && sortLetters(written) === sortLetters(word) ? 1 : edits;
}

/** The word that the author most likely meant, if any is close. */
export function findLikelySpelling(
  written: string,
  words: Iterable<string>,
  maxTypos = 3,
): string | undefined {
  const simple = simplify(written);
  let fewest =
    1 + Math.min(maxTypos, simple.length < 3 ? 0 : simple.length < 6 ? 1 : simple.length < 12 ? 2 : 3);
  let likely: string | undefined;
  for (const word of words) {
    const typos = countTypos(simple, simplify(word));
    if (typos < fewest) [fewest, likely] = [typos, word];
  }
  return likely;
}

export function suggestSpelling(written: string, words: Iterable<string>): string | undefined {
  const likely = findLikelySpelling(written, words);
  return likely === undefined ? undefined : `Did you mean ${quote(likely)}?`;
}
