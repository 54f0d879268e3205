import { resolveAlias } from '../../model/graph';
import { encodeComponent, getDelimiter } from '../../model/serialize';
import type { Argument, Call, Credential, Input, Part } from '../plan';
import type { Variable } from './arguments';
import { chain, flatten, invoke, layOut, printBlock, type Code } from './layout';
import { printType, type Scope } from './scope';
import { quote } from './syntax';

/** Where a request takes a value from. */
export interface Binding extends Pick<Variable, 'argument' | 'type'> {
  code: Code;
  nullable: boolean;
}

interface Request {
  call: Call;
  scope: Scope;
  /** An argument with no binding is not sent. */
  bindings: Binding[];
  /** Each gives the value to send, or null. */
  credentials: [Credential, string][];
  /** What stands before the path. */
  server?: string;
  width: number;
}

type Bound = Binding & { argument: Input };

const SHORTCUTS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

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

function printMediaType(text: string): string {
  const constant = MEDIA_TYPES.get(text);
  return constant ? `MediaType.${constant}` : `MediaType.valueOf(${quote(text)})`;
}

function bind<Given extends Argument>(
  given: Given[],
  { bindings }: Request,
): (Binding & { argument: Given })[] {
  return given.flatMap((argument) => {
    const binding = bindings.find((it) => it.argument === argument);
    return binding ? [{ ...binding, argument }] : [];
  });
}

function listBound(location: Input['in'], request: Request): Bound[] {
  return bind(
    request.call.parameters.filter((input) => input.in === location),
    request,
  );
}

/** The name and the value of each credential that goes to one place. */
function listCredentials(location: Credential['in'], { credentials }: Request): [string, string][] {
  return credentials.filter(([it]) => it.in === location).map(([{ name }, code]) => [quote(name), code]);
}

/** Whether `toString` gives what goes over the wire. That of a time drops seconds that are zero. */
function isPlain({ argument, type, nullable }: Bound): boolean {
  const styled = argument.allowReserved || argument.style === 'label' || argument.style === 'matrix';
  return argument.shape === 'scalar' && !styled && !nullable && type !== 'OffsetDateTime';
}

function printContent({ argument, code, nullable }: Bound): Code {
  if (argument.shape !== 'json') return code;
  if (!nullable || code === 'null') return invoke('Json.write', code);
  return `${flatten(code)} == null ? null : Json.write(${flatten(code)})`;
}

function printPairs(all: Bound[], end: string, credentials: Code[] = []): Code {
  const links = all.map((bound) => {
    const { name, style, explode, shape, allowReserved } = bound.argument;
    const given = [quote(name), printContent(bound)];
    const link =
      style === 'deepObject'
        ? invoke('deepObject', ...given)
        : explode || shape === 'scalar' || shape === 'json'
          ? invoke('exploded', ...given)
          : invoke('delimited', ...given, quote(getDelimiter(style)));
    return allowReserved ? invoke('allowReserved', chain('new Parameters()', [link])) : link;
  });
  return chain('new Parameters()', [...links, ...credentials, `${end}()`]);
}

function printSegment(bound: Bound): Code {
  const { name, style, explode } = bound.argument;
  const given = [printContent(bound), String(explode)];
  if (style === 'matrix') return invoke('Parameters.toMatrix', quote(name), ...given);
  return invoke(style === 'label' ? 'Parameters.toLabel' : 'Parameters.toSimple', ...given);
}

/** Scalars are the variables of a URI template. All else is encoded first and joined to the template. */
function printUri(request: Request): Code {
  const terms: Code[] = request.server ? [request.server] : [];
  const variables: Code[] = [];
  let text = '';
  const endText = (...next: Code[]): void => {
    terms.push(...(text ? [quote(text)] : []), ...next);
    text = '';
  };
  const addVariable = (lead: string, { argument, code }: Binding): void => {
    if (text.length + lead.length > request.width - 36 && lead) endText();
    text += `${lead}{${argument!.identifier}}`;
    variables.push(code);
  };

  request.call.path.forEach((piece, index) => {
    // Spring would read what follows two slashes as a host.
    if (typeof piece === 'string') return void (text += index ? piece : piece.replace(/^\/+/, '/'));
    const bound = bind([piece], request)[0]!;
    if (isPlain(bound)) addVariable('', bound);
    else endText(printSegment(bound));
  });
  const query = listBound('query', request);
  const keys = listCredentials('query', request).map((pair) => invoke('exploded', ...pair));
  if (query.every(isPlain) && keys.length === 0) {
    query.forEach((it, index) =>
      addVariable(`${index ? '&' : '?'}${encodeComponent(it.argument.name)}=`, it),
    );
    endText();
  } else {
    endText(printPairs(query, 'toQuery', keys));
  }
  return invoke('uri', { kind: 'sum', items: terms }, ...variables);
}

function printHeader(bound: Bound): Code {
  const { argument, code, type } = bound;
  if (!isPlain(bound)) {
    const header = invoke(
      'Parameters.toHeader',
      quote(argument.name),
      printContent(bound),
      String(argument.explode),
    );
    return invoke('headers', header);
  }
  return invoke('header', quote(argument.name), type === 'String' ? code : invoke('String.valueOf', code));
}

function printHeaders(request: Request): Code[] {
  const cookies = listBound('cookie', request);
  const sessions = listCredentials('cookie', request).map((pair) => invoke('verbatim', ...pair));
  return [
    ...listBound('header', request).map(printHeader),
    ...listCredentials('header', request).map((pair) =>
      invoke('headers', invoke('Parameters.toHeader', ...pair, 'false')),
    ),
    ...(cookies.length + sessions.length > 0
      ? [invoke('headers', printPairs(cookies, 'toCookies', sessions))]
      : []),
  ];
}

function printPart(
  { argument, code, nullable }: Binding & { argument: Part },
  { scope, width }: Request,
): string {
  const { name, content, contentType, repeated } = argument;
  const type = resolveAlias(argument.type, scope.definitions);
  const isString = printType(repeated && type.kind === 'list' ? type.item : type, scope) === 'String';
  const item = repeated ? 'each' : code;
  const part =
    content === 'text'
      ? isString
        ? item
        : invoke('Parameters.toText', item)
      : invoke(
          'Transport.typedPart',
          content === 'json' ? invoke('Json.write', item) : item,
          quote(contentType!),
        );
  const add = `${layOut(invoke('parts.add', quote(name), part), '', width - 4)};`;
  const statement = repeated ? printBlock(`${layOut(code, 'for (var each : ', width)})`, [add]) : add;
  if (code === 'null') return '';
  return nullable ? printBlock(`if (${flatten(code)} != null)`, [statement]) : statement;
}

function printBody(request: Request): { statements: string[]; content?: Code; nullable?: boolean } {
  const { body } = request.call;
  if (!body) return { statements: [] };
  if (body.kind === 'form')
    return { statements: [], content: printPairs(bind(body.fields, request), 'toForm') };
  if (body.kind === 'multipart') {
    const parts = bind(body.parts, request).map((part) => printPart(part, request));
    const declaration = 'MultiValueMap<String, Object> parts = new LinkedMultiValueMap<>();';
    return { statements: [declaration, ...parts.filter(Boolean)], content: 'parts' };
  }
  const { code, type, nullable } = request.bindings.find(({ argument }) => !argument)!;
  // RestClient sends a string as it is, and takes no null.
  const written =
    body.kind === 'json' &&
    (type === 'String' ||
      type === 'Object' ||
      body.value.kind === 'null' ||
      resolveAlias(body.type, request.scope.definitions).nullable);
  return {
    statements: [],
    content: written ? invoke('Json.write', code) : code,
    nullable: nullable && !body.required,
  };
}

/** The value to send, made from the variable `token`. */
export function printToken({ prefix, base64 }: Credential): string {
  const token = base64 ? 'Transport.toBase64(token)' : 'token';
  return prefix ? `${quote(prefix)} + ${token}` : token;
}

export function printResultType({ result }: Call, scope: Scope): string {
  if (result.kind === 'json') return printType(result.type, scope);
  return { empty: 'void', text: 'String', binary: 'byte[]' }[result.kind];
}

/** The statements that make the call. `lead` takes its result, if it has one. */
export function printRequest(request: Request, lead: string): string[] {
  const { call, scope, width } = request;
  const { method, body, result } = call;
  const { statements, content, nullable } = printBody(request);
  const known = SHORTCUTS.includes(method);
  const start =
    known && (!body || method.startsWith('P'))
      ? `client.${method.toLowerCase()}()`
      : `client.method(HttpMethod.${known ? method : `valueOf(${quote(method)})`})`;
  const heading = [
    printUri(request),
    ...printHeaders(request),
    invoke('accept', ...call.accept.split(', ').map(printMediaType)),
  ];
  const sending = content
    ? [invoke('contentType', printMediaType(body!.contentType)), invoke('body', content)]
    : [];

  const type = printResultType(call, scope);
  const token = type.includes('<') ? `new ParameterizedTypeReference<${type}>() {}` : `${type}.class`;
  const reading = ['retrieve()', result.kind === 'empty' ? 'toBodilessEntity()' : invoke('body', token)];
  const finish = (code: Code): string => {
    const unquoted = result.kind === 'json' && type === 'String' ? invoke('Json.unquote', code) : code;
    return `${layOut(unquoted, result.kind === 'empty' ? '' : lead, width)};`;
  };
  if (!nullable) return [...statements, finish(chain(start, [...heading, ...sending, ...reading]))];
  return [
    `${layOut(chain(start, heading), 'var request = ', width)};`,
    printBlock('if (body != null)', [`${layOut(chain('request', sending), '', width - 2)};`]),
    finish(chain('request', reading)),
  ];
}
