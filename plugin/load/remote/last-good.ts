/**
 * The last good copy of each fetched file. A copy is a line of JSON and then the reply's bytes.
 * Version 1 was the bytes alone, in UTF-8 or else Windows-1252, under a key that left out the whole query.
 */
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { isFile } from '../disk/files';
import type { FetchedBody, FetchRequest } from './http';
import { isToken, listTokens } from './secrets';

/** A request, and what diagnostics call its file. */
type NamedRequest = FetchRequest & { file: string };

type StoredCopy = FetchedBody & { path: string; date: Date };

interface CopyHeader {
  /** Where a redirect led. */
  url?: string;
  charset?: string;
}

/** The rest of a signed URL of S3, Google Cloud Storage, CloudFront or Azure, which changes with its signature. */
const SIGNING_NAME = /^(x-amz-.*|x-goog-.*|expires|timestamp|policy|key-pair-id|s[etpvr]|spr|sk[a-z]+)$/i;

/** Keeps the query parameters that may select a spec. In doubt one is kept, so that no URL gets another's copy. */
function removeTokens(url: URL): URL {
  const parameters = [...url.searchParams];
  const isSigned = parameters.some(([name]) => /(^sig|signature)$/i.test(name));
  const query = new URLSearchParams(
    parameters.filter(([name, value]) => !isToken(name, value) && !(isSigned && SIGNING_NAME.test(name))),
  );
  query.sort();
  return new URL(`${url.origin}${url.pathname}${query.size > 0 ? `?${query}` : ''}`);
}

function getPaths(cacheDir: string, { url, file }: NamedRequest): { current: string; version1: string } {
  // For a URL whose query is tokens alone, this is the key of version 1. For any other, version 1 has no such file.
  const key = createHash('sha256')
    .update(`${file} ${removeTokens(url).href}`)
    .digest('hex');
  return {
    current: path.join(cacheDir, 'last-good', `${key}.v2`),
    version1: path.join(cacheDir, 'last-good', key),
  };
}

/** A service may echo a token, and a later build that has a new one would not know to remove the old. */
function eraseTokens(bytes: Buffer, tokens: string[]): Buffer {
  const text = tokens.reduce((rest, token) => rest.replaceAll(token, ''), bytes.toString('latin1'));
  return Buffer.from(text, 'latin1');
}

/** A failure to write is ignored, since only a later build needs the copy. */
export async function saveCopy(
  cacheDir: string,
  request: NamedRequest,
  { bytes, url, charset }: FetchedBody,
): Promise<void> {
  const { current } = getPaths(cacheDir, request);
  const header: CopyHeader = {
    url: url.href === request.url.href ? undefined : removeTokens(url).href,
    charset,
  };
  const body = eraseTokens(bytes, listTokens(request.credentials?.headers ?? [], [request.url, url], false));
  const partial = `${current}.${process.pid}`;
  await mkdir(path.dirname(current), { recursive: true })
    .then(() => writeFile(partial, [`${JSON.stringify(header)}\n`, body], { mode: 0o600 }))
    .then(() => rename(partial, current))
    .catch(() => undefined);
}

export async function readCopy(cacheDir: string, request: NamedRequest): Promise<StoredCopy | undefined> {
  const { current, version1 } = getPaths(cacheDir, request);
  const file = [current, version1].find(isFile);
  if (!file) return undefined;
  const stored = await readFile(file);
  const common = { path: file, date: (await stat(file)).mtime };
  // Version 1 has one rule for what is not UTF-8. A byte-order mark still comes first.
  if (file === version1)
    return {
      ...common,
      bytes: stored,
      url: request.url,
      charset: isUtf8(stored) ? undefined : 'windows-1252',
    };
  const end = stored.indexOf('\n');
  const { url, charset } = JSON.parse(stored.toString('utf8', 0, end)) as CopyHeader;
  return { ...common, bytes: stored.subarray(end + 1), url: new URL(url ?? request.url), charset };
}
