import { zipFiles } from '../printing/archive';
import { surround } from '../printing/layout';
import { indent, toCommentText } from '../printing/text';
import { printClient } from './client';
import { joinBlocks, createContext, printImport, printModels, type SharedCode } from './files';
import { printFormerTypes } from './former-types';
import { printParametersExample, takesParameters } from './parameters';
import { PROBLEM_SOURCE } from './problem';
import { printSupport } from './support';
import { layOutStatement } from './syntax';

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: 'ES2022',
    module: 'NodeNext',
    declaration: true,
    rootDir: 'src',
    outDir: 'dist',
  },
  include: ['src'],
};

const INDEX = `export * from './client.js';
export type * from './models.js';
export * from './problem.js';
`;

const EVENT_EXPORT = "export type { ApiStreamEvent } from './wire.js';\n";

function describePackage({ client }: SharedCode): object {
  const { title, version } = client.api.info;
  return {
    name: `${client.name}-client`,
    version: /^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}$/.test(version) ? version : '1.0.0',
    description: `A client for ${toCommentText(title)}`,
    type: 'module',
    exports: './dist/index.js',
    types: './dist/index.d.ts',
    files: ['dist'],
    engines: { node: '>=20' },
    scripts: { prepare: 'tsc' },
    devDependencies: { typescript: '^5.9.0' },
  };
}

function printReadme(shared: SharedCode): string {
  const { client, names } = shared;
  const call = client.calls.find(({ method }) => method === 'GET') ?? client.calls[0]!;
  const parameters = takesParameters(call) ? printParametersExample(call, createContext(shared)) : '';
  const example = layOutStatement(
    surround(`const result = await client.${names.calls.get(call)!.method}(`, parameters, ');'),
  );
  return `# ${client.name}-client

A typed client with a method for each operation. It needs only \`fetch\`.
Run \`npm install\` here to build it, then \`npm pack\` or \`npm publish\`.

\`\`\`ts
import { ApiProblemError, ${names.client} } from '${client.name}-client';

const client = new ${names.client}({ baseUrl: process.env.API_BASE_URL });
try {
${indent(example, '  ')}
  console.log(result);
} catch (error) {
  if (!(error instanceof ApiProblemError)) throw error;
  console.error(error.status, error.code, error.items);
}
\`\`\`

A 64-bit integer is a \`number\` up to 2^53 and a \`bigint\` beyond it.
A paged operation has a second method, ending in \`All\`, that yields the items of every page.
An operation that can stream has one ending in \`Stream\`, that yields each item as it arrives.
A call fails if the server does not answer in time; the \`timeout\` option sets the seconds.
`;
}

export function zipPackage(shared: SharedCode): Uint8Array {
  const { name, calls, baseUrl } = shared.client;
  const context = createContext(shared);
  const code = printClient(calls, baseUrl, context, true);
  const isType = (it: string): boolean => /^[A-Z]/.test(it);
  const imports = [
    ...printImport('import type', context.types, 'models'),
    ...printImport('import type', new Set([...context.support].filter(isType)), 'wire'),
    ...printImport('import', new Set([...context.support].filter((it) => !isType(it))), 'wire'),
  ];
  const files: [string, string][] = [
    ['README.md', printReadme(shared)],
    ['package.json', `${JSON.stringify(describePackage(shared), null, 2)}\n`],
    ['tsconfig.json', `${JSON.stringify(TSCONFIG, null, 2)}\n`],
    ['src/index.ts', INDEX + (context.support.has('ApiStreamEvent') ? EVENT_EXPORT : '')],
    ['src/client.ts', joinBlocks([imports.join('\n'), ...code])],
    ['src/models.ts', printModels(shared, printFormerTypes(shared))],
    ['src/problem.ts', joinBlocks([PROBLEM_SOURCE])],
    [
      'src/wire.ts',
      joinBlocks(["import { ApiProblemError } from './problem.js';", ...printSupport(context.support, true)]),
    ],
  ];
  return zipFiles(`${name}-client`, files);
}
