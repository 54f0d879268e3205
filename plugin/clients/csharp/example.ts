/** An operation's example and the call on its page. Both are file-based programs in the client's `examples/`. */
import type { Call } from '../plan';
import { identifyCredential } from '../printing/credential-names';
import { flatten, group, LINE, nest, PAGE_WIDTH, SOFT_LINE, type Code } from '../printing/layout';
import { printHeader } from '../printing/text';
import { listParameters } from './arguments';
import { printResultType } from './client';
import { nameFile } from './names';
import { initialize, invoke, printCode, quote } from './syntax';
import { printPayload, type PrintContext } from './types';

const EXAMPLE_WIDTH = 100;

const TIMEOUT = `if (GetEnvironmentVariable("API_TIMEOUT") is { Length: > 0 } limit)
{
    var culture = System.Globalization.CultureInfo.InvariantCulture;
    client.Timeout = double.TryParse(limit, culture, out var seconds) && seconds > 0
        ? TimeSpan.FromSeconds(seconds)
        : throw new ArgumentException("API_TIMEOUT must be a number of seconds.");
}`;

const CATCH = `catch (Exception error)
{
    var cause = error is HttpRequestException { InnerException: { } inner } ? $" ({inner.Message})" : "";
    Console.Error.WriteLine(error.Message + cause);
    Environment.ExitCode = 1;
}`;

const block = (head: string, statements: Code[]): Code => [
  head,
  '\n{',
  nest(statements.map((it) => ['\n', it])),
  '\n}',
];

const readSetting = (name: string): Code => invoke('GetEnvironmentVariable', quote(name));

function createClient({ credentials, digest }: Call, { names }: PrintContext): Code {
  const handler = invoke('ApiHttp.CreateDigestHandler', readSetting('API_TOKEN'));
  const settings = [
    ['BaseUrl', 'API_BASE_URL'],
    ...credentials.map((it) => [names.credentials.get(identifyCredential(it)), it.variable]),
  ].map(([name, variable]) => group(`${name} =`, nest(LINE, readSetting(variable!))));
  const type =
    names.namespace.split('.')[0] === names.client ? `${names.namespace}.${names.client}` : names.client;
  const creation = initialize(`new ${type}${digest ? '(new(handler))' : ''}`, settings);
  return [digest ? ['var handler = ', handler, ';\n'] : [], 'var client = ', creation, ';'];
}

/** Declares a variable with the example call of one of the operation's methods. */
function assignCall(start: string, call: Call, method: string, context: PrintContext): Code {
  const values = listParameters(call, context).flatMap(({ name, printExample }) =>
    printExample ? [[`${name}: `, printExample()]] : [],
  );
  return group(start, ' client', nest(SOFT_LINE, invoke(`.${method}Async`, ...values)), ';');
}

function listLoop(call: Call, method: string, text: string, context: PrintContext): Code[] {
  return [
    assignCall('var items =', call, method, context),
    ['await foreach (var item in items)', nest(`\nConsole.WriteLine(${text});`)],
  ];
}

function listStatements(call: Call, context: PrintContext): Code[] {
  const { result, stream, download } = call;
  const names = context.names.calls.get(call)!;
  if (stream?.isMain) {
    const data = stream.framing === 'events' ? 'item.Data' : 'item';
    return listLoop(call, names.stream, stream.itemType ? `ApiJson.ToJson(${data})` : data, context);
  }
  if (download && result.kind === 'binary') {
    const opening = assignCall('using var file = await', call, names.stream, context);
    return [opening, 'await file.CopyToAsync(Console.OpenStandardOutput());'];
  }
  const output =
    result.kind === 'json'
      ? invoke('Console.WriteLine', `ApiJson.Format(${printPayload(result.payloadPath, context)})`)
      : result.kind === 'text'
        ? 'Console.WriteLine(result)'
        : `Console.OpenStandardOutput().Write(result${result.kind === 'raw' ? '.Body' : ''})`;
  return [
    assignCall(`${printResultType(call, context)} result = await`, call, names.method, context),
    [output, ';'],
  ];
}

function printProgram(call: Call, statements: Code[], { names }: PrintContext, width: number): string {
  const text = flatten(statements);
  const usings = [
    ...(text.includes('JsonElement') ? ['System.Text.Json'] : []),
    ...(text.includes('JsonNode') ? ['System.Text.Json.Nodes'] : []),
    names.namespace,
    'static System.Environment',
  ];
  return [
    `#:project ../${names.namespace}.csproj`,
    '#:property PublishAot=false',
    ...(call.operation.deprecated ? ['#pragma warning disable CS0618 // It is deprecated.'] : []),
    ...usings.map((name) => `using ${name};`),
    '',
    ...statements.map((it) => printCode(it, '', width)),
  ].join('\n');
}

export function printPageCall(call: Call, inside: PrintContext): string {
  const context = { ...inside, isOutside: true };
  return printProgram(
    call,
    [createClient(call, context), ...listStatements(call, context)],
    context,
    PAGE_WIDTH,
  );
}

export function printRunCommand(call: Call, { names }: PrintContext): string {
  return `dotnet run --file examples/${nameFile(call, names.namespace)} --`;
}

export function printExample(call: Call, inside: PrintContext): string {
  const context = { ...inside, isOutside: true };
  const { all } = context.names.calls.get(call)!;
  const refusal = call.paging
    ? 'The only argument is --all.'
    : 'This operation has no pages, and takes no argument.';
  const attempt = block('try', [
    [
      'if (args is not ',
      call.paging ? '([] or ["--all"]))' : '[])',
      nest(`\nthrow new ArgumentException("${refusal}");`),
    ],
    TIMEOUT,
    '',
    ...(call.paging
      ? [
          block('if (args is ["--all"])', [
            ...listLoop(call, all, 'ApiJson.ToJson(item)', context),
            'return;',
          ]),
        ]
      : []),
    ...listStatements(call, context),
  ]);
  const statements = [
    'Console.OutputEncoding = System.Text.Encoding.UTF8;',
    createClient(call, context),
    attempt,
    CATCH,
  ];
  const header = printHeader(call, printRunCommand(call, context), { hasDigest: true });
  return `${header}${printProgram(call, statements, context, EXAMPLE_WIDTH)}\n`;
}
