/** A record for each object, a struct for each enum and a class for each union. */
import { formatText } from '../../json';
import { getFields, referTo } from '../../model/graph';
import type { Definition, ObjectDefinition, ScalarType, Type, UnionDefinition } from '../../model/types';
import { isAlwaysPresent } from '../definitions';
import { createNamer, toIdentifier } from '../printing/names';
import { findTags } from '../printing/variant-tags';
import { ADDITIONAL, createMemberNamer, escapeKeyword } from './names';
import { INDENT, invoke, printBlock, printCode, printSummary, quote } from './syntax';
import {
  getEnum,
  getProperties,
  isNullable,
  isValueType,
  printBareType,
  printScalarType,
  printType,
  resolve,
  type Property,
  type PrintContext,
} from './types';

/** An enum with no name is a plain scalar, so a comment lists its values. */
export function listValues(type: Type): string | undefined {
  const item = type.kind === 'list' ? type.item : type;
  const values = item.kind === 'scalar' ? item.values?.map(({ value }) => formatText(value)) : undefined;
  return values?.length ? `Values: ${values.join(', ')}.` : undefined;
}

/** Whether System.Text.Json's camel case gives the name on the wire. */
function followsNamingPolicy({ field, name }: Property): boolean {
  return /^[A-Z](?![A-Z])\w*$/.test(name) && name[0]!.toLowerCase() + name.slice(1) === field.name;
}

function printProperty(property: Property, context: PrintContext): string {
  const { field, name, clearable } = property;
  const required = isAlwaysPresent(field);
  const type = printType(field.type, context, !required);
  const sendsNull = required && isNullable(field.type, context.definitions);
  const condition = clearable ? 'WhenWritingDefault' : sendsNull && 'Never';
  // A required member that did not arrive has its type's default, which a caller may also mean to send.
  const mayMeanDefault =
    sendsNull || (required && (field.type.kind === 'parameter' || isValueType(field.type, context)));
  const init = mayMeanDefault ? 'init => field = this.Assign(value)' : 'init';
  const attributes = [
    ...(followsNamingPolicy(property) ? [] : [`JsonPropertyName(${quote(field.name)})`]),
    ...(condition ? [`JsonIgnore(Condition = JsonIgnoreCondition.${condition})`] : []),
  ];
  return [
    ...printSummary(field.type.description, listValues(field.type)),
    ...(attributes.length > 0 ? [`[${attributes.join(', ')}]`] : []),
    `public ${required ? 'required ' : ''}${clearable ? `Optional<${type}>` : type} ${name} { get; ${init}; }`,
  ].join('\n');
}

function printRecord(definition: ObjectDefinition, name: string, context: PrintContext): string {
  const members = [...getProperties(definition, context).values()].map((it) => printProperty(it, context));
  if (definition.additional)
    members.push(`[JsonExtensionData]\npublic Dictionary<string, object?>? ${ADDITIONAL} { get; init; }`);
  return printBlock(
    `public sealed record ${name} : ApiRecord`,
    members,
    members.some((it) => it.includes('\n')) ? '\n\n' : '\n',
  );
}

/** From each value, as text, to the name of its constant. */
export function nameConstants(
  definition: Definition,
  type: ScalarType,
  context: PrintContext,
): Map<string, string> {
  const claim = createMemberNamer(definition, context.names, 'Value');
  const texts = new Set(type.values!.flatMap(({ value }) => (value === null ? [] : [formatText(value)])));
  const valid = [...texts].filter((text) => type.scalar === 'string' || /^(-(?!0))?\d{1,9}$/.test(text));
  return new Map(valid.map((text) => [text, claim(text.replace(/^-(?=\d)/, 'Minus '))]));
}

function printEnum(definition: Definition, type: ScalarType, name: string, context: PrintContext): string {
  const valueType = printScalarType(type, context);
  const constants = [...nameConstants(definition, type, context)].map(
    ([text, constant]) =>
      `public static ${name} ${constant} => new(${type.scalar === 'string' ? quote(text) : text});`,
  );
  return `[JsonConverter(typeof(ApiEnumConverter<${name}, ${valueType}>))]
${printBlock(`public readonly record struct ${name}(${valueType} Value) : IApiEnum<${valueType}>`, [
  ...constants,
  '',
  `public override string ToString() => ${valueType === 'string' ? 'Value' : '$"{Value}"'};`,
])}`;
}

/** One constructor of a union. Variants of the same C# type share it. */
interface UnionCase {
  type: string;
  parameter: string;
  /** Positions among the union's variants. */
  indexes: number[];
}

/** A variant that is null or of any type has no case: the constructor that takes a `JsonElement` holds it. */
export function listCases({ variants }: UnionDefinition, context: PrintContext): UnionCase[] {
  const cases = new Map<string, UnionCase>();
  const claim = createNamer(['json']);
  for (const [index, variant] of variants.entries()) {
    const type = printBareType(variant.type, context);
    if (type === 'JsonNode') continue;
    const { kind } = resolve(variant.type, context.definitions);
    const word = { scalar: `${type} value`, list: 'list', tuple: 'list', map: 'map' }[kind as string] ?? type;
    // Constructors cannot differ only in the nullability of a reference.
    const key = type.replaceAll('?', '');
    if (!cases.has(key)) {
      const parameter = escapeKeyword(claim(toIdentifier(word.replace(/<.*/, ''), 'value')));
      cases.set(key, { type, parameter, indexes: [] });
    }
    cases.get(key)!.indexes.push(index);
  }
  return [...cases.values()];
}

function printUnion(union: UnionDefinition, name: string, context: PrintContext): string {
  const objects = union.variants.filter(({ type }) => getFields(type, context.definitions).length > 0);
  const isTagged = union.discriminator !== undefined || objects.length > 1;
  const selector = isTagged ? findTags({ ...union, variants: objects }, context.definitions) : undefined;
  const unknown = { type: 'JsonElement', parameter: 'json', indexes: [] };
  const constructors = [...listCases(union, context), unknown].flatMap(({ type, parameter, indexes }) => {
    const tags = indexes.flatMap((index) => selector?.tags[objects.indexOf(union.variants[index]!)] ?? []);
    const tag = tags.length > 0 && invoke('[ApiTag', ...[selector!.key, ...tags].map(quote));
    return [
      ...(tag ? [printCode([tag, ']'], INDENT)] : []),
      `public ${context.names.types.get(union.id)}(${type} ${parameter}) : base(${parameter}) { }`,
    ];
  });
  return `[JsonConverter(typeof(ApiUnionConverter))]\n${printBlock(`public sealed class ${name} : ApiUnion`, constructors)}`;
}

/** A type that is written out wherever it is used has no declaration. */
export function printDefinition(definition: Definition, context: PrintContext): string | undefined {
  const enumType = getEnum(definition);
  if (definition.kind === 'alias' && !enumType) return undefined;
  const name = printBareType(referTo(definition), context);
  const declaration =
    definition.kind === 'alias'
      ? printEnum(definition, enumType!, name, context)
      : definition.kind === 'union'
        ? printUnion(definition, name, context)
        : printRecord(definition, name, context);
  return [...printSummary(definition.description), declaration].join('\n');
}
