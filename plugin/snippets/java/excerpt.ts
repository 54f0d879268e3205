/** The call as the page shows it. It needs a plain `RestClient` and the models, and none of the support code. */
import { formatText } from '../../json';
import { serializePath } from '../../model/wire/serialize';
import { getMainAccept } from '../printing/calls';
import { listExampleParts, listExamplePairs, writeExampleRequest } from '../printing/example-request';
import { PAGE_WIDTH } from '../printing/layout';
import { toIdentifier } from '../printing/names';
import type { Call, Part, Stream, Value } from '../plan';
import { NO_DIGEST, wrapText } from '../printing/text';
import { toJson } from '../values';
import { listVariables } from './arguments';
import { printMediaType } from './body';
import { listAccessors, printType, type JavaContext } from './context';
import { chain, invoke, layOut, type Code } from './layout';
import { printValue } from './literals';
import { printResultType, printStart, printStreamReader } from './request';
import { avoidKeyword, quote } from './syntax';

// Leaves room for the `);` that ends a statement.
const WIDTH = PAGE_WIDTH - 2;
// What `    .uri("` and `"` leave of a line.
const URI_WIDTH = WIDTH - 11;

function printStatement(code: Code, prefix = ''): string {
  return `${layOut(code, prefix, WIDTH)};`;
}

function printComment(text: string): string[] {
  return wrapText(text, PAGE_WIDTH - 3).map((line) => `// ${line}`);
}

function decode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

/** RestClient encodes a template's text, so a value with an escape in it becomes a variable. */
function printUri(call: Call): Code {
  const variables: string[] = [];
  const addVariable = (name: string, encoded: string): string => {
    variables.push(/^(0|[1-9]\d{0,8})$/.test(encoded) ? encoded : quote(decode(encoded)));
    return `{${name}}`;
  };
  const path = call.path.map((piece) => {
    if (typeof piece === 'string') return decode(piece).replace(/[{}%?#]/g, encodeURIComponent);
    const json = piece.shape === 'json' ? { mediaType: 'application/json' } : {};
    const text = serializePath({ ...piece, ...json }, toJson(piece.value!));
    return /^[\w~-][\w.~-]*$|%/.test(text) ? addVariable(piece.identifier, text) : text;
  });
  const query = writeExampleRequest(call).query.map((pair, index) => {
    const [, name = '', value = ''] = /^([^=]*=)?(.*)$/.exec(pair)!;
    const text = value.includes('%') ? addVariable(toIdentifier(decode(name), 'value'), value) : value;
    return `${index ? '&' : '?'}${decode(name)}${text}`;
  });

  const lines = [''];
  for (const piece of [
    ...path
      .join('')
      .replace(/^\/+/, '/')
      .split(/(?=\/)/),
    ...query,
  ]) {
    if (lines.at(-1) && lines.at(-1)!.length + piece.length > URI_WIDTH) lines.push('');
    lines[lines.length - 1] += piece;
  }
  return {
    kind: 'call',
    head: 'uri',
    items: [{ kind: 'sum', items: lines.map(quote) }, ...variables],
    hugs: true,
  };
}

function printHeaders(call: Call): Code[] {
  const { headers, cookies } = writeExampleRequest(call);
  const own = headers.filter(([name]) => !/^(Accept|Content-Type)$/.test(name));
  const [wanted = '*/*'] = getMainAccept(call).split(', ');
  return [
    ...own.map(([name, value]) => invoke('header', quote(name), quote(value))),
    ...(cookies.length > 0 ? [invoke('header', '"Cookie"', quote(cookies.join('; ')))] : []),
    ...(['*/*', 'application/json'].includes(wanted) ? [] : [invoke('accept', printMediaType(wanted))]),
  ];
}

function printPart(part: Part, value: Value, context: JavaContext): string {
  const content =
    value.kind === 'file'
      ? invoke('new FileSystemResource', quote(value.name))
      : part.content === 'json'
        ? printValue(value, context, false)
        : quote(formatText(toJson(value)));
  return printStatement(invoke('body.add', quote(part.name), content));
}

/** The statements that make the variable `body`. */
function printBody(call: Call, context: JavaContext): string[] {
  const { body } = call;
  if (body?.kind === 'multipart') {
    const parts = listExampleParts(body.parts).map(({ part, value }) => printPart(part, value, context));
    return ['var body = new LinkedMultiValueMap<String, Object>();', ...parts];
  }
  if (body?.kind === 'form') {
    const pairs = listExamplePairs(body.fields).map((pair) => pair.split(/=(.*)/, 2).map(decode).map(quote));
    const fields = pairs.map((pair) => printStatement(invoke('body.add', ...pair)));
    return ['var body = new LinkedMultiValueMap<String, String>();', ...fields];
  }
  const variable = body && listVariables(call, context).at(-1);
  if (!variable) return [];
  const isInferred = typeof variable.example !== 'string' && !variable.type.includes('<');
  return [printStatement(variable.example!, `${isInferred ? 'var' : variable.type} body = `)];
}

/**
 * Prints the call without breaking its type across lines. The type goes in `body(...)` if it fits there, and else
 * before the variable.
 */
function printTypedCall(type: string, start: string, links: Code[]): string {
  const reference = 'body(new ParameterizedTypeReference<';
  const endings = type.includes('<')
    ? [`${reference}${type}>() {})`, `${reference}\n    ${type}>() {})`]
    : [`body(${type}.class)`, `body(\n    ${type}.class)`];
  const fitting = endings.find((it) => `.${it};`.split('\n').every((line) => line.length <= PAGE_WIDTH - 4));
  const finish = (prefix: string, ending: string): string =>
    printStatement(chain(start, [...links, 'retrieve()', ending]), prefix);
  return fitting || !type.includes('<')
    ? finish('var response = ', fitting ?? endings[1]!)
    : `${type}\n${finish('    response = ', `${reference}>() {})`)}`;
}

function printPayload({ result }: Call, context: JavaContext): string[] {
  if (result.kind !== 'json' || result.payloadPath.length === 0) return [];
  const type = printType(result.payloadPath.at(-1)!.type, context);
  const accessors = listAccessors(result.type, result.payloadPath, context).map(({ name }) => name);
  const name = avoidKeyword(toIdentifier(accessors.at(-1)!, 'data'), ['body', 'client', 'response']);
  const [prefix, value] = [`${type} ${name} =`, `response.${accessors.join('().')}();`];
  return type === 'Void'
    ? []
    : [prefix + (prefix.length + value.length < PAGE_WIDTH ? ' ' : '\n    ') + value];
}

/** `RestClient` cannot read streams, so this is the one excerpt that uses the download's support code. */
function printStream(stream: Stream, request: Code, context: JavaContext): string[] {
  return [
    printStatement(request, 'var request = '),
    '// The download has this reader.',
    `${layOut(printStreamReader(stream, 'request', context), 'try (var items = ', WIDTH - 1)}) {`,
    '  items.forEach(System.out::println);',
    '}',
  ];
}

function printCall(call: Call, context: JavaContext): string[] {
  const { body, result, stream } = call;
  const start = printStart(call);
  const links = [
    printUri(call),
    ...printHeaders(call),
    ...(body ? [invoke('contentType', printMediaType(body.contentType)), 'body(body)'] : []),
  ];
  if (stream?.isMain) return printStream(stream, chain(start, links), context);

  const bodiless = [...links, 'retrieve()', 'toBodilessEntity()'];
  if (result.kind === 'empty') return [printStatement(chain(start, bodiless))];
  if (result.kind === 'text' && result.location)
    return [printStatement(chain(start, [...bodiless, 'getHeaders().getLocation()']), 'URI location = ')];
  return [printTypedCall(printResultType(call, context), start, links), ...printPayload(call, context)];
}

export function printExcerpt(call: Call, context: JavaContext): string {
  const body = printBody(call, context);
  return [
    ...(call.digest ? printComment(NO_DIGEST) : []),
    ...(body.length > 0 ? [...body, ''] : []),
    ...printCall(call, context),
    ...(call.paging ? ['// The download also shows how to read every page.'] : []),
  ].join('\n');
}
