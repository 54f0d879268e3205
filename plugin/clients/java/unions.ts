import { formatText } from '../../json';
import { getFields, referTo, resolveAlias } from '../../model/graph';
import { flattenType } from '../../model/type-expression';
import type { Type, UnionDefinition, Variant } from '../../model/types';
import { isAlwaysPresent } from '../definitions';
import { createNamer } from '../printing/names';
import { enclose, type Code } from '../printing/layout';
import { printType, type JavaContext, type JavaTypes } from './context';
import { invoke, printClass, printMethod, quote, spellClassName, wrap } from './syntax';

const SCALAR_TESTS = {
  integer: 'isIntegralNumber',
  number: 'isNumber',
  boolean: 'isBoolean',
  null: 'isNull',
};

/** The methods that Jackson 3 has renamed, by the generation of Spring Boot. */
const TEXT_METHODS = {
  3: { test: 'isTextual', read: 'asText()' },
  4: { test: 'isString', read: 'asString("")' },
};

// A few members tell variants apart, and a test of dozens could not be read.
const MAX_TESTED_FIELDS = 6;

/** The ids of the records that implement the union, if it can be a sealed interface. */
export function listPermitted(union: UnionDefinition, { definitions }: JavaTypes): string[] | undefined {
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
  const unimported = {
    ...context,
    refer: (name: string) => name,
    referToModel: (id: string) => context.names.get(id)!,
  };
  return variants.map(({ type }) => claim(spellClassName(printType(type, unimported).replace(/<.*/, ''))));
}

function printInterface(union: UnionDefinition, permitted: string[], { names, refer }: JavaContext): Code {
  const name = names.get(union.id)!;
  const records = permitted.map((id) => names.get(id)!);
  const subtypes = union.variants.map(({ values }, index) => {
    // With no `name`, Jackson would take the class's own for one more.
    const [tag, ...more] = values.map(quote);
    return `@JsonSubTypes.Type(value = ${records[index]}.class, name = ${tag}${more.length > 0 ? `, names = {${more.join(', ')}}` : ''})`;
  });
  const typeInfo = invoke(
    `@${refer('JsonTypeInfo')}`,
    'use = JsonTypeInfo.Id.NAME',
    'include = JsonTypeInfo.As.EXISTING_PROPERTY',
    `property = ${quote(union.discriminator!)}`,
    'visible = true',
    `defaultImpl = ${name}.Unknown.class`,
  );
  const head = wrap(
    `public sealed interface ${name} permits`,
    ...records.map((it) => `${it},`),
    `${name}.Unknown`,
  );
  return printClass(
    [typeInfo, '\n', enclose(`@${refer('JsonSubTypes')}({`, subtypes, '})'), '\n', head],
    [
      `/** A variant that the API gained after this code was written. */
record Unknown(@${refer('JsonAnyGetter')} @${refer('JsonAnySetter')} ${refer('Map')}<String, Object> members)
    implements ${name} {}`,
    ],
  );
}

function testText(name: string, texts: string[], { springBoot, refer }: JavaContext): string {
  const text = `json.path(${quote(name)}).${TEXT_METHODS[springBoot].read}`;
  return texts.length === 1
    ? `${text}.equals(${quote(texts[0]!)})`
    : `${refer('List')}.of(${texts.map(quote).join(', ')}).contains(${text})`;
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
    return [
      `json.${type.scalar === 'string' ? TEXT_METHODS[context.springBoot].test : SCALAR_TESTS[type.scalar]}()`,
    ];
  if (type.kind === 'list' || type.kind === 'tuple') return ['json.isArray()'];
  if (type.kind !== 'named' && type.kind !== 'map') return [];
  const tests = listFieldTests(type, context).slice(0, MAX_TESTED_FIELDS);
  return tests.length > 0 ? tests : ['json.isObject()'];
}

function printReader(variant: Variant, suffix: string, union: UnionDefinition, context: JavaContext): Code {
  const type = printType(variant.type, context);
  // A type parameter is erased, so the caller has to say what it stands for.
  const erased = flattenType(variant.type).some(({ kind }) => kind === 'parameter');
  const reference = type.includes('<') || erased ? `${context.refer('TypeReference')}<${type}>` : undefined;
  const read = `Json.convert(json, ${reference ? `${erased ? 'type' : `new ${reference}() {}`}.getType()` : `${type}.class`})`;
  const [first, ...rest] = listTests(variant, union, context);
  const result = first
    ? wrap(first, ...rest.map((it) => `&& ${it}`), `? ${read}`, ': Optional.empty()')
    : read;
  return printMethod(
    `public ${context.refer('Optional')}<${type}> as${suffix}`,
    erased ? [`${reference} type`] : [],
    [['return ', result, ';']],
  );
}

/** The constructor that makes Jackson read a record as its one component. */
export function printDelegatingCreator(name: string, { refer }: JavaContext): string {
  return `@${refer('JsonCreator')}(mode = JsonCreator.Mode.DELEGATING)\npublic ${name} {}`;
}

/** A record that keeps the JSON as it came, since more than one variant may fit it, or none. */
function printJsonRecord(union: UnionDefinition, context: JavaContext): Code {
  const self = printType(referTo(union), context);
  const name = context.names.get(union.id)!;
  const parameters = self.slice(name.length);
  const suffixes = nameVariants(union, context);
  const methods = union.variants.flatMap((variant, index) => [
    printMethod(
      `public static ${parameters && `${parameters} `}${self} of${suffixes[index]}`,
      [`${printType(variant.type, context)} value`],
      [`return new ${name}${parameters && '<>'}(Json.read(Json.write(value), JsonNode.class));`],
    ),
    printReader(variant, suffixes[index]!, union, context),
  ]);
  return printClass(
    `public record ${self}(@${context.refer('JsonValue')} ${context.refer('JsonNode')} json)`,
    [printDelegatingCreator(name, context), ...methods],
  );
}

export function printUnion(union: UnionDefinition, context: JavaContext): Code {
  const permitted = listPermitted(union, context);
  return permitted ? printInterface(union, permitted, context) : printJsonRecord(union, context);
}
