/** What a value may be within its JSON type: formats, enums and bounds. */
import { formatJson, formatText } from '../../json';
import type { Constraints } from '../../load/document';
import type { Notes, ScalarType } from '../../model/types';
import { report, type ComparisonPlace } from '../comparison';
import type { Effect } from '../levels';
import { mapPair, pairByKeys, type Pair } from '../pairs';
import { say, sayList, type Phrase } from '../phrase';

/** Each format allows all the values of those before it. */
const WIDENING_FORMATS = [
  ['int8', 'int16', 'int32', 'int64', 'float', 'double', 'decimal'],
  ['uint8', 'uint16', 'uint32', 'uint64', 'float', 'double', 'decimal'],
  ['uint8', 'int16', 'int32', 'int64'],
  ['uint16', 'int32', 'int64'],
  ['uint32', 'int64'],
  ['uri', 'uri-reference', 'iri-reference'],
];

/** These tell a form how to show a value, and limit nothing. */
const DISPLAY_FORMATS = ['password', 'string', 'text'];

/** Generators' own names for standard formats. */
const FORMAT_SYNONYMS = new Map([
  ['url', 'uri'],
  ['guid', 'uuid'],
]);

const spellScalar = ({ scalar, format }: ScalarType): string => (format ? `${scalar} (${format})` : scalar);

function judgeFormats({ before, after }: Pair<string | undefined>): Effect {
  if (!before || !after) return before ? 'widened' : 'narrowed';
  const order = WIDENING_FORMATS.find((formats) => formats.includes(before) && formats.includes(after));
  if (!order) return 'incompatible';
  return order.indexOf(before) < order.indexOf(after) ? 'widened' : 'narrowed';
}

function compareFormats(types: Pair<ScalarType>, place: ComparisonPlace): void {
  const formats = mapPair(types, ({ format }) =>
    DISPLAY_FORMATS.includes(format ?? '') ? undefined : (FORMAT_SYNONYMS.get(format ?? '') ?? format),
  );
  const isSameScalar = types.before.scalar === types.after.scalar;
  if (isSameScalar && formats.before === formats.after) return;
  const effect = isSameScalar
    ? judgeFormats(formats)
    : types.before.scalar === 'integer'
      ? 'widened'
      : 'narrowed';
  report(place, effect, say`is ${spellScalar(types.after)}, not ${spellScalar(types.before)}`);
}

function compareEnums({ before, after }: Pair<ScalarType>, place: ComparisonPlace): void {
  const spell = (values: NonNullable<ScalarType['values']>): Phrase =>
    sayList(values.map(({ value }) => formatText(value) || '""'));
  if (!before.values && after.values)
    report(place, 'narrowed', say`is now limited to ${spell(after.values)}`);
  if (before.values && !after.values) {
    report(
      place,
      before.values.length === 1 ? 'widened' : 'riskyToReceive',
      say`is no longer limited to a list of values`,
    );
  }
  if (!before.values || !after.values) return;
  const { pairs, removed, added } = pairByKeys({ before: before.values, after: after.values }, ({ value }) =>
    formatJson(value),
  );
  if (pairs.length === 0)
    return report(place, 'incompatible', say`has the values ${spell(added)}, not ${spell(removed)}`);
  const plural = (values: unknown[]): Phrase => [values.length === 1 ? 'value' : 'values'];
  if (removed.length > 0) report(place, 'narrowed', say`lost the ${plural(removed)} ${spell(removed)}`);
  if (added.length > 0) report(place, 'riskyToReceive', say`gained the ${plural(added)} ${spell(added)}`);
}

/** Two scalars of one JSON type. An integer is a number. */
export function compareScalars(types: Pair<ScalarType>, place: ComparisonPlace): void {
  compareFormats(types, place);
  compareEnums(types, place);
}

interface Bound {
  value: number | bigint;
  isExclusive: boolean;
}

/** `sign` is 1 for a lower bound, which narrows as it grows. */
const BOUNDS: { name: keyof Constraints; exclusive?: keyof Constraints; sign: 1 | -1; none?: number }[] = [
  { name: 'minimum', exclusive: 'exclusiveMinimum', sign: 1 },
  { name: 'maximum', exclusive: 'exclusiveMaximum', sign: -1 },
  { name: 'minLength', sign: 1, none: 0 },
  { name: 'maxLength', sign: -1 },
  { name: 'minItems', sign: 1, none: 0 },
  { name: 'maxItems', sign: -1 },
  { name: 'minProperties', sign: 1, none: 0 },
  { name: 'maxProperties', sign: -1 },
];

type Limited = Pick<Notes, 'constraints'> & Partial<Pick<ScalarType, 'scalar'>>;

/** Positive if `left` allows less than `right`. */
function compareBounds(left: Bound | undefined, right: Bound | undefined, sign: number): number {
  if (!left || !right) return Number(Boolean(left)) - Number(Boolean(right));
  if (left.value < right.value) return -sign;
  return left.value > right.value ? sign : Number(left.isExclusive) - Number(right.isExclusive);
}

function readBound(
  { constraints = {}, scalar }: Limited,
  { name, exclusive, sign, none }: (typeof BOUNDS)[number],
): Bound | undefined {
  const read = (key: keyof Constraints | undefined, isExclusive: boolean): Bound | undefined => {
    const value = key && constraints[key];
    if ((typeof value !== 'number' && typeof value !== 'bigint') || value === none) return undefined;
    const hasNeighbour = isExclusive && scalar === 'integer' && Number.isSafeInteger(value);
    return hasNeighbour ? { value: Number(value) + sign, isExclusive: false } : { value, isExclusive };
  };
  const [closed, open] = [read(name, false), read(exclusive, true)];
  return compareBounds(closed, open, sign) > 0 ? closed : open;
}

function describeLimit(name: string, { before, after }: Pair<string | undefined>): Phrase {
  if (before === undefined) return say`now has ${`${name}: ${after}`}`;
  return after === undefined
    ? say`no longer has ${`${name}: ${before}`}`
    : say`has ${`${name}: ${after}`}, not ${before}`;
}

export function compareConstraints(types: Pair<Limited>, place: ComparisonPlace): void {
  if (!types.before.constraints && !types.after.constraints) return;
  for (const kind of BOUNDS) {
    const bounds = mapPair(types, (type) => readBound(type, kind));
    const order = compareBounds(bounds.after, bounds.before, kind.sign);
    const spelled = mapPair(
      bounds,
      (bound) => bound && `${bound.value}${bound.isExclusive ? ' (exclusive)' : ''}`,
    );
    if (order !== 0) report(place, order > 0 ? 'narrowed' : 'widened', describeLimit(kind.name, spelled));
  }

  // Before OpenAPI 3.1, `format` said these things, so only a replaced value is a change.
  for (const name of ['contentMediaType', 'contentEncoding'] as const) {
    const values = mapPair(types, ({ constraints }) => constraints?.[name]?.toLowerCase());
    if (values.before && values.after && values.before !== values.after)
      report(place, name === 'contentEncoding' ? 'incompatible' : 'uncertain', describeLimit(name, values));
  }

  for (const name of ['pattern', 'multipleOf', 'uniqueItems'] as const) {
    const values = mapPair(types, ({ constraints }) => constraints?.[name] || undefined);
    const { before, after } = values;
    if (before === after) continue;
    const divides = (whole: unknown, part: unknown): boolean =>
      Number.isInteger(Number((Number(whole) / Number(part)).toPrecision(12)));
    // No tool can tell in general whether one pattern allows all that another does.
    const otherwise =
      name === 'pattern'
        ? 'uncertain'
        : divides(after, before)
          ? 'narrowed'
          : divides(before, after)
            ? 'widened'
            : 'incompatible';
    const effect = before === undefined ? 'narrowed' : after === undefined ? 'widened' : otherwise;
    report(
      place,
      effect,
      describeLimit(
        name,
        mapPair(values, (value) => value?.toString()),
      ),
    );
  }
}
