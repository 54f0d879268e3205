/** The example call: what the page shows, and what the download runs. */
import { printBlock } from './layout';
import { followPath } from './paths';
import { listParameters, type Signature, type Slot } from './signature';
import { printType, type Scope } from './types';

const RETURN_ON_ERROR = printBlock('if err != nil {', ['return err']);
const NEW_CLIENT = 'client := NewAPIClient()';

const MAIN = `func main() {
	if err := run(context.Background()); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}`;

function printCall(method: string, signature: Signature, scope: Scope, omitted?: Slot): string {
  const examples = listParameters(signature, scope, omitted).map(({ example }) => example);
  return `client.${method}(${['ctx', ...examples].join(', ')})`;
}

function listStatements(signature: Signature, scope: Scope): string[] {
  const { call, method, result: type } = signature;
  const calling = printCall(method, signature, scope);
  if (!type) return [`return ${calling}`];
  const receiving = [`response, err := ${calling}`, RETURN_ON_ERROR];
  if (call.result.kind !== 'json') {
    const write = call.result.kind === 'text' ? 'WriteString' : 'Write';
    return [...receiving, `_, err = os.Stdout.${write}(response)`, 'return err'];
  }
  const payload = followPath({ text: 'response', type }, call.result.payloadPath, scope)?.text ?? 'response';
  return [`var response ${printType(type, scope)}`, ...receiving, `return printJSON(${payload}, "  ")`];
}

export function printExample(signature: Signature, scope: Scope): string {
  return [NEW_CLIENT, ...listStatements(signature, scope)].join('\n');
}

function printWalking(signature: Signature, turner: Slot, scope: Scope): string {
  // A required cursor has no start but its example.
  const omitted =
    signature.call.walk?.kind === 'cursor' && turner.type.kind !== 'pointer' ? undefined : turner;
  return printBlock('if slices.Contains(os.Args[1:], "--all") {', [
    `items := ${printCall(signature.walk, signature, scope, omitted)}`,
    printBlock('for item, err := range items {', [
      RETURN_ON_ERROR,
      printBlock('if err := printJSON(item, ""); err != nil {', ['return err']),
    ]),
    'return nil',
  ]);
}

export function printMain(signature: Signature, walks: boolean, scope: Scope): string {
  const { call, slots } = signature;
  const walking = walks && call.walk ? [printWalking(signature, slots.get(call.walk.input)!, scope), ''] : [];
  const statements = [NEW_CLIENT, ...walking, ...listStatements(signature, scope)];
  return `${MAIN}\n\n${printBlock('func run(ctx context.Context) error {', statements)}`;
}
