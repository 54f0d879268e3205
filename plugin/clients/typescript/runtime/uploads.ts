/** Files in a request, and multipart bodies. */
import { toJson, toText } from './json.js';
import { listIndexed, listItems } from './parameters.js';

/** A `File` has a name and a media type. For one on disk, `fs.openAsBlob` reads it only as it is sent. */
export type ApiUpload = Blob | Uint8Array | AsyncIterable<Uint8Array>;

export interface Part {
  name: string;
  /** Each item of a list is a part, unless the list is written as JSON or indexed. */
  value: unknown;
  as?: 'file' | 'json' | 'indexed';
  /** A file's own media type goes before it. */
  type?: string;
}

/** Whether the body can be read only once. */
export function isStream(body: unknown): body is AsyncIterable<Uint8Array> {
  return typeof body === 'object' && body !== null && Symbol.asyncIterator in body;
}

async function* concatenate(pieces: unknown[]): AsyncGenerator<Uint8Array> {
  for (const piece of pieces) {
    const chunks: unknown = isStream(piece) ? piece : new Blob([piece as BlobPart]).stream();
    yield* chunks as AsyncIterable<Uint8Array>;
  }
}

function listContents({ name, value, as }: Part): [string, unknown][] {
  if (as === 'indexed') return listIndexed(name, value);
  return [[name, as === 'json' && value !== undefined ? toJson(value) : value]];
}

function writePart({ as, type }: Part, name: string, item: unknown): unknown[] {
  const quote = (text: string) => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const lines = [`Content-Disposition: form-data; name=${quote(name)}`];
  // Node's file streams have a `path`.
  const file = (as === 'file' ? item : {}) as { name?: string; path?: unknown; type?: string };
  const fileName = String(file.name ?? file.path ?? 'blob').replace(/.*[\\/]/s, '');
  if (as === 'file') lines[0] += `; filename=${quote(fileName)}`;
  if (type) lines.push(`Content-Type: ${file.type || type}`);
  return [`${lines.join('\r\n')}\r\n\r\n`, as === 'file' ? item : toText(item), '\r\n'];
}

/** The members of a request that sends these parts. */
export function toMultipart(type: string, parts: Part[]): { contentType: string; body: ApiUpload } {
  const boundary = crypto.getRandomValues(new Uint32Array(4)).join('');
  const pieces = parts.flatMap((part) =>
    listContents(part).flatMap(([name, value]) =>
      listItems(value).flatMap((item) => [`--${boundary}\r\n`, ...writePart(part, name, item)]),
    ),
  );
  pieces.push(`--${boundary}--\r\n`);
  return {
    contentType: `${type}; boundary=${boundary}`,
    body: pieces.some(isStream) ? concatenate(pieces) : new Blob(pieces as BlobPart[]),
  };
}
