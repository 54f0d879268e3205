/** Which statuses an error code belongs to, judged by its words. One enum often lists the codes of every status. */
import { memoize } from '../../cache';
import { splitWords, toLetters } from '../../words';
import { getReason } from '../wire/statuses';

/** From best to worst. A code is `unlikely` by some of its words, and `wrong` if it is another status's name or a caller's mistake under a 5xx. */
const FITS = ['fits', 'unknown', 'unlikely', 'wrong', 'success'] as const;

export type Fit = (typeof FITS)[number];

const STATUS_BY_NAME = new Map([
  ...Array.from({ length: 400 }, (_, index) => index + 200).flatMap((status): [string, number][] =>
    getReason(status) ? [[toLetters(getReason(status)!), status]] : [],
  ),
  ...Object.entries({
    success: 200,
    succeeded: 200,
    noerror: 200,
    redirect: 302,
    unauthenticated: 401,
    payloadtoolarge: 413,
    unprocessableentity: 422,
    internal: 500,
    internalerror: 500,
    unavailable: 503,
  }),
]);

/** The first that matches counts, so `invalid_token` is no validation error. */
const STATUSES_BY_WORDS: [RegExp, number[]][] = [
  [/\b(not ?found|no such|(not|doesn t) exists?)\b/, [404, 410]],
  [/\b(forbidden|denied|permissions?|scopes?|not authori[sz]ed)\b/, [403]],
  [/\b(unauthori[sz]ed|unauthenticated|authentication|credentials|(access|auth) token|api key)\b/, [401]],
  [/^(invalid|expired|missing) token$|^token (invalid|expired|missing)$/, [401]],
  [/\b(rate limit(ed)?|too many requests|throttled)\b/, [429]],
  [/\b(conflict|duplicate|already|in use)\b/, [409]],
  [/\b(internal|server|unexpected) error\b/, [500]],
  [/\b(invalid|validation|malformed|bad request)\b/, [400, 422]],
];

/** Cached, since each error response of each operation asks about the same codes. */
const readMeaning = memoize((code: string): { named?: number; statuses?: number[] } => {
  const name = code.split(/[/:#]/).findLast(Boolean) ?? '';
  const words = splitWords(name).join(' ').toLowerCase();
  // A team's own numbers may run through the statuses by chance, so a number is only a hint.
  if (name === '0' || getReason(name)) return { statuses: [Number(name)] };
  return {
    named: STATUS_BY_NAME.get(toLetters(name)),
    statuses: STATUSES_BY_WORDS.find(([pattern]) => pattern.test(words))?.[1],
  };
});

/** Whether a response's key (`404`, `4XX` or `default`) stands for the status. */
function covers(key: string, status: number): boolean {
  return status >= 400 && ['default', String(status), `${Math.floor(status / 100)}XX`].includes(key);
}

/** `code` may be a problem type's URI, whose last part is then judged. */
export function judgeFit(code: string, responseKey: string): Fit {
  const { named, statuses } = readMeaning(code);
  if (named) return named < 400 ? 'success' : covers(responseKey, named) ? 'fits' : 'wrong';
  if (!statuses) return 'unknown';
  if (statuses.some((status) => covers(responseKey, status))) return 'fits';
  return responseKey.startsWith('5') && statuses[0]! < 500 ? 'wrong' : 'unlikely';
}

export function sortByFit<Item>(items: Item[], getFit: (item: Item) => Fit): Item[] {
  const fits = items.map(getFit);
  return FITS.flatMap((fit) => items.filter((_, index) => fits[index] === fit));
}
