/** Breaks lines as Black does. A broken list gets a trailing comma, which stops Black from joining it again. */
import { countColumns } from '../printing/layout';
import { escapeCharacter, toCommentText, wrapText } from '../printing/text';

export const INDENT = '    ';
export const LINE_WIDTH = 88;

export type Code =
  | string
  | { kind: 'list'; open: string; items: Code[]; close: string }
  /** A subscript with one item, where a trailing comma would make a tuple. */
  | { kind: 'subscript'; open: string; items: [Code]; close: string }
  /** An expression such as `A | B`, whose items include their operators. It gains parentheses when it is broken. */
  | { kind: 'chain'; open: string; items: Code[]; close: string };

export function enclose(open: string, items: Code[], close: string): Code {
  return items.length === 0 ? open + close : { kind: 'list', open, items, close };
}

export function invoke(name: string, ...items: Code[]): Code {
  return enclose(`${name}(`, items, ')');
}

export function subscript(name: string, items: Code[]): Code {
  if (items.length === 0) return name;
  return items.length === 1
    ? { kind: 'subscript', open: `${name}[`, items: [items[0]!], close: ']' }
    : enclose(`${name}[`, items, ']');
}

export function surround(before: string, code: Code, after = ''): Code {
  if (typeof code === 'string') return before + code + after;
  return { ...code, open: before + code.open, close: code.close + after };
}

export function chain(...items: Code[]): Code {
  return { kind: 'chain', open: '', items, close: '' };
}

export function joinUnion([first = 'Any', ...rest]: Code[]): Code {
  return rest.length === 0 ? first : chain(first, ...rest.map((member) => surround('| ', member)));
}

export function flatten(code: Code): string {
  if (typeof code === 'string') return code;
  return code.open + code.items.map(flatten).join(code.kind === 'chain' ? ' ' : ', ') + code.close;
}

export function fits(line: string): boolean {
  return countColumns(line) <= LINE_WIDTH;
}

export function layOut(code: Code, margin = ''): string {
  const line = margin + flatten(code);
  if (typeof code === 'string' || fits(line)) return line;

  const inner = margin + INDENT;
  const layOutEach = (items: Code[], at: string): string => items.map((item) => layOut(item, at)).join('\n');
  if (code.kind !== 'chain') {
    const items = code.kind === 'list' ? code.items.map((item) => surround('', item, ',')) : code.items;
    return `${margin}${code.open}\n${layOutEach(items, inner)}\n${margin}${code.close}`;
  }
  // Inside brackets, a chain that has its lines to itself needs none of its own.
  if (code.open === '') {
    return layOutEach(code.items.with(-1, surround('', code.items.at(-1)!, code.close)), margin);
  }
  return `${margin}${code.open}(\n${layOut(chain(...code.items), inner)}\n${margin})${code.close}`;
}

/** Where not even a call's opening fits beside its target, the call gets parentheses and a line of its own. */
export function assign(target: string, value: Code, margin: string): Code {
  const opening = typeof value === 'string' ? value : value.open;
  const wraps = !fits(`${margin}${target} = ${opening}`) && fits(`${margin}${target} = (`);
  return surround(`${target} = `, wraps ? chain(value) : value);
}

export function quote(text: string): string {
  const mark = text.split('"').length > text.split("'").length ? "'" : '"';
  const escaped = text.replace(/[\\"'\p{C}\p{Zl}\p{Zp}]/gu, (character) => {
    if (character === '"' || character === "'") return character === mark ? `\\${mark}` : character;
    return escapeCharacter(character);
  });
  return mark + escaped + mark;
}

/** Sphinx's `#:` also keeps a description from being read as `# type:` or `# fmt:`. */
export function printComment(text: string | undefined, margin: string): string[] {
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
