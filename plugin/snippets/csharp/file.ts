/** Puts a file together, with the support code and the usings that its own code names. */
import { listUsedNames, selectSupport, type Block } from '../printing/support';
import { indent } from '../printing/text';
import { ENCODING_MEMBERS, FILE_TYPE } from './support/encoding';
import { HTTP_MEMBERS, HTTP_TYPES } from './support/http';
import { JSON_TYPES, printJsonOptions } from './support/json';
import { PAGING_MEMBERS, PAGING_TYPE } from './support/paging';
import { PATH_MEMBERS, PROBLEM_TYPES } from './support/problem';
import { INDENT } from './syntax';

interface SupportBlock extends Block {
  /** The head of the static class that it is a member of. A type has none. */
  owner?: string;
}

// The namespaces that the SDK does not import implicitly, each with the type names that need it.
const USINGS = Object.entries({
  'System.Globalization': 'CultureInfo',
  'System.Net': 'HttpStatusCode DecompressionMethods',
  'System.Net.Http.Headers': 'HttpResponseHeaders',
  'System.Net.ServerSentEvents': 'SseItem',
  'System.Reflection': 'ConstructorInfo',
  'System.Runtime.CompilerServices': 'EnumeratorCancellation RequiredMemberAttribute',
  'System.Text': 'Encoding',
  'System.Text.Encodings.Web': 'JavaScriptEncoder',
  'System.Text.Json': 'JsonElement JsonSerializer JsonSerializerOptions',
  'System.Text.Json.Nodes': 'JsonNode JsonObject',
  'System.Text.Json.Serialization': 'JsonConverter JsonExtensionData JsonIgnoreCondition JsonPropertyName',
  'System.Text.Json.Serialization.Metadata': 'JsonTypeInfo',
  'System.Text.RegularExpressions': 'Regex',
}).map(([namespace, names]) => ({ namespace, names: names.split(' ') }));

// Comments and plain strings hold a spec's text, so they are matched only to be skipped.
const TOKEN =
  /\/\/.*|'\\?.'|\$"(?:\\.|\{(?:"(?:\\.|[^"\\])*"|[^"}])*\}|[^"\\{])*"|"(?:\\.|[^"\\\n])*"|\b[A-Z]\w*/g;

export function toBlock(text: string): Block {
  const names = new Set<string>();
  for (const token of text.match(TOKEN) ?? []) {
    if (token.startsWith('$')) token.match(/\w+(?=[(.])/g)?.forEach((name) => names.add(name));
    else if (!/^[/"']/.test(token)) names.add(token);
  }
  return { text, names };
}

const CONVERTERS = ['ApiEnumConverter', 'ApiUnionConverter', 'Optional'];

const ENCODING_CLASS = 'internal static class ApiEncoding';
const MEMBERS: [owner: string, members: string[]][] = [
  ['public static class ApiHttp', [...HTTP_MEMBERS, ...PAGING_MEMBERS]],
  [ENCODING_CLASS, ENCODING_MEMBERS],
  ['internal static class ApiJsonPaths', PATH_MEMBERS],
];

function indexSupport(hasTimes: boolean): Map<string, SupportBlock> {
  const types = [
    FILE_TYPE,
    ...PROBLEM_TYPES,
    ...HTTP_TYPES,
    PAGING_TYPE,
    printJsonOptions(hasTimes),
    ...JSON_TYPES,
  ];
  const index = (text: string, pattern: RegExp, owner?: string): [string, SupportBlock] => [
    pattern.exec(text)![1]!,
    { ...toBlock(owner ? indent(text, INDENT) : text), owner },
  ];
  return new Map([
    ...types.map((text) => index(text, /^(?:public|internal) [a-z ]+ (\w+)/m)),
    ...MEMBERS.flatMap(([owner, texts]) =>
      texts.map((text) => index(text, /^\w.*? (\w+)(?:<T>\(|\(| =)/m, owner)),
    ),
  ]);
}

const [SUPPORT, SUPPORT_WITH_TIMES] = [indexSupport(false), indexSupport(true)];

/** The support code's type names, which no model may take. */
export const SUPPORT_TYPES = [
  ...[...SUPPORT].flatMap(([name, { owner }]) => (owner ? [] : [name])),
  ...MEMBERS.map(([owner]) => owner.split(' ').at(-1)!),
];

/**
 * The converters that the models need. Other support is not looked for, since a property may have its name by chance.
 */
export function chooseModelSupport(models: Block[]): SupportBlock[] {
  const used = listUsedNames(models);
  return selectSupport(
    SUPPORT,
    CONVERTERS.filter((name) => used.has(name)),
  );
}

/** The support that methods need, beyond the converters of their types. */
export function chooseCallSupport(code: Block[], hasTimes: boolean): SupportBlock[] {
  return selectSupport(hasTimes ? SUPPORT_WITH_TIMES : SUPPORT, listUsedNames(code));
}

export function usesTimes(blocks: Block[]): boolean {
  return blocks.some(({ names }) => names.has('DateTimeOffset'));
}

export function usesEncoding(support: SupportBlock[]): boolean {
  return support.some(({ owner }) => owner === ENCODING_CLASS);
}

export function listUsings(blocks: Block[]): string[] {
  return USINGS.filter(({ names }) =>
    blocks.some((block) => names.some((name) => block.names.has(name))),
  ).map(({ namespace }) => `using ${namespace};`);
}

/** Joins the blocks, with each static class round its members. */
export function printBlocks(blocks: SupportBlock[]): string {
  const texts = blocks.map(({ text, owner }, index) => {
    const start = owner && owner !== blocks[index - 1]?.owner ? `${owner}\n{\n` : '';
    return start + text + (owner && owner !== blocks[index + 1]?.owner ? '\n}' : '');
  });
  return texts.join('\n\n');
}

export function joinSections(...sections: (string | string[])[]): string {
  const texts = sections.map((section) => (typeof section === 'string' ? section : section.join('\n')));
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}
