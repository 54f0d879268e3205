import pLimit, { type Limit } from 'p-limit';
import type { Diagnostic } from '../../diagnostics';
import type { FetchOptions } from '../../options';
import { Refusal } from '../limits';
import { AS_TEXT, describeError, parseSource, type ReadResult, type Source } from '../parse/source';
import { fetchBytes, type Download, type Reply, type Request } from './http';
import { readCopy, saveCopy } from './last-good';

export interface RemoteFile extends Request {
  /** What diagnostics call it. */
  file: string;
  /** Throws a `Refusal` for a reply that is not the thing asked for, such as a gateway's error in JSON. */
  check?: (source: Source) => unknown;
  asText?: boolean;
}

type Fetched = Exclude<ReadResult, { kind: 'absent' }>;

/** Fetches each file once, however often it is asked for. */
export type Fetcher = (remote: RemoteFile) => Promise<Fetched>;

const MAX_REQUESTS_PER_ORIGIN = 4;
const FETCH_REMEDY = `Check the service, its URL and its credentials. With fetch.onFailure: 'useLastGood', a build uses the last copy that was fetched.`;

/** Docusaurus builds the locales one after another in one process, each with a new instance of the plugin. */
const repliesOfProcess = new Map<string, Promise<Reply>>();

function remember<Value>(known: Map<string, Value>, key: string, create: () => Value): Value {
  const value = known.get(key) ?? create();
  known.set(key, value);
  return value;
}

function parseDownload({ bytes, url, charset }: Download, { file, asText }: RemoteFile): Source {
  return parseSource(bytes, asText ? new URL(AS_TEXT, url).href : url.href, file, charset);
}

async function readLastGood(cacheDir: string, remote: RemoteFile, failure: Diagnostic): Promise<Fetched> {
  try {
    const copy = await readCopy(cacheDir, remote);
    const source = parseDownload(copy, remote);
    const date = `${copy.date.toISOString().slice(0, 16).replace('T', ' ')} UTC`;
    const message = `${failure.message} The last good copy, of ${date}, is used.`;
    source.warnings.push({ file: remote.file, severity: 'warning', message });
    return { kind: 'read', source };
  } catch {
    const remedy = 'There is no last good copy to use. Check the service, its URL and its credentials.';
    return { kind: 'refused', diagnostic: { ...failure, remedy } };
  }
}

export function createFetcher(options: FetchOptions, cacheDir: string, fetchOncePerProcess = false): Fetcher {
  const readings = new Map<string, Promise<Fetched>>();
  const replies = fetchOncePerProcess ? repliesOfProcess : new Map<string, Promise<Reply>>();
  const limits = new Map<string, Limit>();

  async function fetchReading(remote: RemoteFile, key: string): Promise<Fetched> {
    const { url, file, check } = remote;
    try {
      const limit = remember(limits, url.origin, () => pLimit(MAX_REQUESTS_PER_ORIGIN));
      const reply = await remember(replies, key, () => limit(() => fetchBytes(remote, options)));
      if (reply.kind === 'down')
        throw new Refusal({ file }, `It could not be fetched: ${reply.reason}.`, FETCH_REMEDY);
      const source = parseDownload(reply, remote);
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
    return remember(readings, key, () => fetchReading(remote, key));
  };
}
