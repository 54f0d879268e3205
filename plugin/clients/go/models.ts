import { formatJson } from '../../json';
import { referTo } from '../../model/graph';
import type { Definition, ObjectDefinition, ScalarType, Type, UnionDefinition } from '../../model/types';
import type { Code } from '../printing/layout';
import { findTags } from '../printing/variant-tags';
import { align, printBlock, printComment, printLines, quote } from './layout';
import {
  ADDITIONAL,
  EXTRAS,
  getAdditionalType,
  getMembers,
  getValueType,
  listVariantFields,
  printNullable,
  UNKNOWN,
} from './structs';
import { getEnum, nameScalar, printType, toGoType, type PrintContext } from './types';

// What `encoding/json` takes for a key in a tag.
const TAG_KEY = /^(?!-$)[\p{L}\p{Nd}!#$%&()*+./:;<=>?@[\]^_{|}~ -]+$/u;

/** An enum with no name is a plain scalar in Go, so its comment lists the values. */
export function describeField(description: string | undefined, type: Type): string[] {
  const item = type.kind === 'list' ? type.item : type;
  const values = item.kind === 'scalar' ? item.values?.map(({ value }) => formatJson(value)) : undefined;
  return [
    ...printComment(description),
    ...printComment(values?.length ? `Values: ${values.join(', ')}.` : ''),
  ];
}

export function printStruct(name: string, rows: (string | string[])[]): Code {
  return rows.length === 0 ? `type ${name} struct{}` : printBlock(`type ${name} struct {`, align(rows));
}

function printDeclaredName({ id, parameters }: Definition, { names }: PrintContext): string {
  const list = parameters.map((name) => names.typeParameters.get(name)).join(', ');
  return names.types.get(id)! + (list && `[${list} any]`);
}

/** `runtime/structs.go` says what each tag means. */
function printTags(tags: Record<string, string>): string {
  const text = Object.entries(tags)
    .map(([name, value]) => `${name}:${quote(value)}`)
    .join(' ');
  return text.includes('`') ? quote(text) : `\`${text}\``;
}

function printJsonMethods(definition: Definition, context: PrintContext): Code[] {
  const receiver = printType(toGoType(referTo(definition), context), context);
  const marshal = definition.kind === 'union' ? 'marshalUnion' : 'marshalObject';
  return [
    printBlock(`func (v ${receiver}) MarshalJSON() ([]byte, error) {`, [`return ${marshal}(v)`]),
    printBlock(`func (v *${receiver}) UnmarshalJSON(data []byte) error {`, ['return unmarshalJSON(data, v)']),
  ];
}

function printObject(definition: ObjectDefinition, context: PrintContext): Code[] {
  const members = [...getMembers(definition, context).values()];
  const rows = members.flatMap((member) => {
    const { field, name, optional, clearable } = member;
    const type = (clearable ? printNullable : printType)(getValueType(member, context), context);
    const [key, option] = [field.name, optional ? ',omitzero' : ''];
    return [
      ...describeField(field.type.description, field.type),
      [name, type, printTags(TAG_KEY.test(key) ? { json: key + option } : { json: option, key })],
    ];
  });
  const additional = getAdditionalType(definition, context);
  if (additional) rows.push([ADDITIONAL, printType(additional, context), printTags({ holds: 'others' })]);
  rows.push([EXTRAS, EXTRAS, printTags({ holds: 'extras' })]);
  return [
    printStruct(printDeclaredName(definition, context), rows),
    ...printJsonMethods(definition, context),
  ];
}

function printUnion(union: UnionDefinition, context: PrintContext): Code[] {
  const selector = findTags(union, context.definitions);
  const variants = listVariantFields(union, context).map(({ name, type }, index) => {
    const when = selector?.tags[index]!.map((tag): [string, string] => [selector.key, tag]);
    return [
      name,
      printType(type, context),
      ...(when ? [printTags({ when: String(new URLSearchParams(when)) })] : []),
    ];
  });
  return [
    printStruct(printDeclaredName(union, context), [
      '// Only one of the fields is set.',
      ...variants,
      '// The JSON of a value that is none of the above.',
      [UNKNOWN, 'json.RawMessage', printTags({ holds: 'unknown' })],
    ]),
    ...printJsonMethods(union, context),
  ];
}

function printEnum({ id }: Definition, type: ScalarType, context: PrintContext): Code[] {
  const name = context.names.types.get(id)!;
  const rows = [...context.constants.get(id)!].map(([literal, constant]) => [constant, name, `= ${literal}`]);
  return [
    `type ${name} ${nameScalar(type)}`,
    ...(rows.length > 0 ? [printBlock('const (', align(rows), ')')] : []),
  ];
}

function printDeclarations(definition: Definition, context: PrintContext): Code[] {
  if (definition.kind === 'object') return printObject(definition, context);
  if (definition.kind === 'union') return printUnion(definition, context);
  const type = getEnum(definition);
  return type ? printEnum(definition, type, context) : [];
}

export function printModel(definition: Definition, context: PrintContext): Code[] {
  const [first, ...rest] = printDeclarations(definition, context);
  return first ? [printLines([...printComment(definition.description), first]), ...rest] : [];
}
