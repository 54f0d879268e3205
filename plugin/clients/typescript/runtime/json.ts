/** JSON with numbers that keep every digit. */

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** A number that a JavaScript number would change, such as `19.90`. `Number(it)` gives the nearest one. */
export class Decimal extends Number {
  readonly text: string;

  constructor(text: string) {
    if (!NUMBER.test(text)) throw new RangeError(`"${text}" is not a number.`);
    super(text);
    this.text = text;
  }

  override toString(): string {
    return this.text;
  }

  toJSON(): string {
    return this.text;
  }
}

/**
 * Where the API's longs and decimals are. For each type that holds one, it gives each member's kind: `long`, `decimal`
 * or another key of the table. A list has the kind of its items, and `*` stands for every value of a map.
 */
export type NumberTable = Record<string, Record<string, string>>;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Decimal);
}

function readNumber(text: string, kind?: string): number | bigint | Decimal {
  const number = Number(text);
  const isWhole = /^-?\d+$/.test(text);
  if (isWhole && Number.isSafeInteger(number)) return number;
  if (kind === 'decimal') return String(number) === text ? number : new Decimal(text);
  if (isWhole) return BigInt(text);
  const listDigits = (it: string) => it.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  return listDigits(text) === listDigits(String(number)) ? number : new Decimal(text);
}

/** An integer beyond 2^53 becomes a `bigint`, and a fraction that would be rounded a `Decimal`. */
export function fromJson(text: string, table: NumberTable = {}, rootKind?: string): unknown {
  const mark = `${Math.random()}:`;
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    token.length < 16 && String(Number(token)) === token ? token : token.replace(NUMBER, `"${mark}$&"`),
  );
  const revive = (value: unknown, kind?: string): unknown => {
    if (typeof value === 'string') {
      if (value.startsWith(mark)) return readNumber(value.slice(mark.length), kind);
      return (kind === 'long' || kind === 'decimal') && NUMBER.test(value) ? readNumber(value, kind) : value;
    }
    if (Array.isArray(value)) return value.map((item) => revive(item, kind));
    if (!isObject(value)) return value;
    const kinds = table[kind ?? ''] ?? {};
    const members = Object.entries(value);
    return Object.fromEntries(
      members.map(([key, member]) => [key, revive(member, kinds[key] ?? kinds['*'])]),
    );
  };
  return revive(JSON.parse(marked), rootKind);
}

/** `undefined` where the text is not JSON. */
export function tryJson(...given: Parameters<typeof fromJson>): unknown {
  try {
    return fromJson(...given);
  } catch {
    return undefined;
  }
}

/** Like `JSON.stringify`, but it writes a `bigint` and a `Decimal` as numbers. */
export function toJson(value: unknown, indent?: number): string {
  const mark = `${Math.random()}:`;
  function replace(this: Record<string, unknown>, key: string, member: unknown): unknown {
    if (typeof member === 'number' && !Number.isFinite(member)) throw new RangeError(`${key} is ${member}.`);
    return typeof member === 'bigint' || this[key] instanceof Decimal ? mark + member : member;
  }
  return JSON.stringify(value ?? null, replace, indent).replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1');
}

/** A value as it stands in a URL or a header: a string without its quotes. */
export function toText(value: unknown): string {
  return typeof value === 'string' ? value : toJson(value);
}

/** In an object a step is a member's name, or `*` for the first member. In a list it is an index. */
export function readPath(root: unknown, path: string[] | undefined): unknown {
  return path?.reduce((value, step) => {
    if (Array.isArray(value)) return /^-?\d+$/.test(step) ? value.at(Number(step)) : undefined;
    if (!isObject(value)) return undefined;
    return step === '*' ? Object.values(value)[0] : Object.hasOwn(value, step) ? value[step] : undefined;
  }, root);
}
