/** What readers do across pages. `npm test` runs these in Chromium, and `npm run test:firefox` in Firefox. */
import { describe } from 'vitest';
import { testFaults } from './faults';
import { testFinding } from './finding';
import { testMoving } from './moving';
import { startReader, type Setting, type Start } from './reader';
import { testRandomWalk } from './walk';

export function describeJourneys(getSetting: () => Setting): void {
  const start: Start = (screen) => startReader(getSetting(), screen);
  describe('moving about', () => testMoving(start));
  describe('a host that fails or changes', () => testFaults(start));
  describe('finding', () => testFinding(start));
  describe('a random walk', () => testRandomWalk(start));
}
