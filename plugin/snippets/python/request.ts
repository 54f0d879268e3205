/** The statements that turn a function's arguments into an `ApiRequest`. */
import { getDelimiter } from '../../model/wire/serialize';
import type { Credential, Input, Part } from '../plan';
import { getMainAccept, getPairStyle, isSingleValue } from '../printing/calls';
import { enclose, INDENT, invoke, layOut, quote, surround, type Code } from './layout';
import type { Signature } from './signature';

export function printStatements(statements: Code[], condition?: string): string[] {
  if (condition === undefined) return statements.map((statement) => layOut(statement, INDENT));
  return [`${INDENT}if ${condition}:`, ...statements.map((statement) => layOut(statement, INDENT + INDENT))];
}

/** Each of `lists` gives a list, and the result is all of their items. */
function concatenate(lists: Code[]): Code {
  return lists.length === 1
    ? lists[0]!
    : enclose(
        '[',
        lists.map((list) => surround('*', list)),
        ']',
      );
}

function listSafe({ keep }: Input): string[] {
  return keep ? [`safe=${quote(keep)}`] : [];
}

function spellPairs(input: Input, value: string): Code {
  const { name, shape, style } = input;
  if (input.wholeQuery)
    return invoke(
      'encode_whole',
      value,
      `as_json=${shape === 'json' ? 'True' : 'False'}`,
      ...listSafe(input),
    );
  const encode = (encoder: string, ...rest: string[]): Code =>
    invoke(encoder, quote(name), value, ...rest, ...listSafe(input));
  if (shape === 'json') return encode('encode_json');
  switch (getPairStyle(input)) {
    case 'repeated':
      return encode('encode_param');
    case 'delimited':
      return encode('encode_joined', quote(getDelimiter(style)));
    case 'members':
      return encode('encode_exploded');
    case 'deepObject':
      return encode('encode_deep');
  }
}

function spellPart({ name, content, contentType }: Part, value: string): Code {
  return invoke(`${content}_parts`, quote(name), value, ...(contentType ? [quote(contentType)] : []));
}

function spellHeader({ shape, explode }: Input, value: string): Code {
  if (shape === 'scalar') return invoke('format_text', value);
  // JSON's own escapes keep the header in ASCII.
  if (shape === 'json') return invoke('json.dumps', `to_json(${value})`, 'separators=(",", ":")');
  return invoke('encode_header', value, ...(explode ? ['explode=True'] : []));
}

function spellSegment(input: Input, argument: string): Code {
  const { name, shape, style, explode } = input;
  const value = shape === 'json' ? `dump_json(${argument})` : argument;
  const options = [...(explode ? ['explode=True'] : []), ...listSafe(input)];
  if (style === 'matrix') return invoke('encode_matrix', quote(name), value, ...options);
  if (style === 'label') return invoke('encode_label', value, ...options);
  return isSingleValue(input) && !input.keep
    ? `escape(${value})`
    : invoke('encode_simple', value, ...options);
}

function planPath({ call, parameters, nameLocal }: Signature): { lines: string[]; url: string } {
  const lines: string[] = [];
  const pieces = call.path.map((piece) => {
    if (typeof piece === 'string') return piece;
    const segment = spellSegment(piece, parameters.get(piece)!.name);
    if (typeof segment === 'string') return `{${segment}}`;
    // An f-string cannot hold a quote or a backslash before Python 3.12.
    const local = nameLocal(`${piece.identifier}Segment`);
    lines.push(...printStatements([surround(`${local} = `, segment)]));
    return `{${local}}`;
  });
  return { lines, url: `f${quote(`{BASE_URL}${pieces.join('')}`)}` };
}

function printCredential(credential: Credential, { nameLocal }: Signature): string[] {
  const { variable, name, prefix, base64 } = credential;
  const token = nameLocal('token');
  const value = prefix ? `f${quote(`${prefix}{${token}}`)}` : token;
  const statements = [
    ...(base64 ? [`${token} = base64.b64encode(${token}.encode()).decode()`] : []),
    credential.in === 'header'
      ? `${nameLocal('headers')}[${quote(name)}] = ${value}`
      : surround(
          `${nameLocal(credential.in === 'query' ? 'query' : 'cookies')} += `,
          credential.in === 'query'
            ? invoke('encode_param', quote(name), value)
            : `[${quote(`${name}=`)} + ${value}]`,
        ),
  ];
  return printStatements(statements, `${token} := os.environ.get("${variable}")`);
}

function printParameters(signature: Signature): string[] {
  const { call, parameters, nameLocal } = signature;
  const headers = nameLocal('headers');
  const printPairs = (location: Input['in'], local: string): string[] => {
    const pairs = call.parameters
      .filter((input) => input.in === location)
      .map((input) => spellPairs(input, parameters.get(input)!.name));
    if (pairs.length > 0) return printStatements([surround(`${nameLocal(local)} = `, concatenate(pairs))]);
    return uses(signature, location) ? printStatements([`${nameLocal(local)}: list[str] = []`]) : [];
  };
  const printHeader = (input: Input): string[] => {
    const { name, required } = parameters.get(input)!;
    const statement = surround(`${headers}[${quote(input.name)}] = `, spellHeader(input, name));
    return printStatements([statement], required ? undefined : `${name} is not None`);
  };
  const cookies = uses(signature, 'cookie') ? nameLocal('cookies') : undefined;
  return [
    ...printPairs('query', 'query'),
    ...printPairs('cookie', 'cookies'),
    ...printStatements([enclose(`${headers} = {`, [`"Accept": ${quote(getMainAccept(call))}`], '}')]),
    ...call.parameters.filter((input) => input.in === 'header').flatMap(printHeader),
    ...call.credentials.flatMap((credential) => printCredential(credential, signature)),
    ...(cookies ? printStatements([`${headers}["Cookie"] = "; ".join(${cookies})`], cookies) : []),
  ];
}

function uses({ call }: Signature, location: Input['in']): boolean {
  return [...call.parameters, ...call.credentials].some((it) => it.in === location);
}

/** Leaves the body's bytes in the local variable `data`. */
function printBody({ call: { body }, parameters, nameLocal }: Signature): string[] {
  if (!body) return [];
  const data = nameLocal('data');
  const declare = (type: string): string => `${nameLocal('headers')}["Content-Type"] = ${type}`;
  const gather = (local: string, lists: Code[], item: string): Code =>
    surround(lists.length > 0 ? `${local} = ` : `${local}: list[${item}] = `, concatenate(lists));
  if (body.kind === 'form') {
    const form = nameLocal('form');
    return printStatements([
      gather(
        form,
        body.fields.map((field) => spellPairs(field, parameters.get(field)!.name)),
        'str',
      ),
      declare(quote(body.contentType)),
      `${data} = "&".join(${form}).encode()`,
    ]);
  }
  if (body.kind === 'multipart') {
    const [parts, boundary] = [nameLocal('parts'), nameLocal('boundary')];
    return printStatements([
      gather(
        parts,
        body.parts.map((part) => spellPart(part, parameters.get(part)!.name)),
        'bytes',
      ),
      `${boundary} = uuid.uuid4().hex`,
      declare(`f${quote(`${body.contentType}; boundary={${boundary}}`)}`),
      `${data} = join_parts(${parts}, ${boundary})`,
    ]);
  }
  const { name } = parameters.get('body')!;
  const bytes = { json: `dump_json(${name}).encode()`, text: `${name}.encode()`, binary: name }[body.kind];
  const statements = [declare(quote(body.contentType)), `${data} = ${bytes}`];
  if (body.required) return printStatements(statements);
  return [`${INDENT}${data} = None`, ...printStatements(statements, `${name} is not None`)];
}

/** `prefix` is the text before the request in the last statement, such as `return `. */
export function printRequest(signature: Signature, prefix: string): string[] {
  const { call, nameLocal } = signature;
  const { lines, url } = planPath(signature);
  const { successRedirects: successes } = call;
  const request = invoke(
    'ApiRequest',
    quote(call.method),
    url,
    nameLocal('headers'),
    uses(signature, 'query') ? nameLocal('query') : '[]',
    ...(call.body ? [nameLocal('data')] : []),
    ...(successes.length > 0
      ? [`successes=(${successes.join(', ')}${successes.length === 1 ? ',' : ''})`]
      : []),
  );
  return [
    ...lines,
    ...printParameters(signature),
    ...printBody(signature),
    ...printStatements([surround(prefix, request)]),
  ];
}
