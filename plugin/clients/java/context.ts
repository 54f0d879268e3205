import { getOrCreate } from '../../cache';
import { formatText } from '../../json';
import { instantiate } from '../../model/graph';
import type {
  Definition,
  Definitions,
  NamedType,
  ObjectDefinition,
  ScalarType,
  Type,
} from '../../model/types';
import { findEnum } from '../definitions';
import type { Client } from '../plan';
import { listTypedFormats } from '../printing/formats';
import { createNamer, toAsciiWords, toIdentifier } from '../printing/names';
import { nameModels } from './class-names';
import { avoidKeyword, spellClassName } from './syntax';

/** The Java names of one API's types. */
export interface JavaTypes {
  definitions: Definitions;
  /** From a definition's id to its class. */
  names: Map<string, string>;
  /** From a string's format to its class. */
  formats: Map<string, string>;
}

/** What printing one file needs. */
export interface JavaContext extends JavaTypes {
  springBoot: Client['springBoot'];
  /** Imports a class of a library or of the runtime, and gives the name by which the file can refer to it. */
  refer: (name: string) => string;
  /** The same for a definition's class. */
  referToModel: (id: string) => string;
}

const FORMAT_CLASSES = { uuid: 'UUID', date: 'LocalDate', 'date-time': 'OffsetDateTime' };

// A class's initializer holds 64 KB of code.
const MAX_CONSTANTS = 2000;

export function nameJavaTypes(client: Client): JavaTypes {
  const typed = listTypedFormats(client);
  const classes = Object.entries(FORMAT_CLASSES).filter(([format]) => typed.has(format));
  return {
    definitions: client.definitions,
    names: nameModels(client.types.filter(hasClass)),
    formats: new Map([['date-time', 'ApiDateTime'], ...classes]),
  };
}

/** Java has no aliases, so all but enums are written out where they are used. */
export function hasClass(definition: Definition): boolean {
  return definition.kind !== 'alias' || findEnum(definition, ['string', 'integer', 'number']) !== undefined;
}

/** Follows aliases as far as a type that Java can name. */
export function resolveType(type: Type, context: JavaContext): Type {
  if (type.kind !== 'named' || hasClass(context.definitions.get(type.id)!)) return type;
  const alias = instantiate(type, context.definitions);
  return alias.kind === 'alias' ? resolveType(alias.type, context) : type;
}

/** The class's simple name. */
export function nameScalar({ scalar, format = '', label, values }: ScalarType, context: JavaContext): string {
  switch (scalar) {
    case 'string':
      return (values ? undefined : context.formats.get(format)) ?? 'String';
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

export function printTypeArguments({ arguments: given }: NamedType, context: JavaContext): string {
  return given.length > 0 ? `<${given.map((type) => printType(type, context)).join(', ')}>` : '';
}

export function printType(declared: Type, context: JavaContext): string {
  const type = resolveType(declared, context);
  switch (type.kind) {
    case 'scalar':
      return context.refer(nameScalar(type, context));
    case 'named':
      return context.referToModel(type.id) + printTypeArguments(type, context);
    case 'list':
      return `${context.refer(type.label === 'Set' ? 'Set' : 'List')}<${printType(type.item, context)}>`;
    case 'tuple':
      return `${context.refer('List')}<Object>`;
    case 'map':
      return `${context.refer('Map')}<String, ${printType(type.value, context)}>`;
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

/** Holds the nulls and the undeclared members that arrived. */
export const EXTRAS = 'jsonExtras';

const OWN_MEMBERS = ['build', 'builder', 'toBuilder', EXTRAS, 'toJsonMembers'];

/** From a field's name to its component's. */
export function nameComponents(definition: ObjectDefinition): Map<string, string> {
  return getOrCreate(componentNames, definition, () => {
    const claim = createNamer(definition.additional ? [ADDITIONAL] : []);
    const suggest = (name: string): string =>
      avoidKeyword(/^[a-z][A-Za-z0-9]*$/.test(name) ? name : toIdentifier(name, 'value'), OWN_MEMBERS);
    // Jackson would merge a component with another field that has its name, so fields that keep their name claim it first.
    const names = definition.fields.map(({ name }) => name);
    const ordered = new Set([...names.filter((name) => suggest(name) === name), ...names]);
    return new Map([...ordered].map((name) => [name, claim(suggest(name))]));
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
