import type { Json, JsonObject } from '../../json';
import { isSent } from '../direction';
import { resolveAlias } from '../graph';
import { flattenType } from '../type-expression';
import type { Definition, Definitions, Field, Type } from '../types';
import { MAX_MADE_UP_IN_REQUEST, OPTIONAL_DEPTH, OPTIONAL_VALUES, type Draft } from './draft';
import { countFaults } from './faults';
import { fitScalar, type Place } from './scalars';

const ERROR_LIST = /^errors?$/i;

function isFlat(type: Type, definitions: Definitions): boolean {
  return flattenType(type).every((part) => resolveAlias(part, definitions).kind !== 'named');
}

/** `holdsArgument` is true for a generic's field of the type `T`. */
function wantsOptional(draft: Draft, field: Field, type: Type, holdsArgument: boolean): boolean {
  const isRequest = draft.direction === 'request';
  // A repair adds a conditional field where its condition holds.
  if (field.conditional || type.kind === 'void' || (isRequest && field.deprecated)) return false;
  // An envelope's errors would contradict the success that its example shows.
  if (!draft.suggest && draft.open.size === 1 && ERROR_LIST.test(field.name) && !isRequest) return false;
  const isMadeUp =
    !holdsArgument &&
    !type.examples &&
    !flattenType(type).some((part) => part.kind === 'scalar' && part.format === 'binary');
  if (isRequest && isMadeUp && draft.madeUp++ >= MAX_MADE_UP_IN_REQUEST) return false;
  const hasRoom = draft.values < OPTIONAL_VALUES && draft.open.size < OPTIONAL_DEPTH;
  return hasRoom || holdsArgument || isFlat(type, draft.definitions);
}

/** `null` if the field is left out by choice, and `{ value: undefined }` if it has no valid value. */
function createField(
  draft: Draft,
  field: Field,
  place: Place,
  holdsArgument: boolean,
): { value?: Json } | null {
  const type = resolveAlias(field.type, draft.definitions);
  const suggestions = draft.suggest?.(field.name, draft.open.size);
  if (suggestions === null && !field.required) return null;
  if (type.kind === 'scalar') {
    const fitting = suggestions
      ?.map((value) => fitScalar(value, type))
      .find((value) => value !== undefined && countFaults(value, type, draft) === 0);
    if (fitting !== undefined) return { value: fitting };
  }
  if (!field.required && !wantsOptional(draft, field, type, holdsArgument)) return null;
  const value = draft.create(field.type, place);
  const mayBeNull = field.required && type.nullable && (!place.isPayload || draft.lenient);
  return { value: value === undefined && mayBeNull ? null : value };
}

/** `generic` is the definition that the fields come from, before its arguments were put in. */
export function createFields(
  draft: Draft,
  fields: Field[],
  generic: Definition,
  outer: Place,
): JsonObject | undefined {
  const declared = generic.kind === 'alias' ? [] : generic.fields;
  const members: [string, Json][] = [];
  // Flat fields are counted first, so that one deep object cannot spend the room that they are sure to take.
  draft.values += fields.length;
  for (const [index, field] of fields.entries()) {
    if (!isSent(field, draft.direction)) continue;
    const holdsArgument =
      generic.parameters.length > 0 &&
      flattenType(declared[index]!.type).some(({ kind }) => kind === 'parameter');
    const place = { name: field.name, owner: generic.name, isPayload: holdsArgument && outer.isPayload };
    const created = createField(draft, field, place, holdsArgument);
    if (created?.value !== undefined) members.push([field.name, created.value]);
    else if (created && (field.required || place.isPayload) && !draft.lenient) return undefined;
  }
  return Object.fromEntries(members);
}
