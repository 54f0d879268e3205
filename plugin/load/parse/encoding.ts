import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import type { Diagnostic } from '../../diagnostics';
import { Refusal } from '../limits';

/** The code pages that are detected, each with the fewest bytes of text needed. Short GBK text looks like the last three. */
const MIN_SAMPLE_BYTES = new Map([
  ['GB18030', 24],
  ['Shift_JIS', 24],
  ['windows-1251', 24],
  ['Big5', 80],
  ['EUC-KR', 80],
  ['EUC-JP', 80],
]);
const MAX_SAMPLE_BYTES = 50_000;
/** By how many of chardet's 100 points the best code page must lead the next. */
const MIN_LEAD = 20;

const WESTERN_SIGN = '[\\xA0¡¢£¥§©ª«®°±²³´µ¶·º»¼½¾¿×÷€…‘’“”„•–—™]';
const WESTERN_LETTER = '[À-ÖØ-öø-ÿŒœŠšŽž]';
/** Western text has a sign or an accent here and there. Other scripts, read as Windows-1252, give long runs of them. */
const WESTERN_RUN = new RegExp(`^(?!.{4})(${WESTERN_SIGN}|${WESTERN_LETTER})+$`);

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = '';
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const point = littleEndian ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);
    text += point > 0x10ffff ? '\uFFFD' : String.fromCodePoint(point);
  }
  return text;
}

/** By byte-order mark, or else by the zero bytes of the first character, as in YAML 1.2, section 5.2. */
function decodeByFirstBytes(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^0000(feff|00..)/.test(start)) return decodeUtf32(bytes, false);
  if (/^(fffe|..00)0000/.test(start)) return decodeUtf32(bytes, true);
  if (/^(feff|00)/.test(start)) return new TextDecoder('utf-16be').decode(bytes);
  if (/^(fffe|..00)/.test(start)) return new TextDecoder('utf-16le').decode(bytes);
  return start.startsWith('efbbbf') ? bytes.toString('utf8') : undefined;
}

/** `undefined` if there is no such encoding, or the bytes are not valid in it. */
function decodeAs(encoding: string, bytes: Buffer): string | undefined {
  try {
    // Without `stream`, some Node releases decode Windows-1252 as Latin-1, which has no euro sign or curly quotes.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function decodeByCharset(bytes: Buffer, charset: string | undefined): string | undefined {
  // Servlet containers say ISO-8859-1 by default, whatever they send.
  const isDefault = /^(iso-?8859-1|latin1|(us-)?ascii)$/i.test(charset ?? '');
  const isDeclared = charset && (!isDefault || (!isUtf8(bytes) && isWestern(bytes)));
  const declared = isDeclared ? decodeAs(charset, bytes) : undefined;
  return declared ?? (isUtf8(bytes) ? bytes.toString('utf8') : undefined);
}

function isWestern(bytes: Buffer): boolean {
  const text = decodeAs('windows-1252', bytes) ?? '';
  const runs = [...text.matchAll(/\P{ASCII}+/gu)];
  const odd = runs.filter(({ 0: run, index }) => {
    const [before = '', after = ''] = [text[index - 1], text[index + run.length]];
    const isInWord = /[a-z]/i.test(before + after);
    // One Chinese character reads as two accented letters that stand alone.
    return !WESTERN_RUN.test(run) || (run.length > 1 && !isInWord && /\p{L}/u.test(run));
  });
  return odd.length * 10 <= runs.length;
}

/** UTF-8 into which a few bytes of another encoding were pasted. */
function isMostlyUtf8(lenient: string): boolean {
  const count = (pattern: RegExp): number => lenient.match(pattern)?.length ?? 0;
  return count(/\uFFFD/g) * 5 < count(/\P{ASCII}/gu);
}

function detectCodePage(bytes: Buffer): string | undefined {
  // A spec is mostly English keywords, which would outvote its few words in another script.
  const words = bytes.toString('latin1').match(/(?:[\x80-\xFF][\x40-\x7E]?)+/g) ?? [];
  const sample = Buffer.from(`${words.join(' ').slice(0, MAX_SAMPLE_BYTES)} `, 'latin1');
  const [best, next] = analyse(sample);
  if (!best || best.confidence - (next?.confidence ?? 0) < MIN_LEAD) return undefined;
  return sample.length >= (MIN_SAMPLE_BYTES.get(best.name) ?? Infinity) ? best.name : undefined;
}

/** Throws a `Refusal` rather than garble a text. `charset` is the one that a reply declares. */
export function decodeText(
  bytes: Buffer,
  file: string,
  charset?: string,
): { text: string; warnings: Diagnostic[] } {
  const certain = decodeByFirstBytes(bytes) ?? decodeByCharset(bytes, charset);
  if (certain !== undefined) return { text: certain, warnings: [] };

  const lenient = bytes.toString('utf8');
  const position = { file, line: lenient.slice(0, lenient.indexOf('\uFFFD')).split('\n').length };
  const remedy = 'Save it as UTF-8. If a service sends it, have it name the charset in Content-Type.';
  const warn = (outcome: string): Diagnostic[] => [
    { ...position, severity: 'warning', message: `The file is not valid UTF-8, so ${outcome}.`, remedy },
  ];
  if (isMostlyUtf8(lenient)) return { text: lenient, warnings: warn('each bad byte is shown as \uFFFD') };

  const encoding = isWestern(bytes) ? 'Windows-1252' : detectCodePage(bytes);
  const text = encoding && decodeAs(encoding, bytes);
  if (text) return { text, warnings: warn(`its encoding was taken to be ${encoding}`) };
  throw new Refusal(
    position,
    'The file is not UTF-8, and its text does not show which encoding it has, such as GBK, Shift JIS or Windows-1251.',
    remedy,
  );
}
