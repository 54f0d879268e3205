import { formatText, isJsonObject, type Json } from '../../json';
import { getFields, resolveAlias } from '../../model/graph';
import type { Definition, Definitions, Field, ScalarType, Type, Variant } from '../../model/types';
import { isAlwaysPresent } from '../definitions';
import { enclose, flatten, surround, type Code } from '../printing/layout';
import type { Value } from '../plan';
import { readValue, toJson } from '../values';
import { printBlock, printDoc, printKey, printMember, quote } from './syntax';

export interface PrintContext {
  definitions: Definitions;
  /** A definition's name in code. Asking for it counts as a use, for a file's imports. */
  nameType: (id: string) => string;
}

const MAX_LINE_LENGTH = 100;

export function printObject(members: [key: string, value: Code][]): Code {
  return enclose(
    '{',
    members.map(([key, value]) => surround(printMember(key, ''), value)),
    '}',
    true,
  );
}

function printJson(json: Json): Code {
  if (typeof json === 'string') return quote(json);
  if (typeof json === 'bigint') return `${json}n`;
  if (Array.isArray(json)) return enclose('[', json.map(printJson), ']');
  if (!isJsonObject(json)) return String(json);
  return printObject(Object.entries(json).map(([key, member]) => [key, printJson(member)]));
}

function listScalarChoices(type: ScalarType, definitions: Definitions): string[] {
  if (type.values?.length) {
    const open = { ...type, values: undefined };
    return type.values.map(({ value }) => flatten(printJson(toJson(readValue(value, open, definitions)))));
  }
  if (type.scalar !== 'integer') return [type.scalar];
  return /^u?int(8|16|32)$/.test(type.format ?? '') ? ['number'] : ['number', 'bigint'];
}

/** The members of the type as a union. Most types have one. */
function listChoices(type: Type, context: PrintContext): string[] {
  const listPresent = (): string[] => {
    switch (type.kind) {
      case 'scalar':
        return listScalarChoices(type, context.definitions);
      case 'named': {
        const typeArguments = type.arguments.map((argument) => printType(argument, context));
        return [
          context.nameType(type.id) + (typeArguments.length > 0 ? `<${typeArguments.join(', ')}>` : ''),
        ];
      }
      case 'list': {
        const item = listChoices(type.item, context);
        return [item.length > 1 ? `(${item.join(' | ')})[]` : `${item[0]}[]`];
      }
      case 'tuple':
        return [`[${type.items.map((item) => printType(item, context)).join(', ')}]`];
      case 'map':
        // Unlike `Record`, this may stand in a union that it holds.
        return [`{ [key: string]: ${printType(type.value, context)} }`];
      case 'parameter':
        return [type.name];
      case 'void':
        return ['null'];
      default:
        return ['unknown'];
    }
  };
  const present = listPresent();
  return [...new Set(type.nullable && present[0] !== 'unknown' ? [...present, 'null'] : present)];
}

export function printType(type: Type, context: PrintContext): string {
  return listChoices(type, context).join(' | ');
}

function printUnion(head: string, choices: string[]): string {
  const line = `${head} ${choices.join(' | ')};`;
  if (line.length <= MAX_LINE_LENGTH || choices.length === 1) return line;
  return `${head}${choices.map((choice) => `\n  | ${choice}`).join('')};`;
}

function printField(field: Field, context: PrintContext): string {
  const head = `${printKey(field.name)}${isAlwaysPresent(field) ? '' : '?'}:`;
  return (
    printDoc(field.type.description, field.deprecated) + printUnion(head, listChoices(field.type, context))
  );
}

/** Where the variant's own type leaves its discriminator open, this narrows it, so that a `switch` on it works. */
function printVariant(
  { type, values }: Variant,
  discriminator: string | undefined,
  context: PrintContext,
): string[] {
  const choices = listChoices(type, context);
  const field = getFields(type, context.definitions).find(({ name }) => name === discriminator);
  const tag = field && resolveAlias(field.type, context.definitions);
  if (!field || choices.length > 1 || tag?.kind !== 'scalar' || tag.scalar !== 'string') return choices;
  const allowed = tag.values?.map(({ value }) => formatText(value));
  if (allowed && (allowed.length === 1 || !values.every((value) => allowed.includes(value)))) return choices;
  return [`(${choices[0]} & { ${printKey(field.name)}: ${values.map(quote).join(' | ')} })`];
}

export function printDefinition(definition: Definition, context: PrintContext): string {
  const { id, parameters, description, deprecated } = definition;
  const name = context.nameType(id) + (parameters.length > 0 ? `<${parameters.join(', ')}>` : '');
  const doc = printDoc(description, deprecated);
  if (definition.kind === 'object') {
    const { fields, additional } = definition;
    const lines = fields.map((field) => printField(field, context));
    // An index signature must allow the type of every field too.
    if (additional)
      lines.push(`[key: string]: ${fields.length > 0 ? 'unknown' : printType(additional, context)};`);
    return doc + printBlock(`export interface ${name}`, lines);
  }
  const choices =
    definition.kind === 'alias'
      ? listChoices(definition.type, context)
      : definition.variants.flatMap((variant) => printVariant(variant, definition.discriminator, context));
  return doc + printUnion(`export type ${name} =`, [...new Set(choices)]);
}

export function printValue(value: Value, context: PrintContext): Code {
  const printEntry = ([key, member]: [string, Value]): [string, Code] => [key, printValue(member, context)];
  switch (value.kind) {
    case 'list':
    case 'tuple':
      if (value.kind === 'tuple' && value.items.length === 0) return '[] as never';
      return enclose(
        '[',
        value.items.map((item) => printValue(item, context)),
        ']',
      );
    case 'map':
      return printObject(value.entries.map(printEntry));
    case 'object': {
      // A literal that leaves out a field such as `toString` inherits a function there, and so does not fit.
      const inherited = getFields(value.type, context.definitions)
        .filter(({ name }) => name in {} && !value.members.some(({ field }) => field.name === name))
        .map(({ name }): [string, Code] => [name, 'undefined']);
      const members = value.members.map((member) => printEntry([member.field.name, member.value]));
      const literal = printObject([...members, ...inherited, ...value.entries.map(printEntry)]);
      return value.partial ? surround('', literal, ' as never') : literal;
    }
    case 'variant':
      return printValue(value.value, context);
    default:
      return printJson(toJson(value));
  }
}
