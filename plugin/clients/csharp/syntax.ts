/** How C# writes strings, comments, blocks and lists. */
import { group, join, layOut, LINE, nest, SOFT_LINE, whenBroken, type Code } from '../printing/layout';
import { escapeCharacter, indent, toCommentText, wrapText } from '../printing/text';

export const INDENT = '    ';
const WIDTH = 120;

export function quote(text: string): string {
  return `"${text.replace(/["\\\p{C}\p{Zl}\p{Zp}]/gu, escapeCharacter)}"`;
}

export function quoteAll(texts: readonly string[]): string {
  return `[${texts.map(quote).join(', ')}]`;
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

/** The arguments stand beside the name, or else together on the next line, or else each on its own. */
export function invoke(method: Code, ...values: Code[]): Code {
  const list = group(join(values, [',', LINE]));
  return values.length === 0 ? [method, '()'] : [method, '(', group(nest(SOFT_LINE, list)), ')'];
}

/** An object initializer, after an expression such as `new()`. */
export function initialize(creation: Code, members: Code[]): Code {
  if (members.length === 0) return creation;
  return [creation, group(LINE, '{', nest(LINE, join(members, [',', LINE]), whenBroken(',')), LINE, '}')];
}

/** Leaves room for a margin that the caller adds. */
export function printCode(code: Code, margin = '', width = WIDTH): string {
  return layOut(code, { width: width - margin.length, indent: INDENT });
}
