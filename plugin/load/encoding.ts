import { isUtf8 } from 'node:buffer';
import type { Diagnostic } from '../diagnostics';

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = '';
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const point = littleEndian ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);
    text += point > 0x10ffff ? '\uFFFD' : String.fromCodePoint(point);
  }
  return text;
}

/** By byte-order mark, or else by the zero bytes of the first character, as in YAML 1.2, section 5.2. */
function decodeUnicode(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^0000(feff|00..)/.test(start)) return decodeUtf32(bytes, false);
  if (/^(fffe|..00)0000/.test(start)) return decodeUtf32(bytes, true);
  if (/^(feff|00)/.test(start)) return new TextDecoder('utf-16be').decode(bytes);
  if (/^(fffe|..00)/.test(start)) return new TextDecoder('utf-16le').decode(bytes);
  return isUtf8(bytes) || start.startsWith('efbbbf') ? bytes.toString('utf8') : undefined;
}

export function decodeText(bytes: Buffer, file: string): { text: string; warnings: Diagnostic[] } {
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined) return { text: unicode, warnings: [] };

  // Without `stream`, some Node releases decode Latin-1 instead, which has no euro sign or curly quotes.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const lenient = bytes.toString('utf8');
  const warning: Diagnostic = {
    file,
    line: lenient.slice(0, lenient.indexOf('\uFFFD')).split('\n').length,
    severity: 'warning',
    message: 'The file is not valid UTF-8, so its encoding was taken to be Windows-1252.',
    remedy: 'Save it as UTF-8. Text in another code page, such as GBK, is garbled until then.',
  };
  return { text, warnings: [warning] };
}
