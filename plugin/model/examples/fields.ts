import type { Json, JsonObject } from '../../json';
import { isSent } from '../direction';
import { resolveAlias } from '../graph';
import { flattenType } from '../type-expression';
import type { Definition, Definitions, Field, Type } from '../types';
import { MAX_MADE_UP_IN_REQUEST, OPTIONAL_DEPTH, OPTIONAL_VALUES, type ExampleState } from './state';
import { countFaults } from './faults';
import { fitScalar, type ValueLocation } from './scalars';

const ERROR_LIST = /^errors?$/i;

function isFlat(type: Type, definitions: Definitions): boolean {
  return flattenType(type).every((part) => resolveAlias(part, definitions).kind !== 'named');
}

/** `holdsArgument` is true for a generic's field of the type `T`. */
function wantsOptional(state: ExampleState, field: Field, type: Type, holdsArgument: boolean): boolean {
  const isRequest = state.direction === 'request';
  // A repair adds a conditional field where its condition holds.
  if (field.conditional || type.kind === 'void' || (isRequest && field.deprecated)) return false;
  // An envelope's errors would contradict the success that its example shows.
  const isSuccess = state.direction === 'response' && !state.suggest;
  if (isSuccess && state.enclosingTypes.size === 1 && ERROR_LIST.test(field.name)) return false;
  const isMadeUp =
    !holdsArgument &&
    !type.examples &&
    !flattenType(type).some((part) => part.kind === 'scalar' && part.format === 'binary');
  if (isRequest && isMadeUp && type.kind === 'scalar' && type.mayBeRefused) return false;
  if (isRequest && isMadeUp && state.madeUpCount++ >= MAX_MADE_UP_IN_REQUEST) return false;
  const hasRoom = state.valueCount < OPTIONAL_VALUES && state.enclosingTypes.size < OPTIONAL_DEPTH;
  return hasRoom || holdsArgument || isFlat(type, state.definitions);
}

/** `null` if the field is left out by choice, and `{ value: undefined }` if it has no valid value. */
function createField(
  state: ExampleState,
  field: Field,
  location: ValueLocation,
  holdsArgument: boolean,
): { value?: Json } | null {
  const type = resolveAlias(field.type, state.definitions);
  const suggestions = state.suggest?.({ ...field, type }, state.enclosingTypes.size);
  if (suggestions === null && !field.required) return null;
  if (type.kind === 'scalar') {
    const fitting = suggestions
      ?.map((value) => fitScalar(value, type))
      .find((value) => value !== undefined && countFaults(value, type, state) === 0);
    if (fitting !== undefined) return { value: fitting };
  }
  if (!field.required && !wantsOptional(state, field, type, holdsArgument)) return null;
  if (type.nullable && !holdsArgument && type.examples?.length && type.examples.every((it) => it === null))
    return { value: null };
  const value = state.create(field.type, location);
  const mayBeNull = field.required && type.nullable && (!location.isPayload || state.lenient);
  return { value: value === undefined && mayBeNull ? null : value };
}

/** `generic` is the definition that the fields come from, before its arguments were put in. */
export function createFields(
  state: ExampleState,
  fields: Field[],
  generic: Definition,
  outer: ValueLocation,
): JsonObject | undefined {
  const declared = generic.kind === 'alias' ? [] : generic.fields;
  const members: [string, Json][] = [];
  // All fields are counted up front, so that a deeply nested first field cannot use up the budget of the others.
  state.valueCount += fields.length;
  for (const [index, field] of fields.entries()) {
    if (!isSent(field, state.direction)) continue;
    const holdsArgument =
      generic.parameters.length > 0 &&
      flattenType(declared[index]!.type).some(({ kind }) => kind === 'parameter');
    const location = { name: field.name, owner: generic.name, isPayload: holdsArgument && outer.isPayload };
    const created = createField(state, field, location, holdsArgument);
    if (created?.value !== undefined) members.push([field.name, created.value]);
    else if (created && (field.required || location.isPayload) && !state.lenient) return undefined;
  }
  return Object.fromEntries(members);
}
