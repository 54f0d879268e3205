import { getOrCreate } from '../../cache';
import { formatText, type Json } from '../../json';
import { convertScalar } from '../../load/schema/scalars';
import { capitalize, splitWords } from '../../words';
import { listConstraints } from '../constraints';
import { judgeFit, sortByFit } from '../problems/fit';
import type { ScalarType } from '../types';
import { meetsConstraints } from './limits';
import { generateMatches } from './patterns';
import {
  ERROR_TYPE,
  ERROR_VALUES_BY_NAME,
  FALSE_BY_NAME,
  NUMBER_BY_NAME,
  TEXT_BY_FORMAT,
  TEXT_BY_NAME,
} from './vocabulary';

/** The field that a value is generated for. Its names are the only hint of what a realistic value is. */
export interface ValueLocation {
  name: string;
  /** The name of the type that has the field. */
  owner: string;
  /**
   * The value is the whole example, or the payload in its envelopes. It is never left out to make the example valid.
   */
  isPayload?: boolean;
}

const MAX_PADDED_LENGTH = 2000;
const MAX_VARIATIONS = 200;

/** For patterns whose lookaheads ask for a digit, a capital or a symbol. RandExp ignores lookaheads. */
const MIXED_TEXTS = ['Passw0rd!', 'Passw0rd@', 'Passw0rd'];

/**
 * Converts the value to the type's JSON type. Returns `undefined` if that fails, or if it breaks the enum or a
 * constraint.
 */
export function fitScalar(value: Json, { scalar, values, constraints }: ScalarType): Json | undefined {
  if (typeof value === 'object') return undefined;
  const converted = values
    ? values.find((entry) => formatText(entry.value) === formatText(value))?.value
    : convertScalar(value, scalar);
  return converted !== undefined && meetsConstraints(converted, constraints) ? converted : undefined;
}

function* suggestTexts(
  { format = '', constraints = {}, sample }: ScalarType,
  words: string,
  name: string,
): Generator<string> {
  const byFormat = sample ?? TEXT_BY_FORMAT.get(format);
  if (byFormat) yield byFormat;
  const text =
    TEXT_BY_NAME.find(([pattern]) => pattern.test(words))?.[1] ??
    capitalize(`sample ${splitWords(name).join(' ').toLowerCase() || 'text'}`);
  yield text;
  const { minLength = 0, maxLength, pattern } = constraints;
  const padded = Math.min(minLength, MAX_PADDED_LENGTH);
  if (format === 'email') yield* ['jd@example.com'.padStart(padded, 'j'), 'j@ex.io'];
  if (/^ur[il]$/.test(format)) yield 'https://example.com/'.padEnd(padded, 'a');
  if (format === 'byte') yield 'U2FtcGxl'.padEnd(Math.ceil(padded / 4) * 4, 'U2FtcGxl');
  if (pattern?.includes('(?=')) yield* MIXED_TEXTS.map((mixed) => mixed.padEnd(padded, mixed));
  for (const match of pattern ? generateMatches(pattern, padded) : []) {
    // A pattern such as `@example\.com$` limits only the domain.
    if (format === 'email' && match.startsWith('@')) yield `jane${match}`;
    yield match;
  }
  yield text.padEnd(padded, ` ${text}`).slice(0, maxLength);
}

/** 3 * 0.1 is 0.30000000000000004. */
const roundOff = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));

function* suggestNumbers(
  { scalar, constraints = {} }: ScalarType,
  words: string,
): Generator<number | bigint> {
  const usual =
    NUMBER_BY_NAME.find(([pattern]) => pattern.test(words))?.[1] ?? (scalar === 'integer' ? 3 : 12.5);
  yield scalar === 'integer' ? Math.round(usual) : usual;

  const { multipleOf: step = 1 } = constraints;
  const bounds = listConstraints(constraints).flatMap(({ holds, limit }) => (holds === 'bound' ? limit : []));
  for (const near of [...bounds, usual]) {
    if (typeof near === 'bigint') yield* [near, near + 1n, near - 1n];
    if (typeof near !== 'number') continue;
    for (const offset of [0, 1, -1, 2, -2, 3, -3, 4, -4]) {
      yield roundOff((Math.round(near / step) + offset) * step);
    }
  }
  for (const one of bounds) yield* bounds.map((other) => (Number(one) + Number(other)) / 2);
}

function* suggest(type: ScalarType, { name, owner }: ValueLocation): Generator<Json> {
  // Swagger UI's placeholder gets pasted into specs, and shows nothing.
  yield* (type.examples ?? []).filter((example) => example !== 'string');
  const deprecatedValues = (type.values ?? [])
    .filter(({ deprecated }) => deprecated)
    .map(({ value }) => value);
  if (type.default !== undefined && type.default !== '' && !deprecatedValues.includes(type.default))
    yield type.default;
  const isOfError = ERROR_TYPE.test(owner);
  const values = (type.values ?? []).map(({ value }) => value).filter((it) => !deprecatedValues.includes(it));
  yield* isOfError ? sortByFit(values, (value) => judgeFit(formatText(value), '400')) : values;
  yield* deprecatedValues;

  const words = splitWords(`${owner} ${name}`).join(' ').toLowerCase();
  if (isOfError && (type.scalar !== 'string' || !type.format))
    yield* ERROR_VALUES_BY_NAME.find(([pattern]) => pattern.test(words))?.[1] ?? [];
  if (type.scalar === 'boolean') yield !FALSE_BY_NAME.test(words);
  else if (type.scalar === 'string')
    yield* suggestTexts(type, words, name === 'name' ? getNoun(owner) : name);
  else if (type.scalar !== 'null') {
    // Many validators divide in binary, and so refuse 0.3 as a multiple of 0.1. Such values come last.
    const step = type.constraints?.multipleOf;
    const rank = (value: number | bigint): number => Number(!Number.isInteger(Number(value) / step!));
    const numbers = suggestNumbers(type, words);
    yield* step ? [...numbers].sort((left, right) => rank(left) - rank(right)) : numbers;
  }
}

function getNoun(typeName: string): string {
  return typeName.replace(/(Create|Update)?(Dto|DTO|Request|Response|Representation|VO|Vo)$/, '') || 'name';
}

/** Values near one that fits, for when that one is taken or excluded. */
function* vary(value: Json, { constraints }: ScalarType): Generator<Json> {
  if (typeof value === 'boolean') yield !value;
  for (let index = 1; index <= MAX_VARIATIONS; index++) {
    if (typeof value === 'number') {
      const step = index * (constraints?.multipleOf ?? 1);
      yield* [value + step, value - step, value + 1 / 2 ** Math.min(index, 8)].map(roundOff);
    } else if (typeof value === 'string') {
      const letter = String.fromCharCode(97 + (index % 26));
      if (/\d/.test(value) && index < 10) {
        yield value.replace(/\d(?=\D*$)/, (digit) => String((Number(digit) + index) % 10));
      } else if (value.includes('@')) yield value.replace('@', `${index + 1}@`);
      else yield* [`${value}${value.includes(' ') ? ' ' : ''}${index + 1}`, value.slice(0, -1) + letter];
    }
  }
}

/** Distinct values that fit the type, the most natural first. */
export function* listScalars(type: ScalarType, location: ValueLocation): Generator<Json> {
  const found = new Set<Json>();
  function* keepFitting(suggestions: Iterable<Json>): Generator<Json> {
    for (const suggestion of suggestions) {
      const value = fitScalar(suggestion, type);
      if (value === undefined || found.has(value)) continue;
      found.add(value);
      yield value;
    }
  }
  for (const value of keepFitting(suggest(type, location))) {
    yield value;
    // The later suggestions are fallbacks that do not have the format.
    if (!type.values && TEXT_BY_FORMAT.has(type.format ?? '')) break;
  }
  const [first] = found;
  if (first !== undefined && !type.values) yield* keepFitting(vary(first, type));
}

/** A cache, since a field of a common type appears in thousands of examples. */
const created = new WeakMap<ScalarType, Map<string, Json>>();

/** The first value that fits the type, or the most natural one if its constraints allow none. */
export function createScalar(type: ScalarType, location: ValueLocation): Json {
  const known = getOrCreate(created, type, () => new Map());
  return getOrCreate(known, `${location.owner} ${location.name}`, () => {
    const [fitting] = listScalars(type, location);
    const [value = null] = fitting === undefined ? suggest(type, location) : [fitting];
    return value;
  });
}
