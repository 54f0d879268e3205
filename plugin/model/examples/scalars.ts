import { formatText, type Json } from '../../json';
import type { Constraints } from '../../load/document';
import { capitalize, splitWords } from '../../words';
import type { ScalarType } from '../types';
import { matchesPattern, spellPattern } from './patterns';
import { FALSE_BY_NAME, NUMBER_BY_NAME, TEXT_BY_FORMAT, TEXT_BY_NAME } from './vocabulary';

/** Where a value stands, which is all there is to tell what it means. */
export interface Place {
  name: string;
  /** The name of the type that has the field. */
  owner: string;
}

const MAX_PADDED_LENGTH = 2000;

function fitsText(text: string, { minLength = 0, maxLength = Infinity, pattern }: Constraints): boolean {
  const { length } = [...text];
  return length >= minLength && length <= maxLength && (!pattern || matchesPattern(text, pattern));
}

function fitsNumber(value: number | bigint, limits: Constraints): boolean {
  const { minimum = -Infinity, maximum = Infinity, multipleOf } = limits;
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = limits;
  const inRange =
    value >= minimum && value <= maximum && value > exclusiveMinimum && value < exclusiveMaximum;
  return inRange && (!multipleOf || Number.isInteger(Number(value) / multipleOf));
}

/** The value as the type would have it, if it can. Annotations give every example as text, numbers too. */
export function fitScalar(
  value: Json,
  { scalar, values, constraints = {}, not }: ScalarType,
): Json | undefined {
  if (typeof value === 'object') return undefined;
  const text = formatText(value);
  if (not?.kind === 'scalar' && not.values?.some((entry) => formatText(entry.value) === text))
    return undefined;
  if (values) return values.find((entry) => formatText(entry.value) === text)?.value;
  switch (scalar) {
    case 'null':
      return undefined;
    case 'string':
      return fitsText(text, constraints) ? text : undefined;
    case 'boolean':
      return text === 'true' || text === 'false' ? text === 'true' : undefined;
    default: {
      const whole = /^-?\d+$/.test(text);
      const number = whole && !Number.isSafeInteger(Number(text)) ? BigInt(text) : Number(text);
      const numeric = whole || (scalar === 'number' && text.trim() !== '' && Number.isFinite(number));
      return numeric && fitsNumber(number, constraints) ? number : undefined;
    }
  }
}

function* suggestTexts(
  { format = '', constraints = {} }: ScalarType,
  words: string,
  name: string,
): Generator<string> {
  const byFormat = TEXT_BY_FORMAT.get(format);
  if (byFormat) yield byFormat;
  const text =
    TEXT_BY_NAME.find(([pattern]) => pattern.test(words))?.[1] ??
    capitalize(`sample ${splitWords(name).join(' ').toLowerCase() || 'text'}`);
  yield text;
  if (constraints.pattern) yield* spellPattern(constraints.pattern);
  const { minLength = 0, maxLength } = constraints;
  const padded = Math.min(minLength, MAX_PADDED_LENGTH);
  if (format === 'email') yield 'jd@example.com'.padStart(padded, 'j');
  yield text.padEnd(padded, ` ${text}`).slice(0, maxLength);
}

function* suggestNumbers(
  { scalar, constraints = {} }: ScalarType,
  words: string,
): Generator<number | bigint> {
  const usual =
    NUMBER_BY_NAME.find(([pattern]) => pattern.test(words))?.[1] ?? (scalar === 'integer' ? 3 : 12.5);
  yield scalar === 'integer' ? Math.round(usual) : usual;

  const low = constraints.minimum ?? constraints.exclusiveMinimum;
  const high = constraints.maximum ?? constraints.exclusiveMaximum;
  const step = constraints.multipleOf ?? 1;
  for (const near of [low, high, usual]) {
    if (typeof near === 'bigint') yield* [near, near + 1n, near - 1n];
    if (typeof near !== 'number') continue;
    for (const offset of [0, 1, -1, 2, -2]) yield (Math.round(near / step) + offset) * step;
  }
  yield (Number(low) + Number(high)) / 2;
}

function* suggest(type: ScalarType, { name, owner }: Place): Generator<Json> {
  // Swagger UI's placeholder gets pasted into specs, and shows nothing.
  yield* (type.examples ?? []).filter((example) => example !== 'string');
  if (type.default !== undefined && type.default !== '') yield type.default;
  yield* (type.values ?? []).map(({ value }) => value);

  const words = splitWords(`${owner} ${name}`).join(' ').toLowerCase();
  if (type.scalar === 'boolean') yield !FALSE_BY_NAME.test(words);
  else if (type.scalar === 'string')
    yield* suggestTexts(type, words, name === 'name' ? getNoun(owner) : name);
  else if (type.scalar !== 'null') yield* suggestNumbers(type, words);
}

function getNoun(typeName: string): string {
  return typeName.replace(/(Create|Update)?(Dto|DTO|Request|Response|Representation|VO|Vo)$/, '') || 'name';
}

/** The first value that fits the type, or the most natural one if its constraints allow none. */
export function createScalar(type: ScalarType, place: Place): Json {
  let first: Json = null;
  for (const suggestion of suggest(type, place)) {
    const value = fitScalar(suggestion, type);
    if (value !== undefined) return value;
    first ??= suggestion;
  }
  return first;
}

/** Another value of the same type, for a list whose items must differ. */
export function varyScalar(value: Json, type: ScalarType, index: number): Json {
  if (type.values) return type.values[index % type.values.length]!.value;
  if (typeof value === 'boolean') return index % 2 === 0 ? value : !value;
  const step = index * (type.constraints?.multipleOf ?? 1);
  const suggestions =
    typeof value === 'number'
      ? [value + step, value - step]
      : [
          formatText(value).replace(/\d(?=\D*$)/, (digit) => String((Number(digit) + index) % 10)),
          `${index}${formatText(value).slice(1)}`,
        ];
  const fitting = suggestions.map((suggestion) => fitScalar(suggestion, type));
  return fitting.find((other) => other !== undefined && other !== value) ?? value;
}
