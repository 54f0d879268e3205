/** Makes up examples. Each value is built from its type, checked by `faults.ts`, and if need be mended by `repair.ts`. */
import type { Json } from '../../json';
import { dropUnsent } from '../direction';
import { instantiate, resolveAlias } from '../graph';
import { flattenType, getTypeKey } from '../type-expression';
import type { Definitions, NamedType, Type } from '../types';
import { createList, createMap, createTuple } from './collections';
import { MAX_DEPTH, MAX_TRIES, MAX_VALUES, type Draft, type ExampleContext } from './draft';
import { countFaults, hasLimits } from './faults';
import { createFields } from './fields';
import { findGiven } from './given';
import { repair } from './repair';
import { createScalar, type Place } from './scalars';
import { createVariant } from './variants';

export type { ExampleContext } from './draft';

/** An author's example that is far from valid is better made up anew. */
const MAX_TRIES_ON_GIVEN = 40;

function buildNamed(draft: Draft, type: NamedType, place: Place): Json | undefined {
  const definition = instantiate(type, draft.definitions);
  if (definition.kind === 'alias') return build(draft, resolveAlias(type, draft.definitions), place);
  if (definition.kind === 'union') return createVariant(draft, type, definition, place);
  return createFields(draft, definition.fields, draft.definitions.get(type.id)!, place);
}

function build(draft: Draft, type: Type, place: Place): Json | undefined {
  switch (type.kind) {
    case 'scalar':
      return createScalar(type, place);
    case 'named':
      return buildNamed(draft, type, place);
    case 'list':
      return createList(draft, type, place);
    case 'tuple':
      return createTuple(draft, type, place);
    case 'map':
      return createMap(draft, type, place);
    default:
      return type.default ?? {};
  }
}

/** The author's example of a list or an object, unless the caller asks for one that says something else. */
function findUsableGiven(type: Type, context: ExampleContext): Json | undefined {
  const { definitions, direction, suggest, choice } = context;
  const resolved = resolveAlias(type, definitions);
  const isDirected = resolved.kind === 'named' && (suggest !== undefined || choice?.id === resolved.id);
  const given = findGiven(resolved, definitions, !isDirected);
  return given === undefined ? undefined : dropUnsent(given, type, direction, definitions);
}

/** Most lists and objects are valid if each of their parts is, and a union's value has been checked with its variant. */
function isValidAsBuilt(type: Type, definitions: Definitions): boolean {
  if (hasLimits(type)) return false;
  if (type.kind !== 'named') return type.kind === 'list' && !type.contains;
  const definition = definitions.get(type.id)!;
  if (definition.kind !== 'object') return definition.kind === 'union';
  return !hasLimits(definition) && !definition.key && !definition.patterns;
}

function createValid(draft: Draft, type: Type, place: Place): Json | undefined {
  const target = { own: [type], others: [], place };
  const mend = (value: Json | undefined, maxTries?: number): Json | undefined =>
    value === undefined
      ? undefined
      : repair(value, (changed) => countFaults(changed, type, draft), target, draft, maxTries);

  const given = mend(findUsableGiven(type, draft), MAX_TRIES_ON_GIVEN);
  if (given !== undefined) return given;
  const built = build(draft, type, place);
  if (!draft.lenient && isValidAsBuilt(type, draft.definitions)) return built;
  const valid = mend(built);
  if (valid !== undefined || !draft.lenient) return valid;
  // The example cannot be valid any more, and a repair further up would only delete this value.
  if (built !== undefined) draft.triesLeft = 0;
  return built;
}

/** `undefined` where the type has no valid and finite value from here, so that the caller can try another way. */
function create(draft: Draft, declared: Type, place: Place): Json | undefined {
  const resolved = resolveAlias(declared, draft.definitions);
  // An alias of a list may hold itself, so it has to be entered by name.
  const isNested = declared.kind === 'named' && resolved.kind !== 'named' && flattenType(resolved).length > 1;
  const type = isNested ? declared : resolved;
  if (type.kind !== 'named') return createValid(draft, type, place);

  const key = getTypeKey(type);
  if (draft.open.has(key) || draft.open.size >= MAX_DEPTH || draft.values > MAX_VALUES) return undefined;
  draft.open.add(key);
  draft.values++;
  const value = createValid(draft, type, place);
  draft.open.delete(key);
  return value;
}

/** The author's example of the type as it is, or else a value that looks real and is valid wherever one can be. */
export function createExample(type: Type, context: ExampleContext, name = ''): Json {
  const given = findUsableGiven(type, context);
  if (given !== undefined) return given;
  for (const lenient of [false, true]) {
    const draft: Draft = {
      ...context,
      lenient,
      open: new Set(),
      known: new Map(),
      values: 0,
      madeUp: 0,
      triesLeft: MAX_TRIES,
      openRepairs: 0,
      create: (inner, place) => create(draft, inner, place),
    };
    const value = create(draft, type, { name, owner: '', isPayload: true });
    if (value !== undefined) return value;
  }
  return {};
}
