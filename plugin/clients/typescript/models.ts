import { formatText } from '../../json';
import type { Conventions } from '../../model/api';
import { getFields, resolveAlias } from '../../model/graph';
import type { Definition, Definitions, Field, ScalarType, Type, Variant } from '../../model/types';
import { isAlwaysPresent, isDecimal } from '../definitions';
import type { Client, Value } from '../plan';
import { enclose, flatten, type Code } from '../printing/layout';
import { readValue, toJson } from '../values';
import type { Names } from './names';
import { printBlock, printData, printDoc, printKey, printObject, quote } from './syntax';

/** For one file. It notes the names that the file must import. */
export interface PrintContext {
  definitions: Definitions;
  conventions: Conventions;
  nameType: (id: string) => string;
  /** Gives a name of the runtime. */
  include: (name: string) => string;
  typeNames: ReadonlySet<string>;
  runtimeNames: ReadonlySet<string>;
}

const MAX_LINE_LENGTH = 100;

export function createPrintContext({ api, definitions }: Client, { types }: Names): PrintContext {
  const [typeNames, runtimeNames] = [new Set<string>(), new Set<string>()];
  const note = (names: Set<string>, name: string): string => {
    names.add(name);
    return name;
  };
  return {
    definitions,
    conventions: api.conventions,
    nameType: (id) => note(typeNames, types.get(id)!),
    include: (name) => note(runtimeNames, name),
    typeNames,
    runtimeNames,
  };
}

function listScalarChoices(type: ScalarType, { definitions, conventions, include }: PrintContext): string[] {
  if (type.values?.length) {
    const open = { ...type, values: undefined };
    return type.values.map(({ value }) => flatten(printData(toJson(readValue(value, open, definitions)))));
  }
  if (isDecimal(type, conventions)) return ['number', include('Decimal')];
  if (type.scalar !== 'integer') return [type.scalar];
  return /^u?int(8|16|32)$/.test(type.format ?? '') ? ['number'] : ['number', 'bigint'];
}

/** The members of the type as a union. Most types have one. */
function listChoices(type: Type, context: PrintContext): string[] {
  const listPresent = (): string[] => {
    switch (type.kind) {
      case 'scalar':
        return listScalarChoices(type, context);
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
  const type = context.conventions.nulls && !field.required ? { ...field.type, nullable: true } : field.type;
  return printDoc(type.description, field.deprecated) + printUnion(head, listChoices(type, context));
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

export function printValue(value: Value, context: Pick<Client, 'definitions'>): Code {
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
      return value.partial ? [literal, ' as never'] : literal;
    }
    case 'variant':
      return printValue(value.value, context);
    default:
      return printData(toJson(value));
  }
}
