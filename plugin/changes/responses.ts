/** The set of statuses, and what each one carries. */
import type { Response } from '../model/api';
import { compareBodies } from './bodies';
import { atRoot, isHarmless, report, reportMessage, type ComparisonPlace } from './comparison';
import type { Effect } from './levels';
import { compareOtherMembers } from './members';
import { pairByKeys, pluck, type Pair } from './pairs';
import { compareParameters } from './parameters';
import { say, type Wording } from './wording';

function compareResponse(pair: Pair<Response>, place: ComparisonPlace, callbackSuffix: Wording): void {
  const { status, outcome } = pair.after;
  // One error schema usually serves many statuses, and a change to it has one cause.
  const root =
    outcome === 'error'
      ? say`an error response${callbackSuffix}`
      : say`the ${[status]} response${callbackSuffix}`;
  const own = {
    ...place,
    subject: { root, path: '', isResult: outcome === 'success' && callbackSuffix.length === 0 },
  };
  compareBodies(pluck(pair, 'bodies'), own);
  compareParameters(pluck(pair, 'headers'), place, {
    describe: ({ name }) => say`the response header ${name}${callbackSuffix}`,
  });
  compareOtherMembers(pair, ['status', 'outcome', 'bodies', 'headers'], own);
}

/** The range or the `default` that stands for a status which the list lacks. */
function findRange({ status, outcome }: Response, list: Response[]): Response | undefined {
  return (
    list.find((it) => it.status === `${status[0]}XX`) ??
    list.find((it) => it.status === 'default' && it.outcome === outcome)
  );
}

/** A status that the reader of the responses, who knows `known`, has no entry for. */
function judgeUnknown(response: Response, known: Response[], place: ComparisonPlace): Effect {
  const range = findRange(response, known);
  const fits = (expected: Response): boolean =>
    isHarmless(place, (trial) => {
      const pair =
        place.sender === 'server'
          ? { before: expected, after: response }
          : { before: response, after: expected };
      compareResponse(pair, trial, []);
    });
  // Specs often list an error without the body that it has.
  if (response.outcome === 'error')
    return range && response.bodies.length > 0 && !fits(range) ? 'uncertain' : 'harmless';
  // Only a client that asks for a 304 gets one.
  if (response.outcome === 'other') return range || response.status === '304' ? 'harmless' : 'uncertain';
  const successes = range ? [range] : known.filter(({ outcome }) => outcome === 'success');
  if (successes.length === 0) return known.length === 0 ? 'harmless' : 'uncertain';
  if (!successes.some(fits)) return 'incompatible';
  return range ? 'harmless' : 'uncertain';
}

export function compareResponses(
  lists: Pair<Response[]>,
  place: ComparisonPlace,
  callbackSuffix: Wording,
): void {
  const { pairs, ...unpaired } = pairByKeys(lists, ({ status }) => status);
  const name = ({ status }: Response): Wording => say`the ${[status]} response${callbackSuffix}`;
  const isReceived = place.sender === 'server';

  // A status that goes while another of its kind comes was replaced by it, unless one is a range with the other in it.
  const getRange = (it: Response, others: Response[]): string => (findRange(it, others) ?? it).status;
  const {
    pairs: replaced,
    removed,
    added,
  } = pairByKeys(
    { before: unpaired.removed, after: unpaired.added },
    (it, side) => getRange(it, side === 'before' ? unpaired.added : unpaired.removed),
    ({ outcome, status }) => outcome + status[0],
    ({ outcome }) => outcome,
  );
  for (const { before, after } of replaced) {
    const [written, read] = isReceived ? [after, before] : [before, after];
    const isError = after.outcome === 'error';
    // Clients seldom know every error, so one that stands for more statuses than before surprises none.
    const effect = findRange(written, [read])
      ? 'harmless'
      : findRange(read, [written])
        ? isError
          ? 'harmless'
          : 'uncertain'
        : isError
          ? 'uncertain'
          : 'incompatible';
    reportMessage(place, effect, say`${name(before)} was replaced by ${[after.status]}`);
    // A 204 in place of a 200 needs no second entry for the body that it lacks.
    if (effect !== 'incompatible' || (before.bodies.length > 0 && after.bodies.length > 0))
      pairs.push({ before, after });
  }
  for (const response of removed) {
    const range = findRange(response, lists.after);
    const isResult =
      response.outcome === 'success' ||
      (response.outcome === 'other' && !lists.before.some(({ outcome }) => outcome === 'success'));
    const effect =
      isResult && !range
        ? 'incompatible'
        : isReceived
          ? 'harmless'
          : judgeUnknown(response, lists.after, place);
    report(atRoot(place, name(response)), effect, say`was removed`);
    if (range && isReceived && response.bodies.length > 0) pairs.push({ before: response, after: range });
  }
  for (const response of added) {
    const effect = isReceived ? judgeUnknown(response, lists.before, place) : 'harmless';
    const hasOtherBody =
      effect === 'incompatible' || (effect === 'uncertain' && response.outcome === 'error');
    report(
      atRoot(place, name(response)),
      effect,
      hasOtherBody ? say`was added, and is not what clients expect to read` : say`was added`,
    );
  }
  for (const pair of pairs) compareResponse(pair, place, callbackSuffix);
}
