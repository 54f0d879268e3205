/** How C# writes strings, comments, blocks and lists. */
import { countColumns, enclose, flatten, layOut, surround, type Code } from '../printing/layout';
import { escapeCharacter, indent, toCommentText, wrapText } from '../printing/text';

export const INDENT = '    ';
export const WIDTH = 100;

export function quote(text: string): string {
  return `"${text.replace(/["\\\p{C}\p{Zl}\p{Zp}]/gu, escapeCharacter)}"`;
}

/** An interpolated string, or a plain one if no piece is code. */
export function interpolate(...pieces: (string | { code: string })[]): string {
  if (pieces.every((piece) => typeof piece === 'string')) return quote(pieces.join(''));
  const texts = pieces.map((piece) =>
    typeof piece === 'string' ? quote(piece).slice(1, -1).replace(/[{}]/g, '$&$&') : `{${piece.code}}`,
  );
  return `$"${texts.join('')}"`;
}

export function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** The lines of a documentation comment. Each text gives its first paragraph. */
export function printSummary(...texts: (string | undefined)[]): string[] {
  const lines = wrapText(escapeXml(texts.map(toCommentText).join(' ')), WIDTH - 8);
  if (lines.length === 0) return [];
  return lines.length === 1 && lines[0]!.length < WIDTH - 27
    ? [`/// <summary>${lines[0]}</summary>`]
    : ['<summary>', ...lines, '</summary>'].map((line) => `/// ${line}`);
}

export function printBlock(head: string, members: string[], separator = '\n'): string {
  return members.length === 0 ? `${head};` : `${head}\n{\n${indent(members.join(separator), INDENT)}\n}`;
}

export function invoke(method: string, ...values: Code[]): Code {
  return enclose(`${method}(`, values, ')');
}

/** An object initializer, after an expression such as `new()`. */
export function initialize(creation: string, members: Code[]): Code {
  return members.length === 0 ? creation : enclose(`${creation} {`, members, '}', true);
}

/** The arguments of a call on the line after its name, if they fit there but not beside it. */
function moveArgumentsToNextLine(code: Code, width: number): string | undefined {
  if (typeof code === 'string' || !code.close.startsWith(')') || countColumns(flatten(code)) <= width)
    return undefined;
  const line = INDENT + flatten({ ...code, open: '' });
  return countColumns(line) <= width ? `${code.open}\n${line}` : undefined;
}

/** Breaks code into lines. A `{` or an assigned `[` starts a line, and a `)` never does. */
export function printCode(code: Code, width = WIDTH): string {
  const text =
    moveArgumentsToNextLine(code, width) ??
    layOut(code, { width, indent: INDENT, withoutTrailingComma: ')' });
  return text.replace(/^( *)(\S.*?) (\{|(?<== )\[)$/gm, '$1$2\n$1$3').replace(/\n *\)/g, ')');
}

export function printStatement(start: string, code: Code, width?: number): string {
  return printCode(surround(start, code, ';'), width);
}
