/** The client class, with a thin method for each way to read an operation's reply. */
import type { SuccessRule } from '../../model/api';
import { capitalize } from '../../words';
import type { Call, CallPaging, Client, Stream } from '../plan';
import { listDistinctCredentials } from '../printing/credential-names';
import { nest, type Code } from '../printing/layout';
import { toCommentText } from '../printing/text';
import { listParameters, type MethodParameter } from './arguments';
import { listRequestSteps, nameRule } from './request';
import {
  escapeXml,
  INDENT,
  initialize,
  invoke,
  printBlock,
  printCode,
  printSummary,
  quote,
  quoteAll,
} from './syntax';
import { printType, type PrintContext } from './types';

const OBSOLETE = '[Obsolete("The API has deprecated this operation.")]';

interface Method {
  name: string;
  returns: string;
  /** The last steps of the request, which send it. */
  steps: Code[];
  note?: string;
}

const read = (reader: string): string => `.${reader}(cancellationToken)`;

export function printResultType({ result }: Call, context: PrintContext): string {
  if (result.kind === 'json') return printType(result.type, context, result.optional);
  return { raw: 'ApiReply', text: 'string', binary: 'byte[]' }[result.kind];
}

function planResultMethod(call: Call, name: string, context: PrintContext): Method {
  const { result } = call;
  const type = printResultType(call, context);
  const text = result.kind === 'text' && result.location ? 'ReadLocationAsync' : 'ReadTextAsync';
  const readers = { json: `ReadJsonAsync<${type}>`, text, binary: 'ReadBytesAsync', raw: 'ReadReplyAsync' };
  return { name, returns: `Task<${type}>`, steps: [read(readers[result.kind])] };
}

function planPagingMethod(paging: CallPaging, name: string, context: PrintContext): Method {
  const { kind, parameter, bodyPath, pagePath, itemsPath, end, totalPath } = paging;
  const position = paging.nextPath ?? paging.positionPath;
  const members = [
    bodyPath && `BodyPath = ${quoteAll(bodyPath)}`,
    paging.first !== undefined && `First = ${paging.first}`,
    pagePath.length > 0 && `Page = ${quoteAll(pagePath)}`,
    `Items = ${quoteAll(itemsPath)}`,
    end.kind !== 'empty' && `End = (${quote(end.kind)}, ${quoteAll(end.path)})`,
    totalPath && `Total = ${quoteAll(totalPath)}`,
    position && `Position = ${quoteAll(position)}`,
  ].filter((member) => typeof member === 'string');
  const plan = initialize(`new(${[kind, parameter ?? []].flat().map(quote).join(', ')})`, members);
  const item = printType(paging.itemType, context);
  const steps = [invoke(`.ReadPagesAsync<${item}>`, plan, 'cancellationToken')];
  return { name, returns: `IAsyncEnumerable<${item}>`, steps, note: 'Yields the items of every page.' };
}

function planStreamMethod({ accept }: Call, stream: Stream, name: string, context: PrintContext): Method {
  const item = stream.itemType ? printType(stream.itemType, context) : 'string';
  const events = stream.itemType ? `ReadEventsAsync<${item}>` : 'ReadTextEventsAsync';
  const [type, reader] =
    stream.framing === 'events' ? [`SseItem<${item}>`, events] : [item, `ReadLinesAsync<${item}>`];
  const steps = [...(stream.accept === accept ? [] : [`.Accept(${quote(stream.accept)})`]), read(reader)];
  return { name, returns: `IAsyncEnumerable<${type}>`, steps, note: 'Yields each item as it arrives.' };
}

function listMethods(call: Call, context: PrintContext): Method[] {
  const { paging, stream, download } = call;
  const names = context.names.calls.get(call)!;
  const note = 'Gives the bytes as they arrive. Dispose of the stream.';
  return [
    planResultMethod(call, names.method, context),
    ...(paging ? [planPagingMethod(paging, names.all, context)] : []),
    ...(stream ? [planStreamMethod(call, stream, names.stream, context)] : []),
    ...(download
      ? [{ name: names.stream, returns: 'Task<System.IO.Stream>', steps: [read('OpenFileAsync')], note }]
      : []),
  ];
}

/** The `<param>` comments: for all parameters or for none, since the compiler warns if only some have one. */
function listParameterComments(parameters: MethodParameter[]): string[] {
  if (!parameters.some(({ notes }) => notes.some(Boolean))) return [];
  return [...parameters, { name: 'cancellationToken', notes: ['Cancels the call.'] }].map(
    ({ name, notes }) =>
      `/// <param name="${name.replace('@', '')}">${escapeXml(notes.map(toCommentText).join(' ').trim())}</param>`,
  );
}

function printMethod(start: string, parameters: string[], steps: Code[]): string {
  const [first = '', ...rest] = steps;
  const body = nest('\n', first, nest(rest.map((step) => ['\n', step])), ';');
  return printCode([invoke(start, ...parameters), ' =>', body], INDENT);
}

function printMethods(call: Call, context: PrintContext): string[] {
  const { title, deprecated } = call.operation;
  const methods = listMethods(call, context);
  const parameters = listParameters(call, context);
  const request = listRequestSteps(call, context);
  // Several methods share a request that a private one builds.
  const builder = methods.length > 1 && `Create${methods[0]!.name}Request`;
  const start = builder ? [invoke(builder, ...parameters.map(({ name }) => name))] : request;
  const declared = parameters.map((it) => `${it.type} ${it.name}${it.required ? '' : ' = null'}`);
  const comments = [...listParameterComments(parameters), ...(deprecated ? [OBSOLETE] : [])];
  const printed = methods.map(({ name, returns, steps, note }) =>
    [
      ...printSummary(title.replace(/[^.]$/, '$&.'), note),
      ...comments,
      printMethod(
        `public ${returns} ${name}Async`,
        [...declared, 'CancellationToken cancellationToken = default'],
        [...start, ...steps],
      ),
    ].join('\n'),
  );
  const list = parameters.map((it) => `${it.type} ${it.name}`);
  return builder ? [...printed, printMethod(`private ApiRequest ${builder}`, list, request)] : printed;
}

function printRule(name: string, rule: SuccessRule): string {
  const members = Object.entries(rule).flatMap(([key, texts]) =>
    texts ? [`${capitalize(key)} = ${quoteAll(texts)}`] : [],
  );
  return printCode(
    [initialize(`private static readonly ApiSuccessRule ${name} = new()`, members), ';'],
    INDENT,
  );
}

function printHead({ baseUrl, userAgent, tokenUrl }: Client, name: string): string {
  const settings = [baseUrl, userAgent, tokenUrl ?? []].flat().map(quote);
  const base = invoke(': ApiClientBase', 'http', ...settings);
  return printCode([`public sealed class ${name}(HttpClient? http = null)`, nest('\n', base)]);
}

export function printClient(context: PrintContext): string {
  const { names, client } = context;
  const members = [
    ...client.successRules.map((rule) => printRule(nameRule(rule, context), rule)),
    ...[...listDistinctCredentials(client.calls)].map(
      ([key, { meaning }]) =>
        `/// <summary>Sent if set: ${meaning}.</summary>\npublic ApiCredentialSource? ${names.credentials.get(key)} { get; set; }`,
    ),
    ...client.calls.flatMap((call) => printMethods(call, context)),
  ];
  return [
    ...printSummary(`Calls ${client.api.info.title}.`),
    '/// <param name="http">An HttpClient of your own, for this client alone. Its redirects are turned off.</param>',
    printBlock(printHead(client, names.client), members, '\n\n'),
  ].join('\n');
}
