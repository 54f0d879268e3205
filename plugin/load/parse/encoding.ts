import { isUtf8 } from 'node:buffer';
import { Refusal } from '../limits';

const BYTE_ORDER_MARKS: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be', efbb: 'utf-8' };

/** Servlet containers say ISO-8859-1 by default, whatever they send, and file servers say `binary`. */
const DEFAULT_CHARSET = /^(iso-?8859-1|latin1|(us-)?ascii|binary)$/i;

function decode(bytes: Buffer, encoding: string, fatal: boolean): string | undefined {
  try {
    // Without `stream`, some Node releases decode Windows-1252 as Latin-1, which has no euro sign or curly quotes.
    const decoder = new TextDecoder(encoding, { fatal });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Throws a `Refusal` rather than garble a text. `charset` is the one that a reply declares. */
export function decodeText(bytes: Buffer, file: string, charset = 'UTF-8'): string {
  const encoding =
    BYTE_ORDER_MARKS[bytes.toString('hex', 0, 2)] ??
    (DEFAULT_CHARSET.test(charset) && isUtf8(bytes) ? 'UTF-8' : charset);
  const text = decode(bytes, encoding, true);
  // UTF-32, and UTF-16 with no mark, can pass for text that has a zero between its letters.
  if (text !== undefined && !text.slice(0, 4).includes('\0')) return text;

  const [before = ''] = text === undefined ? (decode(bytes, encoding, false) ?? '').split('\uFFFD', 1) : [];
  throw new Refusal(
    { file, line: before.split(/\r\n?|\n/).length },
    `The file is not valid ${text === undefined ? encoding.toUpperCase() : 'UTF-8'}.`,
    'Save it as UTF-8. If a service sends it, have it name the right charset in Content-Type.',
  );
}
