import { MAX_FRAGMENTS, Refusal } from './limits';
import { findLocalAddress, resolveAddress, type Readings } from './references';
import type { Reading, Source } from './source';

export type ReadFragment = (url: URL, from: Source) => Promise<Reading>;

/** Reads every file that a spec reaches. The spec itself is the first of the result. */
export async function gatherFragments(main: Source, read: ReadFragment): Promise<Readings> {
  const readings: Readings = new Map([[main.location, { kind: 'read', source: main }]]);
  for (const reading of readings.values()) {
    if (reading.kind !== 'read') continue;
    for (const address of reading.source.addresses) {
      const location = resolveAddress(address, reading.source);
      if (!location || readings.has(location) || findLocalAddress(reading.source, address)) continue;
      if (readings.size > MAX_FRAGMENTS) {
        throw new Refusal(
          { file: main.file },
          `The spec refers to more than the limit of ${MAX_FRAGMENTS} files.`,
        );
      }
      readings.set(location, await read(new URL(location), reading.source));
    }
  }
  return readings;
}
