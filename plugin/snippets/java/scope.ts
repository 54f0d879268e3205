import { formatText } from '../../json';
import { instantiate, resolveAlias } from '../../model/graph';
import type {
  Definition,
  Definitions,
  Field,
  NamedType,
  ObjectDefinition,
  ScalarType,
  Type,
} from '../../model/types';
import { createNamer, nameTypes, toAsciiWords, toIdentifier } from '../names';
import type { Client } from '../plan';
import { chooseFormatClasses } from './formats';
import { LIBRARY_CLASSES } from './imports';
import { avoidKeyword, spellClassName } from './syntax';

/** What the types of one API are called in Java. */
export interface Scope {
  definitions: Definitions;
  names: Map<string, string>;
  formats: Map<string, string>;
}

export const OWN_CLASSES = [
  ...LIBRARY_CLASSES,
  ...'ApiProblemException Builder Json Models Parameters Transport Unknown'.split(' '),
];

// A class's initializer holds 64 KB of code.
const MAX_CONSTANTS = 2000;

export function createScope(client: Client): Scope {
  return {
    definitions: client.definitions,
    names: nameTypes(client.types.filter(hasClass), OWN_CLASSES, spellClassName),
    formats: chooseFormatClasses(client),
  };
}

/** Java has no aliases, so all but enums are written out where they are used. */
export function hasClass(definition: Definition): boolean {
  if (definition.kind !== 'alias') return true;
  const { type } = definition;
  return type.kind === 'scalar' && !!type.values?.length && !['boolean', 'null'].includes(type.scalar);
}

/** Follows aliases as far as a type that Java can name. */
export function resolveType(type: Type, scope: Scope): Type {
  if (type.kind !== 'named' || hasClass(scope.definitions.get(type.id)!)) return type;
  const alias = instantiate(type, scope.definitions);
  return alias.kind === 'alias' ? resolveType(alias.type, scope) : type;
}

export function printScalarType({ scalar, format = '', label, values }: ScalarType, scope: Scope): string {
  switch (scalar) {
    case 'string':
      return (values ? undefined : scope.formats.get(format)) ?? 'String';
    case 'integer':
      if (format === 'uint64' || label === 'BigInteger') return 'BigInteger';
      return format === 'int32' ? 'Integer' : 'Long';
    case 'number':
      return format === 'double' || format === 'float' ? 'Double' : 'BigDecimal';
    case 'boolean':
      return 'Boolean';
    case 'null':
      return 'Object';
  }
}

export function printTypeArguments({ arguments: given }: NamedType, scope: Scope): string {
  return given.length > 0 ? `<${given.map((type) => printType(type, scope)).join(', ')}>` : '';
}

export function printType(declared: Type, scope: Scope): string {
  const type = resolveType(declared, scope);
  switch (type.kind) {
    case 'scalar':
      return printScalarType(type, scope);
    case 'named':
      return scope.names.get(type.id)! + printTypeArguments(type, scope);
    case 'list':
      return `${type.label === 'Set' ? 'Set' : 'List'}<${printType(type.item, scope)}>`;
    case 'tuple':
      return 'List<Object>';
    case 'map':
      return `Map<String, ${printType(type.value, scope)}>`;
    case 'parameter':
      return spellClassName(type.name);
    case 'void':
      return 'Void';
    default:
      return 'Object';
  }
}

const componentNames = new WeakMap<Definition, Map<string, string>>();

export const ADDITIONAL = 'additionalProperties';

/** From a field's name to its component's. */
export function nameComponents(definition: ObjectDefinition): Map<string, string> {
  const known = componentNames.get(definition);
  if (known) return known;
  const claim = createNamer(definition.additional ? [ADDITIONAL] : []);
  const suggest = (name: string): string =>
    avoidKeyword(/^[a-z][A-Za-z0-9]*$/.test(name) ? name : toIdentifier(name, 'value'), ['build', 'builder']);
  // Jackson would merge a component with another field that has its name, so exact names are served first.
  const names = new Map(
    definition.fields
      .map(({ name }) => [name, suggest(name)] as const)
      .sort(([left, forLeft], [right, forRight]) => Number(left !== forLeft) - Number(right !== forRight))
      .map(([name, suggestion]) => [name, claim(suggestion)]),
  );
  componentNames.set(definition, names);
  return names;
}

/** The class and the accessor of each step along a path of fields. */
export function listAccessors(root: Type, path: Field[], scope: Scope): { owner: string; name: string }[] {
  return path.map((field, index) => {
    const { id } = resolveAlias(path[index - 1]?.type ?? root, scope.definitions) as NamedType;
    const definition = scope.definitions.get(id) as ObjectDefinition;
    return { owner: scope.names.get(id)!, name: nameComponents(definition).get(field.name)! };
  });
}

/** From the text of an enum's value to its constant's name. */
export function nameConstants({ values = [], scalar }: ScalarType): Map<string, string> {
  const claim = createNamer([], '_');
  const fits = (text: string): boolean =>
    scalar === 'string' || (scalar === 'integer' ? /^-?\d{1,18}$/ : /^-?\d[\d.e+-]*$/).test(text);
  const constants = new Map<string, string>();
  for (const { value, name } of values.slice(0, MAX_CONSTANTS)) {
    const text = formatText(value);
    if (value === null || constants.has(text) || !fits(text)) continue;
    const words = toAsciiWords((name ?? text).replace(/^-(?=\d)/, 'minus '));
    const spelled = /^[A-Za-z]/.test(words[0] ?? '') ? words : ['value', ...words];
    constants.set(text, claim(spelled.join('_').toUpperCase()));
  }
  return constants;
}
