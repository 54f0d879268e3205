import { listWords } from './terms';

const LEAD = 20;
const LENGTH = 200;

/** Splits text at the query's words. The matches are at the odd indexes of the result. */
export function splitAtMatches(text: string, query: string): string[] {
  const words = listWords(query).sort((left, right) => right.length - left.length);
  return words.length > 0 ? text.split(new RegExp(`((?:${words.join('|')})+)`, 'iu')) : [text];
}

/** The part of a long text where the query, or else one of its words, first occurs. */
export function cutExcerpt(text: string, query: string): string {
  const phrase = text.toLowerCase().indexOf(query.trim().toLowerCase());
  const [before = '', word] = splitAtMatches(text, query);
  const at = phrase >= 0 ? phrase : word === undefined ? 0 : before.length;
  if (at <= LEAD) return text.slice(0, LENGTH);
  const lead = text.slice(at - LEAD, at).replace(/^\S*\s/, '');
  return `…${lead}${text.slice(at, at + LENGTH)}`;
}
