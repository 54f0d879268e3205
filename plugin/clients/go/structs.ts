/** The fields of the struct that stands for an object or a union. */
import { getOrCreate } from '../../cache';
import { resolveAlias } from '../../model/graph';
import type { Field, ObjectDefinition, Type, UnionDefinition } from '../../model/types';
import { isAlwaysPresent, isClearable } from '../definitions';
import { createNamer } from '../printing/names';
import { toExported } from './names';
import { printType, toGoType, type Bindings, type GoType, type PrintContext } from './types';

/** Holds an object's members that have no field. */
export const ADDITIONAL = 'AdditionalProperties';

/** Holds the JSON of a union that fits no variant. */
export const UNKNOWN = 'Unknown';

/** Holds the nulls and the undeclared members that arrived, and the required members that did not. */
export const EXTRAS = 'JSONExtras';

const METHODS = ['MarshalJSON', 'UnmarshalJSON'];

interface StructField {
  field: Field;
  name: string;
  optional: boolean;
  /** A payload can be nil even where it is required, since many replies have none. */
  isPayload: boolean;
  /** It is a `Nullable`, which holds a pointer. */
  clearable: boolean;
}

/** Whether a value of `root` would hold the struct `id` with no pointer between, which Go refuses. */
function embeds(root: Type, id: string, { definitions }: PrintContext): boolean {
  const seen = new Set<string>();
  const types = [root];
  for (const given of types) {
    const type = resolveAlias(given, definitions);
    if (type.kind !== 'named' || type.nullable) continue;
    if (type.id === id) return true;
    const definition = definitions.get(type.id)!;
    types.push(...type.arguments);
    if (definition.kind !== 'object' || seen.has(type.id)) continue;
    seen.add(type.id);
    types.push(...definition.fields.filter(isAlwaysPresent).map((field) => field.type));
  }
  return false;
}

const membersOf = new WeakMap<ObjectDefinition, Map<string, StructField>>();

/** The struct's fields, by JSON name. */
export function getMembers(definition: ObjectDefinition, context: PrintContext): Map<string, StructField> {
  return getOrCreate(membersOf, definition, () => {
    const claim = createNamer([ADDITIONAL, EXTRAS, ...METHODS]);
    const members = definition.fields.map((field): [string, StructField] => {
      const optional = !isAlwaysPresent(field) || embeds(field.type, definition.id, context);
      const clearable = context.requestTypes.has(definition.id) && isClearable(field, context.definitions);
      const isPayload = context.payloadFields.get(definition.id) === field.name;
      return [field.name, { field, name: claim(toExported(field.name)), optional, isPayload, clearable }];
    });
    return new Map(members);
  });
}

/** The type of a member's value. For a `Nullable`, that is the pointer inside it. */
export function getValueType(
  { field, optional, isPayload, clearable }: StructField,
  context: PrintContext,
  bindings?: Bindings,
): GoType {
  const type = toGoType(field.type, context, bindings, optional || isPayload);
  return clearable && type.kind !== 'pointer' ? { kind: 'pointer', element: type } : type;
}

/** `Nullable[string]`, for a value of the type `*string`. */
export function printNullable(pointer: GoType, context: PrintContext): string {
  return `${context.qualifier}Nullable[${printType(pointer, context).slice(1)}]`;
}

export function getAdditionalType(
  definition: ObjectDefinition,
  context: PrintContext,
  bindings?: Bindings,
): (GoType & { element: GoType }) | undefined {
  return (
    definition.additional && { kind: 'map', element: toGoType(definition.additional, context, bindings) }
  );
}

function nameVariant(type: Type, context: PrintContext): string {
  switch (type.kind) {
    case 'named':
      return context.names.types.get(type.id)!;
    case 'list':
      return `${nameVariant(type.item, context)}List`;
    case 'scalar':
      return toExported(type.scalar);
    default:
      return toExported(type.kind === 'parameter' ? type.name : type.kind);
  }
}

/** One for each of the union's variants, in their order. */
export function listVariantFields(
  { variants }: UnionDefinition,
  context: PrintContext,
  bindings?: Bindings,
): { name: string; type: GoType }[] {
  const claim = createNamer([UNKNOWN, ...METHODS]);
  return variants.map(({ type }) => ({
    name: claim(nameVariant(type, context)),
    type: toGoType(type, context, bindings, true),
  }));
}
