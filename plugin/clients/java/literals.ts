import { formatJson, formatText, isJsonObject, type Json } from '../../json';
import type { ObjectDefinition, ScalarType, Type, UnionDefinition } from '../../model/types';
import { isClearable } from '../definitions';
import type { Value } from '../plan';
import { flattenValue } from '../printing/formats';
import type { Code } from '../printing/layout';
import { toJson } from '../values';
import {
  ADDITIONAL,
  nameComponents,
  nameConstants,
  nameScalar,
  printType,
  printTypeArguments,
  resolveType,
  type JavaContext,
} from './context';
import { chain, invoke, quote } from './syntax';
import { listPermitted, nameVariants } from './unions';

// A method holds 64 KB of code.
const MAX_VALUES = 1000;
// Nobody could read calls that are nested deeper, and the time that javac takes to infer their types doubles with each.
const MAX_DEPTH = 10;
const MAX_MAP_OF_ENTRIES = 10;

const FACTORIES = new Map([
  ['UUID', 'fromString'],
  ['LocalDate', 'parse'],
  ['OffsetDateTime', 'parse'],
  ['ApiDateTime', 'of'],
]);

export function printScalar(text: string, className: string, { refer }: JavaContext): string {
  if (className === 'Integer' || className === 'Boolean') return text;
  if (className === 'Long') return `${text}L`;
  if (className === 'Double') return /[.e]/.test(text) ? text : `${text}.0`;
  if (className.startsWith('Big')) return `new ${refer(className)}(${quote(text)})`;
  return FACTORIES.has(className)
    ? `${refer(className)}.${FACTORIES.get(className)}(${quote(text)})`
    : quote(text);
}

export function printBytes(text: string, { refer }: JavaContext): Code {
  return `${quote(text)}.getBytes(${/^[ -~]*$/.test(text) ? '' : `${refer('StandardCharsets')}.UTF_8`})`;
}

function printList(items: Code[], { refer }: JavaContext): Code {
  if (!items.includes('null')) return invoke(`${refer('List')}.of`, ...items);
  return invoke(
    items.length > 1 ? `${refer('Arrays')}.asList` : `${refer('Collections')}.singletonList`,
    ...items,
  );
}

/** `Map.of` takes no null and keeps no order, which JSON can do without but a URL cannot. */
function printMap(entries: [string, Code][], { refer }: JavaContext, ordered: boolean): Code {
  const fits = entries.length <= (ordered ? 1 : MAX_MAP_OF_ENTRIES);
  if (fits && entries.every(([, code]) => code !== 'null')) {
    return invoke(`${refer('Map')}.of`, ...entries.map(([key, code]) => [`${quote(key)}, `, code]));
  }
  const printEntry = ([key, code]: [string, Code]): Code =>
    invoke(
      code === 'null' ? `new ${refer('AbstractMap')}.SimpleEntry<>` : `${refer('Map')}.entry`,
      quote(key),
      code,
    );
  return invoke(`${refer('Json')}.object`, ...entries.map(printEntry));
}

function printJson(json: Json, context: JavaContext, ordered: boolean): Code {
  const printInner = (inner: Json): Code => printJson(inner, context, ordered);
  if (Array.isArray(json)) return printList(json.map(printInner), context);
  if (isJsonObject(json)) {
    return printMap(
      Object.entries(json).map(([key, member]) => [key, printInner(member)]),
      context,
      ordered,
    );
  }
  if (typeof json === 'string') return quote(json);
  const text = formatJson(json);
  if (/^(null|true|false|-?\d{1,9})$/.test(text)) return text;
  return printScalar(text, /^-?\d{1,18}$/.test(text) ? 'Long' : 'BigDecimal', context);
}

function printEnumOrScalar(text: string, declared: Type, type: ScalarType, context: JavaContext): Code {
  const resolved = resolveType(declared, context);
  const printLiteral = (): string =>
    printScalar(text, nameScalar(resolved.kind === 'scalar' ? resolved : type, context), context);
  if (resolved.kind !== 'named') return printLiteral();
  const [name, constant] = [context.referToModel(resolved.id), nameConstants(type).get(text)];
  return constant ? `${name}.${constant}` : `new ${name}(${printLiteral()})`;
}

/** A null in a field that a request may also leave out is sent only after `withNull`. */
function printObject(value: Value & { kind: 'object' }, context: JavaContext, ordered: boolean): Code {
  const definition = context.definitions.get(value.type.id) as ObjectDefinition;
  const name = context.referToModel(definition.id);
  const components = nameComponents(definition);
  if (components.size === 0 && !definition.additional)
    return `new ${name}${definition.parameters.length > 0 ? '<>' : ''}()`;
  const nulls = value.members.filter(
    (it) => it.value.kind === 'null' && isClearable(it.field, context.definitions),
  );
  return chain(`${name}.${printTypeArguments(value.type, context)}builder()`, [
    ...value.members
      .filter((it) => !nulls.includes(it))
      .map((it) => invoke(components.get(it.field.name)!, print(it.value, context, ordered))),
    ...(value.entries.length > 0 ? [invoke(ADDITIONAL, printEntries(value.entries, context, ordered))] : []),
    'build()',
    ...(nulls.length > 0 ? [invoke('withNull', ...nulls.map(({ field }) => quote(field.name)))] : []),
  ]);
}

function printEntries(entries: [string, Value][], context: JavaContext, ordered: boolean): Code {
  return printMap(
    entries.map(([key, member]) => [key, print(member, context, ordered)]),
    context,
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
      return quote(value.name);
    case 'list':
    case 'tuple': {
      const list = printList(
        value.items.map((item) => print(item, context, ordered)),
        context,
      );
      const type = resolveType(value.declared, context);
      return type.kind === 'list' && type.label === 'Set'
        ? invoke(`new ${context.refer('LinkedHashSet')}<>`, list)
        : list;
    }
    case 'map':
      return printEntries(value.entries, context, ordered);
    case 'object':
      return printObject(value, context, ordered);
    case 'variant': {
      const union = context.definitions.get(value.type.id) as UnionDefinition;
      const variant = print(value.value, context, ordered);
      if (listPermitted(union, context)) return variant;
      return invoke(
        `${context.referToModel(union.id)}.of${nameVariants(union, context)[value.index]}`,
        variant,
      );
    }
    case 'any':
      return printJson(value.json, context, ordered);
  }
}

function isDeeper(json: Json, depth: number): boolean {
  if (typeof json !== 'object' || json === null) return false;
  return depth === 0 || Object.values(json).some((member) => isDeeper(member, depth - 1));
}

/** `ordered` says whether the order of a map's entries shows on the wire. */
export function printValue(value: Value, context: JavaContext, ordered: boolean): Code {
  const json = toJson(value);
  if (!isDeeper(json, MAX_DEPTH) && flattenValue(value).length <= MAX_VALUES)
    return print(value, context, ordered);
  const type = `new ${context.refer('ParameterizedTypeReference')}<${printType(value.declared, context)}>() {}`;
  return invoke(`${context.refer('Json')}.read`, quote(formatJson(json)), type);
}
