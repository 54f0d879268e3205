import { fileURLToPath } from 'node:url';
import { MAX_FRAGMENTS, Refusal } from '../limits';
import type { Fetcher } from '../remote/fetcher';
import { isHttp, type Credentials } from '../remote/http';
import { AS_TEXT, type ReadResult, type SourceFile } from '../parse/source';
import { findDocument, findInOwnFile, listLocations, type ReadResults } from '.';
import { getIdentifiers, resolveAddress, type ExternalReference } from './identifiers';

/** How the files that one spec refers to are read, and which hosts are allowed. */
export interface FragmentAccess {
  readFile: (file: string, asText: boolean) => Promise<ReadResult>;
  /** The location of a file near the spec that has this URI as its `$id` or `$self`. */
  findByUri: (uri: string) => Promise<string | undefined>;
  fetcher: Fetcher;
  refHosts: string[];
  credentials?: Credentials;
}

const NOT_ALLOWED: ReadResult = {
  kind: 'absent',
  reason: 'it is on a host that may not be fetched from',
  remedy: 'Add the host to the option fetch.refHosts, or copy the file into the site.',
};

const UNREADABLE: ReadResult = {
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

async function readFragment(
  url: URL,
  from: SourceFile,
  main: SourceFile,
  access: FragmentAccess,
): Promise<ReadResult> {
  const asText = url.hash === AS_TEXT;
  if (!isHttp(url)) {
    const file = toLocalPath(from.location) && toLocalPath(url);
    return file ? access.readFile(file, asText) : UNREADABLE;
  }
  const allows = ({ host, hostname }: URL): boolean =>
    access.refHosts.some((allowed) => [host, hostname].includes(allowed.toLowerCase()));
  if (!allows(url)) return NOT_ALLOWED;
  const file = `${main.file} $ref .../${url.pathname.split('/').at(-1)}`;
  return access.fetcher({ url, file, allows, asText, credentials: access.credentials });
}

/** Reads every file that a spec reaches. The spec itself is the first of the result. */
export async function gatherFragments(main: SourceFile, access: FragmentAccess): Promise<ReadResults> {
  const readResults: ReadResults = new Map([[main.location, { kind: 'read', source: main }]]);
  const links: [SourceFile, ExternalReference][] = [];

  async function read(location: string, from: SourceFile): Promise<void> {
    if (readResults.has(location)) return;
    if (readResults.size > MAX_FRAGMENTS) {
      const message = `The spec refers to more than the limit of ${MAX_FRAGMENTS} files.`;
      throw new Refusal({ file: main.file }, message);
    }
    const readResult = await readFragment(new URL(location), from, main, access);
    readResults.set(location, readResult);
    if (readResult.kind === 'read') await followLocalLinks(readResult.source);
  }

  async function followLocalLinks(source: SourceFile): Promise<void> {
    for (const link of getIdentifiers(source).links) {
      if (findInOwnFile(source, link)) continue;
      links.push([source, link]);
      const [location] = listLocations(source, link);
      if (location && !isHttp(new URL(location))) await read(location, source);
    }
  }

  // A URL may be the `$id` of a file on the disk, so nothing is fetched until those are read.
  await followLocalLinks(main);
  for (const [source, link] of links) {
    if (findDocument(source, link, readResults)) continue;
    const uri = resolveAddress(link.address, link.base);
    const mayBeId = uri && toLocalPath(source.location) && !toLocalPath(uri);
    const nearby = mayBeId ? await access.findByUri(uri) : undefined;
    for (const location of nearby ? [nearby] : listLocations(source, link).reverse()) {
      await read(location, source);
      if (readResults.get(location)?.kind !== 'absent') break;
    }
  }
  return readResults;
}
