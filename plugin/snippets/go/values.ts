import { isJsonObject, type Json } from '../../json';
import type { Value } from '../plan';
import { toJson } from '../values';
import { printKeyed, printList, quote } from './layout';
import {
  ADDITIONAL,
  getAdditionalType,
  getMembers,
  getValueType,
  listVariantFields,
  printNullable,
} from './structs';
import { bind, printLiteral, printType, type GoType, type PrintContext } from './types';

const MAX_INT64 = 2n ** 63n - 1n;

function printJson(json: Json): string {
  if (json === null) return 'nil';
  if (Array.isArray(json)) return printList('[]any{', json.map(printJson));
  if (isJsonObject(json)) {
    return printKeyed(
      'map[string]any',
      Object.entries(json).map(([key, member]) => [quote(key), printJson(member)]),
    );
  }
  // An untyped constant would become an `int`, which these overflow.
  const huge =
    (typeof json === 'bigint' || typeof json === 'number') && (json > MAX_INT64 || json < -MAX_INT64);
  return huge ? `json.Number("${json}")` : printLiteral(json);
}

function printPointer(value: Value, element: GoType, context: PrintContext): string {
  const target = printValue(value, element, context);
  if (element.kind !== 'any' && element.kind !== 'pointer' && target.endsWith('}')) return `&${target}`;
  const type = printType(element, context);
  const constant = element.kind === 'named' && /^\p{L}/u.test(target) && !/^(true|false)$/.test(target);
  return type === 'string' || type === 'bool' || constant ? `ptr(${target})` : `ptr[${type}](${target})`;
}

/** Inside a slice or a map, a composite literal needs no type. */
function printElement(value: Value, element: GoType, context: PrintContext): string {
  const printed = printValue(value, element, context);
  const opening = `${printType(element, context)}{`;
  return printed.startsWith(opening) ? printed.slice(opening.length - 1) : printed;
}

function printMap(
  entries: [string, Value][],
  type: GoType & { element: GoType },
  context: PrintContext,
): string {
  return printKeyed(
    printType(type, context),
    entries.map(([key, member]) => [quote(key), printElement(member, type.element, context)]),
  );
}

function listKeyed(
  value: Value,
  type: GoType & { kind: 'named' },
  context: PrintContext,
): [string, string][] {
  const definition = context.definitions.get(type.id)!;
  const bindings = bind(definition, type.arguments);
  if (definition.kind === 'union' && value.kind === 'variant') {
    const variant = listVariantFields(definition, context, bindings)[value.index]!;
    return [[variant.name, printValue(value.value, variant.type, context)]];
  }
  if (definition.kind !== 'object' || value.kind !== 'object') return [];

  const members = getMembers(definition, context);
  const keyed: [string, string][] = [];
  const others = [...value.entries];
  for (const given of value.members) {
    const member = members.get(given.field.name);
    if (!member) {
      others.push([given.field.name, given.value]);
      continue;
    }
    const valueType = getValueType(member, context, bindings);
    const printed = printValue(given.value, valueType, context);
    const nullable =
      printed === 'nil' ? `${printNullable(valueType, context)}{Null: true}` : `notNull(${printed})`;
    keyed.push([member.name, member.clearable ? nullable : printed]);
  }
  const additional = getAdditionalType(definition, context, bindings);
  return additional?.kind === 'map' && others.length > 0
    ? [...keyed, [ADDITIONAL, printMap(others, additional, context)]]
    : keyed;
}

function printScalar({ value, type }: Value & { kind: 'scalar' }): string {
  const negative = type.format === 'uint64' && type.scalar === 'integer' && Number(value) < 0;
  return negative ? '0' : printLiteral(value);
}

export function printValue(value: Value, type: GoType, context: PrintContext): string {
  if (type.kind === 'any') return printJson(toJson(value));
  if (value.kind === 'null') {
    return type.kind === 'basic' || type.kind === 'named' ? `*new(${printType(type, context)})` : 'nil';
  }
  switch (type.kind) {
    case 'pointer':
      return printPointer(value, type.element, context);
    case 'slice': {
      const items = 'items' in value ? value.items : [];
      return printList(
        `${printType(type, context)}{`,
        items.map((item) => printElement(item, type.element, context)),
      );
    }
    case 'map':
      return printMap(value.kind === 'map' ? value.entries : [], type, context);
    case 'named':
      if (value.kind !== 'scalar')
        return printKeyed(printType(type, context), listKeyed(value, type, context));
      return context.constants.get(type.id)?.get(printScalar(value)) ?? printScalar(value);
    case 'basic':
      if (value.kind === 'file' && type.name === 'Upload') {
        return `Upload{Name: ${quote(value.name)}, Content: []byte(${quote(value.sample)})}`;
      }
      return value.kind === 'scalar' ? printScalar(value) : printJson(toJson(value));
  }
}
