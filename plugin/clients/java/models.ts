import { formatText } from '../../json';
import { referTo, resolveAlias } from '../../model/graph';
import type { Definition, Field, ObjectDefinition, ScalarType } from '../../model/types';
import { isAlwaysPresent, isClearable } from '../definitions';
import type { Client } from '../plan';
import { join, type Code } from '../printing/layout';
import {
  ADDITIONAL,
  EXTRAS,
  nameComponents,
  nameConstants,
  nameScalar,
  printType,
  type JavaContext,
  type JavaTypes,
} from './context';
import { printScalar } from './literals';
import {
  invoke,
  printBlock,
  printClass,
  printJavadoc,
  printMethod,
  printSetter,
  quote,
  toJavadocText,
  wrap,
} from './syntax';
import { listPermitted, printDelegatingCreator, printUnion } from './unions';

/** What a model's text depends on, beyond its definition. */
export interface ModelUses {
  inRequests: ReadonlySet<string>;
  /** From a record's id to the sealed interfaces that permit it. */
  interfaces: Map<string, string[]>;
}

/** A record's component, or a field of a class that is too wide for a record. */
interface Component {
  name: string;
  type: string;
  annotations: string;
  field?: Field;
}

// A constructor takes 254 parameters, and two may be no field's.
const MAX_RECORD_FIELDS = 252;

const MAX_LISTED_VALUES = 12;

export function findModelUses({ types, requestTypes }: Client, javaTypes: JavaTypes): ModelUses {
  const interfaces = new Map<string, string[]>();
  for (const type of types) {
    for (const id of (type.kind === 'union' && listPermitted(type, javaTypes)) || []) {
      interfaces.set(id, [...(interfaces.get(id) ?? []), javaTypes.names.get(type.id)!]);
    }
  }
  return { inRequests: requestTypes, interfaces };
}

function describeField({ type }: Field): string {
  const values = (type.kind === 'scalar' && type.values) || [];
  const listed = values.length > 0 && values.length <= MAX_LISTED_VALUES;
  const choices = listed ? ` (${values.map(({ value }) => formatText(value)).join(', ')})` : '';
  return `${toJavadocText(type.description)} ${toJavadocText(choices)}`.trim();
}

function listComponents(definition: ObjectDefinition, context: JavaContext, isRecord: boolean): Component[] {
  const { refer } = context;
  const names = nameComponents(definition);
  const components = definition.fields.map((field): Component => {
    const name = names.get(field.name)!;
    const type = resolveAlias(field.type, context.definitions);
    const nullable = type.nullable || (type.kind === 'scalar' && type.scalar === 'null');
    const annotations =
      (name === field.name && isRecord ? '' : `@${refer('JsonProperty')}(${quote(field.name)}) `) +
      // The mapper leaves out nulls, but this one has to be sent.
      (nullable && isAlwaysPresent(field) ? `@${refer('JsonInclude')}(JsonInclude.Include.ALWAYS) ` : '');
    return { name, type: printType(field.type, context), annotations, field };
  });
  if (!definition.additional) return components;
  const type = `${refer('Map')}<String, ${printType(definition.additional, context)}>`;
  return [
    ...components,
    { name: ADDITIONAL, type, annotations: `@${refer('JsonAnyGetter')} @${refer('JsonAnySetter')} ` },
  ];
}

/** A model's fields as a class declares them. Jackson adds to the map of further members, so that must exist. */
function printFields(components: Component[], context?: JavaContext): string {
  const printInitial = ({ name, field }: Component): string =>
    name === EXTRAS
      ? ' = JsonExtras.NONE'
      : !field && context
        ? ` = new ${context.refer('LinkedHashMap')}<>()`
        : '';
  return components
    .map((it) => `${context ? it.annotations : ''}private ${it.type} ${it.name}${printInitial(it)};`)
    .join('\n');
}

function printBuilder(self: string, components: Component[], isRecord: boolean): Code[] {
  const parameters = /<.*/.exec(self)?.[0] ?? '';
  const builder = `Builder${parameters}`;
  const copyTo = (type: string): string[] => [
    `var copy = new ${type}();`,
    ...components.map(({ name }) => `copy.${name} = this.${name};`),
    'return copy;',
  ];
  const build = isRecord
    ? [[invoke(`return new ${self}`, ...components.map(({ name }) => name)), ';']]
    : copyTo(self);
  return [
    printBlock(`public static ${parameters && `${parameters} `}${builder} builder()`, [
      `return new ${builder}();`,
    ]),
    printBlock(`public ${builder} toBuilder()`, [copyTo(builder).join('\n')]),
    printClass(`public static final class ${builder}`, [
      printFields(components),
      ...components.flatMap(({ name, type }) => (name === EXTRAS ? [] : printSetter(builder, name, type))),
      printBlock(`public ${self} build()`, build),
    ]),
  ];
}

function printWithNull(self: string, clearable: Component[]): Code {
  const cases = clearable.map(({ name, field }) => `case ${quote(field!.name)} -> builder.${name} = null;`);
  const refusal = 'default -> throw new IllegalArgumentException(name + " cannot be sent as null.");';
  return printBlock(
    `/** A copy that sends the fields of these JSON names as null. */\npublic ${self} withNull(String... names)`,
    [
      `var builder = toBuilder();\nbuilder.${EXTRAS} = JsonExtras.of(this).withNulls(names);`,
      printBlock('for (String name : names)', [printBlock('switch (name)', [...cases, refusal])]),
      'return builder.build();',
    ],
  );
}

function printObject(definition: ObjectDefinition, context: JavaContext, uses: ModelUses): Code {
  const { id, fields, description } = definition;
  const { refer } = context;
  const self = printType(referTo(definition), context);
  const isRecord = fields.length <= MAX_RECORD_FIELDS;
  const own = listComponents(definition, context, isRecord);
  const inRequest = uses.inRequests.has(id) && own.length > 0;
  const clearable = own.filter(({ field }) => inRequest && field && isClearable(field, context.definitions));
  const annotations = `@${refer('JsonProperty')}(value = JsonExtras.PROPERTY, access = JsonProperty.Access.WRITE_ONLY)\n`;
  const all = [...own, { name: EXTRAS, type: 'JsonExtras', annotations }];
  const methods = [
    clearable.length > 0 ? printWithNull(self, clearable) : '',
    ...(inRequest ? printBuilder(self, all, isRecord) : []),
  ];

  const unions = uses.interfaces.get(id) ?? [];
  const printHead = (notes: [string, string][], declaration: Code): Code => [
    printJavadoc(toJavadocText(description), notes),
    // Where a field names the record itself, its JSON need not have the interface's discriminator.
    unions.length > 0 ? `@${refer('JsonTypeInfo')}(use = JsonTypeInfo.Id.NONE)\n` : '',
    wrap(declaration, `implements ${[...unions, 'ApiRecord'].join(', ')}`),
  ];
  if (!isRecord) {
    // Jackson would take the accessor of a field `isActive` for a property `active`.
    const hidden = ['getter', 'isGetter'].map((it) => `${it}Visibility = JsonAutoDetect.Visibility.NONE`);
    return printClass(
      printHead([], [invoke(`@${refer('JsonAutoDetect')}`, ...hidden), `\npublic final class ${self}`]),
      [
        printFields(all, context),
        ...all.map(({ name, type }) => printBlock(`public ${type} ${name}()`, [`return ${name};`])),
        ...methods,
      ],
    );
  }
  const notes = own.map(({ name, field }): [string, string] => [name, field ? describeField(field) : '']);
  const declaration = invoke(
    `public record ${self}`,
    ...all.map((it) => `${it.annotations}${it.type} ${it.name}`),
  );
  // Jackson would otherwise take a constructor with one parameter for the way to read a scalar.
  const constructor = printMethod(
    `@${refer('JsonCreator')}(mode = JsonCreator.Mode.DISABLED)\npublic ${context.names.get(id)}`,
    own.map(({ type, name }) => `${type} ${name}`),
    [[invoke('this', ...own.map(({ name }) => name), 'JsonExtras.NONE'), ';']],
  );
  return printClass(printHead(notes, declaration), [constructor, ...methods]);
}

/** Not a Java `enum`, which would lose a value that the API adds later. */
function printEnum(name: string, type: ScalarType, context: JavaContext): Code {
  const valueType = nameScalar(type, context);
  const constants = [...nameConstants(type)].map(([text, constant]) =>
    wrap(
      `public static final ${name} ${constant} =`,
      `new ${name}(${printScalar(text, valueType, context)});`,
    ),
  );
  return printClass(
    `public record ${name}(@${context.refer('JsonValue')} ${context.refer(valueType)} value)`,
    [
      constants.length > 0 ? join(constants, '\n') : '',
      `/** Takes any value, since the API may add some. */\n${printDelegatingCreator(name, context)}`,
      printBlock('@Override\npublic String toString()', [
        `return ${valueType === 'String' ? 'value' : 'value.toString()'};`,
      ]),
    ],
  );
}

export function printModel(definition: Definition, context: JavaContext, uses: ModelUses): Code {
  if (definition.kind === 'object') return printObject(definition, context, uses);
  return [
    printJavadoc(toJavadocText(definition.description)),
    definition.kind === 'union'
      ? printUnion(definition, context)
      : printEnum(context.names.get(definition.id)!, definition.type as ScalarType, context),
  ];
}
