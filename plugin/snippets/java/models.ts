import { formatText } from '../../json';
import { referTo, resolveAlias } from '../../model/graph';
import type { Definition, Field, ObjectDefinition, ScalarType } from '../../model/types';
import { isAlwaysPresent } from '../definitions';
import { printExplicitNulls } from './explicit-nulls';
import { invoke, layOut, printBlock, printMethod } from './layout';
import { needsBuilder, printScalar } from './literals';
import {
  ADDITIONAL,
  nameComponents,
  nameConstants,
  printScalarType,
  printType,
  type Component,
  type JavaContext,
} from './context';
import { printJavadoc, quote, toJavadocText } from './syntax';
import { listPermitted, printUnion } from './unions';

/** What a model's text depends on, beyond its definition. */
interface ModelOptions {
  /** Whether the model is nested in a download, which leaves descriptions to the page. */
  nested: boolean;
  /** Whether a request can hold the model, so that a caller has to create one. */
  inRequest: boolean;
  interfaces: string[];
}

// The JVM's limit on a constructor's parameters.
const MAX_COMPONENTS = 254;

// Jackson would take the accessor of a field `isActive` for a property `active`.
const FIELDS_ONLY = `@JsonAutoDetect(
    getterVisibility = JsonAutoDetect.Visibility.NONE,
    isGetterVisibility = JsonAutoDetect.Visibility.NONE)
`;

const MAX_LISTED_VALUES = 12;

/** From a record's id to the sealed interfaces among `types` that permit it. */
export function listInterfaces(types: Definition[], context: JavaContext): Map<string, string[]> {
  const interfaces = new Map<string, string[]>();
  for (const type of types) {
    for (const id of (type.kind === 'union' && listPermitted(type, context)) || []) {
      interfaces.set(id, [...(interfaces.get(id) ?? []), context.names.get(type.id)!]);
    }
  }
  return interfaces;
}

function describeField({ type }: Field): string {
  const values = (type.kind === 'scalar' && type.values) || [];
  const listed = values.length > 0 && values.length <= MAX_LISTED_VALUES;
  const choices = listed ? `(${values.map(({ value }) => formatText(value)).join(', ')})` : '';
  return [type.description, choices]
    .map((text) => toJavadocText(text, false))
    .join(' ')
    .trim();
}

function listComponents(definition: ObjectDefinition, context: JavaContext, nested: boolean): Component[] {
  const names = nameComponents(definition);
  const renamed = definition.fields.length >= MAX_COMPONENTS;
  const components = definition.fields.map((field): Component => {
    const name = names.get(field.name)!;
    const type = resolveAlias(field.type, context.definitions);
    const nullable = type.nullable || (type.kind === 'scalar' && type.scalar === 'null');
    return {
      name,
      type: printType(field.type, context),
      annotations:
        (name === field.name && !renamed ? '' : `@JsonProperty(${quote(field.name)}) `) +
        // The mapper leaves out nulls, but this one has to be sent.
        (nullable && isAlwaysPresent(field) ? '@JsonInclude(JsonInclude.Include.ALWAYS) ' : ''),
      note: nested ? '' : describeField(field),
    };
  });
  if (!definition.additional) return components;
  const type = `Map<String, ${printType(definition.additional, context)}>`;
  return [...components, { name: ADDITIONAL, type, annotations: '@JsonAnyGetter @JsonAnySetter ', note: '' }];
}

export function printSetter(owner: string, name: string, type: string, target = 'this'): string {
  return printMethod(
    `public ${owner} ${name}`,
    [`${type} ${name}`],
    [`${target}.${name} = ${name};`, 'return this;'],
  );
}

function printBuilder(self: string, components: Component[], isRecord: boolean): string[] {
  const parameters = /<.*/.exec(self)?.[0] ?? '';
  const [builder, diamond] = [`Builder${parameters}`, parameters && '<>'];
  const create = `new ${self.replace(parameters, diamond)}`;
  const fields = isRecord
    ? components.map(({ name, type }) => `private ${type} ${name};`)
    : [`private final ${self} built = ${create}();`];
  const result = isRecord ? invoke(create, ...components.map(({ name }) => name)) : 'built';
  return [
    printMethod(
      `public static ${parameters && `${parameters} `}${builder} builder`,
      [],
      [`return new Builder${diamond}();`],
    ),
    printBlock(`public static final class ${builder}`, [
      fields.join('\n'),
      ...components.map(({ name, type }) =>
        printSetter(builder, name, type, isRecord ? 'this' : 'this.built'),
      ),
      printMethod(`public ${self} build`, [], [`${layOut(result, 'return ', 88)};`]),
    ]),
  ];
}

function printObject(definition: ObjectDefinition, context: JavaContext, options: ModelOptions): string {
  const { nested, inRequest, interfaces } = options;
  const self = printType(referTo(definition), context);
  const components = listComponents(definition, context, nested);
  const isRecord = definition.fields.length < MAX_COMPONENTS;
  const builder = inRequest && needsBuilder(definition) ? printBuilder(self, components, isRecord) : [];
  const nulls = inRequest ? printExplicitNulls(definition, components, isRecord, context) : undefined;
  const methods = [...(nulls?.methods ?? []), ...builder];
  const all = [...components, ...(nulls?.components ?? [])];
  const javadoc = printJavadoc(
    nested ? '' : toJavadocText(definition.description, false),
    isRecord ? components.map(({ name, note }) => [name, note]) : [],
  );
  // Where a field names the record itself, its JSON need not have the interface's discriminator.
  const head = `${javadoc}${isRecord ? '' : FIELDS_ONLY}${interfaces.length > 0 ? '@JsonTypeInfo(use = JsonTypeInfo.Id.NONE)\n' : ''}public`;
  const tail = interfaces.length > 0 ? ` implements ${interfaces.join(', ')}` : '';
  const declarations = all.map(({ annotations, type, name }) => `${annotations}${type} ${name}`);
  if (isRecord) {
    const line = `record ${self}(${declarations.join(', ')})${tail}`;
    const broken = `record ${self}(\n    ${declarations.join(',\n    ')})${tail && `\n   ${tail}`}`;
    return printBlock(`${head} ${line.length < 88 || components.length === 0 ? line : broken}`, methods);
  }
  return printBlock(`${head} ${nested ? 'static ' : ''}final class ${self}${tail}`, [
    all
      .map(({ annotations, type, name }) => {
        const initial = name === ADDITIONAL && definition.additional ? ' = new LinkedHashMap<>()' : '';
        return `${annotations}private ${type} ${name}${initial};`;
      })
      .join('\n'),
    ...components.map(({ name, type }) => printMethod(`public ${type} ${name}`, [], [`return ${name};`])),
    ...methods,
  ]);
}

/** Not a Java `enum`, which would lose a value that the API adds later. */
function printEnum(name: string, type: ScalarType, context: JavaContext): string {
  const valueType = printScalarType(type, context);
  const constants = [...nameConstants(type)].map(
    ([text, constant]) =>
      `${layOut(invoke(`new ${name}`, printScalar(text, valueType)), `public static final ${name} ${constant} = `)};`,
  );
  return printBlock(`public record ${name}(@JsonValue ${valueType} value)`, [
    constants.join('\n'),
    `/** Takes any value, since the API may add some. */\n@JsonCreator(mode = JsonCreator.Mode.DELEGATING)\npublic ${name} {}`,
    `@Override\n${printMethod('public String toString', [], [`return ${valueType === 'String' ? 'value' : 'value.toString()'};`])}`,
  ]);
}

export function printModel(definition: Definition, context: JavaContext, options: ModelOptions): string {
  if (definition.kind === 'object') return printObject(definition, context, options);
  const javadoc = options.nested ? '' : printJavadoc(toJavadocText(definition.description, false));
  if (definition.kind === 'union') return javadoc + printUnion(definition, context);
  return javadoc + printEnum(context.names.get(definition.id)!, definition.type as ScalarType, context);
}
