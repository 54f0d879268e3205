import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Diagnostic } from '../../diagnostics';
import type { FetchOptions } from '../../options';
import { Refusal } from '../limits';
import { describeError, parseSource, type Reading, type Source } from '../source';
import { fetchBytes, type Request } from './http';

export interface RemoteFile extends Request {
  /** What diagnostics call it. */
  file: string;
  /** Throws a `Refusal` for a reply that is not the thing asked for, such as a gateway's error in JSON. */
  check?: (source: Source) => unknown;
}

type Fetched = Exclude<Reading, { kind: 'absent' }>;

/** Fetches each file once, however often it is asked for. */
export type Fetcher = (remote: RemoteFile) => Promise<Fetched>;

const FETCH_REMEDY = `Check the service, its URL and its credentials. With fetch.onFailure: 'useLastGood', a build uses the last copy that was fetched.`;

/** The copy only softens a later outage, so a disk that cannot take it does not stop this build. */
async function saveCopy(copy: string, bytes: Buffer): Promise<void> {
  const partial = `${copy}.${process.pid}`;
  await mkdir(path.dirname(copy), { recursive: true })
    .then(() => writeFile(partial, bytes, { mode: 0o600 }))
    .then(() => rename(partial, copy))
    .catch(() => undefined);
}

async function readCopy(copy: string, { url, file }: RemoteFile, failure: Diagnostic): Promise<Fetched> {
  try {
    const source = parseSource(await readFile(copy), url.href, file);
    const date = (await stat(copy)).mtime
      .toISOString()
      .replace(/:\d\d\.\d+Z/, ' UTC')
      .replace('T', ' ');
    source.warnings.push({
      file,
      severity: 'warning',
      message: `${failure.message} The last good copy, of ${date}, is used.`,
    });
    return { kind: 'read', source };
  } catch {
    const remedy = 'There is no last good copy to use. Check the service, its URL and its credentials.';
    return { kind: 'refused', diagnostic: { ...failure, remedy } };
  }
}

export function createFetcher(options: FetchOptions, cacheDir: string): Fetcher {
  const readings = new Map<string, Promise<Fetched>>();

  async function fetchReading(remote: RemoteFile): Promise<Fetched> {
    const { url, file, check } = remote;
    // The query is left out because a token in it may change between builds.
    const name = createHash('sha256').update(`${file} ${url.origin}${url.pathname}`).digest('hex');
    const copy = path.join(cacheDir, 'last-good', name);
    try {
      const reply = await fetchBytes(remote, options);
      if (reply.kind === 'down')
        throw new Refusal({ file }, `It could not be fetched: ${reply.reason}.`, FETCH_REMEDY);
      const source = parseSource(reply.bytes, reply.url.href, file);
      check?.(source);
      await saveCopy(copy, reply.bytes);
      return { kind: 'read', source };
    } catch (error) {
      const diagnostic = describeError(error, file);
      return options.onFailure === 'useLastGood'
        ? readCopy(copy, remote, diagnostic)
        : { kind: 'refused', diagnostic };
    }
  }

  return (remote) => {
    const key = `${remote.file} ${remote.url.href}`;
    const reading = readings.get(key) ?? fetchReading(remote);
    readings.set(key, reading);
    return reading;
  };
}
