/** The call on the page: a plain `HttpClient`, with the example's values written out. */
import { formatJson, formatText } from '../../json';
import { encodeComponent } from '../../model/wire/serialize';
import { getMainAccept } from '../printing/calls';
import { nameToken } from '../printing/credential-names';
import {
  listExamplePairs,
  listExampleParts,
  listStatedCredentials,
  writeExampleRequest,
} from '../printing/example-request';
import { countColumns, PAGE_WIDTH, type Code } from '../printing/layout';
import type { Call, CallBody, Credential } from '../plan';
import { indent } from '../printing/text';
import { toJson } from '../values';
import { printBytes, printValue } from './literals';
import { INDENT, initialize, interpolate, invoke, printStatement, quote } from './syntax';
import { printBareType, printPayload, printType, type PrintContext } from './types';

type Pieces = Parameters<typeof interpolate>;

const SHORTCUTS = new Map([
  ['POST', 'Post'],
  ['PUT', 'Put'],
  ['PATCH', 'Patch'],
]);

const print = (start: string, code: Code): string => printStatement(start, code, PAGE_WIDTH);

/** The value goes on a line of its own if its start does not fit beside the declaration. */
function assign(declaration: string, value: Code): string {
  const start = `${declaration} = ${typeof value === 'string' ? `${value};` : value.open}`;
  if (countColumns(start) <= PAGE_WIDTH) return print(`${declaration} = `, value);
  const [, owner, rest] = /^(await [\w.]+)(\..*)$/.exec(typeof value === 'string' ? value : value.open) ?? [];
  const tail = !rest ? value : typeof value === 'string' ? rest : { ...value, open: rest };
  return `${declaration} =${rest ? ` ${owner}` : ''}\n${indent(printStatement('', tail, PAGE_WIDTH - 4), INDENT)}`;
}

/** Declares a string, which is broken between its groups of pieces. */
function declareText(name: string, groups: Pieces[]): string {
  const lines: Pieces[] = [];
  for (const group of groups) {
    const joined = [...(lines.at(-1) ?? []), ...group];
    const start = lines.length > 1 ? `${INDENT}+ ` : `var ${name} = `;
    if (lines.length > 0 && `${start}${interpolate(...joined)};`.length <= PAGE_WIDTH)
      lines[lines.length - 1] = joined;
    else lines.push(group);
  }
  return `var ${name} = ${lines.map((line) => interpolate(...line)).join(`\n${INDENT}+ `) || '""'};`;
}

function printAuthorization(credential: Credential): string {
  const token = credential.base64 ? 'base64Login' : nameToken(credential);
  return assign(
    'client.DefaultRequestHeaders.Authorization',
    `new(${quote(credential.prefix.trim())}, ${token})`,
  );
}

function listHeaders(call: Call, credentials: Credential[]): [name: string, value: string][] {
  const { headers, cookies } = writeExampleRequest(call);
  const accept = getMainAccept(call);
  const keys = credentials.filter((it) => it.in === 'cookie');
  const cookiePairs = [
    ...cookies.map((it): Pieces => [it]),
    ...keys.map((it): Pieces => [`${it.name}=`, { code: nameToken(it) }]),
  ];
  const all: [string, string | false][] = [
    // A server sends JSON unless it is asked for something else.
    ['Accept', !/^(application\/json|\*\/\*)/.test(accept) && quote(accept.split(',')[0]!)],
    ...headers.map(([name, value]): [string, string | false] => [
      name,
      !/^(Accept|Content-Type)$/.test(name) && quote(value),
    ]),
    [
      'Cookie',
      cookiePairs.length > 0 &&
        interpolate(...cookiePairs.flatMap((it, index) => (index > 0 ? ['; ', ...it] : it))),
    ],
    ...credentials
      .filter((it) => it.in === 'header' && !it.prefix)
      .map((it): [string, string] => [it.name, nameToken(it)]),
  ];
  return all.filter((header): header is [string, string] => header[1] !== false);
}

function listPartStatements(body: CallBody & { kind: 'multipart' }): string[] {
  const adding = listExampleParts(body.parts).map(({ part, value }) => {
    const text = (part.content === 'json' ? formatJson : formatText)(toJson(value));
    const type = part.contentType ? ['null', quote(part.contentType)] : [];
    const content = invoke('new StringContent', quote(value.kind === 'file' ? value.sample : text), ...type);
    return print(
      '',
      invoke('content.Add', content, quote(part.name), ...(part.content === 'file' ? [quote(text)] : [])),
    );
  });
  const retyping = `content.Headers.ContentType!.MediaType = ${quote(body.contentType.split(';')[0]!)};`;
  return [
    'var content = new MultipartFormDataContent();',
    ...(body.contentType === 'multipart/form-data' ? [] : [retyping]),
    ...adding,
  ];
}

/**
 * The statements that declare `content`. With `asJson` they declare only `body`, for `PostAsJsonAsync` and the like.
 */
function listBodyStatements(body: CallBody, asJson: boolean, context: PrintContext): string[] {
  const type = quote(body.contentType.split(';')[0]!.trim());
  const fromText = (text: string): string =>
    assign('var content', invoke('new StringContent', text, 'null', type));
  switch (body.kind) {
    case 'json': {
      const value = printValue(body.value, context);
      const name = printType(body.type, context);
      const declaration =
        typeof value !== 'string' && value.open === 'new() {'
          ? assign('var body', initialize(`new ${printBareType(body.type, context)}`, value.items))
          : assign(`${name} body`, value);
      const content = invoke('JsonContent.Create', 'body', `new(${type})`, 'ApiJson.Options');
      return asJson ? [declaration] : [declaration, assign('var content', content)];
    }
    case 'form':
      return [
        declareText(
          'form',
          listExamplePairs(body.fields).map((it, at) => [at > 0 ? `&${it}` : it]),
        ),
        fromText('form'),
      ];
    case 'multipart':
      return listPartStatements(body);
    case 'text':
      return [fromText(quote(body.sample))];
    case 'binary':
      return [
        assign('var content', invoke('new ByteArrayContent', printBytes(body.sample))),
        assign('content.Headers.ContentType', `new(${type})`),
      ];
  }
}

/** `read` gives the expression that reads the reply as `String`, `ByteArray`, `Stream` or `FromJson`. */
function listReadStatements(
  call: Call,
  read: (form: string, type?: string) => Code,
  context: PrintContext,
): string[] {
  const { result, stream } = call;
  if (stream?.isMain) {
    const opening = assign('var stream', read('Stream'));
    const type = stream.itemType && printType(stream.itemType, context);
    if (stream.framing === 'lines') {
      const items = invoke(
        `JsonSerializer.DeserializeAsyncEnumerable<${type}>`,
        'stream',
        'topLevelValues: true',
      );
      return [
        opening,
        assign('var items', items),
        'await foreach (var item in items)\n    Console.WriteLine(item);',
      ];
    }
    const output = type ? `JsonSerializer.Deserialize<${type}>(item.Data)` : 'item.Data';
    return [
      opening,
      'var events = SseParser.Create(stream).EnumerateAsync();',
      `await foreach (var item in events)\n${indent(printStatement('', invoke('Console.WriteLine', output), PAGE_WIDTH - 4), INDENT)}`,
    ];
  }
  if (result.kind === 'json') {
    const payload = printPayload(result.type, result.payloadPath, context);
    return [
      assign('var result', read('FromJson', printBareType(result.type, context))),
      `Console.WriteLine(${payload});`,
    ];
  }
  if (result.kind === 'text')
    return result.location
      ? ['Console.WriteLine(response.Headers.Location);']
      : [assign('var text', read('String')), 'Console.WriteLine(text);'];
  return result.kind === 'binary' ? [assign('var bytes', read('ByteArray'))] : [];
}

function listSendStatements(call: Call, asJson: boolean): string[] {
  const { method, body, stream } = call;
  const shortcut = stream?.isMain ? undefined : SHORTCUTS.get(method);
  const send = (name: string, ...values: string[]): string =>
    assign('var response', invoke(`await client.${name}Async`, ...values));
  if (asJson) return [send(`${shortcut}AsJson`, 'url', 'body', 'ApiJson.Options')];
  if (shortcut) return [send(shortcut, 'url', body ? 'content' : 'null')];
  if (!body && ['GET', 'DELETE'].includes(method)) return [send(method === 'GET' ? 'Get' : 'Delete', 'url')];
  return [
    assign('var request', invoke('new HttpRequestMessage', `new(${quote(method)})`, 'url')),
    ...(body ? ['request.Content = content;'] : []),
    send('Send', 'request', ...(stream?.isMain ? ['HttpCompletionOption.ResponseHeadersRead'] : [])),
  ];
}

export function printExcerpt(call: Call, context: PrintContext): string {
  const { method, body, result, stream, digest, successRedirects } = call;
  const credentials = listStatedCredentials(call);
  const { path, query } = writeExampleRequest(call);
  const pairs = [
    ...query.map((pair): Pieces => [pair]),
    ...credentials
      .filter((it) => it.in === 'query')
      .map((it): Pieces => [
        `${encodeComponent(it.name)}=`,
        { code: `Uri.EscapeDataString(${nameToken(it)})` },
      ]),
  ];
  const url = declareText('url', [
    [{ code: 'baseUrl' }],
    ...path.split(/(?=\/)/).map((segment): Pieces => [segment]),
    ...pairs.map((pair, index): Pieces => [index > 0 ? '&' : '?', ...pair]),
  ]);
  // .NET keeps these on the content, and checks the format of the standard headers that it knows.
  const isOfContent = (name: string): boolean => /^(content-|expires$|last-modified$|allow$)/i.test(name);
  const headers = listHeaders(call, credentials);
  const printHeader = ([name, value]: [string, string]): string => {
    const add = /^(x-|accept$|cookie$)|key$/i.test(name) ? 'Add' : 'TryAddWithoutValidation';
    const owner = body && isOfContent(name) ? 'content.Headers' : 'client.DefaultRequestHeaders';
    return print('', invoke(`${owner}.${add}`, quote(name), value));
  };
  const asJson =
    body?.kind === 'json' &&
    body.contentType === 'application/json' &&
    SHORTCUTS.has(method) &&
    !stream?.isMain &&
    !headers.some(([name]) => isOfContent(name));
  const isOptional = result.kind === 'json' && result.optional && !stream?.isMain;
  const isDirect =
    method === 'GET' && result.kind !== 'empty' && successRedirects.length === 0 && !isOptional;
  const read = (form: string, type?: string): Code =>
    isDirect
      ? invoke(`await client.Get${form}Async${type ? `<${type}>` : ''}`, 'url')
      : `await response.Content.Read${type ? `FromJsonAsync<${type}>` : `As${form}Async`}()`;
  const unless = successRedirects.length > 0 ? `if ((int)response.StatusCode >= 400)\n${INDENT}` : '';
  return [
    '// The download defines ApiHttp and the types.',
    ...(digest
      ? [
          'var handler = ApiHttp.CreateHandler();',
          'handler.Credentials = new NetworkCredential(user, password);',
        ]
      : []),
    `using var client = new HttpClient(${digest ? 'handler' : 'ApiHttp.CreateHandler()'});`,
    ...credentials.filter(({ prefix }) => prefix).map(printAuthorization),
    url,
    ...(body ? listBodyStatements(body, asJson, context) : []),
    ...headers.map(printHeader),
    ...(isDirect
      ? []
      : [...listSendStatements(call, asJson), `${unless}response.EnsureSuccessStatusCode();`]),
    ...(isOptional
      ? [`if ((int)response.StatusCode is ${[204, ...successRedirects].join(' or ')}) return;`]
      : []),
    ...listReadStatements(call, read, context),
  ].join('\n');
}
