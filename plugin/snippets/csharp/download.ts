/** A download, which is a file-based app, and the models file that a large one needs beside it. */
import { TIMEOUT_SECONDS } from '../../model/wire/transport';
import type { Definition } from '../../model/types';
import { identifyCredential } from '../printing/credential-names';
import { surround, type Code } from '../printing/layout';
import type { Call } from '../plan';
import type { Block } from '../printing/support';
import { describeDownload, toCommentText } from '../printing/text';
import { listParameters } from './arguments';
import { printClient, printResultType } from './client';
import {
  chooseCallSupport,
  chooseModelSupport,
  joinSections,
  listUsings,
  printBlocks,
  toBlock,
  usesEncoding,
  usesTimes,
} from './file';
import { nameFile } from './names';
import { initialize, invoke, printBlock, printStatement, quote, WIDTH } from './syntax';
import { printPayload, type PrintContext } from './types';

export const MODELS_FILE = 'Models.cs';

/** Gives the declarations of these types. */
export type ModelPrinter = (types: Definition[]) => Block[];

const READ_SETTING = `static string? ReadSetting(string name) =>
    Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;`;

const CATCH = `catch (Exception error)
{
    var cause = error is HttpRequestException { InnerException: { } inner } ? $" ({inner.Message})" : "";
    Console.Error.WriteLine(error.Message + cause);
    return 1;
}`;

function printDigest({ baseUrl }: Call): string {
  return `var handler = ApiHttp.CreateHandler();
if (ReadSetting("API_TOKEN")?.Split(':', 2) is [var user, var password])
{
    var server = new Uri(ReadSetting("API_BASE_URL") ?? ${quote(baseUrl)});
    handler.Credentials = new CredentialCache { { server, "Digest", new(user, password) } };
}`;
}

/** The example call of one of the operation's methods. */
export function printInvocation(call: Call, method: string, context: PrintContext): Code {
  const values = listParameters(call, context).flatMap(({ name, printExample }) =>
    printExample ? [surround(`${name}: `, printExample())] : [],
  );
  return invoke(`client.${method}Async`, ...values);
}

function listCallStatements(call: Call, context: PrintContext): string[] {
  const { result, stream, paging } = call;
  const names = context.names.calls.get(call)!;
  const print = (start: string, method: string, margin = 4): string =>
    printStatement(start, printInvocation(call, method, context), WIDTH - margin);
  const printEach = (method: string, text: string, margin?: number): string[] => [
    print('var items = ', method, margin),
    `await foreach (var item in items)\n    Console.WriteLine(${text});`,
  ];
  const toLine = (value: string): string => `JsonSerializer.Serialize(${value}, ApiJson.Options)`;
  if (stream?.isMain) {
    const data = stream.framing === 'events' ? 'item.Data' : 'item';
    return printEach(names.stream, stream.itemType ? toLine(data) : data);
  }
  if (result.kind === 'empty') return [print('await ', names.method)];
  const output =
    result.kind === 'json'
      ? [
          'var indented = new JsonSerializerOptions(ApiJson.Options) { WriteIndented = true };',
          `Console.WriteLine(JsonSerializer.Serialize(${printPayload(result.type, result.payloadPath, context)}, indented));`,
        ]
      : [
          result.kind === 'binary'
            ? 'Console.OpenStandardOutput().Write(result);'
            : 'Console.WriteLine(result);',
        ];
  return [
    ...(paging
      ? [printBlock('if (args.Contains("--all"))', [...printEach(names.all, toLine('item'), 8), 'return 0;'])]
      : []),
    print(`${printResultType(call, context)} result = await `, names.method),
    ...output,
  ];
}

function printMain(call: Call, context: PrintContext): string {
  const { client, credentials } = context.names;
  const settings = call.credentials.map(
    (it) => `${credentials.get(identifyCredential(it))} = ReadSetting(${quote(it.variable)})`,
  );
  const setup = [
    'Console.OutputEncoding = Encoding.UTF8;',
    ...(call.digest ? [printDigest(call)] : []),
    `using var http = new HttpClient(${call.digest ? 'handler' : 'ApiHttp.CreateHandler()'});`,
    printStatement('var client = ', initialize(`new ${client}(http)`, settings)),
  ];
  const statements = [
    'if (ReadSetting("API_BASE_URL") is { } baseUrl) http.BaseAddress = new(baseUrl);',
    `var seconds = double.Parse(ReadSetting("API_TIMEOUT") ?? "${TIMEOUT_SECONDS}", CultureInfo.InvariantCulture);`,
    'http.Timeout = TimeSpan.FromSeconds(seconds);',
    '',
    ...listCallStatements(call, context),
    'return 0;',
  ];
  return `${[...setup, printBlock('try', statements), CATCH].join('\n')}\n\n${READ_SETTING}`;
}

export function printDownload(call: Call, context: PrintContext, printModels: ModelPrinter): string {
  const header = describeDownload(
    call,
    `dotnet run ${nameFile(call)}  (.NET 10)`,
    call.types ? undefined : MODELS_FILE,
    true,
  );
  const code = [printMain(call, context), printClient([call], context, false)].map(toBlock);
  const models = call.types ? printModels(call.types) : [];
  const support = chooseCallSupport(code, !call.types || usesTimes([...code, ...models]));
  const blocks = [...code, ...models, ...support, ...chooseModelSupport(models)];
  return joinSections(
    header.map((line) => `// ${line}`.trimEnd()),
    [
      '#:property PublishAot=false',
      ...(call.types
        ? []
        : [
            `// This compiles every .cs file in the folder, so keep only this one and ${MODELS_FILE} there.`,
            '// CS2002 would warn that it lists this file twice.',
            '#:property EnableDefaultCompileItems=true',
            '#:property NoWarn=$(NoWarn);CS2002',
          ]),
    ],
    [...listUsings(blocks), ...(usesEncoding(support) ? ['using static ApiEncoding;'] : [])],
    printBlocks(blocks),
  );
}

export function printModelsFile({ client }: PrintContext, printModels: ModelPrinter): string {
  const models = printModels(client.types);
  const blocks = [...models, ...chooseModelSupport(models)];
  return joinSections(
    `// The types of ${toCommentText(client.api.info.title)}.`,
    listUsings(blocks),
    printBlocks(blocks),
  );
}
