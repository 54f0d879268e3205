import { enclose, layOut, type Code } from '../printing/layout';
import { indent, toCommentText, wrapText } from '../printing/text';

const COMMENT_WIDTH = 88;
const STATEMENT_WIDTH = 100;

/** A key that is not valid Unicode, so that it cannot be a member's name. */
export const SPREAD = '\uD800...';

const ESCAPES = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

function escapeInvisible(text: string): string {
  return text.replace(
    /[\p{C}\u2028\u2029]/gu,
    (it) => ESCAPES.get(it) ?? `\\u{${it.codePointAt(0)!.toString(16)}}`,
  );
}

export function quote(text: string): string {
  return `'${escapeInvisible(text.replace(/['\\]/g, '\\$&'))}'`;
}

/** `margin` is how many columns the statement will be indented by. */
export function layOutStatement(code: Code, margin = 0): string {
  return layOut(code, { width: STATEMENT_WIDTH - margin, indent: '  ' });
}

export function invoke(name: string, ...items: Code[]): Code {
  return enclose(`${name}(`, items, ')');
}

/** A string from text and expressions: a template, or a plain string where it has only text. */
export function interpolate(...pieces: (string | { code: string })[]): string {
  if (pieces.every((piece) => typeof piece === 'string')) return quote(pieces.join(''));
  const written = pieces.map((piece) =>
    typeof piece === 'string' ? escapeInvisible(piece.replace(/[`\\{]/g, '\\$&')) : `\${${piece.code}}`,
  );
  return `\`${written.join('')}\``;
}

function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

export function printKey(name: string): string {
  return isIdentifier(name) ? name : quote(name);
}

/** A member with no value is left out, and one whose key is `SPREAD` is spread. */
export function printObject(members: [key: string, value: Code | undefined][]): Code {
  const printHead = (key: string): string => {
    if (key === SPREAD) return '...';
    // In a literal, a plain `__proto__` would set the prototype.
    return `${key === '__proto__' ? `[${quote(key)}]` : printKey(key)}: `;
  };
  const present = members.flatMap(([key, value]) => (value === undefined ? [] : [[printHead(key), value]]));
  return enclose('{', present, '}', { padded: true });
}

/** A literal for JSON. A member that is `undefined` is left out. */
export function printData(data: unknown): Code {
  if (typeof data === 'string') return quote(data);
  if (typeof data === 'bigint') return `${data}n`;
  if (Array.isArray(data)) return enclose('[', data.map(printData), ']');
  if (typeof data !== 'object' || data === null) return String(data);
  const members = Object.entries(data).filter(([, member]) => member !== undefined);
  return printObject(members.map(([key, member]) => [key, printData(member)]));
}

export function printAccess(name: string, optional: boolean): string {
  if (isIdentifier(name)) return `${optional ? '?' : ''}.${name}`;
  return `${optional ? '?.' : ''}[${quote(name)}]`;
}

export function printBlock(head: string, lines: string[]): string {
  return lines.length > 0 ? `${head} {\n${indent(lines.join('\n'), '  ')}\n}` : `${head} {}`;
}

/** Ends with a line break, unless it is empty. */
export function printDoc(description: string | undefined, deprecated = false): string {
  // A tag such as `@ts-ignore` or `@jsx` in a comment is an order to the compiler.
  const text = toCommentText(description).replace(/@(?=ts-|jsx)/g, '@ ');
  const lines = [...wrapText(text, COMMENT_WIDTH), ...(deprecated ? ['@deprecated'] : [])];
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */\n`).join('');
  return `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\n`;
}
