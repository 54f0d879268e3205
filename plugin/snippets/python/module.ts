/** Puts a file together, with the support code and the imports that its blocks name and no others. */
import { listUsedNames, selectSupport, type Block } from '../printing/support';
import { enclose, layOut, printDocstring } from './layout';
import { ENCODING_SUPPORT } from './support/encoding';
import { listJsonSupport, type TypeFeatures } from './support/json';
import { PAGING_SUPPORT } from './support/paging';
import { TRANSPORT_SUPPORT } from './support/transport';

const MODULES = [
  'base64',
  'http.client',
  'json',
  'math',
  'os',
  're',
  'sys',
  'urllib.parse',
  'urllib.request',
  'uuid',
];

const MEMBERS = Object.entries({
  'collections.abc': ['Callable', 'Iterator'],
  dataclasses: ['MISSING', 'Field', 'dataclass', 'fields', 'is_dataclass'],
  functools: ['cache'],
  types: ['UnionType'],
  typing: `Annotated Any Generic Literal TypeAlias TypeVar Union
    cast get_args get_origin get_type_hints`.split(/\s+/),
});

const TOKEN =
  /"""[^]*?"""|#.*|\bf(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?:urllib|http)\.\w+|\.?[\p{L}_][\p{L}\p{N}_]*[(.]?/gu;

/** The names that the code uses, outside strings and comments. A lower-case word counts only before `(` or `.`. */
function listNames(code: string): string[] {
  return (code.match(TOKEN) ?? []).flatMap((token) => {
    if (/^f["']/.test(token)) return (token.match(/\{[^}]*\}/g) ?? []).flatMap(listNames);
    if (/^["'#.]/.test(token)) return [];
    if (/[(.]$/.test(token)) return [token.slice(0, -1)];
    return /^[a-z]+$/.test(token) && !/^(escape|dataclass)$/.test(token) ? [] : [token];
  });
}

export function toBlock(text: string): Block {
  return { text, names: new Set(listNames(text)) };
}

function readSupport(features: TypeFeatures): Map<string, Block> {
  return new Map(
    [...TRANSPORT_SUPPORT, ...PAGING_SUPPORT, ...listJsonSupport(features), ...ENCODING_SUPPORT].map(
      (source) => {
        const text = source.trim();
        return [/^(?:def |class )?(\w+)/m.exec(text)![1]!, toBlock(text)];
      },
    ),
  );
}

const supports = new Map<string, Map<string, Block>>();

function getSupport(features: TypeFeatures): Map<string, Block> {
  const key = JSON.stringify(features);
  if (!supports.has(key)) supports.set(key, readSupport(features));
  return supports.get(key)!;
}

/** What a name from the spec must not hide. */
export const GLOBAL_NAMES = [
  'BASE_URL',
  'Unset',
  'UNSET',
  'annotations',
  ...MODULES.map((module) => module.split('.')[0]!),
  ...MEMBERS.flatMap(([, members]) => members),
  ...getSupport({ classes: true, unions: true, additional: true, tuples: true, unset: true }).keys(),
];

/** The support code that the blocks use, and what that uses in turn. */
export function listSupport(blocks: Block[], features: TypeFeatures): Block[] {
  return selectSupport(getSupport(features), listUsedNames(blocks));
}

function printImport(module: string, members: string[]): string[] {
  if (members.length === 0) return [];
  const line = layOut(enclose(`from ${module} import `, members, ''));
  return [line.includes('\n') ? layOut(enclose(`from ${module} import (`, members, ')')) : line];
}

interface Module {
  header: string[];
  /** Statements that follow the imports, one to a line. */
  constants: Block[];
  blocks: Block[];
  typeVariables: string[];
  /** What the models file defines, where this file takes its types from there. */
  models?: ReadonlySet<string>;
}

export function printModule({ header, constants, blocks, typeVariables, models }: Module): string {
  const names = listUsedNames([...constants, ...blocks]);
  const isUsed = (name: string): boolean => names.has(name);
  const variables = typeVariables.filter(isUsed);
  if (variables.length > 0) names.add('TypeVar');

  const opening = [
    [printDocstring(header, '')],
    ['from __future__ import annotations'],
    [
      ...MODULES.filter(isUsed).map((module) => `import ${module}`),
      ...MEMBERS.flatMap(([module, members]) => printImport(module, members.filter(isUsed))),
    ],
    printImport('models', [...names].filter((name) => models?.has(name)).sort()),
    constants.map(({ text }) => text),
    variables.map((name) => `${name} = TypeVar("${name}")`),
  ];
  const head = opening.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${[head.join('\n\n'), ...blocks.map(({ text }) => text)].join('\n\n\n')}\n`;
}
