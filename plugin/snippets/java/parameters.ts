/** The calls in `RestClient`'s method chain that send parameters and credentials. */
import { encodeComponent, getDelimiter } from '../../model/wire/serialize';
import type { Credential, Input } from '../plan';
import { getPairStyle } from '../printing/calls';
import { chain, flatten, invoke, type Code } from './layout';
import { bind, type ArgumentBinding, type RequestContext } from './request-values';
import { quote } from './syntax';

type BoundInput = ArgumentBinding & { argument: Input };

function listBound(location: Input['in'], request: RequestContext): BoundInput[] {
  return bind(
    request.call.parameters.filter((input) => input.in === location),
    request,
  );
}

/** The name and the value of each credential that goes to one place. */
function listCredentials(location: Credential['in'], { credentials }: RequestContext): [string, string][] {
  return credentials.filter(([it]) => it.in === location).map(([{ name }, code]) => [quote(name), code]);
}

/** Whether `toString` gives the text to send. `OffsetDateTime`'s does not: it drops seconds that are zero. */
function isPlain({ argument, type, nullable }: BoundInput): boolean {
  const styled =
    argument.keep || argument.wholeQuery || argument.style === 'label' || argument.style === 'matrix';
  return argument.shape === 'scalar' && !styled && !nullable && type !== 'OffsetDateTime';
}

function printContent({ argument, code, nullable }: BoundInput): Code {
  if (argument.shape !== 'json') return code;
  if (!nullable || code === 'null') return invoke('Json.write', code);
  return `${flatten(code)} == null ? null : Json.write(${flatten(code)})`;
}

function printPair(bound: BoundInput): Code {
  const { name, style, wholeQuery } = bound.argument;
  if (wholeQuery) return invoke('nameless', printContent(bound));
  const given = [quote(name), printContent(bound)];
  if (style === 'deepObject') return invoke('deepObject', ...given);
  return getPairStyle(bound.argument) === 'delimited'
    ? invoke('delimited', ...given, quote(getDelimiter(style)))
    : invoke('exploded', ...given);
}

export function printPairs(all: BoundInput[], end: string, credentials: Code[] = []): Code {
  const links = all.map((bound) => {
    const { keep } = bound.argument;
    const link = printPair(bound);
    return keep ? invoke('keeping', quote(keep), chain('new Parameters()', [link])) : link;
  });
  return chain('new Parameters()', [...links, ...credentials, `${end}()`]);
}

function printSegment(bound: BoundInput): Code {
  const { name, style, explode, keep } = bound.argument;
  const given = [printContent(bound), String(explode)];
  const segment =
    style === 'matrix'
      ? invoke('Parameters.toMatrix', quote(name), ...given)
      : invoke(style === 'label' ? 'Parameters.toLabel' : 'Parameters.toSimple', ...given);
  return keep ? invoke('Parameters.unescape', quote(keep), segment) : segment;
}

/** Scalars are the variables of a URI template. All else is encoded first and joined to the template. */
export function printUri(request: RequestContext): Code {
  const terms: Code[] = request.server ? [request.server] : [];
  const variables: Code[] = [];
  let text = '';
  const endText = (...next: Code[]): void => {
    terms.push(...(text ? [quote(text)] : []), ...next);
    text = '';
  };
  const addVariable = (prefix: string, { argument, code }: ArgumentBinding): void => {
    if (text.length + prefix.length > request.width - 36 && prefix) endText();
    text += `${prefix}{${argument!.identifier}}`;
    variables.push(code);
  };

  request.call.path.forEach((piece, index) => {
    // Spring would read what follows two slashes as a host.
    if (typeof piece === 'string') {
      text += index > 0 ? piece : piece.replace(/^\/+/, '/');
      return;
    }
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

function printHeader(bound: BoundInput): Code {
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

export function printHeaders(request: RequestContext): Code[] {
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
