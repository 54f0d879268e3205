/**
 * A value that is built field by field may break what the schema says of the whole: a condition, a `not`, a `oneOf`
 * that it matches twice. One search mends them all, by trying small changes and keeping those that leave fewer faults.
 */
import type { Json } from '../../json';
import { listChanges, type Target, type Workshop } from './changes';
import { toComparable } from './limits';

/** How many changes one repair may try. */
const MAX_TRIES = 400;
/** A repair makes up values, which may need repairs of their own. Rules that refer back to their schema never end that. */
const MAX_NESTED_REPAIRS = 20;
/** In faults. They move the search on from a value whose changes lead nowhere. */
const COST_OF_A_MISS = 1 / 64;
const COST_OF_A_DETOUR = 1 / 2;

export interface Effort {
  /** How many changes the whole example may still try. */
  triesLeft: number;
  /** How many repairs are waiting for the value that is being made up. */
  openRepairs: number;
}

/** The nearest value that has no faults, or `undefined` if the search finds none in time. */
export function repair(
  start: Json,
  countFaults: (value: Json) => number,
  target: Target,
  workshop: Workshop & Effort,
  maxTries = MAX_TRIES,
): Json | undefined {
  const faults = countFaults(start);
  if (faults === 0) return start;
  if (workshop.openRepairs >= MAX_NESTED_REPAIRS) return undefined;
  const seen = new Set([toComparable(start)]);
  const leads = new Set([{ faults, cost: faults, changes: listChanges(start, target, workshop) }]);

  for (let tries = 0; leads.size > 0 && tries < maxTries && workshop.triesLeft > 0; tries++) {
    const lead = [...leads].reduce((best, other) => (other.cost < best.cost ? other : best));
    workshop.triesLeft--;
    workshop.openRepairs++;
    const next = lead.changes.next();
    workshop.openRepairs--;
    if (next.done) leads.delete(lead);
    if (next.done || seen.size === seen.add(toComparable(next.value)).size) continue;
    const left = countFaults(next.value);
    if (left === 0) return next.value;
    // A value that is no better stays a lead, since some faults take several changes to mend.
    lead.cost += COST_OF_A_MISS;
    leads.add({
      faults: left,
      cost: left < lead.faults ? left : Math.max(left, lead.cost) + COST_OF_A_DETOUR,
      changes: listChanges(next.value, target, workshop),
    });
  }
  return undefined;
}
