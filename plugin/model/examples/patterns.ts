import RandExp from 'randexp';
import { getOrCreate } from '../../cache';
import { isJavaScriptPattern, testPattern, toJavaScript } from '../../patterns';

const MAX_STEPS = 10_000;

/** A pattern in another dialect accepts everything. A match that takes too long is nearly always one that fails. */
export function matchesPattern(text: string, pattern: string): boolean {
  return testPattern(pattern, text) ?? !isJavaScriptPattern(pattern);
}

/** What a Unicode property is tried on: ASCII, and a few letters of other scripts. */
const SAMPLE_CHARACTERS = [
  ...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,!_$+ éÉабвАБВαβγ中文あいアイ한글אבابت\u0301',
];

/** Some characters that have a property such as `\p{Lu}`. Java's own, such as `\p{IsDigit}`, are told by name. */
function listCharacters(property: string): string {
  try {
    const pattern = new RegExp(property, 'u');
    return SAMPLE_CHARACTERS.filter((character) => pattern.test(character)).join('');
  } catch {
    return property.includes('Digit') ? '0-9' : 'a-z';
  }
}

/** Rewrites what RandExp cannot parse. The text that it then generates is checked against the real pattern. */
function simplify(pattern: string): string {
  const groups: (string | undefined)[] = [];
  return pattern.replace(
    /\[(?:\\.|[^\]\\])*\]|\\p\{[\w=]+\}|\\k<(\w+)>|\\.|\(\?<[=!]|\((?:\?<(\w+)>|(?!\?))/gi,
    (part, reference?: string, group?: string) => {
      const characters = part.replace(/\\p\{[\w=]+\}/gi, listCharacters);
      if (characters !== part) return part.startsWith('[') ? characters : `[${characters}]`;
      if (reference) return `\\${groups.indexOf(reference) + 1}`;
      // RandExp generates nothing for a lookahead.
      if (part === '(?<=' || part === '(?<!') return '(?!';
      if (part.startsWith('(')) groups.push(group);
      return group ? '(' : part;
    },
  );
}

/**
 * How to generate a match. Each quantifier in turn repeats `each` times more than its minimum, until `total` extra
 * repeats are used.
 */
interface GeneratorSettings {
  /** Picks the characters and the alternatives. */
  seed: number;
  each: number;
  total: number;
  /** How many quantifiers at the start stay at their minimum. */
  skipped?: number;
  /** Whether classes such as `.` may give spaces and punctuation. */
  hasSymbols?: boolean;
}

function generateMatch(
  pattern: string,
  { seed, each, total, skipped = 0, hasSymbols }: GeneratorSettings,
): string | undefined {
  let [steps, draws, quantifiers, left] = [0, 0, 0, total];
  try {
    const generator = new RandExp(pattern);
    if (!hasSymbols) generator.defaultRange.subtract(32, 47).subtract(58, 64);
    if (/\\u[\da-f]{4}|\P{ASCII}/iu.test(pattern)) generator.defaultRange.add(0xc0, 0xd7ff);
    generator.randInt = (from, to) => from + ((++draws * 7 + seed) % (Math.min(to - from, 25) + 1));

    const generate = generator._gen.bind(generator);
    generator._gen = (token, groups) => {
      if (++steps > MAX_STEPS) throw new RangeError('The text is too long.');
      if (!('min' in token)) return generate(token, groups);
      const extra = quantifiers++ < skipped ? 0 : Math.min(token.max - token.min, each, left);
      left -= extra;
      return generate({ ...token, min: token.min + extra, max: token.min + extra }, groups);
    };
    return generator.gen();
  } catch {
    return undefined;
  }
}

/** The shortest match with these settings that has at least `length` characters, found by bisection. */
function generateToLength(
  pattern: string,
  settings: Omit<GeneratorSettings, 'total'>,
  length: number,
): string | undefined {
  let [low, high] = [0, length + 1];
  while (low < high) {
    const total = Math.floor((low + high) / 2);
    if ((generateMatch(pattern, { ...settings, total })?.length ?? Infinity) >= length) high = total;
    else low = total + 1;
  }
  return generateMatch(pattern, { ...settings, total: low });
}

/** A repair asks for the same matches many times, and each takes a bisection. */
const sizedMatches = new Map<string, string | undefined>();

/** Strings that are likely to match, the same on every run: first natural ones, then ones of about `length`. */
export function* generateMatches(pattern: string, length = 0): Generator<string> {
  const simplified = simplify(toJavaScript(pattern));
  for (const each of [3, 8, 1, 20, 0]) {
    const text = generateMatch(simplified, { seed: each, each, total: Infinity });
    if (text !== undefined) yield text;
  }
  for (let seed = 0; seed < 24; seed++) {
    const each = [Infinity, 8, 2][seed % 3]!;
    const settings = { seed, each, skipped: Math.floor(seed / 6), hasSymbols: seed % 6 >= 3 };
    const key = `${seed} ${length} ${pattern}`;
    const text = getOrCreate(sizedMatches, key, () => generateToLength(simplified, settings, length));
    if (text === undefined) continue;
    // A pattern that lacks an anchor leaves room for more text on that side.
    yield* [text, text.padEnd(length, 'a'), text.padStart(length, 'a'), text.padEnd(length, ' a')];
  }
}
