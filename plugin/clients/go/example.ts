/** The program that makes one call: the example, and the shorter one on the page. */
import { TIMEOUT_SECONDS } from '../../model/wire/transport';
import type { Call, Credential } from '../plan';
import { identifyCredential } from '../printing/credential-names';
import { flatten, PAGE_WIDTH, type Code } from '../printing/layout';
import { NO_DIGEST, wrapText } from '../printing/text';
import { printBlock, printCall, printKeyed, printLines, quote, render } from './layout';
import { findUsualCredential } from './settings';
import { findResultType, planSignature, type Signature } from './signature';
import { getMembers, getValueType } from './structs';
import { bind, type PrintContext } from './types';
import { printUpload, printValue } from './values';

const IMPORTS = ['cmp', 'context', 'fmt', 'log', 'os', 'slices', 'time'];
const EXAMPLE_WIDTH = 100;

const EXIT_ON_ERROR = printBlock('if err != nil {', ['log.Fatal(err)']);

/** The standard packages that the code names, outside its strings and comments. Go rejects an unused import. */
function listImports(code: Code): string[] {
  const used = new Set(flatten(code).match(/\/\/.*|"(?:\\.|[^"\\])*"|\b[a-z\d]+\./g));
  return IMPORTS.filter((path) => used.has(`${path.split('/').at(-1)}.`)).map(quote);
}

function printBody({ call: { body }, body: type }: Signature, context: PrintContext): Code | undefined {
  if (body?.kind === 'json') return printValue(body.value, type!, context);
  if (body?.kind === 'text') return quote(body.sample);
  return body?.kind === 'binary' ? printUpload(body.sample, context) : undefined;
}

/** A value that can be broken over lines gets a variable, which keeps the call short. */
function planArguments(
  signature: Signature,
  context: PrintContext,
): { declarations: Code[]; values: Code[] } {
  const { positional, fields, params } = signature;
  const given = fields.map(({ argument: { value }, name, type }): [string, Code | undefined] => [
    name,
    value && printValue(value, type, context),
  ]);
  const declarations: Code[] = [];
  const declare = (name: string, value: Code | undefined): Code[] => {
    if (!Array.isArray(value)) return value ? [value] : [];
    declarations.push([`${name} := `, value]);
    return [name];
  };
  const values = [
    ...positional.map(({ argument, type }) => printValue(argument.value!, type, context)),
    ...declare('params', fields.length > 0 ? printKeyed(context.qualifier + params, given) : undefined),
    ...declare('body', printBody(signature, context)),
  ];
  return { declarations, values: ['ctx', ...values] };
}

function printPayload(result: Call['result'] & { kind: 'json' }, context: PrintContext): string {
  let [text, type] = ['response', findResultType(result, context)];
  for (const { owner, name } of result.payloadPath) {
    for (; type.kind === 'pointer'; type = type.element) text = `${context.qualifier}Deref(${text})`;
    if (type.kind !== 'named') break;
    const member = getMembers(owner, context).get(name)!;
    text += `.${member.name}${member.clearable ? '.Value' : ''}`;
    type = getValueType(member, context, bind(owner, type.arguments));
  }
  return text;
}

function listStatements(signature: Signature, context: PrintContext, isExample: boolean): Code[] {
  const { result, stream, paging } = signature.call;
  const { declarations, values } = planArguments(signature, context);
  const invoke = (method: string): Code => printCall(`client.${method}`, values);
  const check = isExample ? 'check(err)' : EXIT_ON_ERROR;
  const loop = (method: string, printing: Code): Code =>
    printBlock(['for item, err := range ', invoke(method), ' {'], [check, printing]);
  const write = (call: string): Code => (isExample ? `_, err = ${call}\ncheck(err)` : call);
  const printJson = (value: string, indent = ''): Code => {
    const call = `${context.qualifier}PrintJSON(${value}, "${indent}")`;
    return isExample ? `check(${call})` : call;
  };

  const opening = [
    ...declarations,
    ...(isExample && paging
      ? [printBlock('if all {', [loop(signature.all, printJson('item')), 'return'])]
      : []),
  ];
  if (stream?.isMain) {
    const data = stream.framing === 'events' ? 'item.Data' : 'item';
    return [
      ...opening,
      loop(signature.stream, stream.itemType ? printJson(data) : write(`fmt.Println(${data})`)),
    ];
  }
  const receiving = [['response, err := ', invoke(signature.method)], check];
  if (result.kind !== 'json') {
    const text = 'location' in result && result.location ? 'fmt.Println(response)' : 'fmt.Print(response)';
    const printing = { text, binary: 'os.Stdout.Write(response)', raw: 'os.Stdout.Write(response.Body)' };
    return [...opening, ...receiving, write(printing[result.kind])];
  }
  return [...opening, ...receiving, printJson(printPayload(result, context), '  ')];
}

function listSetUp({ paging }: Call): Code[] {
  const usage = paging ? 'takes no argument but --all' : 'has no --all or other argument';
  return [
    'log.SetFlags(0)',
    ...(paging ? ['all := slices.Equal(os.Args[1:], []string{"--all"})'] : []),
    `timeout, err := time.ParseDuration(cmp.Or(os.Getenv("API_TIMEOUT"), "${TIMEOUT_SECONDS}") + "s")`,
    printBlock(`if err != nil || len(os.Args) > 1${paging ? ' && !all' : ''} {`, [
      `log.Fatal("This example ${usage}, and API_TIMEOUT must be a number.")`,
    ]),
  ];
}

function listOptions({ credentials }: Call, { names }: PrintContext, isExample: boolean): string[] {
  const read = (it: Credential): string =>
    `${names.credentials.get(identifyCredential(it))!.option}(os.Getenv("${it.variable}"))`;
  const all = credentials.map(read);
  if (isExample) return ['WithBaseURL(os.Getenv("API_BASE_URL"))', ...all, 'WithTimeout(timeout)'];
  const usual = findUsualCredential(names);
  return ['FromEnv()', ...all.filter((it) => !usual || it !== read(usual.credential))];
}

/** `context.qualifier` names the package that `clientImport` imports. */
export function printProgram(
  call: Call,
  clientImport: string,
  context: PrintContext,
  isExample: boolean,
): string {
  const options = listOptions(call, context, isExample).map((option) => context.qualifier + option);
  const notes = [
    ...(call.digest ? [NO_DIGEST] : []),
    `FromEnv reads API_BASE_URL${findUsualCredential(context.names) ? ' and API_TOKEN' : ''}.`,
  ];
  const main = printBlock('func main() {', [
    ...(isExample
      ? listSetUp(call)
      : notes.flatMap((it) => wrapText(it, PAGE_WIDTH - 7)).map((it) => `// ${it}`)),
    printCall(`client := ${context.qualifier}NewAPIClient`, options),
    'ctx := context.Background()',
    ...listStatements(planSignature(call, context), context, isExample),
  ]);
  const imports = printBlock('import (', [...listImports(main), '', clientImport], ')');
  const file = printLines(['package main', '', imports, '', main]);
  if (!isExample) return render(file, PAGE_WIDTH);
  return render([file, '\n\n', printBlock('func check(err error) {', [EXIT_ON_ERROR])], EXAMPLE_WIDTH);
}
