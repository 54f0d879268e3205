/** Breaks code into lines, for every language. It is Wadler's printer, as Prettier uses it, and takes linear time. */

/** What fits the page's code panel without sideways scrolling. */
export const PAGE_WIDTH = 60;

/** Text, or pieces in a row. A line break in a text is kept, and breaks every group round it. */
export type Code =
  | string
  | Code[]
  /** Its own `choice`s are all flat if it fits on the line, and else all broken. */
  | { kind: 'group'; content: Code }
  /** A new line inside it is indented by one more level. */
  | { kind: 'nest'; content: Code }
  | { kind: 'choice'; flat: string; broken: string };

export interface LayoutStyle {
  width: number;
  /** One level of indentation. */
  indent: string;
}

export const group = (...content: Code[]): Code => ({ kind: 'group', content });
export const nest = (...content: Code[]): Code => ({ kind: 'nest', content });
/** Text that appears only where its group is broken, such as a trailing comma. */
export const whenBroken = (broken: string): Code => ({ kind: 'choice', flat: '', broken });

/** A space, or a new line. */
export const LINE: Code = { kind: 'choice', flat: ' ', broken: '\n' };
/** Nothing, or a new line. */
export const SOFT_LINE: Code = whenBroken('\n');

export function join(items: Code[], separator: Code): Code {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}

/** A list on one line, or else an item a line. `padded` puts spaces inside the brackets on one line. */
export function enclose(
  open: Code,
  items: Code[],
  close: string,
  { padded = false, trailingComma = true } = {},
): Code {
  if (items.length === 0) return [open, close];
  const edge = padded ? LINE : SOFT_LINE;
  return [
    open,
    group(nest(edge, join(items, [',', LINE]), trailingComma ? whenBroken(',') : ''), edge, close),
  ];
}

export function flatten(code: Code): string {
  if (typeof code === 'string') return code;
  if (Array.isArray(code)) return code.map(flatten).join('');
  return code.kind === 'choice' ? code.flat : flatten(code.content);
}

/** A wide character, as of Chinese, takes two columns. */
export function countColumns(line: string): number {
  return (
    line.length +
    (line.match(/[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF01-\uFF60]/g)?.length ?? 0)
  );
}

interface Step {
  code: Code;
  margin: string;
  flat: boolean;
}

/** Whether `content` fits on one line, with what follows it up to the next place where a line can end. */
function fits(content: Code, rest: Step[], room: number): boolean {
  const pending = [content];
  let next = rest.length;
  let flat = true;
  while (room >= 0) {
    if (pending.length === 0) {
      if (next === 0) return true;
      pending.push(rest[--next]!.code);
      flat = rest[next]!.flat;
    }
    const code = pending.pop()!;
    if (Array.isArray(code)) for (let index = code.length; index-- > 0;) pending.push(code[index]!);
    else if (typeof code !== 'string' && code.kind !== 'choice') pending.push(code.content);
    else {
      const text = typeof code === 'string' ? code : flat ? code.flat : code.broken;
      const end = text.indexOf('\n');
      if (end >= 0) return next < rest.length && countColumns(text.slice(0, end)) <= room;
      room -= countColumns(text);
    }
  }
  return false;
}

/** Every line starts with `margin`, except an empty one. */
export function layOut(root: Code, { width, indent }: LayoutStyle, rootMargin = ''): string {
  const steps: Step[] = [{ code: root, margin: rootMargin, flat: false }];
  const lines: string[] = [];
  let line = rootMargin;
  for (let step = steps.pop(); step; step = steps.pop()) {
    const { code, margin, flat } = step;
    if (Array.isArray(code)) {
      for (let index = code.length; index-- > 0;) steps.push({ code: code[index]!, margin, flat });
    } else if (typeof code === 'string' || code.kind === 'choice') {
      const text = typeof code === 'string' ? code : flat ? code.flat : code.broken;
      let start = 0;
      for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
        lines.push((line + text.slice(start, end)).trimEnd());
        line = margin;
        start = end + 1;
      }
      line += text.slice(start);
    } else if (code.kind === 'nest') steps.push({ code: code.content, margin: margin + indent, flat });
    else
      steps.push({
        code: code.content,
        margin,
        flat: flat || fits(code.content, steps, width - countColumns(line)),
      });
  }
  lines.push(line);
  return lines.join('\n');
}
