/** The expressions that turn a method's `parameters` into a request. */
import { getDelimiter } from '../../model/serialize';
import type { Argument, Call, CallBody, Credential, Input, Part } from '../plan';
import type { SupportName } from './support';
import { interpolate, printList, printMember, quote } from './syntax';

/** Gives a support function's name, and notes that the file needs it. */
export type Use = (name: SupportName) => string;

/** A name such as `valueOf` is on every object, so it would never count as left out. */
export function nameArgument({ identifier }: Pick<Argument, 'identifier'>): string {
  return identifier in {} ? `${identifier}_` : identifier;
}

/** `API_TOKEN_2` is the option `token2`. */
export function nameToken({ variable }: Credential): string {
  return variable.replace(/^API_TOKEN_?/, 'token');
}

function readInput(input: Input, use: Use): string {
  const value = `parameters.${nameArgument(input)}`;
  if (input.shape !== 'json') return value;
  const json = `${use('writeJson')}(${value})`;
  return input.required ? json : `${value} === undefined ? undefined : ${json}`;
}

function isSingle({ shape }: Input): boolean {
  return shape === 'scalar' || shape === 'json';
}

function printSegment(input: Input, use: Use): Parameters<typeof interpolate> {
  const { name, style, explode } = input;
  const value = readInput(input, use);
  if (style === 'matrix') return [{ code: `${use('toMatrix')}(${quote(name)}, ${value}, ${explode})` }];
  const separator = style === 'label' && explode ? '.' : ',';
  const code = isSingle(input)
    ? `${use('encode')}(${value})`
    : `${use('listPieces')}(${value}, ${explode}, ${use('encode')}).join('${separator}')`;
  return style === 'label' ? ['.', { code }] : [{ code }];
}

function printPairs(input: Input, use: Use): string {
  const call = (name: SupportName, ...rest: string[]): string => {
    const escape = input.allowReserved ? [use('encodeKeepingReserved')] : [];
    return `...${use(name)}(${[quote(input.name), readInput(input, use), ...rest, ...escape].join(', ')})`;
  };
  if (isSingle(input)) return call('toPairs');
  if (input.style === 'deepObject') return call('toDeepPairs');
  if (!input.explode) return call('toDelimitedPair', quote(getDelimiter(input.style)));
  return call(input.shape === 'list' ? 'toPairs' : 'toMemberPairs');
}

function printHeader(input: Input, use: Use): string {
  const value = readInput(input, use);
  if (isSingle(input)) return printMember(input.name, value);
  return printMember(
    input.name,
    `${use('listPieces')}(${value}, ${input.explode}, ${use('toText')}).join(',')`,
  );
}

function printHeaderCredential(credential: Credential, use: Use): string {
  const token = nameToken(credential);
  const code = credential.base64 ? `${use('toBase64')}(${token})` : token;
  return printMember(
    credential.name,
    credential.prefix ? `${token} && ${interpolate(credential.prefix, { code })}` : token,
  );
}

function printPart(part: Part, use: Use): string {
  const value = `parameters.${nameArgument(part)}`;
  return `[${quote(part.name)}, ${part.content === 'json' ? `${use('toJsonPart')}(${value}, ${quote(part.contentType!)})` : value}]`;
}

function printBody(body: CallBody, use: Use): string {
  switch (body.kind) {
    case 'json': {
      const json = `${use('writeJson')}(parameters.body)`;
      return body.required ? json : `parameters.body === undefined ? undefined : ${json}`;
    }
    case 'form':
      return `${printList(
        '[',
        body.fields.map((field) => printPairs(field, use)),
        ']',
      )}.join('&')`;
    case 'multipart':
      return `${use('toFormData')}(${printList(
        '[',
        body.parts.map((part) => printPart(part, use)),
        ']',
      )})`;
    default:
      return 'parameters.body';
  }
}

/** The members of the `ApiRequest` that a method sends. Its tokens are in scope. */
export function listRequestMembers(call: Call, use: Use): string[] {
  const { method, path, parameters, body, accept, credentials } = call;
  const listPairs = (location: 'query' | 'cookie'): string[] => [
    ...parameters.filter((it) => it.in === location).map((input) => printPairs(input, use)),
    ...credentials
      .filter((it) => it.in === location)
      .map(
        (it) =>
          `...${use('toPairs')}(${quote(it.name)}, ${nameToken(it)} || undefined${location === 'cookie' ? ', String' : ''})`,
      ),
  ];
  const [query, cookies] = [listPairs('query'), listPairs('cookie')];
  const headers = [
    `Accept: ${quote(accept)}`,
    ...(body && body.kind !== 'multipart' ? [`'Content-Type': ${quote(body.contentType)}`] : []),
    ...parameters.filter((it) => it.in === 'header').map((input) => printHeader(input, use)),
    ...(cookies.length > 0 ? [`Cookie: ${printList('[', cookies, ']')}.join('; ')`] : []),
    ...credentials.filter((it) => it.in === 'header').map((it) => printHeaderCredential(it, use)),
  ];
  return [
    `method: ${quote(method)}`,
    `path: ${interpolate(...path.flatMap((piece) => (typeof piece === 'string' ? [piece] : printSegment(piece, use))))}`,
    ...(query.length > 0 ? [`query: ${printList('[', query, ']')}`] : []),
    `headers: ${printList('{', headers, '}')}`,
    ...(body ? [`body: ${printBody(body, use)}`] : []),
  ];
}
