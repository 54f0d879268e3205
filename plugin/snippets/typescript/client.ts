/** The client class. A download has it with one operation, and the package with all. */
import { resolveAlias } from '../../model/graph';
import type { Field } from '../../model/types';
import { isAlwaysPresent } from '../definitions';
import type { Call, Walk } from '../plan';
import { printType, type Scope } from './models';
import type { Names } from './names';
import { needsParameters, printParametersType, takesParameters } from './parameters';
import { listRequestMembers, nameArgument, nameToken, type Include } from './request';
import { printAccess, printBlock, printDoc, printList, quote } from './syntax';

export interface ClientScope extends Scope {
  names: Names;
  include: Include;
}

const MAX_SIGNATURE_LENGTH = 96;

const REQUEST_TYPE = `interface ApiRequest {
  server?: string;
  method: string;
  path: string;
  query?: string[];
  headers: Record<string, unknown>;
  body?: RequestInit['body'];
}`;

const SEND = `async #send({ server = DEFAULT_BASE_URL, method, path, query = [], ...request }: ApiRequest) {
  const baseUrl = (this.#options.baseUrl || server).replace(/\\/$/, '');
  const url = baseUrl + path + (query.length > 0 ? \`?\${query.join('&')}\` : '');
  const headers = new Headers();
  for (const [name, value] of Object.entries(request.headers)) {
    if (value !== undefined && value !== null && value !== '') headers.set(name, String(value));
  }
  const response = await (this.#options.fetch ?? fetch)(url, { method, headers, body: request.body });
  if (!response.ok) throw await ApiProblemError.from(response);
  return response;
}`;

export function printResultType({ result }: Call, scope: Scope): string {
  if (result.kind === 'json') return printType(result.type, scope) + (result.optional ? ' | undefined' : '');
  return { empty: 'void', text: 'string', binary: 'Blob' }[result.kind];
}

/** `root.data?.content`. */
export function printPath(root: string, optional: boolean, path: Field[], { definitions }: Scope): string {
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

export function mayLackResult({ result }: Call, { definitions }: Scope): boolean {
  return (
    result.kind === 'json' && (result.optional || resolveAlias(result.type, definitions).nullable === true)
  );
}

function printSignature(call: Call, name: string, returned: string, { names }: ClientScope): string {
  const parameter = `parameters: ${names.calls.get(call)!.parameters}${needsParameters(call) ? '' : ' = {}'}`;
  if (!takesParameters(call)) return `async ${name}(): ${returned}`;
  const line = `async ${name}(${parameter}): ${returned}`;
  return line.length <= MAX_SIGNATURE_LENGTH ? line : `async ${name}(\n  ${parameter},\n): ${returned}`;
}

function printMethod(call: Call, baseUrl: string, scope: ClientScope): string {
  const { operation, credentials, result } = call;
  const server = call.baseUrl === baseUrl ? [] : [`server: ${quote(call.baseUrl)}`];
  const send = `await this.#send(${printList('{', [...server, ...listRequestMembers(call, scope.include)], '}')});`;
  const read =
    result.kind === 'json'
      ? `${scope.include('readJson')}(response)`
      : `response.${result.kind === 'text' ? 'text' : 'blob'}()`;
  const signature = printSignature(
    call,
    scope.names.calls.get(call)!.method,
    `Promise<${printResultType(call, scope)}>`,
    scope,
  );
  return (
    printDoc(operation.title, operation.deprecated) +
    printBlock(signature, [
      ...(credentials.length > 0
        ? [`const { ${credentials.map(nameToken).join(', ')} } = this.#options;`]
        : []),
      ...(result.kind === 'empty' ? [send] : [`const response = ${send}`, `return ${read};`]),
    ])
  );
}

function printWalk(call: Call, walk: Walk, scope: ClientScope): string {
  const { method, walker } = scope.names.calls.get(call)!;
  const key = nameArgument(walk.input);
  const read = (path: Field[]): string => printPath('response', mayLackResult(call, scope), path, scope);
  const printLoop = (head: string, ends: string[], ...advance: string[]): string =>
    printBlock(head, [
      `const response = await this.${method}({ ...parameters, ${key === walk.kind ? key : `${key}: ${walk.kind}`} });`,
      `const items = ${read(walk.itemsPath)} ?? [];`,
      'yield* items;',
      `if (${['items.length === 0', ...ends].join(' || ')}) return;`,
      ...advance,
    ]);
  const printBody = (): string => {
    if (walk.kind === 'offset') {
      return printLoop(
        `for (let offset = Number(parameters.${key} ?? 0); ; )`,
        [],
        'offset += items.length;',
      );
    }
    if (walk.kind === 'cursor') {
      const next = read(walk.nextPath);
      return printLoop(`for (let cursor = parameters.${key}; ; )`, [`!${next}`], `cursor = ${next};`);
    }
    const { first, end } = walk;
    const ends = end && {
      hasNext: `!${read(end.path)}`,
      isLast: read(end.path),
      totalPages: `${first === 0 ? 'page + 1' : 'page'} >= Number(${read(end.path)})`,
    };
    return printLoop(
      `for (let page = Number(parameters.${key} ?? ${first}); ; page++)`,
      ends ? [ends[end.kind]] : [],
    );
  };
  const signature = printSignature(
    call,
    `*${walker}`,
    `AsyncGenerator<${printType(walk.itemType, scope)}>`,
    scope,
  );
  return `/** The items of \`${method}\`, read a page at a time. */\n${printBlock(signature, [printBody()])}`;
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
    '/** Stands in for the global one, to add time-outs, retries or logging. */',
    'fetch?: typeof fetch;',
  ]);
}

/** The class, after the declarations that it needs. */
export function printClient(calls: Call[], baseUrl: string, scope: ClientScope): string[] {
  const { names } = scope;
  const members = [
    'readonly #options: ClientOptions;',
    'constructor(options: ClientOptions = {}) {\n  this.#options = options;\n}',
    ...calls.flatMap((call) => [
      printMethod(call, baseUrl, scope),
      ...(call.walk ? [printWalk(call, call.walk, scope)] : []),
    ]),
    SEND,
  ];
  return [
    ...calls
      .filter(takesParameters)
      .map((call) => printParametersType(call, names.calls.get(call)!.parameters, scope)),
    printOptionsType(calls),
    REQUEST_TYPE,
    `const DEFAULT_BASE_URL = ${quote(baseUrl)};`,
    printBlock(`export class ${names.client}`, [members.join('\n\n')]),
  ];
}
