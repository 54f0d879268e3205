import { createContext, Script } from 'node:vm';
import RandExp from 'randexp';

// A spec's pattern may backtrack for years on a harmless string, and only a script can be given a time limit.
const test = new Script('pattern.test(text)');
const scope = createContext({});
const TIME_LIMIT_MS = 1000;
const MAX_PATTERN_OUTPUT = 1000;

const verdicts = new Map<string, boolean>();
const unusable = new Set<string>();

function compile(pattern: string): RegExp {
  return new RegExp(pattern, /\\p\{/.test(pattern) ? 'u' : '');
}

/** A pattern that JavaScript cannot run, such as one in Java's dialect, accepts everything. */
export function matchesPattern(text: string, pattern: string): boolean {
  const key = `${pattern}\n${text}`;
  if (!verdicts.has(key) && !unusable.has(pattern)) {
    try {
      Object.assign(scope, { pattern: compile(pattern), text });
      verdicts.set(key, test.runInContext(scope, { timeout: TIME_LIMIT_MS }) === true);
    } catch {
      unusable.add(pattern);
    }
  }
  return verdicts.get(key) ?? true;
}

/** RandExp knows no Unicode properties, so each becomes a few characters that have it. */
function replaceProperties(pattern: string): string {
  const spell = (name: string): string =>
    /^(N|Digit)/.test(name) ? '0-9' : /^(Lu|Upper)/.test(name) ? 'A-Z' : 'a-z';
  return pattern.replace(/\[(?:\\.|[^\]\\])*\]|\\p\{\w+\}/g, (part) => {
    const ranges = part.replace(/\\p\{(\w+)\}/g, (_match, name: string) => spell(name));
    return part.startsWith('[') ? ranges : `[${ranges}]`;
  });
}

/** Strings that are likely to match, the same on every run, from short to long. */
export function* spellPattern(pattern: string): Generator<string> {
  for (const repeats of [3, 8, 1, 20, 0, 64]) {
    try {
      const generator = new RandExp(replaceProperties(pattern));
      generator.max = repeats;
      generator.defaultRange.subtract(32, 47);
      generator.defaultRange.subtract(58, 64);
      if (/\\u[\da-f]{4}|\P{ASCII}/iu.test(pattern)) generator.defaultRange.add(0xc0, 0xd7ff);
      let draws = 0;
      generator.randInt = (from, to) => {
        if (++draws > MAX_PATTERN_OUTPUT || from > MAX_PATTERN_OUTPUT) throw new RangeError('too long');
        return to - from === repeats ? to : from + ((draws * 7 + repeats) % (Math.min(to - from, 25) + 1));
      };
      yield generator.gen();
    } catch {
      // The next length may fit where this one ran over.
    }
  }
}
