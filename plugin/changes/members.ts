/**
 * The default for what no rule covers. Every member of the model is one of three things: it is listed here as not sent,
 * a comparison names it as judged, or any difference in it is reported as risky.
 */
import { createHash } from 'node:crypto';
import { getOrCreate } from '../cache';
import type { Json } from '../json';
import { toComparable } from '../model/examples/limits';
import { instantiate, resolveAlias } from '../model/graph';
import type { Definitions, Type } from '../model/types';
import { report, type ComparisonPlace } from './comparison';
import { mapPair, type Pair } from './pairs';
import { say, type Wording } from './wording';

const NOT_SENT = new Set(
  [
    // Prose and examples.
    'title summary description pathNotes externalDocs tags badges deprecationNote links codeSamples extensions',
    'example examples externalExamples generated sample mayBeRefused sent problems convention',
    // Names that only the spec or the portal has.
    'id slug nameChoices callbackName label bare keyLabel origin anonymous schemaName javaClass instance parents',
  ].flatMap((line) => line.split(' ')),
);

/** These members hold the API's data, in which a key such as `title` is no annotation. */
const DATA = new Set(['default', 'constants']);
/** In any other list, the order means nothing. */
const ORDERED = new Set(['items']);
const MAX_DEPTH = 16;
const MAX_LENGTH = 500;

/** For the members whose names a spec's author would not know. */
const PREDICATES: Record<string, Wording> = {
  siblings: say`has other keywords beside its reference or its variants`,
  overridden: say`changed a keyword that its type does not show, such as one that another part overrides`,
};

const namedPrints = new WeakMap<Definitions, Map<string, string>>();

function isSet([key, value]: [string, unknown]): boolean {
  return !NOT_SENT.has(key) && value !== undefined && (value !== false || DATA.has(key));
}

function printNamed(written: Type, definitions: Definitions, depth: number): string {
  const known = getOrCreate(namedPrints, definitions, () => new Map());
  return getOrCreate(known, `${depth} ${getFingerprint(written)}`, () => {
    const type = resolveAlias(written, definitions);
    const definition = type.kind === 'named' && { ...instantiate(type, definitions), name: undefined };
    const whole = definition
      ? {
          ...type,
          kind: undefined,
          arguments: undefined,
          definition: { ...definition, parameters: undefined },
        }
      : type;
    return getFingerprint(whole, definitions, depth - 1);
  });
}

/**
 * Equal for two parts of a model that say the same of the wire, down to `depth` named types. Without `definitions`, a
 * named type stands for its id.
 */
export function getFingerprint(value: unknown, definitions?: Definitions, depth = MAX_DEPTH): string {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  const print = (inner: unknown): string => getFingerprint(inner, definitions, depth);
  if (Array.isArray(value)) return `[${value.map(print).sort().join()}]`;
  const type = value as Type;
  if (type.kind === 'named' && definitions) return depth > 0 ? printNamed(type, definitions, depth) : '';
  // An enum's value also has a name, which only client code uses.
  if (!type.kind && 'value' in value && !('rules' in value)) return toComparable(value.value as Json);
  const members = Object.entries(value)
    .filter(isSet)
    .map(([key, member]) => {
      if (DATA.has(key)) return `${key}:${toComparable(member as Json)}`;
      return `${key}:${ORDERED.has(key) ? (member as unknown[]).map(print).join() : print(member)}`;
    });
  const text = `${type.kind === 'named' ? type.id : ''}{${members.sort().join()}}`;
  return text.length > MAX_LENGTH ? createHash('sha256').update(text).digest('base64') : text;
}

/** Reports each member that differs and that the caller has not `judged`. */
export function compareOtherMembers(
  pair: Pair<object>,
  judged: readonly string[],
  place: ComparisonPlace,
): void {
  for (const key of new Set([...Object.keys(pair.before), ...Object.keys(pair.after)])) {
    if (NOT_SENT.has(key) || judged.includes(key)) continue;
    const { before, after } = mapPair(pair, (it, side) =>
      getFingerprint({ [key]: (it as Record<string, unknown>)[key] }, place.comparison.definitions[side]),
    );
    if (before === after) continue;
    report(place, 'uncertain', PREDICATES[key] ?? say`changed its ${key}`);
  }
}
