import { findFraming, getEssence, parseJson, type Json } from '@theme/OpenApiInternals';
import { createStreamParser, type StreamItem } from './stream';

type ReplyContent =
  /** `items` are the latest, of `count` in all. */
  | { kind: 'stream'; items: StreamItem[]; count: number }
  | { kind: 'empty' }
  | { kind: 'json'; text: string; value: Json }
  | { kind: 'text'; text: string }
  | { kind: 'file'; name: string; blob: Blob };

export interface Reply {
  status: number;
  /** After any redirect. */
  url: string;
  /** In lower case and without parameters. Empty if the server named none. */
  mediaType: string;
  headers: [string, string][];
  /** CORS may then hide some of the headers. */
  isCrossOrigin: boolean;
  content: ReplyContent;
  size: number;
  /** The reader stopped it, the connection broke, or it outgrew the limit. */
  partial: boolean;
}

const MAX_BYTES = 200_000_000;
/** Longer text is offered as a file. */
const MAX_TEXT_BYTES = 5_000_000;
const MAX_STREAM_ITEMS = 200;
const TEXTUAL = /^$|^text\/|[/+](json|xml|yaml)$|json(l|-seq)?$|javascript$|urlencoded$/;

// Read by the chunk, so that a reply that breaks off still shows what came before.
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

async function readContent(blob: Blob, { headers, url }: Response, partial: boolean): Promise<ReplyContent> {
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

function describeHead({ status, url, headers, type }: Response): Omit<Reply, 'content' | 'size' | 'partial'> {
  return {
    status,
    url,
    mediaType: getEssence(headers.get('Content-Type') ?? ''),
    headers: Array.from(headers),
    isCrossOrigin: type === 'cors',
  };
}

async function readStream(
  response: Response,
  parse: ReturnType<typeof createStreamParser>,
  onProgress: (reply: Reply) => void,
): Promise<Reply> {
  const reader = response.body!.getReader();
  const decoder = new TextDecoder();
  let content = { kind: 'stream' as const, items: [] as StreamItem[], count: 0 };
  let size = 0;
  const describe = (partial: boolean): Reply => ({ ...describeHead(response), content, size, partial });
  for (;;) {
    onProgress(describe(false));
    const chunk = await reader.read().catch(() => undefined);
    if (!chunk) return describe(true);
    const items = parse(decoder.decode(chunk.value, { stream: !chunk.done }), chunk.done);
    content = {
      ...content,
      items: [...content.items, ...items].slice(-MAX_STREAM_ITEMS),
      count: content.count + items.length,
    };
    size += chunk.value?.length ?? 0;
    if (chunk.done) return describe(false);
  }
}

/** `onProgress` is given a stream's reply each time more has arrived. */
export async function readReply(
  response: Response,
  onProgress: (reply: Reply) => void = () => {},
): Promise<Reply> {
  const head = describeHead(response);
  const framing = response.ok && response.body ? findFraming(head) : undefined;
  if (framing) return readStream(response, createStreamParser(framing), onProgress);

  const { chunks, partial } = await readBytes(response);
  // With the server's own type, an SVG or HTML reply opened in a new tab would run as a page of this site.
  const blob = new Blob(chunks, { type: 'application/octet-stream' });
  return { ...head, content: await readContent(blob, response, partial), size: blob.size, partial };
}
