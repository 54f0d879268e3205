import { layOut, type Code } from '../printing/layout';
import { indent, toCommentText, wrapText } from '../printing/text';

// Narrow enough that a literal fits beside its declaration.
const MAX_INLINE_LENGTH = 56;
const COMMENT_WIDTH = 88;
const STATEMENT_WIDTH = 96;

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

export function quoteList(texts: readonly string[]): string {
  return `[${texts.map(quote).join(', ')}]`;
}

export function layOutStatement(code: Code, width = STATEMENT_WIDTH): string {
  return layOut(code, { width, indent: '  ' });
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

/** In a literal, a plain `__proto__` would set the prototype. */
export function printMember(name: string, code: string): string {
  return `${name === '__proto__' ? `[${quote(name)}]` : printKey(name)}: ${code}`;
}

export function printAccess(name: string, optional: boolean): string {
  if (isIdentifier(name)) return `${optional ? '?' : ''}.${name}`;
  return `${optional ? '?.' : ''}[${quote(name)}]`;
}

/** On one line if it is short, and else an item a line. */
export function printList(open: string, items: string[], close: string): string {
  const line = items.join(', ');
  if (line.length > MAX_INLINE_LENGTH || line.includes('\n')) {
    return `${open}\n${indent(items.join(',\n'), '  ')},\n${close}`;
  }
  return open === '{' && line ? `{ ${line} }` : `${open}${line}${close}`;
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
