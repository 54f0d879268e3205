import { isJsonObject, type Json } from '../../json';
import type { Value } from '../plan';
import { enclose, type Code } from '../printing/layout';
import { toJson } from '../values';
import { printKeyed, quote } from './layout';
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

function printJson(json: Json, context: PrintContext): Code {
  if (json === null) return 'nil';
  if (Array.isArray(json))
    return enclose(
      '[]any{',
      json.map((item) => printJson(item, context)),
      '}',
    );
  if (isJsonObject(json)) {
    return printKeyed(
      'map[string]any',
      Object.entries(json).map(([key, member]) => [quote(key), printJson(member, context)]),
    );
  }
  // An untyped constant would become an `int`, which these overflow.
  const huge =
    (typeof json === 'bigint' || typeof json === 'number') && (json > MAX_INT64 || json < -MAX_INT64);
  return huge ? `${context.qualifier}Decimal("${json}")` : printLiteral(json);
}

/** Whether `printValue` gives a composite literal. */
function isComposite(value: Value, type: GoType): boolean {
  if (value.kind === 'null' || type.kind === 'any' || type.kind === 'pointer') return false;
  return type.kind === 'runtime' ? type.name !== 'Decimal' : value.kind !== 'scalar';
}

/** A call of `Ptr` or `NotNull`, with the type where Go cannot infer it. */
function printWrapped(wrapper: string, value: Value, type: GoType, context: PrintContext): Code {
  const [printed, name] = [printValue(value, type, context), printType(type, context)];
  const isConstant = type.kind === 'named' && String(printed).startsWith(context.qualifier);
  const isInferred = isConstant || isComposite(value, type) || name === 'string' || name === 'bool';
  return [context.qualifier, wrapper, isInferred ? '(' : `[${name}](`, printed, ')'];
}

function printMap(entries: [string, Value][], element: GoType, label: string, context: PrintContext): Code {
  return printKeyed(
    label,
    entries.map(([key, member]) => [quote(key), printValue(member, element, context, '')]),
  );
}

function listKeyed(value: Value, type: GoType & { kind: 'named' }, context: PrintContext): [string, Code][] {
  const definition = context.definitions.get(type.id)!;
  const bindings = bind(definition, type.arguments);
  if (definition.kind === 'union' && value.kind === 'variant') {
    const variant = listVariantFields(definition, context, bindings)[value.index]!;
    return [[variant.name, printValue(value.value, variant.type, context)]];
  }
  if (definition.kind !== 'object' || value.kind !== 'object') return [];

  const members = getMembers(definition, context);
  const keyed = value.members.map(({ field, value: given }): [string, Code] => {
    const member = members.get(field.name)!;
    const valueType = getValueType(member, context, bindings);
    if (!member.clearable || valueType.kind !== 'pointer')
      return [member.name, printValue(given, valueType, context)];
    return given.kind === 'null'
      ? [member.name, `${printNullable(valueType, context)}{Null: true}`]
      : [member.name, printWrapped('NotNull', given, valueType.element, context)];
  });
  const others = getAdditionalType(definition, context, bindings);
  return others && value.entries.length > 0
    ? [...keyed, [ADDITIONAL, printMap(value.entries, others.element, printType(others, context), context)]]
    : keyed;
}

export function printUpload(
  sample: string,
  context: PrintContext,
  name?: string,
  label = `${context.qualifier}Upload`,
): Code {
  return printKeyed(label, [
    ['Name', name && quote(name)],
    ['Content', `[]byte(${quote(sample)})`],
  ]);
}

/** `label` stands before a composite literal. Inside a slice or a map, that needs none. */
export function printValue(
  value: Value,
  type: GoType,
  context: PrintContext,
  label = printType(type, context),
): Code {
  if (type.kind === 'any' || (value.kind === 'any' && type.kind !== 'pointer'))
    return printJson(toJson(value), context);
  if (value.kind === 'null') return 'element' in type ? 'nil' : `*new(${printType(type, context)})`;
  if (type.kind === 'pointer') {
    return isComposite(value, type.element)
      ? ['&', printValue(value, type.element, context)]
      : printWrapped('Ptr', value, type.element, context);
  }
  if (value.kind === 'file') return printUpload(value.sample, context, value.name, label);
  if (value.kind === 'scalar') {
    const text = quote(String(value.value));
    if (type.kind === 'runtime') return type.name === 'Decimal' ? text : printKeyed(label, [['Text', text]]);
    const isNegative =
      value.type.format === 'uint64' && value.type.scalar === 'integer' && Number(value.value) < 0;
    const literal = isNegative ? '0' : printLiteral(value.value);
    const constant = type.kind === 'named' && context.constants.get(type.id)?.get(literal);
    return constant ? context.qualifier + constant : literal;
  }
  if (type.kind === 'named') return printKeyed(label, listKeyed(value, type, context));
  const { element } = type as GoType & { element: GoType };
  return 'items' in value
    ? enclose(
        `${label}{`,
        value.items.map((item) => printValue(item, element, context, '')),
        '}',
      )
    : printMap('entries' in value ? value.entries : [], element, label, context);
}
