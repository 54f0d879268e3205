/** The client class. A download has it with one operation, and the package with all. */
import { resolveAlias } from '../../model/graph';
import type { Field } from '../../model/types';
import { TIMEOUT_SECONDS } from '../../model/wire/transport';
import { isAlwaysPresent } from '../definitions';
import type { Call, CallPaging, Stream } from '../plan';
import { listLinkCredentials } from '../printing/calls';
import { nameToken } from '../printing/credential-names';
import { NO_DIGEST } from '../printing/text';
import { printType, type PrintContext } from './models';
import type { Names } from './names';
import { needsParameters, printParametersType, takesParameters } from './parameters';
import { printRequestArguments, type Include } from './request';
import { printAccess, printBlock, printDoc, printList, quote, quoteList } from './syntax';

export interface ClientContext extends PrintContext {
  names: Names;
  include: Include;
}

const MAX_SIGNATURE_LENGTH = 96;

const PREPARE = `#prepare(path: string, request: Omit<ApiRequest, 'url'>, server = DEFAULT_BASE_URL): ApiRequest {
  const { baseUrl, timeout, fetch } = this.#options;
  return { ...request, url: (baseUrl || server).replace(/\\/$/, '') + path, timeout, fetch };
}`;

export function printStreamItemType({ framing, itemType }: Stream, context: ClientContext): string {
  const type = itemType ? printType(itemType, context) : 'string';
  return framing === 'events' ? `${context.include('ApiStreamEvent')}<${type}>` : type;
}

export function printResultType({ result }: Call, context: PrintContext): string {
  if (result.kind === 'json')
    return printType(result.type, context) + (result.optional ? ' | undefined' : '');
  return { empty: 'void', text: 'string', binary: 'Blob' }[result.kind];
}

/** `root.data?.content`. */
export function printPath(
  root: string,
  optional: boolean,
  path: Field[],
  { definitions }: PrintContext,
): string {
  const steps = path.map(({ name }, index) => {
    const holder = path[index - 1];
    return printAccess(
      name,
      holder
        ? !isAlwaysPresent(holder) || resolveAlias(holder.type, definitions).nullable === true
        : optional,
    );
  });
  return root + steps.join('');
}

function printSignature(
  call: Call,
  name: string,
  returned: string,
  { names }: ClientContext,
  ...others: string[]
): string {
  const own = `parameters: ${names.calls.get(call)!.parameters}${needsParameters(call) ? '' : ' = {}'}`;
  const parameters = [...others, ...(takesParameters(call) ? [own] : [])];
  const line = `${name}(${parameters.join(', ')}): ${returned}`;
  return line.length <= MAX_SIGNATURE_LENGTH || parameters.length === 0
    ? line
    : `${name}(\n  ${parameters.join(',\n  ')},\n): ${returned}`;
}

function printReading({ result }: Call, context: ClientContext): string {
  const send = (read: string): string => `${context.include('send')}(request, ${read})`;
  switch (result.kind) {
    case 'json':
      return `return ${send(`${context.include('readJson')}<${printType(result.type, context)}>`)};`;
    case 'text':
      return `return ${send(result.location ? context.include('readLocation') : '(response) => response.text()')};`;
    case 'binary':
      // The time-out ends with the headers, so that it does not cut a large file.
      return `return (await ${send('(response) => response')}).blob();`;
    case 'empty':
      return `await ${send('(response) => response.body?.cancel()')};`;
  }
}

function printPaging(call: Call, paging: CallPaging, { include }: ClientContext): string {
  const { kind, itemsPath, end, parameter } = paging;
  const counted = kind === 'page' || kind === 'offset' ? paging : undefined;
  const nextPath = 'nextPath' in paging ? paging.nextPath : undefined;
  const keys = listLinkCredentials(call).map(({ name }) => name);
  const members = [
    counted && `by: ${quote(kind)}`,
    parameter !== undefined && `parameter: ${quote(parameter)}`,
    counted?.first !== undefined && `first: ${counted.first}`,
    counted?.positionPath && `position: ${quoteList(counted.positionPath)}`,
    `items: ${quoteList(itemsPath)}`,
    nextPath && `next: ${quoteList(nextPath)}`,
    end.kind !== 'empty' && `end: { kind: ${quote(end.kind)}, path: ${quoteList(end.path)} }`,
    keys.length > 0 && `keys: ${quoteList(keys)}`,
  ].filter((member) => typeof member === 'string');
  const reader = include(
    counted ? 'readCountedPages' : kind === 'cursor' ? 'readCursorPages' : 'readLinkedPages',
  );
  return `return ${reader}(request, ${printList('{', members, '}')});`;
}

function printStreaming({ framing, itemType }: Stream, context: ClientContext): string {
  if (framing === 'lines') return `return ${context.include('readJsonLines')}(request);`;
  const parse = itemType ? `${context.include('parseJson')}<${printType(itemType, context)}>` : 'String';
  return `return ${context.include('readEvents')}(request, ${parse});`;
}

/** A call's methods. Where it has several, a private one builds the request that they share. */
function printMethods(call: Call, baseUrl: string, context: ClientContext, isPackage: boolean): string[] {
  const { operation, credentials, paging } = call;
  const names = context.names.calls.get(call)!;
  const stream = isPackage || call.stream?.isMain ? call.stream : undefined;
  const hasResult = isPackage || !stream;
  const isShared = paging !== undefined || (hasResult && stream !== undefined);
  const takesAccept = isShared && stream !== undefined;

  const accept = takesAccept ? 'accept' : quote(stream?.accept ?? call.accept);
  const server = call.baseUrl === baseUrl ? '' : `, ${quote(call.baseUrl)}`;
  const tokens =
    credentials.length > 0 ? [`const { ${credentials.map(nameToken).join(', ')} } = this.#options;`] : [];
  const building = `this.#prepare(${printRequestArguments(call, accept, context.include)}${server});`;
  const printMethod = (name: string, returned: string, wanted: string, use: string): string => {
    const given = [...(takesAccept ? [quote(wanted)] : []), ...(takesParameters(call) ? ['parameters'] : [])];
    const start = isShared
      ? [`const request = this.#${names.method}Request(${given.join(', ')});`]
      : [...tokens, `const request = ${building}`];
    return printBlock(printSignature(call, name, returned, context), [...start, use]);
  };
  const doc = printDoc(operation.title, operation.deprecated);
  return [
    hasResult &&
      doc +
        printMethod(
          `async ${names.method}`,
          `Promise<${printResultType(call, context)}>`,
          call.accept,
          printReading(call, context),
        ),
    paging &&
      `/** The items of \`${names.method}\`, read a page at a time. */\n` +
        printMethod(
          names.all,
          `AsyncGenerator<${printType(paging.itemType, context)}>`,
          call.accept,
          printPaging(call, paging, context),
        ),
    stream &&
      (hasResult ? `/** The items of \`${names.method}\`, as they arrive. */\n` : doc) +
        printMethod(
          names.stream,
          `AsyncGenerator<${printStreamItemType(stream, context)}>`,
          stream.accept,
          printStreaming(stream, context),
        ),
    isShared &&
      printBlock(
        printSignature(
          call,
          `#${names.method}Request`,
          'ApiRequest',
          context,
          ...(takesAccept ? ['accept: string'] : []),
        ),
        [...tokens, `return ${building}`],
      ),
  ].filter((method) => typeof method === 'string');
}

function printOptionsType(calls: Call[]): string {
  const meanings = new Map<string, Set<string>>();
  for (const credential of calls.flatMap(({ credentials }) => credentials)) {
    const token = nameToken(credential);
    meanings.set(token, (meanings.get(token) ?? new Set<string>()).add(credential.meaning));
  }
  return printBlock('export interface ClientOptions', [
    'baseUrl?: string;',
    ...[...meanings].map(
      ([token, all]) => `${printDoc(`Sent if set: ${[...all].join(' or ')}.`)}${token}?: string;`,
    ),
    ...(meanings.size === 0 && calls.some(({ digest }) => digest)
      ? [`${printDoc(`Not sent. ${NO_DIGEST}`)}token?: string;`]
      : []),
    `/** How many seconds to wait for a reply. The default is ${TIMEOUT_SECONDS}. */`,
    'timeout?: number;',
    '/** Stands in for the global one, to add retries or logging. */',
    'fetch?: typeof fetch;',
  ]);
}

/** The class, after the declarations that it needs. */
export function printClient(
  calls: Call[],
  baseUrl: string,
  context: ClientContext,
  isPackage = false,
): string[] {
  const { names } = context;
  context.include('ApiRequest');
  const members = [
    'readonly #options: ClientOptions;',
    'constructor(options: ClientOptions = {}) {\n  this.#options = options;\n}',
    ...calls.flatMap((call) => printMethods(call, baseUrl, context, isPackage)),
    PREPARE,
  ];
  return [
    ...calls
      .filter(takesParameters)
      .map((call) => printParametersType(call, names.calls.get(call)!.parameters, context)),
    printOptionsType(calls),
    `const DEFAULT_BASE_URL = ${quote(baseUrl)};`,
    printBlock(`export class ${names.client}`, [members.join('\n\n')]),
  ];
}
