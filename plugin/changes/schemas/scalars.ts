/** Which strings, numbers and booleans a type allows: its format and its enum. */
import { formatJson, formatText, type Json } from '../../json';
import { listConstraints } from '../../model/constraints';
import { fitScalar, listScalars } from '../../model/examples/scalars';
import type { ScalarType, Type } from '../../model/types';
import { toLetters } from '../../words';
import { report, type ComparisonPlace } from '../comparison';
import type { Effect } from '../levels';
import { mapPair, pairByKeys, type Pair } from '../pairs';
import { say, sayList, type Wording } from '../wording';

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

/** These change what a string means, and not only which ones are allowed. */
const ENCODING_FORMATS = ['byte', 'binary'];

/** Generators' own names for standard formats. */
const FORMAT_SYNONYMS = new Map([
  ['url', 'uri'],
  ['guid', 'uuid'],
]);

const MAX_NAMED_VALUES = 8;

function getFormat({ format = '' }: ScalarType): string | undefined {
  return DISPLAY_FORMATS.includes(format)
    ? undefined
    : (FORMAT_SYNONYMS.get(format) ?? (format || undefined));
}

/** The type's name, with its values or its format: `string (uuid)`. */
export function spellScalar({ scalar, format, values }: ScalarType, name: string = scalar): string {
  const listed = values?.map(({ value }, index) => (index < MAX_NAMED_VALUES ? formatText(value) : '…'));
  const detail = listed?.slice(0, MAX_NAMED_VALUES + 1).join(', ') ?? format;
  return detail ? `${name} (${detail})` : name;
}

function judgeFormats({ before, after }: Pair<string | undefined>): Effect {
  if (ENCODING_FORMATS.includes(before ?? after!) && !(before && after))
    return before ? 'widenedOrWorse' : 'narrowedOrWorse';
  if (!before || !after) return before ? 'widened' : 'narrowed';
  const order = WIDENING_FORMATS.find((formats) => formats.includes(before) && formats.includes(after));
  if (!order) return 'incompatible';
  return order.indexOf(before) < order.indexOf(after) ? 'widened' : 'narrowed';
}

function compareFormats(types: Pair<ScalarType>, place: ComparisonPlace): void {
  const formats = mapPair(types, getFormat);
  const byFormat = formats.before === formats.after ? undefined : judgeFormats(formats);
  const byType =
    types.before.scalar === types.after.scalar
      ? undefined
      : types.before.scalar === 'integer'
        ? 'widened'
        : 'narrowed';
  const number = types.before.scalar === 'number' ? formats.before : formats.after;
  // A floating-point format refuses no integer.
  const effects = new Set<Effect | undefined>([
    byType,
    byType && /^(float|double|decimal)$/.test(number ?? '') ? undefined : byFormat,
  ]);
  effects.delete(undefined);
  // But it rounds a large one.
  if (
    /^(u?int64 double|u?int(32|64) float)$/.test(`${formats.before} ${formats.after}`) &&
    effects.delete('widened')
  )
    effects.add('widenedOrWorse');
  const [effect] = effects;
  if (!effect) return;
  const spelled = mapPair(types, (type) => spellScalar({ ...type, values: undefined }));
  report(place, effects.size > 1 ? 'incompatible' : effect, say`is ${spelled.after}, not ${spelled.before}`);
}

function compareEnums({ before, after }: Pair<ScalarType>, place: ComparisonPlace): void {
  const spell = (values: NonNullable<ScalarType['values']>): Wording =>
    sayList(values.map(({ value }) => formatText(value) || '""'));
  if (!before.values && after.values)
    report(place, 'narrowed', say`is now limited to ${spell(after.values)}`);
  if (before.values && !after.values) {
    const effect = before.values.length === 1 ? 'widened' : 'riskyToReceive';
    report(place, effect, say`is no longer limited to a list of values`);
  }
  if (!before.values || !after.values) return;
  const { pairs, removed, added } = pairByKeys({ before: before.values, after: after.values }, ({ value }) =>
    formatJson(value),
  );
  if (pairs.length === 0) {
    const respelled = pairByKeys({ before: removed, after: added }, ({ value }) =>
      toLetters(formatText(value)),
    );
    const cause = respelled.removed.length === 0 ? say`spells its values in another case` : undefined;
    return report(place, 'incompatible', say`has the values ${spell(added)}, not ${spell(removed)}`, cause);
  }
  const plural = (values: unknown[]): Wording => [values.length === 1 ? 'value' : 'values'];
  if (removed.length > 0) report(place, 'narrowed', say`lost the ${plural(removed)} ${spell(removed)}`);
  if (added.length > 0) report(place, 'riskyToReceive', say`gained the ${plural(added)} ${spell(added)}`);
}

/** Two scalars of one JSON type. An integer is a number. */
export function compareScalars(types: Pair<ScalarType>, place: ComparisonPlace): void {
  compareFormats(types, place);
  compareEnums(types, place);
}

function listValues({ scalar, values }: ScalarType): Json[] | undefined {
  return values?.map(({ value }) => value) ?? (scalar === 'boolean' ? [true, false] : undefined);
}

function fitsFormat(value: number, format = ''): boolean {
  const [, unsigned, bits] = /^(u?)int(\d+)$/.exec(format) ?? [];
  const end = 2 ** (Number(bits) - Number(!unsigned));
  return !bits || (value < end && value >= (unsigned ? 0 : -end));
}

/**
 * Whether one type allows every value of another, as `string` does those of a string enum. In a URL, a header or a
 * form, every value `isText`. `undefined` if there is no telling.
 */
export function allowsAllOf(wide: Type, narrow: Type, isText: boolean): boolean | undefined {
  if (wide.rules || wide.not || wide.constants) return undefined;
  const hasConstraints = listConstraints(wide.constraints).length > 0;
  if (wide.kind === 'void' || (wide.kind === 'any' && wide.label !== 'object'))
    return hasConstraints ? undefined : true;
  if (wide.kind !== 'scalar' || narrow.kind !== 'scalar') return false;
  const isSameType =
    wide.scalar === narrow.scalar || (wide.scalar === 'number' && narrow.scalar === 'integer');
  if (!isSameType && !isText) return false;

  const values = listValues(narrow);
  const [sample] = values ? [] : listScalars(narrow, { name: '', owner: '' });
  if ((values ?? [sample ?? '']).some((value) => fitScalar(value, wide) === undefined)) return false;
  const format = getFormat(wide);
  const isNumeric = WIDENING_FORMATS[0]!.includes(format ?? '');
  if (format && format !== getFormat(narrow) && !isNumeric) return false;
  if (wide.content || (format && wide.scalar === 'string' && !isSameType)) return undefined;
  if (values) return values.every((value) => fitsFormat(Number(value), format));
  if (listValues(wide) || (!isSameType && wide.scalar !== 'string')) return false;
  return hasConstraints || (format && format !== getFormat(narrow)) ? undefined : true;
}
