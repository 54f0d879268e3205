/** Breaks nested lists into lines, for any language with brackets and commas. */

/** What fits the page's code panel without sideways scrolling. */
export const PAGE_WIDTH = 60;

/** Text that stays on one line, or a list that is broken if it does not fit. */
export type Code =
  | string
  | {
      open: string;
      items: Code[];
      close: string;
      /** Spaces inside the brackets, on one line. */ padded?: boolean;
    };

interface LayoutStyle {
  width: number;
  /** One level of indentation. */
  indent: string;
  /** The closing brackets that allow no comma before them. C# has `)`. */
  withoutTrailingComma?: string;
}

export function enclose(open: string, items: Code[], close: string, padded = false): Code {
  return items.length === 0 ? open + close : { open, items, close, padded };
}

/** Puts text on the first and the last line of the code. */
export function surround(before: string, code: Code, after = ''): Code {
  return typeof code === 'string'
    ? before + code + after
    : { ...code, open: before + code.open, close: code.close + after };
}

export function flatten(code: Code): string {
  if (typeof code === 'string') return code;
  const space = code.padded ? ' ' : '';
  return code.open + space + code.items.map(flatten).join(', ') + space + code.close;
}

/** A wide character, as of Chinese, takes two columns. */
export function countColumns(line: string): number {
  return (
    line.length +
    (line.match(/[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF01-\uFF60]/g)?.length ?? 0)
  );
}

/** One line if it fits, and else an item a line. */
export function layOut(code: Code, style: LayoutStyle, margin = ''): string {
  const line = margin + flatten(code);
  if (typeof code === 'string' || countColumns(line) <= style.width) return line;
  const bare = style.withoutTrailingComma?.includes(code.close.charAt(0)) ? code.items.length - 1 : -1;
  const items = code.items.map((item, index) =>
    layOut(surround('', item, index === bare ? '' : ','), style, margin + style.indent),
  );
  return [margin + code.open, ...items, margin + code.close].join('\n');
}
