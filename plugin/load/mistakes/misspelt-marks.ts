/** Any extension is valid, but a typo in a mark publishes what its author meant to hide. */
import type { JsonObject } from '../../json';
import { toLetters } from '../../words';
import { MARKS, type IsMarked } from '../audience/marks';
import { findLikelySpelling, quote, type MistakeText } from './mistake';

const SPELLINGS = new Map([
  ...MARKS.map((mark) => [mark, mark] as const),
  ['x-permissions', 'x-permission'],
  ['x-role', 'x-roles'],
]);

/** The English words that are one typo away from a spelling. */
const OTHER_WORDS = /^x?(interval|infernal|(rule|[bcdhmpstv]ole|ro[bdpsv]e|rote|roll|rile)s?)$/;

/** An error if the right spelling would hide the object from this build, and a hint otherwise. */
export function checkMarkSpelling(
  object: JsonObject,
  key: string,
  isMarked: IsMarked,
): MistakeText | undefined {
  // Large specs have thousands of extensions, and most can be ruled out at a glance.
  if (key.length > 16 || !/^\s*(x|internal$)/i.test(key) || MARKS.includes(key)) return undefined;
  const spelling = OTHER_WORDS.test(toLetters(key))
    ? undefined
    : findLikelySpelling(key, SPELLINGS.keys(), 1);
  const mark = SPELLINGS.get(spelling ?? '');
  if (!mark) return undefined;
  const isError = !isMarked(object) && isMarked({ [mark]: object[key] ?? null, ...object });
  return {
    message: `${quote(key)} hides nothing${isError ? ', so this part would be published' : ''}.`,
    remedy: `Did you mean ${quote(mark)}?${isError ? ' If it means something else, rename it, or remove it with an overlay.' : ''}`,
    severity: isError ? 'error' : 'hint',
  };
}
