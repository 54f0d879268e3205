/** The files of the npm package. */
import type { Client } from '../plan';
import { chooseFirstCall } from '../printing/readme';
import { readRuntime } from '../printing/runtime';
import { GENERATED_NOTICE, toCommentText } from '../printing/text';
import type { PackageFile } from '../types';
import { printClient, printModels } from './client';
import { printPageProgram } from './example';
import type { Names } from './names';

const INDEX = `// ${GENERATED_NOTICE}

export * from './client.js';
export type * from './models.js';
export { ConnectionError } from './runtime/exchange.js';
export { Decimal, fromJson, toJson } from './runtime/json.js';
export { ApiProblemError, type ProblemItem } from './runtime/problem.js';
export type { ApiStreamEvent } from './runtime/streams.js';
export type { CallOptions, OAuthOptions, RawResponse, ApiToken } from './runtime/types.js';
export type { ApiUpload } from './runtime/uploads.js';
`;

function printManifest({ api, version }: Client, names: Names): object {
  return {
    name: names.package,
    version,
    description: `A client for ${toCommentText(api.info.title)}`,
    type: 'module',
    exports: './dist/index.js',
    types: './dist/index.d.ts',
    files: ['dist'],
    engines: { node: '>=20.3' },
    scripts: {
      prepare: 'tsc',
      // An example then runs in a folder that has just been unpacked.
      preexample: `node -e "process.exit(+!fs.existsSync('node_modules/tsx'))" || npm install --ignore-scripts`,
      example: 'tsx',
    },
    devDependencies: { '@types/node': '^20.19.0', tsx: '^4.20.0', typescript: '^5.9.0' },
  };
}

function printTsconfig(names: Names): object {
  return {
    compilerOptions: {
      strict: true,
      target: 'ES2022',
      module: 'NodeNext',
      declaration: true,
      types: [],
      rootDir: 'src',
      outDir: 'dist',
      // The examples then run with no build.
      paths: { [names.package]: ['./src/index.ts'] },
    },
    include: ['src'],
  };
}

function printReadme(client: Client, names: Names): string {
  const call = chooseFirstCall(client);
  const { method } = names.calls.get(call)!;
  return `# ${names.package}

A typed client with a method for each operation. It has no dependencies, and runs on Node 20.3 and in browsers.
\`openapi-generics client\` generated it, so do not edit it.

Run \`npm install\` here to build it. Then install this folder in your project, or publish it.

\`\`\`ts
${printPageProgram(call, client, names)}
\`\`\`

| To | Use |
| --- | --- |
| Read every page | The method that ends in \`All\`, with \`for await\`. It gives every item or throws |
| Read a stream or a large file | The method that ends in \`Stream\`, with \`for await\` |
| Send a file | A \`File\`, a \`Blob\`, bytes or a stream. \`await fs.openAsBlob(path)\` reads from the disk as it sends |
| Renew a token yourself | \`token: async () => …\`, which is called for each request |
| Use OAuth 2.0 client credentials | \`oauth: { clientId, clientSecret, scopes }\`, and \`tokenUrl\` if the spec has none |
| Log, or go through a proxy | \`fetch: (url, init) => …\` |
| Change the defaults | \`timeout\` (30 seconds), \`retries\` (2) and \`headers\`, for the client or in a method's last argument |
| Cancel a call | \`signal\` in a method's last argument |
| See the status, headers and body | \`onResponse: (raw) => …\` in a method's last argument |

## Errors

A reply that is no success throws an \`ApiProblemError\`, also where the server reports the failure inside a 200.

\`\`\`ts
try {
  await client.${method}(/* … */);
} catch (error) {
  if (!(error instanceof ApiProblemError)) throw error;
  console.error(error.status, error.code, error.title, error.items, error.body);
}
\`\`\`

A failed connection throws a \`ConnectionError\`, and a time-out an error named \`TimeoutError\`.
A 429 is retried. So are a 408, 502, 503, 504 and a failed connection, unless the request is a POST or a PATCH with no idempotency key.

## Numbers

A long is a \`number\` up to 2^53, and a \`bigint\` beyond. A decimal is a \`number\` unless that would change its
digits, as with \`19.90\`; then it is a \`Decimal\`. Both go back to the server as they came. Use \`Number(value)\` to
calculate, \`new Decimal('19.90')\` to send exact digits, and \`toJson\` in place of \`JSON.stringify\`.
`;
}

export function listPackageFiles(client: Client, names: Names): PackageFile[] {
  return [
    ['README.md', printReadme(client, names)],
    ['package.json', `${JSON.stringify(printManifest(client, names), null, 2)}\n`],
    ['tsconfig.json', `${JSON.stringify(printTsconfig(names), null, 2)}\n`],
    ['src/index.ts', INDEX],
    ['src/client.ts', printClient(client, names)],
    ['src/models.ts', printModels(client, names)],
    ...readRuntime('typescript').map(([path, text]): PackageFile => [`src/runtime/${path}`, text]),
  ];
}
