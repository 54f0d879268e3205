import { formatJson, formatText, isJsonObject, type Json } from '../../json';
import type { ObjectDefinition, ScalarType, Type, UnionDefinition } from '../../model/types';
import { isClearable } from '../definitions';
import { flattenValue } from '../printing/formats';
import type { Value } from '../plan';
import { toJson } from '../values';
import { chain, invoke, type Code } from './layout';
import {
  ADDITIONAL,
  nameComponents,
  nameConstants,
  printScalarType,
  printType,
  printTypeArguments,
  resolveType,
  type JavaContext,
} from './context';
import { quote } from './syntax';
import { listPermitted, nameVariants } from './unions';

// With more fields, a reader cannot tell a constructor's arguments apart, and most would be null.
const MAX_POSITIONAL_FIELDS = 6;

// A method holds 64 KB of code.
const MAX_VALUES = 1000;

const MAX_MAP_OF_ENTRIES = 10;

export function needsBuilder({ fields }: ObjectDefinition): boolean {
  return fields.length > MAX_POSITIONAL_FIELDS;
}

export function printScalar(text: string, javaType: string): string {
  switch (javaType) {
    case 'Integer':
    case 'Boolean':
      return text;
    case 'Long':
      return `${text}L`;
    case 'Double':
      return /[.e]/.test(text) ? text : `${text}.0`;
    case 'BigDecimal':
    case 'BigInteger':
      return `new ${javaType}(${quote(text)})`;
    case 'UUID':
      return `UUID.fromString(${quote(text)})`;
    case 'LocalDate':
    case 'OffsetDateTime':
      return `${javaType}.parse(${quote(text)})`;
    default:
      return quote(text);
  }
}

function printList(items: Code[]): Code {
  if (!items.includes('null')) return invoke('List.of', ...items);
  return invoke(items.length > 1 ? 'Arrays.asList' : 'Collections.singletonList', ...items);
}

/** `Map.of` takes no null and keeps no order, which JSON can do without but a URL cannot. */
function printMap(entries: [string, Code][], ordered: boolean): Code {
  const fits = entries.length <= (ordered ? 1 : MAX_MAP_OF_ENTRIES);
  if (fits && entries.every(([, code]) => code !== 'null')) {
    return invoke('Map.of', ...entries.flatMap(([key, code]) => [quote(key), code]));
  }
  const printEntry = ([key, code]: [string, Code]): Code =>
    invoke(code === 'null' ? 'new AbstractMap.SimpleEntry<>' : 'Map.entry', quote(key), code);
  return invoke('Json.object', ...entries.map(printEntry));
}

function printJson(json: Json, ordered: boolean): Code {
  if (Array.isArray(json)) return printList(json.map((item) => printJson(item, ordered)));
  if (isJsonObject(json)) {
    return printMap(
      Object.entries(json).map(([key, member]) => [key, printJson(member, ordered)]),
      ordered,
    );
  }
  if (typeof json === 'string') return quote(json);
  const text = formatJson(json);
  if (/^(null|true|false|-?\d{1,9})$/.test(text)) return text;
  return printScalar(text, /^-?\d{1,18}$/.test(text) ? 'Long' : 'BigDecimal');
}

function printEnumOrScalar(text: string, declared: Type, type: ScalarType, context: JavaContext): Code {
  const resolved = resolveType(declared, context);
  const literal = printScalar(text, printScalarType(resolved.kind === 'scalar' ? resolved : type, context));
  if (resolved.kind !== 'named') return literal;
  const [name, constant] = [context.names.get(resolved.id)!, nameConstants(type).get(text)];
  return constant ? `${name}.${constant}` : `new ${name}(${literal})`;
}

/** A null in a field that a request may also leave out is sent only after `withNull`. */
function printObject(value: Value & { kind: 'object' }, context: JavaContext, ordered: boolean): Code {
  const nulls = value.members.filter(
    (it) => it.value.kind === 'null' && isClearable(it.field, context.definitions),
  );
  const members = value.members.filter((it) => !nulls.includes(it));
  const created = printCreation({ ...value, members }, context, ordered);
  if (nulls.length === 0) return created;
  return {
    kind: 'suffix',
    items: [created, invoke('withNull', ...nulls.map(({ field }) => quote(field.name)))],
  };
}

function printCreation(value: Value & { kind: 'object' }, context: JavaContext, ordered: boolean): Code {
  const definition = context.definitions.get(value.type.id) as ObjectDefinition;
  const name = context.names.get(definition.id)!;
  const components = nameComponents(definition);
  const given = new Map(
    value.members.map((member) => [
      components.get(member.field.name)!,
      print(member.value, context, ordered),
    ]),
  );
  if (value.entries.length > 0) given.set(ADDITIONAL, printEntries(value.entries, context, ordered));

  if (needsBuilder(definition)) {
    const setters = [...given].map(([component, code]) => invoke(component, code));
    return chain(`${name}.${printTypeArguments(value.type, context)}builder()`, [...setters, 'build()']);
  }
  const labels = definition.fields.map((field) => components.get(field.name)!);
  if (definition.additional) labels.push(ADDITIONAL);
  return {
    kind: 'call',
    head: `new ${name}${definition.parameters.length > 0 ? '<>' : ''}`,
    items: labels.map((label) => given.get(label) ?? 'null'),
    labels,
  };
}

function printEntries(entries: [string, Value][], context: JavaContext, ordered: boolean): Code {
  return printMap(
    entries.map(([key, member]) => [key, print(member, context, ordered)]),
    ordered,
  );
}

function print(value: Value, context: JavaContext, ordered: boolean): Code {
  switch (value.kind) {
    case 'null':
      return 'null';
    case 'scalar':
      return printEnumOrScalar(formatText(value.value), value.declared, value.type, context);
    case 'file':
      return invoke('MultipartWriter.textFile', quote(value.name), quote(value.sample));
    case 'list':
    case 'tuple': {
      const list = printList(value.items.map((item) => print(item, context, ordered)));
      const type = resolveType(value.declared, context);
      return type.kind === 'list' && type.label === 'Set' ? invoke('new LinkedHashSet<>', list) : list;
    }
    case 'map':
      return printEntries(value.entries, context, ordered);
    case 'object':
      return printObject(value, context, ordered);
    case 'variant': {
      const union = context.definitions.get(value.type.id) as UnionDefinition;
      const variant = print(value.value, context, ordered);
      if (listPermitted(union, context)) return variant;
      return invoke(`${context.names.get(union.id)}.of${nameVariants(union, context)[value.index]}`, variant);
    }
    case 'any':
      return printJson(value.json, ordered);
  }
}

/** `ordered` says whether the order of a map's entries shows on the wire. */
export function printValue(value: Value, context: JavaContext, ordered: boolean): Code {
  if (flattenValue(value).length <= MAX_VALUES) return print(value, context, ordered);
  const type = `new TypeReference<${printType(value.declared, context)}>() {}`;
  return invoke('Json.MAPPER.convertValue', invoke('Json.parse', quote(formatJson(toJson(value)))), type);
}
