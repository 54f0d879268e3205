import { formatJson } from '../../json';
import { referTo } from '../../model/graph';
import type { Definition, ObjectDefinition, ScalarType, Type, UnionDefinition } from '../../model/types';
import { printOnce } from '../printing/print-once';
import type { Block } from '../printing/support';
import { findTags } from '../printing/variant-tags';
import { toBlock } from './file';
import { align, printBlock, printComment, quote } from './layout';
import {
  ADDITIONAL,
  getAdditionalType,
  getMembers,
  getValueType,
  listVariantFields,
  printNullable,
  UNKNOWN,
} from './structs';
import { getEnum, nameScalar, printType, toGoType, type PrintContext } from './types';

/** An enum with no name is a plain scalar in Go, so its comment lists the values. */
export function describeField(description: string | undefined, type: Type): string[] {
  const item = type.kind === 'list' ? type.item : type;
  const values = item.kind === 'scalar' ? item.values?.map(({ value }) => formatJson(value)) : undefined;
  return [
    ...printComment(description),
    ...printComment(values?.length ? `Values: ${values.join(', ')}.` : ''),
  ];
}

export function printStruct(name: string, rows: (string | string[])[]): string {
  return rows.length === 0 ? `type ${name} struct{}` : printBlock(`type ${name} struct {`, align(rows));
}

function printDeclaredName({ id, parameters }: Definition, { names }: PrintContext): string {
  const list = parameters.map((name) => names.typeParameters.get(name)).join(', ');
  return names.types.get(id)! + (list && `[${list} any]`);
}

function printJsonMethods(
  definition: Definition,
  writing: string[],
  reading: string[],
  context: PrintContext,
): string[] {
  const receiver = printType(toGoType(referTo(definition), context), context);
  return [
    printBlock(`func (v ${receiver}) MarshalJSON() ([]byte, error) {`, writing),
    printBlock(`func (v *${receiver}) UnmarshalJSON(data []byte) error {`, [
      `*v = ${receiver}{}`,
      ...reading,
    ]),
  ];
}

function printObject(definition: ObjectDefinition, context: PrintContext): string[] {
  const members = getMembers(definition, context);
  const rows = [...members.values()].flatMap((member) => {
    const { field, name, optional, clearable } = member;
    const type = (clearable ? printNullable : printType)(getValueType(member, context), context);
    return [
      ...describeField(field.type.description, field.type),
      [name, type, `\`json:"${field.name}${optional ? ',omitzero' : ''}"\``],
    ];
  });
  const name = printDeclaredName(definition, context);
  const additional = getAdditionalType(definition, context);
  if (!additional) return [printStruct(name, rows)];

  const untagged = definition.fields.filter((field) => !members.has(field.name)).map((field) => field.name);
  const plain = `type plain ${printType(toGoType(referTo(definition), context), context)}`;
  return [
    printStruct(name, [
      ...rows,
      ...printComment(
        untagged.length > 0 ? `Holds these, which no struct tag can name: ${untagged.join(' ')}` : '',
      ),
      [ADDITIONAL, printType(additional, context), '`json:"-"`'],
    ]),
    ...printJsonMethods(
      definition,
      [plain, `return marshalOpen(plain(v), v.${ADDITIONAL})`],
      [plain, `return unmarshalOpen(data, (*plain)(v), &v.${ADDITIONAL})`],
      context,
    ),
  ];
}

function printUnion(union: UnionDefinition, context: PrintContext): string[] {
  const variants = listVariantFields(union, context);
  const selector = findTags(union, context.definitions);
  const writing = [
    'switch {',
    ...variants.flatMap(({ name }) => [`case v.${name} != nil:`, `\treturn marshalJSON(v.${name})`]),
    '}',
    `return marshalJSON(v.${UNKNOWN})`,
  ];
  const selecting = selector && [
    `switch readTag(data, ${quote(selector.key)}) {`,
    ...variants.flatMap(({ name }, index) => [
      `case ${selector.tags[index]!.map(quote).join(', ')}:`,
      `\treturn unmarshalJSON(data, &v.${name})`,
    ]),
    '}',
  ];
  const guessing = `return unmarshalVariant(data, &v.${UNKNOWN}, ${variants.map(({ name }) => `&v.${name}`).join(', ')})`;
  const keeping = `return v.${UNKNOWN}.UnmarshalJSON(data)`;
  return [
    printStruct(printDeclaredName(union, context), [
      '// Only one of the fields is set.',
      ...variants.map(({ name, type }) => [name, printType(type, context)]),
      '// The JSON of a value that is none of the above.',
      [UNKNOWN, 'json.RawMessage'],
    ]),
    ...printJsonMethods(
      union,
      writing,
      [...(selecting ?? []), union.discriminator === undefined ? guessing : keeping],
      context,
    ),
  ];
}

function printEnum({ id }: Definition, type: ScalarType, context: PrintContext): string[] {
  const name = context.names.types.get(id)!;
  const rows = [...context.constants.get(id)!].map(([literal, constant]) => [constant, name, `= ${literal}`]);
  return [
    `type ${name} ${nameScalar(type)}`,
    ...(rows.length > 0 ? [printBlock('const (', align(rows), ')')] : []),
  ];
}

function printDeclarations(definition: Definition, context: PrintContext): string[] {
  if (definition.kind === 'object') return printObject(definition, context);
  if (definition.kind === 'union') return printUnion(definition, context);
  const type = getEnum(definition);
  return type ? printEnum(definition, type, context) : [];
}

/** Prints each definition only once for an API. */
export function createModelPrinter(context: PrintContext): (types: Definition[]) => Block[] {
  const print = printOnce((definition) => {
    const text = printDeclarations(definition, context).join('\n\n');
    return text ? [toBlock([...printComment(definition.description), text].join('\n'))] : [];
  });
  return (types) => types.flatMap(print);
}
