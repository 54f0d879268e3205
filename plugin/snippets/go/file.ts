/** Puts a file together, with the support code and the imports that its blocks name. Go allows no others. */
import { printBlock } from './layout';
import { ENCODING_SUPPORT } from './support-encoding';
import { HTTP_SUPPORT } from './support-http';
import { JSON_SUPPORT } from './support-json';

/** Declarations, and the names that they use. A package's name ends in a dot. */
export interface Block {
  text: string;
  names: ReadonlySet<string>;
}

const PACKAGES =
  `bytes cmp context encoding/base64 encoding/json fmt io iter mime/multipart net/http net/textproto
  net/url os reflect slices strings time`
    .split(/\s+/)
    .map((path) => ({ path, name: path.split('/').at(-1)! }));

// Strings and comments hold a spec's text, so they are matched only to be skipped.
const TOKEN = /\/\/.*|"(?:\\.|[^"\\])*"|`[^`]*`|[\p{L}_][\p{L}\p{N}_]*\.?/gu;

export function toBlock(text: string): Block {
  return { text, names: new Set(text.match(TOKEN)?.filter((token) => !/^[/"`]/.test(token))) };
}

const SUPPORT = new Map(
  [...HTTP_SUPPORT, ...ENCODING_SUPPORT, ...JSON_SUPPORT].map((source) => [
    /^(?:func|type) (\w+)/m.exec(source)![1]!,
    toBlock(source.trim()),
  ]),
);

/** What a name from the spec must not hide. */
export const GLOBAL_NAMES = [
  'APIClient',
  'NewAPIClient',
  ...PACKAGES.map(({ name }) => name),
  ...SUPPORT.keys(),
];

/** The support code that the blocks use, and what that uses in turn. */
export function selectSupport(blocks: Block[]): Block[] {
  const names = new Set(blocks.flatMap((block) => [...block.names]));
  for (const name of names) SUPPORT.get(name)?.names.forEach((next) => names.add(next));
  return [...SUPPORT].filter(([name]) => names.has(name)).map(([, block]) => block);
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
