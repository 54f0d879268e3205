/** The expression that turns a method's parameters into an `ApiRequest`. */
import { getDelimiter } from '../../model/wire/serialize';
import { getPairStyle, isSingleValue } from '../printing/calls';
import { identifyCredential } from '../printing/credential-names';
import { enclose, surround, type Code } from '../printing/layout';
import type { Call, CallBody, Credential, Input, Part } from '../plan';
import { nameArgument, type Names } from './names';
import { initialize, interpolate, quote } from './syntax';

function readInput(input: Input): string {
  return input.shape === 'json' ? `ToJsonText(${nameArgument(input)})` : nameArgument(input);
}

/** A call of an encoder, whose last argument replaces the default escaping where the input keeps characters. */
function encode(method: string, { keep }: Input, ...values: (string | boolean)[]): string {
  return `${method}(${[...values, ...(keep ? [`Keeping(${quote(keep)})`] : [])].join(', ')})`;
}

function printSegment(input: Input): Parameters<typeof interpolate> {
  const { name, style, explode, shape } = input;
  const value = readInput(input);
  if (style === 'matrix') return [{ code: encode('ToMatrix', input, quote(name), value, explode) }];
  const separator = style === 'label' && explode ? "'.'" : "','";
  const code =
    isSingleValue(input) || (shape === 'list' && style !== 'label')
      ? encode('ToSegment', input, value)
      : encode('ToSegments', input, value, explode, separator);
  return style === 'label' ? ['.', { code }] : [{ code }];
}

function printPairs(input: Input): string {
  const { name, style, keep } = input;
  const value = readInput(input);
  if (input.wholeQuery)
    return `.. ListTexts(${value}).Select(${keep ? `Keeping(${quote(keep)})` : 'Escape'})`;
  const spread = (method: string, ...rest: string[]): string =>
    `.. ${encode(method, input, quote(name), value, ...rest)}`;
  switch (getPairStyle(input)) {
    case 'repeated':
      return spread('ToPairs');
    case 'delimited':
      return spread('ToDelimitedPair', quote(getDelimiter(style)));
    case 'members':
      return spread('ToMemberPairs');
    case 'deepObject':
      return spread('ToDeepPairs');
  }
}

function printHeader(input: Input): string {
  const value = readInput(input);
  return isSingleValue(input) || input.shape === 'list'
    ? `ToHeader(${value})`
    : `ToMemberHeader(${value}, ${input.explode})`;
}

function printPart(part: Part): string {
  const value = part.content === 'json' ? `ToJsonText(${nameArgument(part)})` : nameArgument(part);
  return `(${quote(part.name)}, ${value}, ${part.contentType ? quote(part.contentType) : 'null'})`;
}

function printBody(body: CallBody): Code {
  const type = quote(body.contentType);
  const ifGiven = (code: string): string => (body.required ? code : `body is null ? null : ${code}`);
  switch (body.kind) {
    case 'json':
      return ifGiven(`ToJsonBody(${type}, body)`);
    case 'form':
      return enclose(`ToFormBody(${type}, [`, body.fields.map(printPairs), '])');
    case 'multipart':
      return enclose(`ToMultipartBody(${type}, [`, body.parts.map(printPart), '])');
    case 'text':
      return ifGiven(`new(${type}, Encoding.UTF8.GetBytes(body))`);
    case 'binary':
      return ifGiven(`new(${type}, body)`);
  }
}

/** `baseUrl` and `accept` are expressions. */
export function printRequest(call: Call, baseUrl: string, accept: string, names: Names): Code {
  const { method, path, parameters, body, credentials, successRedirects } = call;
  const nameCredential = (it: Credential): string => names.credentials.get(identifyCredential(it))!;
  const printCredential = (it: Credential): string => {
    const name = nameCredential(it);
    const value = interpolate(it.prefix, { code: it.base64 ? `ToBase64(${name})` : name });
    return it.prefix ? `${name} is null ? null : ${value}` : name;
  };
  const listPairs = (location: 'query' | 'cookie'): string[] => [
    ...parameters.filter((it) => it.in === location).map(printPairs),
    ...credentials
      .filter((it) => it.in === location)
      .map(
        (it) =>
          `.. ToPairs(${quote(it.name)}, ${nameCredential(it)}${location === 'cookie' ? ', text => text' : ''})`,
      ),
  ];
  const isCookieHeader = (it: Credential): boolean => it.in === 'header' && /^cookie$/i.test(it.name);
  const query = listPairs('query');
  const cookies = [
    ...listPairs('cookie'),
    ...credentials.filter(isCookieHeader).map((it) => `.. ListTexts(${nameCredential(it)})`),
  ];
  const headers: Code[] = [
    `["Accept"] = ${accept}`,
    ...parameters.filter((it) => it.in === 'header').map((it) => `[${quote(it.name)}] = ${printHeader(it)}`),
    ...(cookies.length > 0 ? [enclose('["Cookie"] = ToCookies([', cookies, '])')] : []),
    ...credentials
      .filter((it) => it.in === 'header' && !isCookieHeader(it))
      .map((it) => `[${quote(it.name)}] = ${printCredential(it)}`),
  ];
  const pieces = path.flatMap((piece) => (typeof piece === 'string' ? [piece] : printSegment(piece)));
  return initialize(`new ApiRequest(${quote(method)}, ${interpolate({ code: baseUrl }, ...pieces)})`, [
    ...(query.length > 0 ? [enclose('Query = [', query, ']')] : []),
    initialize('Headers =', headers),
    ...(body ? [surround('Body = ', printBody(body))] : []),
    ...(successRedirects.length > 0 ? [`SuccessRedirects = [${successRedirects.join(', ')}]`] : []),
  ]);
}
