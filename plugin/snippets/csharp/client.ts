/** The client class: one operation's in a download, and all of them in the whole client. */
import { listLinkCredentials } from '../printing/calls';
import { listDistinctCredentials } from '../printing/credential-names';
import { surround, type Code } from '../printing/layout';
import type { Call, CallPaging, Stream } from '../plan';
import { toCommentText } from '../printing/text';
import { listParameters, type MethodParameter } from './arguments';
import { printRequest } from './request';
import {
  escapeXml,
  initialize,
  invoke,
  printBlock,
  printCode,
  printStatement,
  printSummary,
  quote,
  WIDTH,
} from './syntax';
import { printType, type PrintContext } from './types';

const OBSOLETE = '[Obsolete("The API has deprecated this operation.")]';

/** One way to read an operation's reply. */
interface Method {
  name: string;
  returns: string;
  /** The member of `ApiHttp` that it calls. */
  reader: string;
  accept: string;
  note?: string;
  paging?: Code;
}

export function printResultType({ result }: Call, context: PrintContext): string | undefined {
  if (result.kind === 'json') return printType(result.type, context, result.optional);
  return { empty: undefined, text: 'string', binary: 'byte[]' }[result.kind];
}

function planResultMethod(call: Call, name: string, context: PrintContext): Method {
  const { result, accept } = call;
  const type = printResultType(call, context);
  const text = result.kind === 'text' && result.location ? 'ReadLocationAsync' : 'ReadTextAsync';
  const readers = {
    json: `ReadJsonAsync<${type}>`,
    text,
    binary: 'ReadBytesAsync',
    empty: 'ReadNothingAsync',
  };
  return { name, returns: type ? `Task<${type}>` : 'Task', reader: readers[result.kind], accept };
}

function planPagingMethod(call: Call, paging: CallPaging, name: string, context: PrintContext): Method {
  const { kind, itemsPath, end, parameter } = paging;
  const printList = (texts: string[]): string => `[${texts.map(quote).join(', ')}]`;
  const isCounted = paging.kind !== 'cursor' && paging.kind !== 'link';
  const position = isCounted ? paging.positionPath : paging.nextPath;
  const keys = listLinkCredentials(call).map((it) => it.name);
  const members = [
    `Items = ${printList(itemsPath)}`,
    end.kind !== 'empty' && `End = (${quote(end.kind)}, ${printList(end.path)})`,
    position && `Position = ${printList(position)}`,
    parameter !== undefined && `Parameter = ${quote(parameter)}`,
    isCounted && paging.first !== undefined && `First = ${paging.first}`,
    kind === 'offset' && 'IsOffset = true',
    keys.length > 0 && `Keys = ${printList(keys)}`,
  ].filter((member) => typeof member === 'string');
  const item = printType(paging.itemType, context);
  return {
    name,
    returns: `IAsyncEnumerable<${item}>`,
    reader: `Read${isCounted ? 'Counted' : kind === 'link' ? 'Linked' : 'Cursor'}PagesAsync<${item}>`,
    accept: call.accept,
    note: 'Yields the items of every page.',
    paging: initialize('new ApiPaging', members),
  };
}

function planStreamMethod(
  { framing, itemType, accept }: Stream,
  name: string,
  context: PrintContext,
): Method {
  const item = itemType ? printType(itemType, context) : 'string';
  const events = itemType ? `ReadJsonEventsAsync<${item}>` : 'ReadEventsAsync';
  return {
    name,
    returns: `IAsyncEnumerable<${framing === 'events' ? `SseItem<${item}>` : item}>`,
    reader: framing === 'events' ? events : `ReadJsonLinesAsync<${item}>`,
    accept,
    note: 'Yields each item as it arrives.',
  };
}

function listMethods(call: Call, context: PrintContext, isWholeClient: boolean): Method[] {
  const { paging, stream } = call;
  const names = context.names.calls.get(call)!;
  return [
    ...(isWholeClient || !stream?.isMain ? [planResultMethod(call, names.method, context)] : []),
    ...(paging ? [planPagingMethod(call, paging, names.all, context)] : []),
    ...(stream && (isWholeClient || stream.isMain) ? [planStreamMethod(stream, names.stream, context)] : []),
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

function printMethods(call: Call, baseUrl: string, context: PrintContext, isWholeClient: boolean): string[] {
  const { operation } = call;
  const methods = listMethods(call, context, isWholeClient);
  const parameters = listParameters(call, context);
  const printMethod = (start: string, list: string[], statements: [string, Code][]): string =>
    printBlock(
      printCode(invoke(start, ...list), WIDTH - 4),
      statements.map(([before, code]) => printStatement(before, code, WIDTH - 8)),
    );
  const builder = methods.length > 1 ? context.names.calls.get(call)!.request : undefined;
  const printed = methods.map(({ name, returns, reader, accept, note, paging }) => {
    const request = builder
      ? invoke(builder, ...parameters.map((it) => it.name), ...(call.stream ? [quote(accept)] : []))
      : printRequest(call, baseUrl, quote(accept), context.names);
    const method = printMethod(
      `public ${returns} ${name}Async`,
      [
        ...parameters.map((it) => `${it.type} ${it.name}${it.required ? '' : ' = null'}`),
        'CancellationToken cancellationToken = default',
      ],
      [
        ['var request = ', request],
        ['return ', invoke(`http.${reader}`, 'request', ...(paging ? [paging] : []), 'cancellationToken')],
      ],
    );
    const summary = printSummary(operation.title.replace(/[^.]$/, '$&.'), note);
    const notes = [...listParameterComments(parameters), ...(operation.deprecated ? [OBSOLETE] : [])];
    return [...summary, ...(isWholeClient ? notes : []), method].join('\n');
  });
  if (!builder) return printed;
  // An identifier has no underscore, so `accept_` is free.
  const accept = parameters.some(({ name }) => name === 'accept') ? 'accept_' : 'accept';
  const list = [
    ...parameters.map((it) => `${it.type} ${it.name}`),
    ...(call.stream ? [`string ${accept}`] : []),
  ];
  const request = printRequest(call, baseUrl, call.stream ? accept : quote(call.accept), context.names);
  return [
    ...printed,
    printMethod(`private ApiRequest ${builder}`, list, [['', surround('return ', request)]]),
  ];
}

export function printClient(calls: Call[], context: PrintContext, isWholeClient: boolean): string {
  const { names, client } = context;
  const baseUrl = isWholeClient ? client.baseUrl : calls[0]!.baseUrl;
  const printBaseUrl = (url: string): string => `http.BaseAddress?.AbsoluteUri.TrimEnd('/') ?? ${url};`;
  const hasOtherServers = calls.some((call) => call.baseUrl !== baseUrl);
  const credentials = listDistinctCredentials(calls);
  const members = [
    ...[...credentials].map(
      ([key, { meaning }]) =>
        `/// <summary>Sent if set: ${meaning}.</summary>\npublic string? ${names.credentials.get(key)} { get; set; }`,
    ),
    `private string BaseUrl =>\n    ${printBaseUrl(quote(baseUrl))}`,
    ...calls.flatMap((call) =>
      printMethods(
        call,
        call.baseUrl === baseUrl ? 'BaseUrl' : `GetBaseUrl(${quote(call.baseUrl)})`,
        context,
        isWholeClient,
      ),
    ),
    ...(hasOtherServers ? [`private string GetBaseUrl(string own) =>\n    ${printBaseUrl('own')}`] : []),
  ];
  return [
    ...printSummary(
      `Calls ${client.api.info.title}.`,
      'Give its HttpClient the handler of ApiHttp.CreateHandler.',
    ),
    printBlock(`public sealed class ${names.client}(HttpClient http)`, members, '\n\n'),
  ].join('\n');
}
