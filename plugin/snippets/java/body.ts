import { resolveAlias } from '../../model/graph';
import type { Part } from '../plan';
import { flatten, invoke, layOut, printBlock, type Code } from './layout';
import { printPairs } from './parameters';
import { bind, type ArgumentBinding, type RequestContext } from './request-values';
import { quote } from './syntax';

const MEDIA_TYPES = new Map([
  ['*/*', 'ALL'],
  ['application/json', 'APPLICATION_JSON'],
  ['application/octet-stream', 'APPLICATION_OCTET_STREAM'],
  ['application/pdf', 'APPLICATION_PDF'],
  ['application/problem+json', 'APPLICATION_PROBLEM_JSON'],
  ['application/x-www-form-urlencoded', 'APPLICATION_FORM_URLENCODED'],
  ['application/xml', 'APPLICATION_XML'],
  ['multipart/form-data', 'MULTIPART_FORM_DATA'],
  ['text/plain', 'TEXT_PLAIN'],
]);

export function printMediaType(text: string): string {
  const constant = MEDIA_TYPES.get(text);
  return constant ? `MediaType.${constant}` : `MediaType.valueOf(${quote(text)})`;
}

function printPart(
  { argument, code, nullable, type }: ArgumentBinding & { argument: Part },
  { width }: RequestContext,
): string {
  const { name, content, contentType, repeated } = argument;
  const isString = repeated ? /^\w+<String>$/.test(type) : type === 'String';
  const item = repeated ? 'each' : code;
  const text =
    content === 'json' ? invoke('Json.write', item) : isString ? item : invoke('Parameters.toText', item);
  const [method, value] = content === 'file' ? ['parts.addFile', item] : ['parts.addText', text];
  const add = `${layOut(invoke(method, quote(name), value, contentType ? quote(contentType) : 'null'), '', width - 4)};`;
  const statement = repeated ? printBlock(`${layOut(code, 'for (var each : ', width)})`, [add]) : add;
  if (code === 'null') return '';
  return nullable ? printBlock(`if (${flatten(code)} != null)`, [statement]) : statement;
}

interface PrintedBody {
  /** The statements that come before the request. */
  statements: string[];
  /** The calls in `RestClient`'s method chain that send the body. */
  links: Code[];
  /** Whether the variable `body` may be null, and is then not sent. */
  optional?: boolean;
}

export function printBody(request: RequestContext): PrintedBody {
  const { body } = request.call;
  if (!body) return { statements: [], links: [] };
  const mediaType = printMediaType(body.contentType);
  const send = (content: Code, contentType: Code = mediaType): Code[] => [
    invoke('contentType', contentType),
    invoke('body', content),
  ];
  if (body.kind === 'form')
    return { statements: [], links: send(printPairs(bind(body.fields, request), 'toForm')) };
  if (body.kind === 'multipart') {
    const parts = bind(body.parts, request).map((part) => printPart(part, request));
    return {
      statements: ['var parts = new MultipartWriter();', ...parts.filter(Boolean)],
      links: send('parts.finish()', invoke('parts.withBoundary', mediaType)),
    };
  }
  const { code, type, nullable } = request.bindings.find(({ argument }) => !argument)!;
  // RestClient sends a string as it is, and takes no null.
  const written =
    body.kind === 'json' &&
    (type === 'String' ||
      type === 'Object' ||
      body.value.kind === 'null' ||
      resolveAlias(body.type, request.context.definitions).nullable);
  return {
    statements: [],
    links: send(written ? invoke('Json.write', code) : code),
    optional: nullable && !body.required,
  };
}
