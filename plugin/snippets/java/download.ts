import type { Call, Credential } from '../plan';
import { describeDownload, indent } from '../text';
import { declare, listVariables, MAX_PARAMETERS, type Variable } from './arguments';
import { listDependencies } from './maven';
import { findNames, printImports } from './imports';
import { chain, invoke, layOut, printBlock, printMethod, STATEMENT_WIDTH, type Code } from './layout';
import { printRequest, printResultType, printToken } from './request';
import { printType, type Scope } from './scope';
import { findRequestTypes, type Shelf } from './shelf';
import { selectSupport } from './support';
import { avoidKeyword, printJavadoc, quote, toAsciiSource, toAsciiText, toJavadocText } from './syntax';
import { printPath, printWalk } from './walk';

/** What the parts of one download share. */
interface Program {
  call: Call;
  scope: Scope;
  method: string;
  /** The method's parameters. */
  variables: Variable[];
  /** Arguments past the JVM's limit, which the method holds as constants. */
  fixed: Variable[];
  unsent: Variable[];
}

const OWN_METHODS = ['main', 'run', 'connect', 'setting', 'print', 'readAllPages'];

// They decide how the mapper is set up, also where the models stand in a file of their own.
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
  } catch (ApiProblemException | IllegalArgumentException e) {
    System.err.println(e.getMessage());
    System.exit(1);
  } catch (RestClientException e) {
    System.err.println(e.getMessage() + "\\nCause: " + e.getCause());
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
      ...(headers.length > 0
        ? [
            'RestClient.Builder builder = Transport.configure(baseUrl);',
            ...headers,
            'return builder.build();',
          ]
        : ['return Transport.configure(baseUrl).build();']),
    ],
  );
}

function printCallMethod({ call, scope, method, variables, fixed, unsent }: Program): string {
  const bindings = [
    ...variables.map((it) => ({
      ...it,
      code: it.name,
      nullable: it.example === undefined || it.example === 'null',
    })),
    ...fixed.map((it) => ({ ...it, code: it.example!, nullable: it.example === 'null' })),
  ].map((binding) => (binding.argument ? binding : { ...binding, nullable: false }));
  const credentials = call.credentials
    .filter((credential) => credential.in !== 'header')
    .map((credential): [Credential, string] => [
      credential,
      `setting(${quote(credential.variable)}).orElse(null)`,
    ]);
  const others = unsent.map(({ argument }) => argument!.name).join(', ');
  const javadoc = printJavadoc(
    others && toJavadocText(`The operation also takes ${others}.`, true),
    variables.map(({ name, argument }) => [name, toJavadocText(argument?.description, true)]),
  );
  return (
    javadoc +
    printMethod(
      `static ${printResultType(call, scope)} ${method}`,
      ['RestClient client', ...variables.map(declare)],
      printRequest({ call, scope, bindings, credentials, width: STATEMENT_WIDTH }, 'return '),
    )
  );
}

function invokeMethod({ call, method, variables }: Program, position?: string): Code {
  const items = variables.map(({ argument, example = 'null' }) =>
    position && argument === call.walk?.input ? position : example,
  );
  return invoke(method, 'client', ...items);
}

function printReadAllPages(program: Program): string {
  const { call, scope, variables } = program;
  const input = variables.find(({ argument }) => argument && argument === call.walk?.input);
  if (!call.walk || !input) return '';
  return printMethod(
    'static void readAllPages',
    ['RestClient client', `Consumer<${printType(call.walk.itemType, scope)}> consumer`],
    printWalk(call, call.walk, input, scope, (position) => [
      `${layOut(invokeMethod(program, position), 'var response = ', STATEMENT_WIDTH - 2)};`,
    ]),
  );
}

function printRun(program: Program, className: string): string[] {
  const { call, scope } = program;
  const { result } = call;
  if (result.kind === 'empty') return [`${layOut(invokeMethod(program))};`];
  const output =
    result.kind === 'json'
      ? printPath(call, result.payloadPath, scope, `ifPresent(${className}::print)`)
      : `Optional.ofNullable(response).ifPresent(System.out::${result.kind === 'text' ? 'print' : 'writeBytes'})`;
  return [
    `${layOut(invokeMethod(program), `${printResultType(call, scope)} response = `)};`,
    `${layOut(output)};`,
  ];
}

function printMethods(call: Call, className: string, scope: Scope): string[] {
  const all = listVariables(call, scope);
  const isInput = ({ argument }: Variable): boolean => !!argument && argument === call.walk?.input;
  const sent = all.filter((it) => it.example !== undefined || isInput(it));
  const isPassed = (it: Variable, index: number): boolean => index < MAX_PARAMETERS || isInput(it);
  const program: Program = {
    call,
    scope,
    method: avoidKeyword(call.name, OWN_METHODS, 'Call'),
    variables: sent.filter(isPassed),
    fixed: sent.filter((it, index) => !isPassed(it, index)),
    unsent: all.filter((it) => !sent.includes(it)),
  };
  const choice = `if (List.of(args).contains("--all")) {
  readAllPages(connect(), ${className}::print);
} else {
  run(connect());
}`;
  return [
    MAIN.replace('    RUN;', indent(call.walk ? choice : 'run(connect());', '    ')),
    printMethod('static void run', ['RestClient client'], printRun(program, className)),
    printCallMethod(program),
    printReadAllPages(program),
    printConnect(call),
    SETTING,
    call.result.kind === 'json' ? PRINT : '',
  ];
}

function printHeader(
  call: Call,
  className: string,
  modelsFile: string | undefined,
  withTimes: boolean,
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
    ...listDependencies(withTimes).map(
      ({ group, artifact, version }) => `//DEPS ${group}:${artifact}:${version}`,
    ),
    ...(modelsFile ? [`//SOURCES ${modelsFile}`] : []),
  ].join('\n');
}

export function printDownload(call: Call, className: string, scope: Scope, shelf: Shelf): string {
  const methods = printMethods(call, className, scope);
  const models = call.types && shelf.take(call.types, findRequestTypes([call], scope));
  const names = new Set([...findNames(methods.join('\n')), ...(models?.names ?? [])]);
  const mapped = models ? [] : MAPPED_NAMES.filter((name) => shelf.listAllNames().has(name));
  const support = selectSupport([...names, ...mapped]);
  for (const { names: more } of support) more.forEach((name) => names.add(name));

  const header = printHeader(
    call,
    className,
    models ? undefined : shelf.file.name,
    names.has('JavaTimeModule'),
  );
  const body = printBlock(`public class ${className}${models ? '' : ' extends Models'}`, [
    ...methods,
    ...(models?.texts ?? []),
    ...support.map(({ print }) => print('static ')),
  ]);
  return toAsciiSource(`${header}\n\n${printImports(names)}\n\n${body}\n`);
}
