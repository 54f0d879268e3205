/**
 * Generates examples. Each value is built from its type, validated by `faults.ts`, and repaired by `repair-search.ts` if it
 * is invalid.
 */
import type { Json } from '../../json';
import { dropUnsent } from '../direction';
import { instantiate, resolveAlias } from '../graph';
import { flattenType, getTypeKey } from '../type-expression';
import type { Definitions, NamedType, Type } from '../types';
import { createList, createMap, createTuple } from './collections';
import { MAX_EXAMPLE_DEPTH, MAX_TRIES, MAX_VALUES, type ExampleState, type ExampleContext } from './state';
import { countFaults, hasLimits } from './faults';
import { createFields } from './fields';
import { findGivenExample } from './given';
import { repair } from './repair-search';
import { createScalar, type ValueLocation } from './scalars';
import { createVariant } from './variants';

export type { ExampleContext } from './state';

/** If this many changes do not make the spec's example valid, a new one is generated. */
const MAX_TRIES_ON_GIVEN = 40;

function buildNamed(state: ExampleState, type: NamedType, location: ValueLocation): Json | undefined {
  const definition = instantiate(type, state.definitions);
  if (definition.kind === 'alias') return build(state, resolveAlias(type, state.definitions), location);
  if (definition.kind === 'union') return createVariant(state, type, definition, location);
  return createFields(state, definition.fields, state.definitions.get(type.id)!, location);
}

function build(state: ExampleState, type: Type, location: ValueLocation): Json | undefined {
  switch (type.kind) {
    case 'scalar':
      return createScalar(type, location);
    case 'named':
      return buildNamed(state, type, location);
    case 'list':
      return createList(state, type, location);
    case 'tuple':
      return createTuple(state, type, location);
    case 'map':
      return createMap(state, type, location);
    default:
      return type.default ?? {};
  }
}

/**
 * The spec's example of a list or an object. A definition's example is skipped if the caller suggests values or
 * chooses a variant.
 */
function findUsableExample(type: Type, context: ExampleContext): Json | undefined {
  const { definitions, direction, suggest, choice } = context;
  const resolved = resolveAlias(type, definitions);
  const isOverridden = resolved.kind === 'named' && (suggest !== undefined || choice?.id === resolved.id);
  const given = findGivenExample(resolved, definitions, !isOverridden);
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

function createValid(state: ExampleState, type: Type, location: ValueLocation): Json | undefined {
  const target = { own: [type], others: [], location };
  const tryRepair = (value: Json | undefined, maxTries?: number): Json | undefined =>
    value === undefined
      ? undefined
      : repair(value, (changed) => countFaults(changed, type, state), target, state, maxTries);

  const given = tryRepair(findUsableExample(type, state), MAX_TRIES_ON_GIVEN);
  if (given !== undefined) return given;
  const built = build(state, type, location);
  if (!state.lenient && isValidAsBuilt(type, state.definitions)) return built;
  const valid = tryRepair(built);
  if (valid !== undefined || !state.lenient) return valid;
  // The example can no longer be valid, so stop repairing: a repair of the enclosing value would only delete this one.
  if (built !== undefined) state.triesLeft = 0;
  return built;
}

/**
 * Returns `undefined` if the type has no valid, finite value here. The caller then leaves the field out or tries
 * another variant.
 */
function create(state: ExampleState, declared: Type, location: ValueLocation): Json | undefined {
  const resolved = resolveAlias(declared, state.definitions);
  // An alias of a list may contain itself, so it keeps its name for the cycle check below.
  const isNested = declared.kind === 'named' && resolved.kind !== 'named' && flattenType(resolved).length > 1;
  const type = isNested ? declared : resolved;
  if (type.kind !== 'named') return createValid(state, type, location);

  const key = getTypeKey(type);
  if (
    state.enclosingTypes.has(key) ||
    state.enclosingTypes.size >= MAX_EXAMPLE_DEPTH ||
    state.valueCount > MAX_VALUES
  )
    return undefined;
  state.enclosingTypes.add(key);
  state.valueCount++;
  const value = createValid(state, type, location);
  state.enclosingTypes.delete(key);
  return value;
}

/**
 * The spec's example of the type, unchanged, or else a generated one that looks real and is valid if any value can be.
 */
export function createExample(type: Type, context: ExampleContext, name = ''): Json {
  const given = findUsableExample(type, context);
  if (given !== undefined) return given;
  for (const lenient of [false, true]) {
    const state: ExampleState = {
      ...context,
      lenient,
      enclosingTypes: new Set(),
      faultCounts: new Map(),
      checks: 0,
      valueCount: 0,
      madeUpCount: 0,
      triesLeft: MAX_TRIES,
      openRepairs: 0,
      create: (inner, location) => create(state, inner, location),
    };
    const value = create(state, type, { name, owner: '', isPayload: true });
    if (context.work) context.work.checks += state.checks;
    if (value !== undefined) return value;
  }
  return {};
}
