/** Infers how a server writes date-times, decimals and nulls, from what its spec shows. */
import type { Document, Schema } from '../../load/document';
import type { Generator } from '../generator';
import type { ScalarType } from '../types';
import type { DateTimeStyle, Inference } from './types';

export interface Evidence {
  document: Document;
  /** Every schema node of the document. */
  schemas: Schema[];
  generator?: Generator;
}

/** The first whose test an example or a description passes is its style. */
const DATE_TIME_STYLES: [style: string, test: RegExp][] = [
  ['offset', /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/i],
  ['local', /^\d{4}-\d\d-\d\dT[\d:.]+$/],
  ['yyyy-MM-dd HH:mm:ss.SSS', /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3}$|yyyy-MM-dd HH:mm:ss\.SSS/],
  ['yyyy-MM-dd HH:mm:ss', /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$|yyyy-MM-dd HH:mm:ss/],
  ['yyyy/MM/dd HH:mm:ss', /^\d{4}\/\d\d\/\d\d \d\d:\d\d:\d\d$|yyyy\/MM\/dd HH:mm:ss/],
];

const SAMPLE = { yyyy: '2025', MM: '03', dd: '14', HH: '09', mm: '26', ss: '53', SSS: '000' };

export function readDateTimeStyle(stated: string | undefined): DateTimeStyle {
  if (stated === undefined) return { kind: 'unknown' };
  // Java quotes a letter that stands for itself.
  return stated === 'offset' || stated === 'local'
    ? { kind: stated }
    : { kind: 'pattern', pattern: stated.replaceAll("'", '') };
}

export type DateTimeKeywords = Pick<ScalarType, 'sample' | 'mayBeRefused'>;

/** What examples must know of a date-time, where the server may not write RFC 3339. */
export function noteDateTimes(style: DateTimeStyle, generator: Generator | undefined): DateTimeKeywords {
  // Jackson reads a date-time only in the server's own pattern, if it has one.
  if (style.kind === 'unknown') return generator === 'spring' ? { mayBeRefused: true } : {};
  if (style.kind === 'offset') return {};
  const pattern = style.kind === 'pattern' ? style.pattern : 'yyyy-MM-ddTHH:mm:ss';
  return {
    sample: Object.entries(SAMPLE).reduce((text, [token, digits]) => text.replaceAll(token, digits), pattern),
  };
}

export function inferDateTime({ schemas, generator }: Evidence): Inference {
  const dateTimes = schemas.filter(({ format }) => format === 'date-time');
  if (dateTimes.length === 0) return { source: 'inferred', evidence: 'The spec has no date-time.' };
  const styles = dateTimes.flatMap(({ examples = [], description }) =>
    [...examples, description].flatMap(
      (text) => DATE_TIME_STYLES.find(([, test]) => typeof text === 'string' && test.test(text))?.[0] ?? [],
    ),
  );
  const [style, other] = new Set(styles);
  // Generators call a class with no offset a date-time too, so one example does not speak for the other fields.
  if (style && !other && (style !== 'offset' || !generator))
    return { value: style, source: 'inferred', evidence: 'Every example of a date-time is written so.' };
  return {
    source: 'guessed',
    evidence: 'The spec does not show whether each date-time has an offset, so clients keep its text.',
    suggestion: style ?? (generator ? 'local' : 'offset'),
  };
}

/** JavaScript has no other number, so its generators write even a page's number as `number`. */
function countsWithNumbers({ document, schemas }: Evidence): boolean {
  const named = [
    ...schemas.flatMap(({ properties = [] }) => [...properties]),
    ...document.operations.flatMap(({ parameters }) => parameters.map((it) => [it.name, it.schema] as const)),
  ];
  return (
    !schemas.some(({ types }) => types?.includes('integer')) &&
    named.some(
      ([name, { types }]) => /^(id|page|limit|offset|count)$/i.test(name) && types?.includes('number'),
    )
  );
}

const infer = (value: boolean, evidence: string): Inference => ({ value, source: 'inferred', evidence });

export function inferDecimals(evidence: Evidence): Inference {
  const { generator } = evidence;
  if (generator === 'spring') return infer(true, 'Spring describes a BigDecimal as a number with no format.');
  if (generator === 'fastapi') return infer(false, 'FastAPI sends a Decimal as a string.');
  if (generator === 'node' || countsWithNumbers(evidence))
    return infer(false, 'The server is in JavaScript, whose numbers are doubles.');
  return { value: true, source: 'guessed', evidence: 'A number with no format is kept exact, to be safe.' };
}

export function inferNulls({ document, schemas, generator }: Evidence, hasEnvelope: boolean): Inference {
  if (generator === 'spring')
    return infer(true, 'Spring sends null for fields that it does not call nullable.');
  if (schemas.some(({ nullable }) => nullable))
    return infer(false, 'The spec says which fields are nullable.');
  if (document.specVersion === '2.0') return infer(true, 'Swagger 2.0 cannot call a field nullable.');
  return hasEnvelope
    ? infer(true, 'The spec calls nothing nullable, though an envelope has no payload on a failure.')
    : { value: false, source: 'guessed', evidence: 'The spec calls nothing nullable.' };
}
