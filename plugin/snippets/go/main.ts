/** The example call: what the page shows, and what the download runs. */
import { PAGE_WIDTH } from '../printing/layout';
import { NO_DIGEST, wrapText } from '../printing/text';
import { printBlock } from './layout';
import { followPath } from './paths';
import { listParameters, printStreamType, type Signature } from './signature';
import { printType, type PrintContext } from './types';

const RETURN_ON_ERROR = printBlock('if err != nil {', ['return err']);
const NEW_CLIENT = 'client := NewAPIClient()';

const MAIN = `func main() {
	if err := run(context.Background()); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}`;

/** A composite literal gets a variable, which keeps the call's line short. */
function planArguments(
  signature: Signature,
  context: PrintContext,
): { declarations: string[]; list: string } {
  const parameters = listParameters(signature, context);
  const named = parameters.filter(
    ({ name, example }) => /^(params|body)$/.test(name) && example.endsWith('}'),
  );
  return {
    declarations: named.map(({ name, example }) => `${name} := ${example}`),
    list: ['ctx', ...parameters.map((it) => (named.includes(it) ? it.name : it.example))].join(', '),
  };
}

function printLoop(items: string, printing: string): string {
  return printBlock(`for item, err := range ${items} {`, [
    printBlock('if err == nil {', [printing]),
    RETURN_ON_ERROR,
  ]);
}

function listStatements(signature: Signature, list: string, context: PrintContext): string[] {
  const { call, method, result: type } = signature;
  const { result, stream } = call;
  const calling = `client.${method}(${list})`;
  if (stream?.isMain) {
    const data = stream.framing === 'events' ? 'item.Data' : 'item';
    const printing = stream.itemType ? `err = printJSON(${data}, "")` : `_, err = fmt.Println(${data})`;
    return [
      `var items ${printStreamType(stream, context)}`,
      `items = ${calling}`,
      printLoop('items', printing),
      'return nil',
    ];
  }
  if (!type) return [`return ${calling}`];
  const receiving = [`response, err := ${calling}`, RETURN_ON_ERROR];
  if (result.kind !== 'json') {
    const write =
      result.kind !== 'text' ? 'os.Stdout.Write' : result.location ? 'fmt.Println' : 'os.Stdout.WriteString';
    return [...receiving, `_, err = ${write}(response)`, 'return err'];
  }
  const payload = followPath({ text: 'response', type }, result.payloadPath, context)?.text ?? 'response';
  return [`var response ${printType(type, context)}`, ...receiving, `return printJSON(${payload}, "  ")`];
}

export function printExample(signature: Signature, context: PrintContext): string {
  const { declarations, list } = planArguments(signature, context);
  const notes = signature.call.digest ? wrapText(NO_DIGEST, PAGE_WIDTH - 3).map((line) => `// ${line}`) : [];
  // A call that is too long for the page has its arguments on a line of their own.
  const statements = listStatements(signature, list, context).map((line) =>
    line.length > PAGE_WIDTH ? line.replace(/^([\w, :=]+ client\.\w+\()/, '$1\n\t') : line,
  );
  return [...notes, NEW_CLIENT, ...declarations, ...statements].join('\n');
}

export function printMain(signature: Signature, context: PrintContext): string {
  const { declarations, list } = planArguments(signature, context);
  const readingAll = printBlock('if slices.Contains(os.Args[1:], "--all") {', [
    printLoop(`client.${signature.all}(${list})`, 'err = printJSON(item, "")'),
    'return nil',
  ]);
  const statements = [
    NEW_CLIENT,
    ...declarations,
    ...(signature.call.paging ? [readingAll] : []),
    ...listStatements(signature, list, context),
  ];
  return `${MAIN}\n\n${printBlock('func run(ctx context.Context) error {', statements)}`;
}
