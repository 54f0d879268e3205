/** The C# type for each type of the plan. C# has no public aliases, so each is written out in full. */
import { resolveAlias, substitute } from '../../model/graph';
import type { Definition, Definitions, Field, ObjectDefinition, ScalarType, Type } from '../../model/types';
import { findEnum, isAlwaysPresent, isClearable, isDecimal } from '../definitions';
import { listTypedFormats } from '../printing/formats';
import type { Client, PayloadStep } from '../plan';
import { ADDITIONAL, chooseNames, createMemberNamer, nameTypeParameter, type Names } from './names';
import { IMPORTED_NAME } from './taken-names';

export interface Property {
  field: Field;
  name: string;
  /** It is an `Optional<T>`, which tells null from absent. */
  clearable: boolean;
}

/** What all the C# of one API shares. */
export interface PrintContext {
  client: Client;
  definitions: Definitions;
  names: Names;
  typedFormats: ReadonlySet<string>;
  /** By a definition's id, and then by a field's name. */
  properties: Map<string, Map<string, Property>>;
  /** The code is a program's, outside the client's namespace. */
  isOutside?: boolean;
}

const FORMAT_TYPES = new Map([
  ['uuid', 'Guid'],
  ['date', 'DateOnly'],
  ['date-time', 'DateTimeOffset'],
]);

export function createContext(client: Client, namespace: string): PrintContext {
  const { definitions } = client;
  const typedFormats = listTypedFormats(client);
  return { client, definitions, names: chooseNames(client, namespace), typedFormats, properties: new Map() };
}

export function printTypeName(id: string, { names, isOutside }: PrintContext): string {
  const name = names.types.get(id)!;
  return isOutside && IMPORTED_NAME.test(name) ? `${names.namespace}.${name}` : name;
}

export function getProperties(definition: ObjectDefinition, context: PrintContext): Map<string, Property> {
  const { id, fields } = definition;
  if (!context.properties.has(id)) {
    const claim = createMemberNamer(definition, context.names, ADDITIONAL);
    const describe = (field: Field): Property => ({
      field,
      name: claim(field.name),
      clearable: context.client.requestTypes.has(id) && isClearable(field, context.definitions),
    });
    context.properties.set(id, new Map(fields.map((field) => [field.name, describe(field)])));
  }
  return context.properties.get(id)!;
}

/** The scalar of a named enum that gets a type of its own. */
export function getEnum(definition: Definition): ScalarType | undefined {
  return findEnum(definition, ['string', 'integer']);
}

/** Follows aliases as far as an enum, which C# keeps. */
export function resolve(type: Type, definitions: Definitions): Type {
  const definition = type.kind === 'named' ? definitions.get(type.id) : undefined;
  if (type.kind === 'named' && definition?.kind === 'alias' && !getEnum(definition))
    return resolve(substitute(definition.type, definition.parameters, type.arguments), definitions);
  return type;
}

export function printScalarType(type: ScalarType, { typedFormats, client }: PrintContext): string {
  const { scalar, format = '', values } = type;
  switch (scalar) {
    case 'string':
      if (values) return 'string';
      return typedFormats.has(format)
        ? FORMAT_TYPES.get(format)!
        : format === 'date-time'
          ? 'ApiDateTime'
          : 'string';
    case 'integer':
      return format === 'int32' ? 'int' : format === 'uint64' ? 'ulong' : 'long';
    case 'number':
      return isDecimal(type, client.api.conventions) ? 'ApiNumber' : 'double';
    case 'boolean':
      return 'bool';
    case 'null':
      return 'JsonNode';
  }
}

export function isNullable(type: Type, definitions: Definitions): boolean {
  const resolved = resolveAlias(type, definitions);
  if (resolved.nullable || ['any', 'void', 'missing'].includes(resolved.kind)) return true;
  const definition = resolved.kind === 'named' ? definitions.get(resolved.id)! : undefined;
  const types = definition?.kind === 'union' ? definition.variants.map((it) => it.type) : [resolved];
  return types
    .map((it) => resolveAlias(it, definitions))
    .some((it) => it.nullable || (it.kind === 'scalar' && it.scalar === 'null'));
}

export function isValueType(type: Type, context: PrintContext): boolean {
  const resolved = resolve(type, context.definitions);
  if (resolved.kind === 'scalar') return !/^(string|JsonNode)$/.test(printScalarType(resolved, context));
  return resolved.kind === 'named' && context.definitions.get(resolved.id)!.kind === 'alias';
}

/**
 * Whether the generic has an optional or nullable field of this parameter's type. A value type must then be passed as
 * `long?`: C# makes `T?` a plain `long`, and an absent value would read as 0.
 */
function mayLackArgument(definition: Definition, index: number): boolean {
  return (
    definition.kind === 'object' &&
    definition.fields.some(
      ({ type, ...field }) =>
        type.kind === 'parameter' &&
        type.name === definition.parameters[index] &&
        (type.nullable || !isAlwaysPresent({ type, ...field })),
    )
  );
}

/** The type without its `?`. */
export function printBareType(declared: Type, context: PrintContext): string {
  const type = resolve(declared, context.definitions);
  switch (type.kind) {
    case 'scalar':
      return printScalarType(type, context);
    case 'named': {
      const definition = context.definitions.get(type.id)!;
      const list = type.arguments.map((it, index) =>
        printType(it, context, isValueType(it, context) && mayLackArgument(definition, index)),
      );
      return printTypeName(type.id, context) + (list.length > 0 ? `<${list.join(', ')}>` : '');
    }
    case 'list':
      return `IReadOnlyList<${printType(type.item, context)}>`;
    case 'tuple':
      return 'IReadOnlyList<JsonNode?>';
    case 'map':
      return `Dictionary<string, ${printType(type.value, context)}>`;
    case 'parameter':
      return nameTypeParameter(type.name);
    default:
      return 'JsonNode';
  }
}

export function printType(type: Type, context: PrintContext, optional = false): string {
  return printBareType(type, context) + (optional || isNullable(type, context.definitions) ? '?' : '');
}

/** From a result to its payload: `result?.Data`. An empty reply makes the result null. */
export function printPayload(path: PayloadStep[], context: PrintContext): string {
  return path.reduce((owner, step) => {
    const { name, clearable } = getProperties(step.owner, context).get(step.name)!;
    const readsAsZero =
      isAlwaysPresent(step) && isValueType(step.type, context) && !isNullable(step.type, context.definitions);
    return readsAsZero
      ? `${owner}?.Lacks("${name}") is false ? ${owner}?.${name} : null`
      : `${owner}?.${name}${clearable ? '.Value' : ''}`;
  }, 'result');
}
