/** The expressions that turn a method's `parameters` into a request. */
import { getDelimiter } from '../../model/wire/serialize';
import type { Argument, Call, CallBody, Credential, Input, Part } from '../plan';
import { getPairStyle, isSingleValue } from '../printing/calls';
import { nameToken } from '../printing/credential-names';
import type { SupportName } from './support';
import { interpolate, printList, printMember, quote } from './syntax';

/** Gives a support function's name, and notes that the file needs it. */
export type Include = (name: SupportName) => string;

/** A name such as `valueOf` is on every object, so it would never count as left out. */
export function nameArgument({ identifier }: Pick<Argument, 'identifier'>): string {
  return identifier in {} ? `${identifier}_` : identifier;
}

function readInput(input: Input, include: Include): string {
  const value = `parameters.${nameArgument(input)}`;
  if (input.shape !== 'json') return value;
  const json = `${include('writeJson')}(${value})`;
  return input.required ? json : `${value} === undefined ? undefined : ${json}`;
}

/** The argument that replaces the default encoder, if the input needs one. */
function listEncoder({ keep }: Input, include: Include): string[] {
  return keep ? [`${include('keeping')}(${quote(keep)})`] : [];
}

function printSegment(input: Input, include: Include): Parameters<typeof interpolate> {
  const { name, style, explode } = input;
  const value = readInput(input, include);
  const encoder = listEncoder(input, include);
  if (style === 'matrix')
    return [{ code: `${include('toMatrix')}(${[quote(name), value, explode, ...encoder].join(', ')})` }];
  const separator = style === 'label' && explode ? '.' : ',';
  const encode = encoder[0] ?? include('encode');
  const code = isSingleValue(input)
    ? `${encode}(${value})`
    : `${include('listPieces')}(${value}, ${explode}, ${encode}).join('${separator}')`;
  return style === 'label' ? ['.', { code }] : [{ code }];
}

function printPairs(input: Input, include: Include): string {
  const value = readInput(input, include);
  const encoder = listEncoder(input, include);
  if (input.wholeQuery) return `...${include('listItems')}(${value}).map(${encoder[0] ?? include('encode')})`;
  const call = (name: SupportName, ...rest: string[]): string =>
    `...${include(name)}(${[quote(input.name), value, ...rest, ...encoder].join(', ')})`;
  switch (getPairStyle(input)) {
    case 'repeated':
      return call('toPairs');
    case 'delimited':
      return call('toDelimitedPair', quote(getDelimiter(input.style)));
    case 'members':
      return call('toMemberPairs');
    case 'deepObject':
      return call('toDeepPairs');
  }
}

function printHeader(input: Input, include: Include): string {
  const value = readInput(input, include);
  if (isSingleValue(input)) return printMember(input.name, value);
  return printMember(
    input.name,
    `${include('listPieces')}(${value}, ${input.explode}, ${include('toText')}).join(',')`,
  );
}

function printHeaderCredential(credential: Credential, include: Include): string {
  const token = nameToken(credential);
  const code = credential.base64 ? `${include('toBase64')}(${token})` : token;
  return printMember(
    credential.name,
    credential.prefix ? `${token} && ${interpolate(credential.prefix, { code })}` : token,
  );
}

function printPart(part: Part, include: Include): string {
  const given = `parameters.${nameArgument(part)}`;
  const json = part.content === 'json' && `${include('writeJson')}(${given})`;
  const value = !json ? given : part.required ? json : `${given} === undefined ? undefined : ${json}`;
  return `[${[quote(part.name), value, ...(part.contentType ? [quote(part.contentType)] : [])].join(', ')}]`;
}

function printBody(body: CallBody, include: Include): string {
  switch (body.kind) {
    case 'json': {
      const json = `${include('writeJson')}(parameters.body)`;
      return body.required ? json : `parameters.body === undefined ? undefined : ${json}`;
    }
    case 'form':
      return `${printList(
        '[',
        body.fields.map((field) => printPairs(field, include)),
        ']',
      )}.join('&')`;
    case 'multipart':
      return `${include('toMultipart')}(${quote(body.contentType)}, ${printList(
        '[',
        body.parts.map((part) => printPart(part, include)),
        ']',
      )})`;
    default:
      return 'parameters.body';
  }
}

/** The path and the `ApiRequest` of a method. Its tokens are in scope, and `accept` is an expression. */
export function printRequestArguments(call: Call, accept: string, include: Include): string {
  const { method, path, parameters, body, credentials, successRedirects } = call;
  const listPairs = (location: 'query' | 'cookie'): string[] => [
    ...parameters.filter((it) => it.in === location).map((input) => printPairs(input, include)),
    ...credentials
      .filter((it) => it.in === location)
      .map(
        (it) =>
          `...${include('toPairs')}(${quote(it.name)}, ${nameToken(it)} || undefined${location === 'cookie' ? ', String' : ''})`,
      ),
  ];
  const [query, cookies] = [listPairs('query'), listPairs('cookie')];
  const headers = [
    `Accept: ${accept}`,
    ...(body && body.kind !== 'multipart' ? [`'Content-Type': ${quote(body.contentType)}`] : []),
    ...parameters.filter((it) => it.in === 'header').map((input) => printHeader(input, include)),
    ...(cookies.length > 0 ? [`Cookie: ${printList('[', cookies, ']')}.join('; ')`] : []),
    ...credentials.filter((it) => it.in === 'header').map((it) => printHeaderCredential(it, include)),
  ];
  const members = [
    `method: ${quote(method)}`,
    ...(query.length > 0 ? [`query: ${printList('[', query, ']')}`] : []),
    `headers: ${printList('{', headers, '}')}`,
    ...(body ? [`body: ${printBody(body, include)}`] : []),
    ...(successRedirects.length > 0 ? [`successes: [${successRedirects.join(', ')}]`] : []),
  ];
  const pieces = path.flatMap((piece) =>
    typeof piece === 'string' ? [piece] : printSegment(piece, include),
  );
  return `${interpolate(...pieces)}, ${printList('{', members, '}')}`;
}
