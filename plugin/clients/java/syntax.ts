import { capitalize } from '../../words';
import { group, join, layOut, LINE, nest, SOFT_LINE, type Code } from '../printing/layout';
import { toAsciiWords } from '../printing/names';
import { toCommentText, wrapText } from '../printing/text';
import { JAVA_KEYWORDS } from './keywords';

const OBJECT_METHODS = 'clone equals finalize getClass hashCode notify notifyAll toString wait';

const TAKEN = new Set([...JAVA_KEYWORDS, ...OBJECT_METHODS.split(' ')]);

// A class file holds 65,535 bytes of a constant, and a character takes up to three.
const MAX_CONSTANT_LENGTH = 20_000;

const JAVADOC_WIDTH = 90;

const ESCAPES = new Map([
  ['"', '\\"'],
  ['\\', '\\\\'],
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

/** Adds the suffix to a keyword, the name of a method of `Object`, or a name in `own`: `default` gives `defaultValue`. */
export function avoidKeyword(identifier: string, own: readonly string[] = [], suffix = 'Value'): string {
  return TAKEN.has(identifier) || own.includes(identifier) ? identifier + suffix : identifier;
}

export function spellClassName(name: string): string {
  const spelled = toAsciiWords(name).map(capitalize).join('');
  return /^[A-Z]/.test(spelled) ? spelled : `Model${spelled}`;
}

export function escapeUnicode(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function quote(text: string): string {
  if (text.length > MAX_CONSTANT_LENGTH) {
    const chunks = text.match(new RegExp(`[^]{1,${MAX_CONSTANT_LENGTH}}`, 'g'))!;
    return `String.join("", ${chunks.map(quote).join(', ')})`;
  }
  return `"${text.replace(/["\\\p{C}\u2028\u2029]/gu, (it) => ESCAPES.get(it) ?? escapeUnicode(it))}"`;
}

/** A spec's description as Javadoc text. */
export function toJavadocText(description: string | undefined): string {
  return toCommentText(description)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(/(?<!\w)@/g, '&#64;');
}

/** A Javadoc comment and a line break, or nothing where there is no text. */
export function printJavadoc(summary: string, parameters: [name: string, text: string][] = []): string {
  const head = wrapText(summary, JAVADOC_WIDTH);
  const tags = parameters
    .filter(([, text]) => text)
    .flatMap(([name, text]) =>
      wrapText(`@param ${name} ${text}`, JAVADOC_WIDTH - 4).map((line, index) =>
        index ? `    ${line}` : line,
      ),
    );
  if (tags.length === 0 && head.length <= 1) return head.length > 0 ? `/** ${head[0]} */\n` : '';
  const lines = [...head, ...(head.length > 0 && tags.length > 0 ? [''] : []), ...tags];
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}

const hang = (...content: Code[]): Code => nest(nest(...content));

/** The arguments stay on the line, or go to the next, or else take a line each. */
export function invoke(head: string, ...items: Code[]): Code {
  return items.length === 0
    ? `${head}()`
    : [`${head}(`, group(hang(SOFT_LINE, group(join(items, [',', LINE]))), ')')];
}

/** Method calls in a row: on one line, or else one on each. */
export function chain(head: Code, links: Code[]): Code {
  return group(head, hang(links.map((link) => [SOFT_LINE, '.', link])));
}

/** Goes on at the next line where `rest` does not fit beside `start`. */
export function wrap(start: Code, ...rest: Code[]): Code {
  return [start, group(hang(rest.map((it) => [LINE, it])))];
}

/** Statements in braces. An empty string among them is left out. */
export function printBlock(head: Code, statements: Code[], separator = '\n'): Code {
  const body = statements.filter(Boolean);
  return [head, body.length > 0 ? [' {', nest('\n', join(body, separator)), '\n}'] : ' {}'];
}

export function printClass(head: Code, members: Code[]): Code {
  return printBlock(head, members, '\n\n');
}

export function printMethod(head: string, parameters: string[], statements: Code[]): Code {
  return printBlock(invoke(head, ...parameters), statements);
}

export function printSetter(owner: string, name: string, type: string): string {
  return `public ${owner} ${name}(${type} ${name}) {\n  this.${name} = ${name};\n  return this;\n}`;
}

export function format(code: Code, width = 100): string {
  return layOut(code, { width, indent: '  ' });
}
