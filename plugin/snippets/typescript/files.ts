import type { Definition } from '../../model/types';
import type { Call, Client } from '../plan';
import { describeDownload, toCommentText } from '../printing/text';
import { printMain } from './call';
import { printClient, type ClientContext } from './client';
import type { Names } from './names';
import { PROBLEM_SOURCE } from './problem';
import { printSupport, type SupportName } from './support';
import { printList } from './syntax';

/** What the files of one API share. */
export interface SharedCode {
  client: Client;
  names: Names;
  printModel: (definition: Definition) => string;
}

export const MODELS_FILE = 'models.ts';

const RUN_MAIN = `main().catch((error: Error) => {
  console.error(error.cause ? \`\${error.message}: \${error.cause}\` : error.message);
  process.exitCode = 1;
});`;

export function joinBlocks(blocks: string[]): string {
  return `${blocks.join('\n\n')}\n`;
}

/** A context for one file, which notes the types and the support that the file uses. */
export function createContext({
  client,
  names,
}: SharedCode): ClientContext & { types: Set<string>; support: Set<SupportName> } {
  const types = new Set<string>();
  const support = new Set<SupportName>();
  return {
    definitions: client.definitions,
    names,
    types,
    support,
    nameType: (id) => {
      const name = names.types.get(id)!;
      types.add(name);
      return name;
    },
    include: (name) => {
      support.add(name);
      return name;
    },
  };
}

export function printImport(
  keyword: 'import' | 'import type',
  names: ReadonlySet<string>,
  module: string,
): string[] {
  return names.size > 0
    ? [`${keyword} ${printList('{', [...names].sort(), '}')} from './${module}.js';`]
    : [];
}

export function printModels({ client, printModel }: SharedCode, aliases: string[] = []): string {
  const header = `// The types of ${toCommentText(client.api.info.title)}.`;
  const models = client.types.length > 0 ? client.types.map(printModel) : ['export {};'];
  return joinBlocks([header, ...models, ...aliases]);
}

export function printDownload(call: Call, fileName: string, shared: SharedCode): string {
  const context = createContext(shared);
  const code = [printMain(call, context), ...printClient([call], call.baseUrl, context)];
  const header = describeDownload(call, `npx tsx ${fileName}`, call.types ? undefined : MODELS_FILE);
  return joinBlocks([
    header.map((line) => `// ${line}`.trimEnd()).join('\n'),
    ...(call.types?.map(shared.printModel) ?? printImport('import type', context.types, 'models')),
    ...code,
    PROBLEM_SOURCE,
    ...printSupport(context.support),
    RUN_MAIN,
  ]);
}
