import { formatText } from '../../json';
import { getFields, referTo, resolveAlias } from '../../model/graph';
import { flattenType } from '../../model/type-expression';
import type { Type, UnionDefinition, Variant } from '../../model/types';
import { isAlwaysPresent } from '../definitions';
import { createNamer } from '../printing/names';
import { invoke, layOut, printBlock, printMethod } from './layout';
import { printType, type JavaContext } from './context';
import { adaptToJackson } from './spring-boot';
import { quote, spellClassName } from './syntax';

const SCALAR_TESTS = {
  string: 'isTextual',
  integer: 'isIntegralNumber',
  number: 'isNumber',
  boolean: 'isBoolean',
  null: 'isNull',
};

// A few members tell variants apart, and a test of dozens could not be read.
const MAX_TESTED_FIELDS = 6;

/** The ids of the records that implement the union, if it can be a sealed interface. */
export function listPermitted(union: UnionDefinition, { definitions }: JavaContext): string[] | undefined {
  if (!union.discriminator || union.parameters.length > 0) return undefined;
  const ids = union.variants.flatMap((variant) => {
    const type = resolveAlias(variant.type, definitions);
    const tagged = getFields(type, definitions).some(({ name }) => name === union.discriminator);
    return type.kind === 'named' && type.arguments.length === 0 && tagged ? [type.id] : [];
  });
  return new Set(ids).size === union.variants.length ? ids : undefined;
}

/** What follows `of` and `as` in the methods for each variant. */
export function nameVariants({ variants }: UnionDefinition, context: JavaContext): string[] {
  const claim = createNamer();
  return variants.map(({ type }) => claim(spellClassName(printType(type, context).replace(/<.*/, ''))));
}

function printInterface(union: UnionDefinition, permitted: string[], context: JavaContext): string {
  const name = context.names.get(union.id)!;
  const records = permitted.map((id) => context.names.get(id)!);
  const subtypes = union.variants.map(({ values }, index) => {
    const tags = values.map(quote).join(', ');
    const names = values.length > 1 ? `names = {${tags}}` : `name = ${tags}`;
    return `  @JsonSubTypes.Type(value = ${records[index]}.class, ${names})`;
  });
  const typeInfo = invoke(
    '@JsonTypeInfo',
    'use = JsonTypeInfo.Id.NAME',
    'include = JsonTypeInfo.As.EXISTING_PROPERTY',
    `property = ${quote(union.discriminator!)}`,
    'visible = true',
    `defaultImpl = ${name}.Unknown.class`,
  );
  const permits = [...records, `${name}.Unknown`];
  const line = `public sealed interface ${name} permits ${permits.join(', ')}`;
  const head =
    line.length < 96 ? line : `public sealed interface ${name}\n    permits ${permits.join(',\n        ')}`;
  return printBlock(`${layOut(typeInfo)}\n@JsonSubTypes({\n${subtypes.join(',\n')}\n})\n${head}`, [
    `/** A variant that the API gained after this code was written. */
record Unknown(@JsonAnyGetter @JsonAnySetter Map<String, Object> members)
    implements ${name} {}`,
  ]);
}

function testText(name: string, texts: string[], { springBoot }: JavaContext): string {
  const text = `json.path(${quote(name)})${adaptToJackson('.asText()', springBoot)}`;
  return texts.length === 1
    ? `${text}.equals(${quote(texts[0]!)})`
    : `List.of(${texts.map(quote).join(', ')}).contains(${text})`;
}

function listFieldTests(type: Type, context: JavaContext): string[] {
  const { definitions } = context;
  const tests = getFields(type, definitions)
    .filter(isAlwaysPresent)
    .map((field) => {
      const member = resolveAlias(field.type, definitions);
      const [only, other] = (member.kind === 'scalar' && member.values) || [];
      return only && !other
        ? testText(field.name, [formatText(only.value)], context)
        : `json.has(${quote(field.name)})`;
    });
  // A constant tells more than a member's presence.
  return tests.sort(
    (left, right) => Number(left.startsWith('json.has')) - Number(right.startsWith('json.has')),
  );
}

/** The Java conditions that the JSON of this variant meets. */
function listTests(variant: Variant, { discriminator }: UnionDefinition, context: JavaContext): string[] {
  if (discriminator !== undefined) return [testText(discriminator, variant.values, context)];
  const type = resolveAlias(variant.type, context.definitions);
  if (type.kind === 'scalar')
    return [adaptToJackson(`json.${SCALAR_TESTS[type.scalar]}()`, context.springBoot)];
  if (type.kind === 'list' || type.kind === 'tuple') return ['json.isArray()'];
  if (type.kind !== 'named' && type.kind !== 'map') return [];
  const tests = listFieldTests(type, context).slice(0, MAX_TESTED_FIELDS);
  return tests.length > 0 ? tests : ['json.isObject()'];
}

function printReader(variant: Variant, suffix: string, union: UnionDefinition, context: JavaContext): string {
  const type = printType(variant.type, context);
  // A type parameter is erased, so the caller has to say what it stands for.
  const erased = flattenType(variant.type).some(({ kind }) => kind === 'parameter');
  const token = erased ? 'type' : type.includes('<') ? `new TypeReference<${type}>() {}` : `${type}.class`;
  const read = `Json.convert(json, ${token})`;
  const tests = listTests(variant, union, context);
  const line = `return ${tests.join(' && ')} ? ${read} : Optional.empty();`;
  const broken = `return ${tests.join('\n        && ')}\n    ? ${read}\n    : Optional.empty();`;
  return printMethod(`public Optional<${type}> as${suffix}`, erased ? [`TypeReference<${type}> type`] : [], [
    tests.length === 0 ? `return ${read};` : line.length < 92 ? line : broken,
  ]);
}

/** A record that keeps the JSON as it came, since more than one variant may fit it, or none. */
function printJsonRecord(union: UnionDefinition, context: JavaContext): string {
  const self = printType(referTo(union), context);
  const name = context.names.get(union.id)!;
  const parameters = self.slice(name.length);
  const suffixes = nameVariants(union, context);
  const methods = union.variants.flatMap((variant, index) => [
    printMethod(
      `public static ${parameters && `${parameters} `}${self} of${suffixes[index]}`,
      [`${printType(variant.type, context)} value`],
      [`return new ${name}${parameters && '<>'}(Json.MAPPER.valueToTree(value));`],
    ),
    printReader(variant, suffixes[index]!, union, context),
  ]);
  return printBlock(`public record ${self}(@JsonValue JsonNode json)`, [
    `@JsonCreator(mode = JsonCreator.Mode.DELEGATING)\npublic ${name} {}`,
    ...methods,
  ]);
}

export function printUnion(union: UnionDefinition, context: JavaContext): string {
  const permitted = listPermitted(union, context);
  return permitted ? printInterface(union, permitted, context) : printJsonRecord(union, context);
}
