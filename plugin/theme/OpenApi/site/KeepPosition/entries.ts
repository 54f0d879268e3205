/** A position for each entry of the tab's history. They outlive a reload, and a visit to another site. */
import { createStorageSlot } from '@docusaurus/theme-common';
import type { Position } from './position';

/** Browsers keep no more entries than this. */
const MAX_ENTRIES = 50;

type Stored = [entry: string, position: Position][];

const openSlot = () => createStorageSlot('openapi-generics.positions', { persistence: 'sessionStorage' });

/** Stands in where the browser refuses storage. */
let positions = '[]';
const listPositions = () => JSON.parse(openSlot().get() ?? positions) as Stored;

export function getEntry(): string | undefined {
  return (window.history.state as { openApiEntry?: string } | null)?.openApiEntry;
}

/** The router's own key will not do: a tab's first entry has none, nor has one that a link to a fragment made. */
export function markEntry(): string {
  const openApiEntry = getEntry() ?? Math.random().toString(36).slice(2);
  window.history.replaceState({ ...window.history.state, openApiEntry }, '');
  return openApiEntry;
}

/** Where the reader was when they last left the current entry. */
export function findPosition(): Position | undefined {
  return listPositions().find(([entry]) => entry === getEntry())?.[1];
}

export function storePosition(entry: string, position: Position | undefined): void {
  const others = listPositions().filter(([other]) => other !== entry);
  positions = JSON.stringify(position ? [...others.slice(1 - MAX_ENTRIES), [entry, position]] : others);
  openSlot().set(positions);
}
