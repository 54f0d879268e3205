import { fileURLToPath } from 'node:url';
import type { Files } from './files';
import { MAX_FRAGMENTS, Refusal } from './limits';
import { findLocalAddress, resolveAddress, type Readings } from './references';
import type { Fetcher } from './remote/fetcher';
import { isHttp, type Credentials } from './remote/http';
import type { Reading, Source } from './source';

/** What one spec's references may read. */
export interface Reach {
  files: Files;
  folders: string[];
  fetcher: Fetcher;
  refHosts: string[];
  credentials?: Credentials;
}

const NOT_ALLOWED: Reading = {
  kind: 'absent',
  reason: 'it is on a host that may not be fetched from',
  remedy: 'Add the host to the option fetch.refHosts, or copy the file into the site.',
};

const UNREADABLE: Reading = {
  kind: 'absent',
  reason: 'its address cannot be read from here',
  remedy: 'Use a relative path or an http(s) URL. A file that was fetched cannot refer to one on the disk.',
};

export function toLocalPath(location: string | URL): string | undefined {
  try {
    return fileURLToPath(location);
  } catch {
    return undefined;
  }
}

async function readFragment(url: URL, from: Source, main: Source, reach: Reach): Promise<Reading> {
  if (!isHttp(url)) {
    const file = toLocalPath(from.location) && toLocalPath(url);
    return file ? reach.files.readWithin(file, reach.folders) : UNREADABLE;
  }
  const allows = ({ host, hostname }: URL): boolean =>
    reach.refHosts.some((allowed) => [host, hostname].includes(allowed.toLowerCase()));
  if (!allows(url)) return NOT_ALLOWED;
  const file = `${main.file} $ref .../${url.pathname.split('/').at(-1)}`;
  return reach.fetcher({ url, file, allows, credentials: reach.credentials });
}

/** Reads every file that a spec reaches. The spec itself is the first of the result. */
export async function gatherFragments(main: Source, reach: Reach): Promise<Readings> {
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
      readings.set(location, await readFragment(new URL(location), reading.source, main, reach));
    }
  }
  return readings;
}
