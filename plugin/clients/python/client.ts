/** The client's class: its settings, and a thin method for each way to read an operation. */
import { RETRIES, TIMEOUT_SECONDS } from '../../model/wire/transport';
import type { Call } from '../plan';
import { isBearer, listDistinctCredentials } from '../printing/credential-names';
import { countColumns, enclose, flatten, type Code } from '../printing/layout';
import { GENERATED_NOTICE, NO_DIGEST, toCommentText, wrapText } from '../printing/text';
import { printImports } from './imports';
import { SETTINGS } from './names';
import { spellPaging, spellRequest, spellSuccess } from './request';
import { planSignature } from './signature';
import { INDENT, invoke, LINE_WIDTH, print, printDocstring, quote, subscript, wrapDocstring } from './syntax';
import { spellType, include, type Scope } from './types';

const BODY = INDENT + INDENT;

interface Method {
  name: string;
  summary: string[];
  returns: Code;
  /** The runtime's method, with its arguments after the request. */
  reader: [name: string, ...rest: (Code | undefined)[]];
  /** The member of the reply that is the result. */
  member?: string;
  accept?: string;
}

function printDef(name: string, parameters: Code[], returns: Code): string {
  // A result that can break would do so before the parameters.
  const flat = flatten(returns);
  const result = countColumns(`${INDENT}) -> ${flat}:`) <= LINE_WIDTH ? flat : returns;
  const all = ['self', ...(parameters.length > 0 ? ['*', ...parameters] : [])];
  return print([enclose(`def ${name}(`, all, ')'), ' -> ', result, ':'], INDENT);
}

function describeArguments(all: { name: string; description?: string }[]): string[] {
  const lines = all.flatMap(({ name, description }) => {
    const text = toCommentText(description);
    const wrapped = text ? wrapText(`${name}: ${text}`, 72) : [];
    return wrapped.map((line, index) => (index > 0 ? BODY : INDENT) + line);
  });
  return lines.length > 0 ? ['', 'Args:', ...lines] : [];
}

function planReading({ result }: Call, scope: Scope): Pick<Method, 'returns' | 'reader' | 'member'> {
  switch (result.kind) {
    case 'json': {
      const returns = spellType(result.type, scope, result.optional);
      return { returns, reader: ['_read_json', returns] };
    }
    case 'text':
      return { returns: 'str', reader: ['_read'], member: result.location ? '.location' : '.text' };
    case 'binary':
      return { returns: 'bytes', reader: ['_read'], member: '.body' };
    case 'raw':
      return { returns: include('ApiReply', scope), reader: ['_read'] };
  }
}

/** The methods that yield what the call's own method gives at once. */
function planIterators(call: Call, scope: Scope): Method[] {
  const { paging, stream, download } = call;
  const names = scope.names.calls.get(call)!;
  const methods: Method[] = [];
  const add = (name: string, text: string, item: Code, reader: Method['reader'], accept?: string): void => {
    const summary = wrapDocstring(`Like \`${names.method}\`, but yield ${text}.`, BODY);
    methods.push({ name, summary, returns: subscript(include('Iterator', scope), [item]), reader, accept });
  };
  if (paging) {
    const item = spellType(paging.itemType, scope);
    add(names.all, 'the items of every page', item, ['_read_pages', item, spellPaging(paging)]);
  }
  if (stream) {
    const type = stream.itemType && spellType(stream.itemType, scope);
    const isEvents = stream.framing === 'events';
    const item = isEvents ? subscript(include('ApiStreamEvent', scope), [type ?? 'str']) : (type ?? 'str');
    add(names.stream, 'each item as it arrives', item, [`_read_${stream.framing}`, type], stream.accept);
  }
  if (download) add(names.stream, 'the bytes as they arrive', 'bytes', ['_read_file']);
  return methods;
}

function printMethods(call: Call, scope: Scope): string[] {
  const { title, deprecated } = call.operation;
  const signature = planSignature(call, scope);
  const parameters = [...signature.parameters.values()];
  const declared = parameters.map((it) => [`${it.name}: `, it.spellHint(), it.required ? '' : ' = None']);
  const summary = [
    ...wrapDocstring(toCommentText(title).replace(/(?<=[A-Za-z0-9])$/, '.') || 'Send the request.', BODY),
    ...(deprecated ? ['', 'Deprecated.'] : []),
    ...(call.digest ? ['', ...wrapDocstring(NO_DIGEST, BODY)] : []),
    ...describeArguments(parameters),
  ];
  const own: Method = { name: scope.names.calls.get(call)!.method, summary, ...planReading(call, scope) };
  return [own, ...planIterators(call, scope)].map((method) => {
    const { reader, member = '', accept = call.accept } = method;
    const [read, ...rest] = reader;
    return [
      printDef(method.name, declared, method.returns),
      printDocstring(method.summary, BODY),
      print([`${signature.local} = `, spellRequest(call, signature, accept, scope)], BODY),
      print(
        [
          method.returns === 'None' ? '' : 'return ',
          invoke(`self.${read}`, signature.local, ...rest),
          member,
        ],
        BODY,
      ),
    ].join('\n');
  });
}

function printConstructor(scope: Scope): string {
  const { calls, baseUrl, userAgent, tokenUrl } = scope.client;
  const credentials = [...listDistinctCredentials(calls).values()].map(
    (it) => [scope.names.getCredential(it), it] as const,
  );
  const settings: Record<(typeof SETTINGS)[number], [declaration: string, description: string]> = {
    base_url: ['str | None = None', `The default is ${baseUrl}`],
    timeout: [`float = ${TIMEOUT_SECONDS}`, 'How many seconds the server may stay silent.'],
    retries: [`int = ${RETRIES.count}`, 'How often a request may be sent again, where that is safe.'],
    headers: ['dict[str, str] | None = None', 'Sent with every request.'],
    transport: [`${include('ApiTransport', scope)} | None = None`, 'Sends each request, in place of urllib.'],
  };
  const parameters = Object.entries(settings).map(([name, [hint, description]]) => ({
    name,
    hint,
    description,
  }));
  parameters.splice(
    1,
    0,
    ...credentials.map(([name, it]) => ({
      name,
      hint: `${include(isBearer(it) ? 'ApiToken' : 'ApiSecret', scope)} = None`,
      description: `Sent if set: ${it.meaning}.`,
    })),
  );
  const entries = credentials.map(([name, { in: place, name: key, prefix, base64 }]) => [
    `"${name}": `,
    invoke(
      'wire.Credential',
      name,
      quote(place),
      quote(key),
      prefix && quote(prefix),
      base64 && 'base64=True',
    ),
  ]);
  const sender = invoke(
    'wire.Sender',
    `server=${quote(baseUrl)}`,
    `user_agent=${quote(userAgent)}`,
    tokenUrl && `token_url=${quote(tokenUrl)}`,
    enclose('credentials={', entries, '}'),
    ...SETTINGS.map((name) => `${name}=${name}`),
  );
  const declared = parameters.map(({ name, hint }) => `${name}: ${hint}`);
  return [
    printDef('__init__', declared, 'None'),
    printDocstring(['Make a client. Threads can share it.', ...describeArguments(parameters)], BODY),
    print(['self._sender = ', sender], BODY),
  ].join('\n');
}

export function printClient(scope: Scope): string {
  const { api, calls, successRules } = scope.client;
  const members = [
    printDocstring(wrapDocstring(`A client for ${api.info.title}.`, INDENT), INDENT),
    printConstructor(scope),
    ...calls.flatMap((call) => printMethods(call, scope)),
  ];
  include('wire', scope);
  const head = [
    `# ${GENERATED_NOTICE}\nfrom __future__ import annotations`,
    printImports(scope.used, { runtime: '._runtime', models: '.models' }),
    successRules.map((rule) => print(spellSuccess(rule, scope.client))).join('\n'),
  ];
  return `${head.filter(Boolean).join('\n\n')}\n\n\nclass ${scope.names.client}(wire.BaseClient):\n${members.join('\n\n')}\n`;
}
