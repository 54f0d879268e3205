/** Lays code out as gofmt does. */
import { enclose, join, layOut, nest, type Code } from '../printing/layout';
import { escapeCharacter, toCommentText, wrapText } from '../printing/text';

const COMMENT_WIDTH = 100;
const SOURCE_WIDTH = 110;
const TAB = '    ';

/** Follows a key. On a line of its own, the entry gets a mark there, which `alignKeys` replaces. */
const GAP: Code = { kind: 'choice', flat: ' ', broken: '\v' };

// gofmt aligns keys up to this length always, and longer ones only beside keys of a like length.
const SHORT_KEY = 40;
const MAX_KEY_RATIO = 2.5;

export function quote(text: string): string {
  const escaped = text
    .replace(/\p{Surrogate}/gu, '\uFFFD')
    .replace(/[\\"\p{C}\p{Zl}\p{Zp}]/gu, escapeCharacter);
  return `"${escaped}"`;
}

export function quoteList(texts: readonly string[]): Code {
  return enclose('[]string{', texts.map(quote), '}');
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

export function printBlock(opening: Code, lines: Code[], closing = '}'): Code {
  return [opening, nest(lines.map((line) => ['\n', line])), '\n', closing];
}

export function printCall(callee: Code, values: Code[]): Code {
  return enclose([callee, '('], values, ')');
}

/** A composite literal with keys. It leaves out an entry with no value. */
export function printKeyed(type: string, entries: [key: string, value: Code | false | undefined][]): Code {
  return enclose(
    `${type}{`,
    entries.flatMap(([key, value]): Code[] => (value ? [[`${key}:`, GAP, value]] : [])),
    '}',
  );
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

/** The rule for where alignment starts afresh is that of `go/printer`. */
function alignKeys(lines: string[]): string[] {
  const sections: { rows: string[][]; sizes: number[] }[] = [];
  for (const line of lines) {
    const cells = line.split('\v');
    const size = cells.length > 1 && line.endsWith(',') ? Buffer.byteLength(cells[0]!.trim()) - 1 : 0;
    const sizes = sections.at(-1)?.sizes ?? [];
    const previous = sizes.at(-1) ?? 0;
    const ratio = size / Math.exp(sizes.reduce((sum, it) => sum + Math.log(it), 0) / sizes.length);
    const alike =
      Math.max(size, previous) <= SHORT_KEY || (ratio * MAX_KEY_RATIO > 1 && ratio < MAX_KEY_RATIO);
    if (size === 0 || previous === 0 || !alike) sections.push({ rows: [], sizes: [] });
    sections.at(-1)!.rows.push(cells);
    sections.at(-1)!.sizes.push(size);
  }
  return sections.flatMap(({ rows }) => alignSection(rows));
}

export function render(code: Code, width = SOURCE_WIDTH): string {
  const text = layOut(code, { width, indent: TAB }).replace(/^ +/gm, (it) =>
    '\t'.repeat(it.length / TAB.length),
  );
  return text.includes('\v') ? alignKeys(text.split('\n')).join('\n') : text;
}

export function printLines(lines: Code[]): Code {
  return join(lines, '\n');
}
