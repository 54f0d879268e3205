import { indent } from '../printing/text';

/** An expression that breaks into lines where it is too long for one. */
export type Code =
  | string
  /** `labels` name the arguments once each has a line of its own. With `hugs`, the first stays on the head's line. */
  | { kind: 'call'; head: string; items: Code[]; labels?: string[]; hugs?: boolean }
  | Chain
  /** A method call on an expression that may itself break. */
  | { kind: 'suffix'; items: [target: Code, call: Code] }
  | { kind: 'sum'; items: Code[] };

export interface Chain {
  kind: 'chain';
  head: string;
  items: Code[];
}

// 100 columns, less a statement's indentation and closing punctuation.
export const STATEMENT_WIDTH = 94;

const CONTINUATION = '    ';

export function invoke(head: string, ...items: Code[]): Code {
  return { kind: 'call', head, items };
}

export function chain(head: string, items: Code[]): Chain {
  return { kind: 'chain', head, items };
}

export function flatten(code: Code): string {
  if (typeof code === 'string') return code;
  const items = code.items.map(flatten);
  if (code.kind === 'sum') return items.join(' + ');
  if (code.kind === 'suffix') return items.join('.');
  return code.kind === 'call' ? `${code.head}(${items.join(', ')})` : [code.head, ...items].join('.');
}

/** The label takes a line of its own where the argument cannot start beside it. */
function layOutLabelled(item: Code, label: string, width: number): string {
  const beside = layOut(item, `${label} `, width);
  return beside.split('\n', 1)[0]!.length <= width ? beside : `${label}\n${layOut(item, '', width)}`;
}

/** All on one line, or each on its own. */
function layOutArguments(items: Code[], width: number): string[] {
  const together = items.map(flatten).join(', ');
  return together.length < width ? [together] : items.map((item) => layOut(item, '', width));
}

/** `prefix` is the text before the expression on its first line. */
export function layOut(code: Code, prefix = '', width = STATEMENT_WIDTH): string {
  const line = prefix + flatten(code);
  if (typeof code === 'string' || line.length <= width || code.items.length === 0) return line;

  const inner = width - CONTINUATION.length;
  const hang = (first: string, lines: string[], separator = '\n'): string =>
    `${first}\n${indent(lines.join(separator), CONTINUATION)}`;
  if (code.kind === 'chain') {
    return hang(
      prefix + code.head,
      code.items.map((item) => layOut(item, '.', inner)),
    );
  }
  if (code.kind === 'suffix')
    return hang(layOut(code.items[0], prefix, width), [layOut(code.items[1], '.', inner)]);
  if (code.kind === 'sum') {
    const [first, ...rest] = code.items.map((item, index) => layOut(item, index ? '+ ' : prefix, inner));
    return rest.length > 0 ? hang(first!, rest) : first!;
  }
  if (code.hugs) {
    const [first, ...rest] = code.items;
    const start = layOut(first!, `${prefix}${code.head}(`, width);
    return `${rest.length > 0 ? hang(`${start},`, layOutArguments(rest, inner), ',\n') : start})`;
  }
  const { labels } = code;
  const lines = labels
    ? code.items.map((item, index) => layOutLabelled(item, `/* ${labels[index]}= */`, inner))
    : layOutArguments(code.items, inner);
  return `${hang(`${prefix}${code.head}(`, lines, ',\n')})`;
}

/** A class or a method. Its `members` are set apart by empty lines. */
export function printBlock(head: string, members: string[]): string {
  const body = members.filter(Boolean).join('\n\n');
  return body ? `${head} {\n${indent(body, '  ')}\n}` : `${head} {}`;
}

export function printMethod(head: string, parameters: string[], statements: string[]): string {
  return printBlock(layOut(invoke(head, ...parameters)), [statements.join('\n')]);
}
