/** The names and types that OpenAPI Generator's `java` generator gives, with the library `restclient`. */
import type { Operation } from '../../../model/api';
import { resolveAlias } from '../../../model/graph';
import type { Definitions, NamedType, ScalarType, Type } from '../../../model/types';
import { capitalize } from '../../../words';
import { hasClass } from '../context';
import { avoidKeyword } from '../syntax';

// The generator reserves these names as well as Java's keywords.
const RESERVED = 'object list file apiclient apiexception apiresponse configuration stringutil'.split(' ');

const STRING_FORMATS = new Map([
  ['binary', 'File'],
  ['byte', 'byte[]'],
  ['date', 'LocalDate'],
  ['date-time', 'OffsetDateTime'],
  ['uri', 'URI'],
  ['uuid', 'UUID'],
]);

/** The JDK classes that the generator uses and our own models do not. */
export const GENERATOR_ONLY_CLASSES = new Map([
  ['File', 'java.io.File'],
  ['URI', 'java.net.URI'],
]);

function camelize(text: string): string {
  return text
    .replace(/[[(.\-| /\\:]/g, '_')
    .replace(/\W/g, '')
    .split('_')
    .map(capitalize)
    .join('');
}

function isReserved(name: string): boolean {
  const lower = name.toLowerCase();
  return (
    RESERVED.includes(lower) ||
    (avoidKeyword(lower) !== lower && !/^(clone|equals|finalize|notify|wait)$/.test(lower))
  );
}

export function nameModel(schemaName: string): string {
  const name = camelize(schemaName);
  return isReserved(name) || !/^[A-Z]/.test(name) ? `Model${name}` : name;
}

export function nameApi({ tags: [tag = ''] }: Operation): string {
  const name = camelize(tag) || 'Default';
  return `${/^\d/.test(name) ? 'Class' : ''}${name}Api`;
}

export function nameMethod({ operationId, path, method }: Operation): string {
  const name = camelize(operationId || `${path === '/' ? 'root' : path}_${method.toLowerCase()}`);
  return isReserved(name) || !/^[A-Z]/.test(name) ? `call${name}` : name[0]!.toLowerCase() + name.slice(1);
}

function nameScalar({ scalar, format = '' }: ScalarType): string {
  if (scalar === 'string') return STRING_FORMATS.get(format) ?? 'String';
  if (scalar === 'integer') return format === 'int64' ? 'Long' : 'Integer';
  if (scalar === 'number')
    return format === 'float' || format === 'double' ? capitalize(format) : 'BigDecimal';
  return scalar === 'boolean' ? 'Boolean' : 'Object';
}

export interface Naming {
  definitions: Definitions;
  /** The class of a generic, where its instance is to keep its arguments and not be the flat model. */
  nameGeneric?: (type: NamedType) => string;
  /** What the generator calls a schema that stands inline here. */
  inline?: string;
}

export function nameType(type: Type, naming: Naming): string {
  const { definitions, nameGeneric, inline = 'Object' } = naming;
  const nameInner = (inner: Type, suffix: string): string =>
    nameType(inner, { ...naming, inline: naming.inline && naming.inline + suffix });
  switch (type.kind) {
    case 'scalar':
      return nameScalar(type);
    case 'list':
      return `${type.label === 'Set' || type.constraints?.uniqueItems ? 'Set' : 'List'}<${nameInner(type.item, 'Inner')}>`;
    case 'map':
      return `Map<String, ${nameInner(type.value, 'Value')}>`;
    case 'parameter':
      return type.name;
    case 'void':
      return 'Void';
    case 'named': {
      const definition = definitions.get(type.id)!;
      if (!hasClass(definition)) return nameType(resolveAlias(type, definitions), naming);
      if (nameGeneric && type.arguments.length > 0) {
        return `${nameGeneric(type)}<${type.arguments.map((it) => nameType(it, naming)).join(', ')}>`;
      }
      const schemaName = type.origin ? type.origin.schemaName : definition.schemaName;
      return schemaName === undefined ? inline : nameModel(schemaName);
    }
    default:
      return 'Object';
  }
}
