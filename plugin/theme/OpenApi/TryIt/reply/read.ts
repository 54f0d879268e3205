import { parseJson, type Json } from '@theme/OpenApiInternals';

type Content =
  | { kind: 'empty' }
  | { kind: 'json'; text: string; value: Json }
  | { kind: 'text'; text: string }
  | { kind: 'file'; name: string; blob: Blob };

export interface Reply {
  status: number;
  /** In lower case and without parameters. Empty if the server named none. */
  mediaType: string;
  headers: [string, string][];
  content: Content;
  size: number;
  /** The reader stopped it, the connection broke, or it outgrew the limit. */
  partial: boolean;
}

const MAX_BYTES = 200_000_000;
/** Longer text is offered as a file. */
const MAX_TEXT_BYTES = 5_000_000;
const TEXTUAL = /^$|^text\/|[/+](json|xml|yaml)$|json(l|-seq)?$|javascript$|urlencoded$/;

export function getEssence(mediaType: string): string {
  return mediaType.split(';')[0]!.trim().toLowerCase();
}

// Read by the chunk, so that a stream with no end still shows what came before the reader stopped it.
async function readBytes({ body }: Response): Promise<{ chunks: BlobPart[]; partial: boolean }> {
  const chunks: BlobPart[] = [];
  const reader = body?.getReader();
  if (!reader) return { chunks, partial: false };
  try {
    for (let size = 0; size < MAX_BYTES;) {
      const { done, value } = await reader.read();
      if (done) return { chunks, partial: false };
      chunks.push(value);
      size += value.length;
    }
    await reader.cancel();
    return { chunks, partial: true };
  } catch {
    return { chunks, partial: true };
  }
}

/** RFC 6266. */
function findFileName(disposition: string): string | undefined {
  const encoded = /filename\*\s*=\s*utf-8'[^']*'([^;\s]+)/i.exec(disposition)?.[1];
  if (encoded)
    return new URLSearchParams(`name=${encoded.replace(/[+&]/g, encodeURIComponent)}`).get('name')!;
  const [, quoted, bare] = /filename\s*=\s*(?:"([^"]+)"|([^;\s]+))/i.exec(disposition) ?? [];
  return quoted ?? bare;
}

/** `undefined` for bytes that are not text in the stated charset. */
function decode(bytes: ArrayBuffer, contentType: string, partial: boolean): string | undefined {
  const charset = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes, { stream: partial });
  } catch {
    return undefined;
  }
}

async function readContent(blob: Blob, { headers, url }: Response, partial: boolean): Promise<Content> {
  if (blob.size === 0) return { kind: 'empty' };
  const contentType = headers.get('Content-Type') ?? '';
  const disposition = headers.get('Content-Disposition') ?? '';
  const mediaType = getEssence(contentType);
  const isText = TEXTUAL.test(mediaType) && blob.size <= MAX_TEXT_BYTES && !/^attachment/i.test(disposition);
  const text = isText ? decode(await blob.arrayBuffer(), contentType, partial) : undefined;
  if (text === undefined) {
    const lastSegment = url.split('?')[0]!.split('/').at(-1);
    return { kind: 'file', blob, name: findFileName(disposition) ?? (lastSegment || 'download') };
  }
  const value = /[/+]json$/.test(mediaType) || /^\s*[[{]/.test(text) ? parseJson(text) : undefined;
  return value === undefined ? { kind: 'text', text } : { kind: 'json', text, value };
}

export async function readReply(response: Response): Promise<Reply> {
  const { chunks, partial } = await readBytes(response);
  // With the server's own type, an SVG or HTML reply opened in a new tab would run as a page of this site.
  const blob = new Blob(chunks, { type: 'application/octet-stream' });
  const headers: Reply['headers'] = [];
  response.headers.forEach((value, name) => headers.push([name, value]));
  return {
    status: response.status,
    mediaType: getEssence(response.headers.get('Content-Type') ?? ''),
    headers,
    content: await readContent(blob, response, partial),
    size: blob.size,
    partial,
  };
}
