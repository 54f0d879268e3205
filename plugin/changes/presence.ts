import { report, type ComparisonPlace } from './comparison';
import type { Pair } from './pairs';
import { say } from './wording';

interface Presence {
  required: boolean;
  deprecated?: boolean;
}

/** Whether a field, parameter or header is there, required and deprecated. */
export function comparePresence({ before, after }: Pair<Presence | undefined>, place: ComparisonPlace): void {
  if (!before) {
    const added = { ...place, target: place.target && { ...place.target, isNew: true } };
    const mustBeSent = after?.required && place.sender === 'client';
    return mustBeSent
      ? report(added, 'narrowed', say`was added and is required`)
      : report(added, 'harmless', say`was added`);
  }
  if (!after && before.deprecated)
    return report(place, 'uncertain', say`was removed, after being deprecated`);
  if (!after) return report(place, 'widenedOrWorse', say`was removed`);
  if (!before.required && after.required) report(place, 'narrowed', say`became required`);
  if (before.required && !after.required) report(place, 'widened', say`became optional`);
  if (!before.deprecated && after.deprecated) report(place, 'harmless', say`was deprecated`);
}
