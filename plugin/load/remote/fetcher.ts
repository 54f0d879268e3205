import pLimit, { type Limit } from 'p-limit';
import { getOrCreate } from '../../cache';
import type { Diagnostic } from '../../diagnostics';
import type { FetchOptions } from '../../options';
import { Refusal } from '../limits';
import { AS_TEXT, describeError, parseSource, type ReadResult, type SourceFile } from '../parse/source';
import { fetchBytes, type FetchedBody, type FetchResult, type FetchRequest } from './http';
import { readCopy, saveCopy } from './last-good';

interface RemoteFile extends FetchRequest {
  /** What diagnostics call it. */
  file: string;
  /** Throws a `Refusal` for a reply that is not the thing asked for, such as a gateway's error in JSON. */
  check?: (source: SourceFile) => unknown;
  asText?: boolean;
}

type Fetched = Exclude<ReadResult, { kind: 'absent' }>;

/** Fetches each file once, however often it is asked for. */
export type Fetcher = (remote: RemoteFile) => Promise<Fetched>;

const MAX_REQUESTS_PER_ORIGIN = 4;
const FETCH_REMEDY = `Check the service, its URL and its credentials. With fetch.onFailure: 'useLastGood', a build uses the last copy that was fetched.`;

/** Docusaurus builds the locales one after another in one process, each with a new instance of the plugin. */
const repliesOfProcess = new Map<string, Promise<FetchResult>>();

function parseBody({ bytes, url, charset }: FetchedBody, { file, asText }: RemoteFile): SourceFile {
  return parseSource(bytes, asText ? new URL(AS_TEXT, url).href : url.href, file, charset);
}

async function readLastGood(cacheDir: string, remote: RemoteFile, failure: Diagnostic): Promise<Fetched> {
  const refuse = (remedy: string): Fetched => ({ kind: 'refused', diagnostic: { ...failure, remedy } });
  const copy = await readCopy(cacheDir, remote).catch(() => undefined);
  if (!copy)
    return refuse('There is no last good copy to use. Check the service, its URL and its credentials.');
  try {
    const source = parseBody(copy, remote);
    const date = `${copy.date.toISOString().slice(0, 16).replace('T', ' ')} UTC`;
    const message = `${failure.message} The last good copy, of ${date}, is used.`;
    source.warnings.push({ file: remote.file, severity: 'warning', message });
    return { kind: 'read', source };
  } catch (error) {
    return refuse(
      `Its last good copy cannot be read. ${describeError(error, remote.file).message} If it has another encoding, name that in the first line of ${copy.path}, as in {"charset":"gbk"}.`,
    );
  }
}

export function createFetcher(options: FetchOptions, cacheDir: string, fetchOncePerProcess = false): Fetcher {
  const readResults = new Map<string, Promise<Fetched>>();
  const replies = fetchOncePerProcess ? repliesOfProcess : new Map<string, Promise<FetchResult>>();
  const limits = new Map<string, Limit>();

  async function fetchAndParse(remote: RemoteFile, key: string): Promise<Fetched> {
    const { url, file, check } = remote;
    try {
      const limit = getOrCreate(limits, url.origin, () => pLimit(MAX_REQUESTS_PER_ORIGIN));
      const reply = await getOrCreate(replies, key, () => limit(() => fetchBytes(remote, options)));
      if (reply.kind === 'down')
        throw new Refusal({ file }, `It could not be fetched: ${reply.reason}.`, FETCH_REMEDY);
      const source = parseBody(reply, remote);
      check?.(source);
      await saveCopy(cacheDir, remote, reply);
      return { kind: 'read', source };
    } catch (error) {
      const diagnostic = describeError(error, file);
      return options.onFailure === 'useLastGood'
        ? readLastGood(cacheDir, remote, diagnostic)
        : { kind: 'refused', diagnostic };
    }
  }

  return (remote) => {
    const key = JSON.stringify([cacheDir, remote.file, remote.url, remote.credentials, remote.asText]);
    return getOrCreate(readResults, key, () => fetchAndParse(remote, key));
  };
}
