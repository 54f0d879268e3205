/** The client, and the statements that turn a method's arguments into a request. */
import { getDelimiter } from '../../model/wire/serialize';
import { TIMEOUT_SECONDS } from '../../model/wire/transport';
import type { Call, Credential, Input, Part } from '../plan';
import { getMainAccept, getPairStyle, isSingleValue } from '../printing/calls';
import { printBlock, printKeyed, printList, quote } from './layout';
import { describeField, printStruct } from './models';
import { nameToken } from './names';
import { printArgumentAccess, type Signature } from './signature';
import { canBeNil, printType, type PrintContext } from './types';

export function printClient({ baseUrl, credentials }: Call): string {
  const fields = [
    { name: 'BaseURL', type: 'string', value: `cmp.Or(os.Getenv("API_BASE_URL"), ${quote(baseUrl)})` },
    ...credentials.map((it, index) => ({
      name: nameToken(index),
      type: 'string',
      value: `os.Getenv("${it.variable}")`,
    })),
    { name: 'Timeout', type: 'time.Duration', value: `cmp.Or(timeout, ${TIMEOUT_SECONDS}*time.Second)` },
    { name: 'HTTP', type: '*http.Client', value: 'http.DefaultClient' },
  ];
  return [
    '// APIClient calls the API.',
    printStruct(
      'APIClient',
      fields.map(({ name, type }) => [name, type]),
    ),
    '',
    '// NewAPIClient takes its settings from the environment.',
    printBlock('func NewAPIClient() *APIClient {', [
      'timeout, _ := time.ParseDuration(os.Getenv("API_TIMEOUT") + "s")',
      `return &${printKeyed(
        'APIClient',
        fields.map(({ name, value }) => [name, value]),
      )}`,
    ]),
  ].join('\n');
}

export function printParams({ params, method, goArguments }: Signature, context: PrintContext): string[] {
  const rows = [...goArguments]
    .filter(([, goArgument]) => goArgument.inParams)
    .flatMap(([{ description, type }, goArgument]) => [
      ...describeField(description, type),
      [goArgument.name, printType(goArgument.type, context)],
    ]);
  return rows.length > 0
    ? [`// ${params} holds the parameters of ${method}.\n${printStruct(params, rows)}`]
    : [];
}

function concatenate(slices: string[]): string {
  return slices.length > 1 ? printList('slices.Concat(', slices, ')') : (slices[0] ?? 'nil');
}

function choosePairEncoder(input: Input): [encoder: string, ...rest: string[]] {
  if (input.shape === 'json') return ['encodeJSON'];
  switch (getPairStyle(input)) {
    case 'repeated':
      return ['encodeParam'];
    case 'delimited':
      return ['encodeJoined', quote(getDelimiter(input.style))];
    case 'members':
      return ['encodeExploded'];
    case 'deepObject':
      return ['encodeDeep'];
  }
}

function printPairs(inputs: Input[], { goArguments }: Signature): string {
  return concatenate(
    inputs.map((input) => {
      const [encoder, ...rest] = choosePairEncoder(input);
      const value = printArgumentAccess(goArguments.get(input)!);
      const pairs = input.wholeQuery
        ? `dropNames(${encoder}("", ${value}))`
        : `${encoder}(${[quote(input.name), value, ...rest].join(', ')})`;
      return input.keep ? `keepInPairs(${pairs}, ${quote(input.keep)})` : pairs;
    }),
  );
}

function printSegment({ name, shape, style, explode }: Input, argument: string): string {
  const value = shape === 'json' ? `formatJSON(${argument})` : argument;
  if (style === 'matrix') return `encodeMatrix(${quote(name)}, ${value}, ${explode})`;
  if (style === 'label') return `encodeLabel(${value}, ${explode})`;
  return shape === 'scalar' || shape === 'json' ? `escape(${value})` : `encodeSimple(${value}, ${explode})`;
}

function printPathPiece(input: Input, argument: string): string {
  const segment = printSegment(input, argument);
  return input.keep ? `keepCharacters(${segment}, ${quote(input.keep)})` : segment;
}

function printHeader(input: Input, { goArguments }: Signature): string {
  const goArgument = goArguments.get(input)!;
  const value = printArgumentAccess(goArgument);
  const text = isSingleValue(input)
    ? `${input.shape === 'json' ? 'formatJSON' : 'formatText'}(${value})`
    : `encodeHeader(${value}, ${input.explode})`;
  const statement = `req.header.Set(${quote(input.name)}, ${text})`;
  return canBeNil(goArgument.type) ? printBlock(`if ${value} != nil {`, [statement]) : statement;
}

function printCredential({ in: location, name, prefix, base64 }: Credential, index: number): string {
  const token = `c.${nameToken(index)}`;
  const value =
    (prefix && `${quote(prefix)}+`) +
    (base64 ? `base64.StdEncoding.EncodeToString([]byte(${token}))` : token);
  return printBlock(`if ${token} != "" {`, [
    location === 'header'
      ? `req.header.Set(${quote(name)}, ${value})`
      : location === 'query'
        ? `req.query = append(req.query, encodeParam(${quote(name)}, ${value})...)`
        : `cookies = append(cookies, ${quote(`${name}=`)}+${value})`,
  ]);
}

function printPart(part: Part, { goArguments }: Signature): string {
  const { name, content, contentType = 'text/plain', repeated } = part;
  const value = printArgumentAccess(goArguments.get(part)!) + (content === 'file' && repeated ? '...' : '');
  return `${content}Parts(${[quote(name), quote(contentType), value].join(', ')})`;
}

function printBody(signature: Signature): string[] {
  const { body } = signature.call;
  if (!body) return [];
  const declaration = `req.header.Set("Content-Type", ${quote(body.contentType)})`;
  switch (body.kind) {
    case 'form':
      return body.fields.length === 0
        ? [declaration]
        : [
            `form := ${printPairs(body.fields, signature)}`,
            declaration,
            'req.body = []byte(strings.Join(form, "&"))',
          ];
    case 'multipart':
      return [
        `form, boundary := joinParts(${concatenate(body.parts.map((part) => printPart(part, signature)))})`,
        `req.header.Set("Content-Type", ${quote(`${body.contentType}; boundary=`)}+boundary)`,
        'req.body = form',
      ];
    case 'json': {
      const statements = [declaration, 'req.body = []byte(formatJSON(body))'];
      return body.required ? statements : [printBlock('if body != nil {', statements)];
    }
    default:
      return [declaration, `req.body = ${body.kind === 'text' ? '[]byte(body)' : 'body'}`];
  }
}

/** The statements that build the request in the variable `req`. */
export function listRequestStatements(signature: Signature): string[] {
  const { call, goArguments } = signature;
  const listInputs = (location: Input['in']): Input[] => call.parameters.filter((it) => it.in === location);
  const [query, cookies] = [listInputs('query'), listInputs('cookie')];
  const hasCookies = cookies.length > 0 || call.credentials.some((it) => it.in === 'cookie');
  const path = call.path.map((it) =>
    typeof it === 'string' ? quote(it) : printPathPiece(it, goArguments.get(it)!.name),
  );
  const members: [string, string][] = [
    ['method', quote(call.method)],
    ['url', ['strings.TrimRight(c.BaseURL, "/")', ...path].join(' + ')],
    ['header', `http.Header{"Accept": {${quote(getMainAccept(call))}}}`],
  ];
  if (query.length > 0) members.push(['query', printPairs(query, signature)]);
  if (call.successRedirects.length > 0)
    members.push(['successes', `[]int{${call.successRedirects.join(', ')}}`]);

  return [
    `req := ${printKeyed('apiRequest', members)}`,
    ...listInputs('header').map((input) => printHeader(input, signature)),
    ...(hasCookies
      ? [cookies.length > 0 ? `cookies := ${printPairs(cookies, signature)}` : 'var cookies []string']
      : []),
    ...call.credentials.map(printCredential),
    ...(hasCookies
      ? [printBlock('if len(cookies) > 0 {', ['req.header.Set("Cookie", strings.Join(cookies, "; "))'])]
      : []),
    ...printBody(signature),
  ];
}
