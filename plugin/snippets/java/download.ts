import { TIMEOUT_SECONDS } from '../../model/wire/transport';
import type { Call, Credential } from '../plan';
import { describeDownload, indent } from '../printing/text';
import { declare, listVariables, MAX_PARAMETERS, type Variable } from './arguments';
import { listDependencies } from './maven';
import { findNames, printImports } from './imports';
import { chain, invoke, layOut, printBlock, printMethod, STATEMENT_WIDTH, type Code } from './layout';
import { printRequest, printResultType, printStreamRequest, printStreamType, printToken } from './request';
import { listAccessors, printType, type JavaContext } from './context';
import { findRequestTypes, type ModelCache } from './model-cache';
import type { Dependency } from './spring-boot';
import { selectSupport } from './support';
import { avoidKeyword, printJavadoc, quote, toAsciiSource, toAsciiText, toJavadocText } from './syntax';
import { findPagingInput, printPaging, startsAtExample } from './paging';
import type { ArgumentBinding, RequestContext } from './request-values';

/** What the parts of one download share. */
interface DownloadContext {
  call: Call;
  context: JavaContext;
  method: string;
  /** What the example request sends. */
  variables: Variable[];
  unsent: Variable[];
}

const OWN_METHODS = ['main', 'run', 'connect', 'setting', 'print', 'readAllPages'];

// The mapper's set-up depends on whether any model uses these classes, even if the models are in their own file.
const MAPPED_NAMES = ['JsonCreator', 'LocalDate', 'OffsetDateTime', 'Set'];

const SETTING = `private static Optional<String> setting(String name) {
  return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
}`;

const PRINT = `private static void print(Object value) {
  System.out.println(Json.write(value));
}`;

const MAIN = `public static void main(String[] args) {
  System.setOut(new PrintStream(System.out, true, StandardCharsets.UTF_8));
  System.setErr(new PrintStream(System.err, true, StandardCharsets.UTF_8));
  try {
    RUN;
  } catch (RuntimeException e) {
    System.err.println(e.getMessage() + (e.getCause() == null ? "" : " (" + e.getCause() + ")"));
    System.exit(1);
  }
}`;

function printConnect({ baseUrl, credentials }: Call): string {
  const headers = credentials
    .filter((credential) => credential.in === 'header')
    .map((credential) => {
      const add = `token -> builder.defaultHeader(${quote(credential.name)}, ${printToken(credential)})`;
      return `${layOut(chain(`setting(${quote(credential.variable)})`, [invoke('ifPresent', add)]))};`;
    });
  return printMethod(
    'static RestClient connect',
    [],
    [
      `${layOut(chain('setting("API_BASE_URL")', [invoke('orElse', quote(baseUrl))]), 'String baseUrl = ')};`,
      `double seconds = setting("API_TIMEOUT").map(Double::valueOf).orElse(${TIMEOUT_SECONDS}.0);`,
      'var builder = Transport.configure(baseUrl, Duration.ofMillis((long) (seconds * 1000)));',
      ...headers,
      'return builder.requestInterceptor(Transport::send).build();',
    ],
  );
}

function bindRequest({ call, context }: DownloadContext, bindings: ArgumentBinding[]): RequestContext {
  const credentials = call.credentials
    .filter((credential) => credential.in !== 'header')
    .map((credential): [Credential, string] => [
      credential,
      `setting(${quote(credential.variable)}).orElse(null)`,
    ]);
  return { call, context, bindings, credentials, width: STATEMENT_WIDTH };
}

function bindVariable(variable: Variable, code: Code): ArgumentBinding {
  return { ...variable, code, nullable: !!variable.argument && variable.example === 'null' };
}

function printCallMethod(download: DownloadContext): string {
  const { call, context, method, variables, unsent } = download;
  const passed = variables.slice(0, MAX_PARAMETERS);
  // The method holds the arguments beyond the JVM's limit as constants.
  const request = bindRequest(
    download,
    variables.map((it) => bindVariable(it, passed.includes(it) ? it.name : it.example!)),
  );
  const others = unsent.map(({ argument }) => argument!.name).join(', ');
  const stream = call.stream?.isMain ? call.stream : undefined;
  return (
    printJavadoc(others && toJavadocText(`The operation also takes ${others}.`, true)) +
    printMethod(
      `static ${stream ? printStreamType(stream, context) : printResultType(call, context)} ${method}`,
      ['RestClient client', ...passed.map(declare)],
      stream ? printStreamRequest(stream, request) : printRequest(request),
    )
  );
}

function printReadAllPages(download: DownloadContext): string {
  const { call, context, variables } = download;
  if (!call.paging) return '';
  const dropped = startsAtExample(call) ? undefined : findPagingInput(call);
  const bindings = variables
    .filter(({ argument }) => !dropped || argument !== dropped)
    .map((it) => bindVariable(it, it.example!));
  return printMethod(
    'static void readAllPages',
    ['RestClient client', `Consumer<${printType(call.paging.itemType, context)}> consumer`],
    printPaging(call.paging, bindRequest(download, bindings)),
  );
}

function printRun({ call, context, method, variables }: DownloadContext, className: string): string[] {
  const { result, stream } = call;
  const sending = invoke(method, 'client', ...variables.slice(0, MAX_PARAMETERS).map((it) => it.example!));
  if (stream?.isMain) {
    const print = stream.itemType ? 'print' : 'System.out.println';
    return [
      printBlock(`${layOut(sending, 'try (var items = ')})`, [
        `items.forEach(item -> ${print}(item${stream.framing === 'events' ? '.data()' : ''}));`,
      ]),
    ];
  }
  if (result.kind === 'empty') return [`${layOut(sending)};`];
  const steps = result.kind === 'json' ? listAccessors(result.type, result.payloadPath, context) : [];
  const text = result.kind === 'text' && result.location ? 'println' : 'print';
  const printers = {
    json: `${className}::print`,
    text: `System.out::${text}`,
    binary: 'System.out::writeBytes',
  };
  const output = chain('Optional.ofNullable(response)', [
    ...steps.map(({ owner, name }) => `map(${owner}::${name})`),
    `ifPresent(${printers[result.kind]})`,
  ]);
  return [`${layOut(sending, `${printResultType(call, context)} response = `)};`, `${layOut(output)};`];
}

function printMethods(call: Call, className: string, context: JavaContext): string[] {
  const all = listVariables(call, context);
  const download: DownloadContext = {
    call,
    context,
    method: avoidKeyword(call.name, OWN_METHODS, 'Call'),
    variables: all.filter(({ example }) => example !== undefined),
    unsent: all.filter(({ example }) => example === undefined),
  };
  const choice = `if (List.of(args).contains("--all")) {
  readAllPages(connect(), ${className}::print);
} else {
  run(connect());
}`;
  const printsJson = call.stream?.isMain ? call.stream.itemType : call.result.kind === 'json';
  return [
    MAIN.replace('    RUN;', indent(call.paging ? choice : 'run(connect());', '    ')),
    printMethod('static void run', ['RestClient client'], printRun(download, className)),
    printCallMethod(download),
    printReadAllPages(download),
    printConnect(call),
    SETTING,
    printsJson || call.paging ? PRINT : '',
  ];
}

function printHeader(
  call: Call,
  className: string,
  modelsFile: string | undefined,
  dependencies: Dependency[],
): string {
  const file = `${className}.java`;
  const command = modelsFile
    ? `javac -cp "lib/*" -d classes ${modelsFile} ${file} && java -cp "classes:lib/*" ${className}`
    : `java -cp "lib/*" ${file}`;
  const lines = [
    ...describeDownload(call, command, modelsFile),
    '',
    'It needs JDK 17, and in lib/ the jars below with those that they depend on.',
    `JBang fetches them itself: jbang ${file}`,
  ];
  return [
    ...lines.map((line) => `// ${toAsciiText(line).replace(/: [? ]+$/, '')}`.trimEnd()),
    '',
    ...dependencies.map(({ group, artifact, version }) => `//DEPS ${group}:${artifact}:${version}`),
    ...(modelsFile ? [`//SOURCES ${modelsFile}`] : []),
  ].join('\n');
}

export function printDownload(
  call: Call,
  className: string,
  context: JavaContext,
  cache: ModelCache,
): string {
  const methods = printMethods(call, className, context);
  const models = call.types && cache.print(call.types, findRequestTypes(call, context));
  const names = new Set([...findNames(methods.join('\n')), ...(models?.names ?? [])]);
  const mapped = models ? [] : MAPPED_NAMES.filter((name) => cache.listAllNames().has(name));
  const mayTakeLong = call.stream?.isMain || call.result.kind === 'binary';
  const support = selectSupport([...names, ...mapped, ...(mayTakeLong ? ['SilenceLimit'] : [])], context);
  for (const { names: more } of support) more.forEach((name) => names.add(name));

  const header = printHeader(
    call,
    className,
    models ? undefined : cache.file.name,
    listDependencies(context.springBoot, names.has('JavaTimeModule')),
  );
  const body = printBlock(`public class ${className}${models ? '' : ' extends Models'}`, [
    ...methods,
    ...(models?.texts ?? []),
    ...support.map(({ print }) => print('static ')),
  ]);
  return toAsciiSource(
    `${header}\n\n${printImports(names, context.springBoot, context.hiddenClasses)}\n\n${body}\n`,
  );
}
