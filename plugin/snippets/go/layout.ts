/** Lays code out as gofmt does. */
import { escapeCharacter, indent, toCommentText, wrapText } from '../printing/text';

const COMMENT_WIDTH = 76;
const MAX_INLINE_LENGTH = 48;

// gofmt aligns keys up to this length always, and longer ones only beside keys of a like length.
const SHORT_KEY = 40;
const MAX_KEY_RATIO = 2.5;

export function quote(text: string): string {
  const escaped = text
    .replace(/\p{Surrogate}/gu, '\uFFFD')
    .replace(/[\\"\p{C}\p{Zl}\p{Zp}]/gu, escapeCharacter);
  return `"${escaped}"`;
}

export function quoteList(texts: readonly string[]): string {
  return `[]string{${texts.map(quote).join(', ')}}`;
}

/** Go's errors start in lower case and end with no full stop. */
export function quoteError(sentence: string): string {
  return `errors.New(${quote(sentence.charAt(0).toLowerCase() + sentence.slice(1, -1))})`;
}

/**
 * Prints a comment, and escapes what Go's tools would interpret or reformat: a build constraint, a heading, a link
 * definition, paired quotes.
 */
export function printComment(text: string | undefined): string[] {
  const plain = toCommentText(text)
    .replace(/`{2,}|'{2,}/g, '"')
    .replaceAll('+build', '+ build')
    .replaceAll(']:', '] :')
    .replace(/^(#+ )+/, '');
  return wrapText(plain, COMMENT_WIDTH).map((line) => `// ${line}`);
}

export function printBlock(opening: string, lines: string[], closing = '}'): string {
  return lines.length === 0 ? opening + closing : `${opening}\n${indent(lines.join('\n'), '\t')}\n${closing}`;
}

function measure(cell: string): number {
  return [...cell].length;
}

function alignSection(rows: string[][]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((width, row) => Math.max(width, measure(row[column]!)), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) =>
        column < row.length - 1 ? cell + ' '.repeat(widths[column]! - measure(cell)) : cell,
      )
      .join(' '),
  );
}

/** Lines up the cells of rows that follow each other. A string is a line of its own, such as a comment. */
export function align(rows: (string | string[])[]): string[] {
  const lines: string[] = [];
  let section: string[][] = [];
  for (const row of rows) {
    if (typeof row !== 'string') section.push(row);
    else lines.push(...alignSection(section), row);
    if (typeof row === 'string') section = [];
  }
  return [...lines, ...alignSection(section)];
}

function isShort(items: string[]): boolean {
  const line = items.join(', ');
  return line.length <= MAX_INLINE_LENGTH && !line.includes('\n');
}

export function printList(opening: string, items: string[], closing = '}'): string {
  if (isShort(items)) return opening + items.join(', ') + closing;
  return printBlock(
    opening,
    items.map((item) => `${item},`),
    closing,
  );
}

/** A composite literal with keys. The rule for where alignment starts afresh is that of `go/printer`. */
export function printKeyed(type: string, entries: [key: string, value: string][]): string {
  const inline = entries.map(([key, value]) => `${key}: ${value}`);
  if (entries.length <= 1 && isShort(inline)) return `${type}{${inline.join('')}}`;

  const sections: { rows: string[][]; sizes: number[] }[] = [];
  for (const [key, value] of entries) {
    const size = value.includes('\n') ? 0 : new TextEncoder().encode(key).length;
    const sizes = sections.at(-1)?.sizes ?? [];
    const previous = sizes.at(-1) ?? 0;
    const ratio = size / Math.exp(sizes.reduce((sum, it) => sum + Math.log(it), 0) / sizes.length);
    const alike =
      Math.max(size, previous) <= SHORT_KEY || (ratio * MAX_KEY_RATIO > 1 && ratio < MAX_KEY_RATIO);
    if (size === 0 || previous === 0 || !alike) sections.push({ rows: [], sizes: [] });
    sections.at(-1)!.rows.push([`${key}:`, `${value},`]);
    sections.at(-1)!.sizes.push(size);
  }
  return printBlock(
    `${type}{`,
    sections.flatMap(({ rows }) => alignSection(rows)),
  );
}
