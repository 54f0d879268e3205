/**
 * A value that is built field by field may break a rule about the whole object: a condition, a `not`, or a `oneOf`
 * that it matches twice. A best-first search repairs it, by trying small changes and continuing from the value with
 * the fewest faults.
 */
import type { Json } from '../../json';
import { listRepairs, type RepairTarget, type RepairContext } from './repairs';
import { toComparable } from './limits';

/** How many changes one repair may try. */
const MAX_TRIES = 400;
/** A try counts as several if it takes more checks than this, or its value has more characters. */
const CHECKS_PER_TRY = 25;
const CHARACTERS_PER_TRY = 500;
/**
 * A repair generates values, which may need repairs too. A rule that refers to its own schema would nest them without
 * end.
 */
const MAX_NESTED_REPAIRS = 20;
/** Penalties, in the same unit as faults. They make the search abandon a candidate whose changes do not help. */
const COST_PER_TRY = 1 / 64;
const COST_OF_NO_PROGRESS = 1 / 2;

export interface RepairBudget {
  /** How many changes the whole example may still try. */
  triesLeft: number;
  /** How many repairs are waiting for the value that is being made up. */
  openRepairs: number;
}

/** The nearest value that has no faults, or `undefined` if the search finds none in time. */
export function repair(
  start: Json,
  countFaults: (value: Json) => number,
  target: RepairTarget,
  context: RepairContext & RepairBudget,
  maxTries = MAX_TRIES,
): Json | undefined {
  const faults = countFaults(start);
  if (faults === 0) return start;
  if (context.openRepairs >= MAX_NESTED_REPAIRS || context.triesLeft <= 0) return undefined;
  const seen = new Set([toComparable(start)]);
  const candidates = new Set([{ faults, cost: faults, changes: listRepairs(start, target, context) }]);

  let tries = 0;
  const spend = (cost: number): void => {
    tries += Math.floor(cost);
    context.triesLeft -= Math.floor(cost);
  };

  while (candidates.size > 0 && tries < maxTries && context.triesLeft > 0) {
    const candidate = [...candidates].reduce((best, other) => (other.cost < best.cost ? other : best));
    spend(1);
    context.openRepairs++;
    const next = candidate.changes.next();
    context.openRepairs--;
    if (next.done) {
      candidates.delete(candidate);
      continue;
    }
    const key = toComparable(next.value);
    spend(key.length / CHARACTERS_PER_TRY);
    if (seen.has(key)) continue;
    seen.add(key);
    const { checks } = context;
    const faultsLeft = countFaults(next.value);
    spend((context.checks - checks) / CHECKS_PER_TRY);
    if (faultsLeft === 0) return next.value;
    // A value that is no better is still a candidate, since some faults take several changes to repair.
    candidate.cost += COST_PER_TRY;
    candidates.add({
      faults: faultsLeft,
      cost:
        faultsLeft < candidate.faults
          ? faultsLeft
          : Math.max(faultsLeft, candidate.cost) + COST_OF_NO_PROGRESS,
      changes: listRepairs(next.value, target, context),
    });
  }
  return undefined;
}
