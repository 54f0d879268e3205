/** Python's strings, comments and brackets. A broken list gets a trailing comma, so that a formatter leaves it. */
import {
  enclose,
  group,
  join,
  layOut,
  LINE,
  nest,
  SOFT_LINE,
  whenBroken,
  type Code,
} from '../printing/layout';
import { escapeCharacter, toCommentText, wrapText } from '../printing/text';

export const INDENT = '    ';
export const LINE_WIDTH = 88;

export function print(code: Code, margin = '', width = LINE_WIDTH): string {
  return layOut(code, { width, indent: INDENT }, margin);
}

export function invoke(name: string, ...items: (Code | false | undefined)[]): Code {
  const given = items.filter((item): item is Code => Boolean(item));
  return enclose(`${name}(`, given, ')');
}

export function subscript(name: string, items: Code[]): Code {
  // After a lone item, a comma would make a tuple.
  return items.length === 0 ? name : enclose(`${name}[`, items, ']', { trailingComma: items.length > 1 });
}

/** An expression that gains parentheses where it does not fit its line. */
export function wrap(...content: Code[]): Code {
  return group(whenBroken('('), nest(SOFT_LINE, group(content)), SOFT_LINE, whenBroken(')'));
}

export function joinUnion(members: Code[]): Code {
  return members.length === 1 ? members[0]! : wrap(join(members, [LINE, '| ']));
}

export function quote(text: string): string {
  const mark = text.split('"').length > text.split("'").length ? "'" : '"';
  const escaped = text.replace(/[\\"'\p{C}\p{Zl}\p{Zp}]/gu, (character) => {
    if (character === '"' || character === "'") return character === mark ? `\\${mark}` : character;
    return escapeCharacter(character);
  });
  return mark + escaped + mark;
}

export function quoteList(texts: string[]): Code {
  return enclose('[', texts.map(quote), ']');
}

export function printScalar(value: string | number | bigint | boolean): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return typeof value === 'string' ? quote(value) : String(value).replace('e+', 'e');
}

/** Sphinx's `#:` also keeps a description from being read as `# type:` or `# fmt:`. */
export function printComment(text: string | undefined, margin: string): string[] {
  if (!text) return [];
  return wrapText(toCommentText(text), LINE_WIDTH - margin.length - 3).map((line) => `${margin}#: ${line}`);
}

/** The lines are comment text already, so only a quote could end the string. */
export function printDocstring(lines: string[], margin: string): string {
  const text = lines.map((line, index) => (index > 0 && line ? margin + line : line).trimEnd()).join('\n');
  const safe = text.replace(/^"|"(?="|$)|(?<=")"/g, "'");
  return `${margin}"""${safe}${lines.length > 1 ? `\n${margin}` : ''}"""`;
}

export function wrapDocstring(text: string | undefined, margin: string): string[] {
  return wrapText(toCommentText(text), LINE_WIDTH - margin.length - 6);
}

export function printImport(module: string, names: string[], width = LINE_WIDTH): string[] {
  if (names.length === 0) return [];
  const list = nest(SOFT_LINE, join(names, [',', LINE]), whenBroken(','));
  return [
    print([`from ${module} import `, group(whenBroken('('), list, SOFT_LINE, whenBroken(')'))], '', width),
  ];
}
