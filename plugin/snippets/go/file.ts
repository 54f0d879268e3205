/** Assembles a file, with only the support code and imports that it uses. Go rejects an unused import. */
import { listUsedNames, selectSupport, type Block } from '../printing/support';
import { printBlock } from './layout';
import { ENCODING_SUPPORT } from './support/encoding';
import { JSON_SUPPORT } from './support/json';
import { PAGING_SUPPORT } from './support/paging';
import { PROBLEM_SUPPORT } from './support/problem';
import { TRANSPORT_SUPPORT } from './support/transport';

const PACKAGES =
  `bufio bytes cmp context encoding/base64 encoding/json errors fmt io iter maps mime/multipart net/http net/textproto
  net/url os reflect regexp slices strconv strings time`
    .split(/\s+/)
    .map((path) => ({ path, name: path.split('/').at(-1)! }));

// Strings and comments hold a spec's text, so they are matched only to be skipped.
const TOKEN = /\/\/.*|"(?:\\.|[^"\\])*"|`[^`]*`|[\p{L}_][\p{L}\p{N}_]*\.?/gu;

/** Finds the names that the code uses. A package is recorded with its dot, as `fmt.`. */
export function toBlock(text: string): Block {
  return { text, names: new Set(text.match(TOKEN)?.filter((token) => !/^[/"`]/.test(token))) };
}

const SUPPORT = new Map(
  [...TRANSPORT_SUPPORT, ...PAGING_SUPPORT, ...PROBLEM_SUPPORT, ...ENCODING_SUPPORT, ...JSON_SUPPORT].map(
    (source) => [
      /^(?:func|type|var) (?:\(c \*APIClient\) )?(\w+)/m.exec(source)![1]!,
      toBlock(source.trim()),
    ],
  ),
);

/** What a name from the spec must not hide. */
export const GLOBAL_NAMES = [
  'APIClient',
  'NewAPIClient',
  ...PACKAGES.map(({ name }) => name),
  ...SUPPORT.keys(),
];

/** The support code that the blocks use, and what that uses in turn. */
export function listSupport(blocks: Block[]): Block[] {
  return selectSupport(SUPPORT, listUsedNames(blocks));
}

export function printFile(header: string[], blocks: Block[]): string {
  const imports = PACKAGES.filter(({ name }) => blocks.some(({ names }) => names.has(`${name}.`)));
  const sections = [
    header.map((line) => `// ${line}`.trimEnd()).join('\n'),
    'package main',
    ...(imports.length > 0
      ? [
          printBlock(
            'import (',
            imports.map(({ path }) => `"${path}"`),
            ')',
          ),
        ]
      : []),
    ...blocks.map(({ text }) => text),
  ];
  return `${sections.join('\n\n')}\n`;
}
