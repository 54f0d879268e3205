/** Runs the regular expressions that a spec holds. */
import { createContext, Script } from 'node:vm';

// A pattern may backtrack for years on a harmless string, and only a script can be given a time limit.
const script = new Script('expression.test(text)');
const sandbox = createContext({});
/** A busy machine can stall a quick match, so one that runs out of time gets a second try. */
const TIME_LIMITS_MS = [25, 150];
const MAX_LENGTH_WHEN_SLOW = 16;

interface CompiledPattern {
  expression?: RegExp;
  /** Once a text has taken too long, only much shorter ones are tried. */
  maxLength: number;
  results: Map<string, boolean>;
}

const compiled = new Map<string, CompiledPattern>();

/** The POSIX classes, which Java writes as `\p{Alnum}`, and Go, Ruby and PHP as `[[:alnum:]]`. */
const POSIX_CLASSES = new Map(
  Object.entries({
    alnum: 'a-zA-Z0-9',
    alpha: 'a-zA-Z',
    blank: ' \\t',
    cntrl: '\\x00-\\x1f\\x7f',
    digit: '0-9',
    graph: '!-~',
    lower: 'a-z',
    print: ' -~',
    punct: '!-/:-@\\[-`{-~',
    space: '\\s',
    upper: 'A-Z',
    xdigit: '0-9a-fA-F',
  }),
);

/** Spells out POSIX classes. JavaScript has an `Alpha`, a `Lower` and an `Upper` of its own, which are wider. */
export function expandPosixClasses(pattern: string): string {
  let isInClass = false;
  return pattern.replace(
    /\\([pP])\{(?!Alpha|Lower|Upper)(\w+)\}|\[:(\w+):\]|\\.|[[\]]/gs,
    (part, sign?: string, java?: string, posix?: string) => {
      const range = POSIX_CLASSES.get((java ?? posix ?? '').toLowerCase());
      if (part === '[' || part === ']') isInClass = part === '[';
      if (!range || (isInClass ? sign === 'P' : posix)) return part;
      return isInClass ? range : `[${sign === 'P' ? '^' : ''}${range}]`;
    },
  );
}

function compile(pattern: string): CompiledPattern {
  if (!compiled.has(pattern)) {
    const entry: CompiledPattern = { maxLength: Infinity, results: new Map() };
    compiled.set(pattern, entry);
    try {
      const source = expandPosixClasses(pattern);
      entry.expression = new RegExp(source, /\\[pu]\{/i.test(source) ? 'u' : '');
    } catch {
      // It is in another dialect, such as Java's.
    }
  }
  return compiled.get(pattern)!;
}

export function isJavaScriptPattern(pattern: string): boolean {
  return compile(pattern).expression !== undefined;
}

/** `undefined` if there is no telling: JavaScript cannot read the pattern, or it takes too long on this text. */
export function testPattern(pattern: string, text: string): boolean | undefined {
  const entry = compile(pattern);
  const { expression, results, maxLength } = entry;
  if (!expression || results.has(text) || text.length > maxLength) return results.get(text);
  Object.assign(sandbox, { expression, text });
  for (const timeout of TIME_LIMITS_MS) {
    try {
      results.set(text, script.runInContext(sandbox, { timeout }) === true);
      return results.get(text);
    } catch {
      continue;
    }
  }
  entry.maxLength = Math.min(text.length / 2, MAX_LENGTH_WHEN_SLOW);
  return undefined;
}
