/** Runs the regular expressions that a spec holds. */
import { createContext, Script } from 'node:vm';
import escapeRegExp from 'lodash/escapeRegExp';
import { getOrCreate } from './cache';

// A pattern may backtrack for years on a harmless string, and only a script can be given a time limit.
const script = new Script('expression.test(text) || (wider?.test(text) ? undefined : false)');
const sandbox = createContext({});
/** A busy machine can stall a quick match, so one that runs out of time gets a second try. */
const TIME_LIMITS_MS = [25, 150];
const MAX_LENGTH_WHEN_SLOW = 16;

interface CompiledPattern {
  expression?: RegExp;
  /** Where a flag holds for only a part: `expression` has it nowhere, and this one everywhere. */
  wider?: RegExp;
  /** Once a text has taken too long, only much shorter ones are tried. */
  maxLength: number;
  results: Map<string, boolean | undefined>;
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

/** What Java, Python, Go, Ruby and .NET write in another way. */
const SPELLINGS = new Map(
  Object.entries({ '\\A': '^', '\\z': '$', '\\Z': '$', '(?P<': '(?<', '(?>': '(?:' }),
);

const FLAG_GROUP = /\(\?([imsuxU]+(?:-[imsuxU]+)?|-[imsuxU]+)([:)])/g;
const PART =
  /\\Q(?<quoted>.*?)(?:\\E|$)|\\(?<sign>[pP])\{(?<java>[^}]*)\}|\[:(?<posix>\w+):\]|(?<repeat>[*+?]|\{[\d,]+\})\+|\\[ux]\{\w+\}|\\.|\(\?(?:P<|>|[-imsuxU]+[:)])|[[\]]/gs;

/** JavaScript has an `Alpha`, a `Lower` and an `Upper` of its own, which are wider than the POSIX classes. */
const OWN_PROPERTY = /^(Alpha|Lower|Upper)/;

/** The pattern in JavaScript's syntax, without its inline flags. */
export function toJavaScript(pattern: string): string {
  let isInClass = false;
  const isSpaced = /^\^?\(\?\w*x\w*\)/.test(pattern);
  const compact = isSpaced ? pattern.replace(/(\\.|\[(?:\\.|[^\]\\])*\])|\s+|#.*/g, '$1') : pattern;
  return compact.replace(PART, (part, ...rest) => {
    const { quoted, sign, java, posix, repeat } = rest.at(-1) as Record<string, string | undefined>;
    if (part === '[' || part === ']') isInClass = part === '[';
    if (quoted !== undefined) return escapeRegExp(quoted);
    const range = !OWN_PROPERTY.test(java ?? '') && POSIX_CLASSES.get((java ?? posix ?? '').toLowerCase());
    if (isInClass) return range && sign !== 'P' ? range : part;
    if (range && !posix) return `[${sign === 'P' ? '^' : ''}${range}]`;
    // A possessive quantifier only saves time.
    return (
      repeat ??
      SPELLINGS.get(part) ??
      part.replace(FLAG_GROUP, (_group, _flags, end) => (end === ':' ? '(?:' : ''))
    );
  });
}

function compile(pattern: string): CompiledPattern {
  return getOrCreate(compiled, pattern, () => {
    const entry: CompiledPattern = { maxLength: Infinity, results: new Map() };
    const groups = [...pattern.matchAll(FLAG_GROUP)];
    const flags = [...'ims'].filter((flag) => groups.some(([, stated]) => stated!.includes(flag))).join('');
    const areGlobal = groups.length === 1 && /^\^?\(\?\w+\)/.test(pattern);
    const source = toJavaScript(pattern);
    // A Unicode property needs the flag `u`, which refuses a needless escape such as `\-`.
    const create = (own: string): RegExp =>
      /\\[pu]\{/i.test(source)
        ? new RegExp(
            source.replace(
              /\\([ -/:-@[-`{-~])/g,
              (_escape, it: string) => `\\x${it.charCodeAt(0).toString(16)}`,
            ),
            `u${own}`,
          )
        : new RegExp(source, own);
    try {
      return {
        ...entry,
        expression: create(areGlobal ? flags : ''),
        wider: flags && !areGlobal ? create(flags) : undefined,
      };
    } catch {
      // It has syntax that only another dialect knows.
      return entry;
    }
  });
}

export function isJavaScriptPattern(pattern: string): boolean {
  return compile(pattern).expression !== undefined;
}

/** `undefined` if there is no telling: JavaScript cannot read the pattern, or it takes too long on this text. */
export function testPattern(pattern: string, text: string): boolean | undefined {
  const entry = compile(pattern);
  const { expression, wider, results, maxLength } = entry;
  if (!expression || results.has(text) || text.length > maxLength) return results.get(text);
  Object.assign(sandbox, { expression, wider, text });
  for (const timeout of TIME_LIMITS_MS) {
    try {
      results.set(text, script.runInContext(sandbox, { timeout }) as boolean | undefined);
      return results.get(text);
    } catch {
      continue;
    }
  }
  entry.maxLength = Math.min(text.length / 2, MAX_LENGTH_WHEN_SLOW);
  return undefined;
}
