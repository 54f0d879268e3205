/** The program that makes an operation's example call: on its page, and as its download. */
import type { Call, Value } from '../plan';
import { isFilePart } from '../printing/calls';
import { identifyCredential } from '../printing/credential-names';
import { PAGE_WIDTH, type Code } from '../printing/layout';
import { createNamer } from '../printing/names';
import { NO_DIGEST, wrapText } from '../printing/text';
import { nameComponents, printType, type JavaContext } from './context';
import { printBytes, printValue } from './literals';
import { chooseType, listVariables, printVariableType, type ClientNames, type Variable } from './members';
import { chain, format, invoke, printBlock, printClass, quote } from './syntax';

const LOCAL_NAMES = ['args', 'all', 'baseUrl', 'seconds', 'e', 'file', 'item', 'items', 'it', 'payload'];

function findValue({ argument }: Variable, { body }: Call, context: JavaContext): Value | undefined {
  if (!argument) return body?.kind === 'json' ? body.value : undefined;
  return argument.value && { ...argument.value, declared: chooseType(argument, context) };
}

function printArgument(
  { argument, value }: Variable & { value?: Value },
  { body }: Call,
  context: JavaContext,
): Code {
  if (!argument && body && 'sample' in body)
    return body.kind === 'text' ? quote(body.sample) : printBytes(body.sample, context);
  if (!value) return 'null';
  if (!argument || !isFilePart(argument)) return printValue(value, context, argument !== undefined);
  const printFile = (file: Value): Code =>
    file.kind === 'file'
      ? invoke(
          `new ${context.refer('ApiUpload')}`,
          quote(file.name),
          quote(argument.contentType!),
          printBytes(file.sample, context),
        )
      : 'null';
  return value.kind === 'list'
    ? invoke(`${context.refer('List')}.of`, ...value.items.map(printFile))
    : printFile(value);
}

/** The statements that make the arguments, and the arguments. Several are told apart by the names of variables. */
function printArguments(call: Call, names: ClientNames, context: JavaContext): [Code[], Code[]] {
  const claim = createNamer(LOCAL_NAMES);
  const variables = listVariables(call).map((it) => ({ ...it, value: findValue(it, call, context) }));
  const positional = variables.filter((it) => !it.isOption);
  const statements: Code[] = [];
  const passed = positional.map((it): Code => {
    const code = printArgument(it, call, context);
    if (positional.length === 1 && typeof code === 'string') return code;
    const name = claim(it.name);
    const isInferred = it.value?.kind === 'object' || it.value?.kind === 'file';
    statements.push([`${isInferred ? 'var' : printVariableType(it, call, context)} ${name} = `, code, ';']);
    return name;
  });
  const setters = variables.flatMap((it) =>
    it.isOption && it.value ? [invoke(it.name, printArgument(it, call, context))] : [],
  );
  if (setters.length === 0) return [statements, passed];
  const options = chain(`new ${names.className}.${names.methods.get(call)!.optionsClass}()`, setters);
  return [
    [...statements, ['var options = ', options, ';']],
    [...passed, 'options'],
  ];
}

function printJsonLine(value: Code, { refer }: JavaContext): Code {
  return invoke('System.out.println', invoke(`${refer('Json')}.write`, value));
}

function printCall(call: Call, names: ClientNames, context: JavaContext, forPage: boolean): Code[] {
  const { result, stream } = call;
  const own = names.methods.get(call)!;
  const [statements, passed] = printArguments(call, names, context);
  if (call.paging && !forPage) {
    const items = chain(invoke(`client.${own.allPages}`, ...passed), [
      invoke('forEach', ['item -> ', printJsonLine('item', context)]),
    ]);
    statements.push(printBlock('if (all)', [[items, ';'], 'return;']));
  }
  if (stream?.isMain || call.download) {
    const data = stream?.framing === 'events' ? 'item.data()' : 'item';
    const output =
      stream?.itemType || stream?.framing === 'lines'
        ? printJsonLine(data, context)
        : `System.out.println(${data})`;
    const opening = invoke(`try (var ${stream ? 'items' : 'file'} = client.${own.stream}`, ...passed);
    return [
      ...statements,
      printBlock(
        [opening, ')'],
        [stream ? [invoke('items.forEach', ['item -> ', output]), ';'] : 'file.transferTo(System.out);'],
      ),
    ];
  }
  // The page has no room for the imports, and shows the type above the code.
  const type = result.kind === 'json' && !forPage ? printType(result.type, context) : 'var';
  statements.push([invoke(`${type} response = client.${own.name}`, ...passed), ';']);
  if (result.kind === 'text')
    return [...statements, `System.out.${result.location ? 'println' : 'print'}(response);`];
  if (result.kind !== 'json')
    return [...statements, `System.out.writeBytes(response${result.kind === 'raw' ? '.body()' : ''});`];

  const steps = result.payloadPath.map(({ owner, name }) => nameComponents(owner).get(name));
  // A page shows the spec's types, but an example must also survive an empty reply.
  if (steps.length === 0 || (forPage && steps.length === 1 && !result.optional)) {
    return [...statements, [printJsonLine(['response', ...steps.map((it) => `.${it}()`)], context), ';']];
  }
  const payload = chain(`${context.refer('Optional')}.ofNullable(response)`, [
    ...steps.map((it) => `map(it -> it.${it}())`),
    'orElse(null)',
  ]);
  return [...statements, ['var payload = ', payload, ';'], [printJsonLine('payload', context), ';']];
}

export function printProgram(
  call: Call,
  className: string,
  names: ClientNames,
  context: JavaContext,
  forPage: boolean,
): string {
  const { refer } = context;
  const setters = call.credentials.map(
    (it) => `${names.credentials.get(identifyCredential(it))!.name}(System.getenv("${it.variable}"))`,
  );
  const connecting: Code[] = [
    'String baseUrl = System.getenv("API_BASE_URL");',
    ['var client = ', chain(`new ${refer(names.className)}(baseUrl)`, setters), ';'],
  ];
  const sending = printCall(call, names, context, forPage);
  const throwsClause = call.download ? ` throws ${refer('IOException')}` : '';
  const main = 'public static void main(String[] args)';
  if (forPage) {
    const note = call.digest ? wrapText(NO_DIGEST, PAGE_WIDTH - 3).map((line) => `// ${line}\n`) : [];
    const head = call.download ? `${main}\n   ${throwsClause}` : main;
    return format(
      [note, printClass(`public class ${className}`, [printBlock(head, [...connecting, ...sending])])],
      PAGE_WIDTH,
    );
  }

  const refusal = call.paging
    ? 'The only argument is --all.'
    : 'This operation has no pages, and takes no arguments.';
  const steps = [
    call.paging ? 'boolean all = args.length == 1 && args[0].equals("--all");' : '',
    printBlock(`if (args.length > 0${call.paging ? ' && !all' : ''})`, [
      `throw new IllegalArgumentException("${refusal}");`,
    ]),
    ...connecting,
    'String seconds = System.getenv().getOrDefault("API_TIMEOUT", "");',
    printBlock('if (!seconds.matches("[0-9]{0,9}"))', [
      'throw new IllegalArgumentException("API_TIMEOUT must be whole seconds.");',
    ]),
    printBlock('if (!seconds.isEmpty())', [
      `client = client.withTimeout(${refer('Duration')}.ofSeconds(Long.parseLong(seconds)));`,
    ]),
    ['\n', sending[0]!],
    ...sending.slice(1),
  ];
  const report = printBlock(` catch (${call.download ? 'IOException | ' : ''}RuntimeException e)`, [
    'System.err.println(e.getMessage());',
    'System.exit(1);',
  ]);
  return format(
    printClass(`public class ${className}`, [
      printBlock(main, [[printBlock('try', ['run(args);']), report]]),
      printBlock(`private static void run(String[] args)${throwsClause}`, steps),
    ]),
  );
}
