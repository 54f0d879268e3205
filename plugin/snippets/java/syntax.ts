import { capitalize } from '../../words';
import { toAsciiWords } from '../printing/names';
import { toCommentText, wrapText } from '../printing/text';

const KEYWORDS = `abstract assert boolean break byte case catch char class const continue default do double else
  enum extends false final finally float for goto if implements import instanceof int interface long native new
  null package private protected public return short static strictfp super switch synchronized this throw throws
  transient true try void volatile while yield`;

const OBJECT_METHODS = 'clone equals finalize getClass hashCode notify notifyAll toString wait';

const TAKEN = new Set(`${KEYWORDS} ${OBJECT_METHODS}`.split(/\s+/));

// A class file holds 65,535 bytes of a constant, and a character takes up to three.
const MAX_CONSTANT_LENGTH = 20_000;

const JAVADOC_WIDTH = 90;

const ESCAPES = new Map([
  ['"', '\\"'],
  ['\\', '\\\\'],
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

/** Adds the suffix to a keyword, the name of a method of `Object`, or a name in `own`: `default` gives `defaultValue`. */
export function avoidKeyword(identifier: string, own: readonly string[] = [], suffix = 'Value'): string {
  return TAKEN.has(identifier) || own.includes(identifier) ? identifier + suffix : identifier;
}

export function spellClassName(name: string): string {
  const spelled = toAsciiWords(name).map(capitalize).join('');
  return /^[A-Z]/.test(spelled) ? spelled : `Model${spelled}`;
}

export function escapeUnicode(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function quote(text: string): string {
  if (text.length > MAX_CONSTANT_LENGTH) {
    const chunks = text.match(new RegExp(`[^]{1,${MAX_CONSTANT_LENGTH}}`, 'g'))!;
    return `String.join("", ${chunks.map(quote).join(', ')})`;
  }
  return `"${text.replace(/["\\\p{C}\u2028\u2029]/gu, (it) => ESCAPES.get(it) ?? escapeUnicode(it))}"`;
}

/** JDK 17 reads a source file in the locale's encoding, which in a container is often ASCII. */
export function toAsciiSource(source: string): string {
  return source.replace(/[^\0-\x7F]+/g, escapeUnicode);
}

/** The text without accents and typographic marks. Words of another script become `?`, since nobody reads escapes. */
export function toAsciiText(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\p{Pd}/gu, '-')
    .replace(/[^ -~]+|\\/g, '?')
    .replaceAll('*/', '* /');
}

/** A spec's description as Javadoc text. With `ascii`, one in another script is left out. */
export function toJavadocText(description: string | undefined, ascii: boolean): string {
  const text = toCommentText(description);
  if (ascii && /[^\P{L}\p{Script=Latin}]/u.test(text)) return '';
  return (ascii ? toAsciiText(text) : text)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(/(?<!\w)@/g, '&#64;');
}

/** A Javadoc comment and a line break, or nothing where there is no text. */
export function printJavadoc(summary: string, parameters: [name: string, text: string][] = []): string {
  const head = wrapText(summary, JAVADOC_WIDTH);
  const tags = parameters
    .filter(([, text]) => text)
    .flatMap(([name, text]) =>
      wrapText(`@param ${name} ${text}`, JAVADOC_WIDTH - 4).map((line, index) =>
        index ? `    ${line}` : line,
      ),
    );
  if (tags.length === 0 && head.length <= 1) return head.length > 0 ? `/** ${head[0]} */\n` : '';
  const lines = [...head, ...(head.length > 0 && tags.length > 0 ? [''] : []), ...tags];
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}
