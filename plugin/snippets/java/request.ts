import type { Call, Credential, Stream } from '../plan';
import { printBody, printMediaType } from './body';
import { printType, type JavaContext } from './context';
import { qualifyHiddenClasses } from './imports';
import { chain, invoke, layOut, printBlock, type Chain, type Code } from './layout';
import { printHeaders, printUri } from './parameters';
import type { RequestContext } from './request-values';
import { quote } from './syntax';

const SHORTCUTS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

/** The value to send, made from the variable `token`. */
export function printToken({ prefix, base64 }: Credential): string {
  const token = base64 ? 'Transport.toBase64(token)' : 'token';
  return prefix ? `${quote(prefix)} + ${token}` : token;
}

export function printResultType({ result }: Call, context: JavaContext): string {
  if (result.kind === 'json') return printType(result.type, context);
  return { empty: 'void', text: 'String', binary: 'byte[]' }[result.kind];
}

export function printStreamType({ framing, itemType }: Stream, context: JavaContext): string {
  const data = itemType ? printType(itemType, context) : 'String';
  const stream = qualifyHiddenClasses('Stream', context.hiddenClasses, context.springBoot);
  return `${stream}<${framing === 'events' ? `ItemStreamReader.ServerEvent<${data}>` : data}>`;
}

/** `client.post()`, or the general form where the short one takes no body. */
export function printStart({ method, body }: Call): string {
  const known = SHORTCUTS.includes(method);
  return known && (!body || method.startsWith('P'))
    ? `client.${method.toLowerCase()}()`
    : `client.method(HttpMethod.${known ? method : `valueOf(${quote(method)})`})`;
}

/** The request up to where it is sent, and the statements that it needs before it. */
export function printUnsentRequest(
  request: RequestContext,
  accept = request.call.accept,
): { statements: string[]; code: Chain } {
  const { call, width } = request;
  const { statements, links, optional } = printBody(request);
  const successes = invoke('Transport.succeedOn', ...call.successRedirects.map(String));
  const heading = [
    printUri(request),
    ...printHeaders(request),
    invoke('accept', ...accept.split(', ').map(printMediaType)),
    ...(call.successRedirects.length > 0 ? [invoke('attributes', successes)] : []),
  ];
  if (!optional) return { statements, code: chain(printStart(call), [...heading, ...links]) };
  return {
    statements: [
      `${layOut(chain(printStart(call), heading), 'var request = ', width)};`,
      printBlock('if (body != null)', [`${layOut(chain('request', links), '', width - 2)};`]),
    ],
    code: chain('request', []),
  };
}

function printReading(call: Call, type: string): Code[] {
  const { result, successRedirects } = call;
  const reference = `new ParameterizedTypeReference<${type}>() {}`;
  if (result.kind === 'empty') return ['retrieve()', 'toBodilessEntity()'];
  if (result.kind === 'text' && result.location) return ['exchange(Transport.readLocation())'];
  if (successRedirects.length > 0) return [invoke('exchange', invoke('Transport.readBody', reference))];
  return ['retrieve()', invoke('body', type.includes('<') ? reference : `${type}.class`)];
}

/** The statements that make the call, and return its result if it has one. */
export function printRequest(request: RequestContext): string[] {
  const { call, context, width } = request;
  const { statements, code } = printUnsentRequest(request);
  const type = printResultType(call, context);
  const sent = chain(code.head, [...code.items, ...printReading(call, type)]);
  const result = call.result.kind === 'json' && type === 'String' ? invoke('Json.unquote', sent) : sent;
  return [...statements, `${layOut(result, call.result.kind === 'empty' ? '' : 'return ', width)};`];
}

/** The call of `ItemStreamReader` that sends `request` and reads its stream. */
export function printStreamReader({ framing, itemType }: Stream, request: Code, context: JavaContext): Code {
  const method = framing === 'lines' ? 'readLines' : itemType ? 'readEvents' : 'readTextEvents';
  const type = itemType ? [`new TypeReference<${printType(itemType, context)}>() {}`] : [];
  return invoke(`ItemStreamReader.${method}`, request, ...type);
}

/** The statements that open the stream and return it. */
export function printStreamRequest(stream: Stream, request: RequestContext): string[] {
  const { statements, code } = printUnsentRequest(request, stream.accept);
  const reader = printStreamReader(stream, code, request.context);
  return [...statements, `${layOut(reader, 'return ', request.width)};`];
}
