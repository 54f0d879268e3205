/** Example values as C# expressions. They are target-typed, as `new()` and `[]` are. */
import { formatJson, formatText, type Json } from '../../json';
import type { NamedType, ObjectDefinition, ScalarType, UnionDefinition } from '../../model/types';
import { isAlwaysPresent } from '../definitions';
import { enclose, type Code } from '../printing/layout';
import type { Value } from '../plan';
import { toJson } from '../values';
import { listCases, nameConstants } from './models';
import { ADDITIONAL } from './names';
import { initialize, invoke, quote } from './syntax';
import {
  getEnum,
  getProperties,
  isNullable,
  printScalarType,
  printTypeName,
  resolve,
  type PrintContext,
} from './types';

function quoteJson(json: Json): string {
  const text = formatJson(json);
  return /^[[{].*"/.test(text) && !/"""|[\p{C}\p{Zl}\p{Zp}]/u.test(text) ? `"""${text}"""` : quote(text);
}

/** A `JsonNode`, which a string, a small number and a boolean convert to. */
function printNode(json: Json): Code {
  if (typeof json === 'string') return quote(json);
  const text = formatJson(json);
  return /^(null|true|false|-?\d{1,9}(\.\d+)?)$/.test(text)
    ? text
    : invoke('JsonNode.Parse', quoteJson(json));
}

export function printBytes(text: string): string {
  return `${quote(text)}u8.ToArray()`;
}

function printScalar(
  value: string | number | bigint | boolean,
  type: ScalarType,
  context: PrintContext,
): string {
  const [name, text] = [printScalarType(type, context), formatText(value)];
  if (type.scalar === 'string')
    return /^(string|ApiDateTime)$/.test(name) ? quote(text) : `${name}.Parse(${quote(text)})`;
  if (name === 'ApiNumber')
    return /^-?\d{1,14}(\.\d{1,14})?$/.test(text)
      ? text.replace(/\..*/, '$&m')
      : `ApiNumber.Parse("${text}")`;
  if (name === 'ulong') return `${text.replace('-', '')}UL`;
  return name === 'double' && /^-?\d{10,}$/.test(text) ? `${text}d` : text;
}

function printEnumValue(value: Value & { kind: 'scalar' }, { id }: NamedType, context: PrintContext): string {
  const definition = context.definitions.get(id)!;
  const constant = nameConstants(definition, getEnum(definition)!, context).get(formatText(value.value));
  return constant
    ? `${printTypeName(id, context)}.${constant}`
    : `new(${printScalar(value.value, getEnum(definition)!, context)})`;
}

function printEntries(entries: [string, Code][]): Code {
  return initialize(
    'new()',
    entries.map(([key, code]) => [`[${quote(key)}] = `, code]),
  );
}

function printObject(value: Value & { kind: 'object' }, context: PrintContext): Code {
  const definition = context.definitions.get(value.type.id) as ObjectDefinition;
  const members = [...getProperties(definition, context).values()].flatMap(
    ({ field, name, clearable }): Code[] => {
      const member = value.members.find((it) => it.field.name === field.name)?.value;
      // Required fields that form a cycle have no example.
      if (!member) return isAlwaysPresent(field) ? [`${name} = default!`] : [];
      if (clearable && member.kind === 'null') return [`${name} = null`];
      const code = printValue(member, context);
      // C# applies only one implicit conversion, and none to `new()`.
      const converts =
        member.kind === 'scalar' &&
        !String(code).startsWith('new') &&
        !printScalarType(member.type, context).startsWith('Api');
      return [[`${name} = `, clearable && !converts ? ['new(', code, ')'] : code]];
    },
  );
  if (value.entries.length === 0) return initialize('new()', members);
  const entries = printEntries(value.entries.map(([key, member]) => [key, printNode(toJson(member))]));
  return initialize('new()', [...members, [`${ADDITIONAL} = `, entries]]);
}

function printVariant(value: Value & { kind: 'variant' }, context: PrintContext): Code {
  const union = context.definitions.get(value.type.id) as UnionDefinition;
  const found = listCases(union, context).find(({ indexes }) => indexes.includes(value.index));
  return found && toJson(value) !== null
    ? [`new(${found.parameter}: `, printValue(value.value, context), ')']
    : ['new(', invoke('JsonElement.Parse', quoteJson(toJson(value))), ')'];
}

export function printValue(value: Value, context: PrintContext): Code {
  switch (value.kind) {
    case 'null':
      return isNullable(value.declared, context.definitions) ? 'null' : 'default!';
    case 'scalar': {
      const type = resolve(value.declared, context.definitions);
      return type.kind === 'named'
        ? printEnumValue(value, type, context)
        : printScalar(value.value, value.type, context);
    }
    case 'file':
      // Inside JSON, a file is a string.
      return quote(value.name);
    case 'list':
      return enclose(
        '[',
        value.items.map((item) => printValue(item, context)),
        ']',
      );
    case 'tuple':
      return enclose('[', value.items.map(toJson).map(printNode), ']');
    case 'map':
      return printEntries(value.entries.map(([key, member]) => [key, printValue(member, context)]));
    case 'object':
      return printObject(value, context);
    case 'variant':
      return printVariant(value, context);
    case 'any':
      return printNode(value.json);
  }
}
