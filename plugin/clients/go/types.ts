import { resolveAlias } from '../../model/graph';
import type { Definition, ScalarType, Type } from '../../model/types';
import { findEnum, isDecimal } from '../definitions';
import type { Client } from '../plan';
import { quote } from './layout';
import { createNames, joinWords, type Names } from './names';

/** A Go type. Values are printed from it and not from the model's type, since only it says where the pointers are. */
export type GoType =
  | { kind: 'basic'; name: string }
  | { kind: 'runtime'; name: 'DateTime' | 'Decimal' | 'Upload' }
  | { kind: 'any' }
  | { kind: 'pointer' | 'slice' | 'map'; element: GoType }
  | { kind: 'named'; id: string; arguments: GoType[] };

/** The type arguments of the enclosing generic, by parameter name. */
export type Bindings = ReadonlyMap<string, GoType>;

export interface PrintContext extends Client {
  names: Names;
  /** What stands before the client's names: in an example, its package and a dot. */
  qualifier: string;
  /** For each enum's id, its constants by their literals. */
  constants: Map<string, Map<string, string>>;
  /** For each envelope's id, the field that holds its payload. */
  payloadFields: Map<string, string>;
}

export const ANY: GoType = { kind: 'any' };

export function nameScalar({ scalar, format = '' }: ScalarType): string {
  if (scalar === 'integer') return ['int32', 'uint64'].includes(format) ? format : 'int64';
  return { string: 'string', number: 'float64', boolean: 'bool', null: 'any' }[scalar];
}

export function printLiteral(value: string | number | bigint | boolean): string {
  return typeof value === 'string' ? quote(value) : String(value);
}

export function getEnum(definition: Definition): ScalarType | undefined {
  return findEnum(definition, ['string', 'integer', 'number', 'boolean']);
}

function canBeNil({ kind }: GoType): boolean {
  return !['basic', 'runtime', 'named'].includes(kind);
}

export function makeNilable(type: GoType): GoType {
  return canBeNil(type) ? type : { kind: 'pointer', element: type };
}

export function bind({ parameters }: Definition, typeArguments: GoType[]): Bindings {
  return new Map(parameters.map((name, index) => [name, typeArguments[index] ?? ANY]));
}

function convertWithoutNull(type: Type, context: PrintContext, bindings?: Bindings): GoType {
  const convert = (child: Type): GoType => toGoType(child, context, bindings);
  switch (type.kind) {
    case 'scalar':
      if (isDecimal(type, context.api.conventions)) return { kind: 'runtime', name: 'Decimal' };
      if (type.scalar === 'string' && type.format === 'date-time')
        return { kind: 'runtime', name: 'DateTime' };
      return type.scalar === 'null' ? ANY : { kind: 'basic', name: nameScalar(type) };
    case 'list':
      return { kind: 'slice', element: convert(type.item) };
    case 'tuple':
      return { kind: 'slice', element: ANY };
    case 'map':
      return { kind: 'map', element: toGoType(type.value, context, bindings, context.api.conventions.nulls) };
    case 'parameter':
      return (
        bindings?.get(type.name) ?? { kind: 'basic', name: context.names.typeParameters.get(type.name)! }
      );
    case 'named': {
      const definition = context.definitions.get(type.id)!;
      const typeArguments = type.arguments.map(convert);
      return definition.kind === 'alias' && !getEnum(definition)
        ? toGoType(definition.type, context, bind(definition, typeArguments))
        : { kind: 'named', id: type.id, arguments: typeArguments };
    }
    default:
      return ANY;
  }
}

/** An alias other than an enum is written out. */
export function toGoType(type: Type, context: PrintContext, bindings?: Bindings, optional = false): GoType {
  const converted = convertWithoutNull(type, context, bindings);
  if (!optional && !resolveAlias(type, context.definitions).nullable) return converted;
  // `*T` stays a pointer even where the argument can be nil.
  const declared = bindings ? convertWithoutNull(type, context) : converted;
  return canBeNil(declared) ? converted : { kind: 'pointer', element: converted };
}

export function printType(type: GoType, context: PrintContext): string {
  switch (type.kind) {
    case 'basic':
      return type.name;
    case 'runtime':
      return context.qualifier + type.name;
    case 'any':
      return 'any';
    case 'named': {
      const typeArguments = type.arguments.map((argument) => printType(argument, context)).join(', ');
      return context.qualifier + context.names.types.get(type.id)! + (typeArguments && `[${typeArguments}]`);
    }
    default:
      return { pointer: '*', slice: '[]', map: 'map[string]' }[type.kind] + printType(type.element, context);
  }
}

function nameConstants(
  typeName: string,
  { scalar, values = [] }: ScalarType,
  names: Names,
): Map<string, string> {
  const constants = new Map<string, string>();
  for (const { value, name } of values) {
    const whole = typeof value === 'bigint' || Number.isSafeInteger(value);
    if (typeof value === 'object' || !(scalar === 'integer' ? whole : typeof value === scalar)) continue;
    const literal = printLiteral(value);
    const suffix = joinWords(name ?? String(value).replace(/^-(?=\d)/, 'minus ')).slice(0, 60) || 'Value';
    if (!constants.has(literal)) constants.set(literal, names.claim(typeName + suffix));
  }
  return constants;
}

export function createContext(client: Client): PrintContext {
  const names = createNames(client);
  const constants: PrintContext['constants'] = new Map();
  for (const definition of client.types) {
    const type = getEnum(definition);
    if (type) constants.set(definition.id, nameConstants(names.types.get(definition.id)!, type, names));
  }
  const steps = client.calls.flatMap(({ result }) => (result.kind === 'json' ? result.payloadPath : []));
  const payloadFields = new Map(steps.map(({ owner, name }) => [owner.id, name]));
  return { ...client, names, qualifier: '', constants, payloadFields };
}
