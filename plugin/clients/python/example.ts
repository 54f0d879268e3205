/** An operation's example, and the shorter program on its page. */
import { resolveAlias } from '../../model/graph';
import { TIMEOUT_SECONDS } from '../../model/wire/transport';
import type { Call, Result } from '../plan';
import { flatten, LINE, PAGE_WIDTH, type Code } from '../printing/layout';
import { describeDownload, NO_DIGEST, toCommentText, wrapText } from '../printing/text';
import { printImports } from './imports';
import { planSignature } from './signature';
import { INDENT, invoke, LINE_WIDTH, print, printDocstring, wrap } from './syntax';
import { spellType, include, type Scope } from './types';

/** The payload, which is `None` if the server left out a step on the way. */
function spellPayload(result: Result & { kind: 'json' }, { client: { definitions }, names }: Scope): Code {
  const guards: string[] = [];
  let expression = 'response';
  for (const [index, { owner, name }] of result.payloadPath.entries()) {
    if (index > 0 || result.optional || resolveAlias(result.type, definitions).nullable)
      guards.push(expression);
    expression += `.${names.getAttributes(owner).get(name)}`;
  }
  return guards.length > 0
    ? wrap(expression, LINE, `if ${guards.join(' and ')}`, LINE, 'else None')
    : expression;
}

function spellCall(call: Call, method: 'method' | 'all' | 'stream', scope: Scope): Code {
  const given = [...planSignature(call, scope).parameters.values()].map(({ name, spellExample }) => {
    const example = spellExample();
    return example && [`${name}=`, example];
  });
  return invoke(`client.${scope.names.calls.get(call)![method]}`, ...given);
}

function listStatements(call: Call, scope: Scope): Code[] {
  const { result, stream } = call;
  if (stream?.isMain) {
    const data = stream.framing === 'events' ? 'item.data' : 'item';
    const printing = stream.itemType
      ? `${include('print_json', scope)}(${data}, indent=None)`
      : `print(${data}, flush=True)`;
    return [['for item in ', spellCall(call, 'stream', scope), ':'], INDENT + printing];
  }
  const calling = spellCall(call, 'method', scope);
  if (result.kind !== 'json') {
    const member = { raw: '.body', text: '.encode()', binary: '' }[result.kind];
    const isUrl = result.kind === 'text' && result.location;
    return [
      ['response = ', calling],
      isUrl ? 'print(response)' : `${include('sys', scope)}.stdout.buffer.write(response${member})`,
    ];
  }
  const hint = flatten(spellType(result.type, { ...scope, used: new Set() }, result.optional));
  if (hint === 'None') return [calling];
  const isGeneric = result.type.kind === 'named' && result.type.arguments.length > 0;
  return [
    ...(isGeneric ? [`# Returns ${toCommentText(hint)}`] : []),
    ['response = ', calling],
    invoke(include('print_json', scope), spellPayload(result, scope)),
  ];
}

function spellClient(call: Call, scope: Scope, timeout?: string): Code {
  const { client, getCredential } = scope.names;
  const read = (variable: string): string => `${include('os', scope)}.getenv("${variable}")`;
  const credentials = call.credentials.map((it) => `${getCredential(it)}=${read(it.variable)}`);
  return ['client = ', invoke(client, `base_url=${read('API_BASE_URL')}`, ...credentials, timeout)];
}

function printOwnImports({ used, names: { module, client } }: Scope, width: number): string {
  return printImports(used, { runtime: module, client, models: `${module}.models` }, width);
}

export function printPageProgram(call: Call, scope: Scope): string {
  const notes = call.digest ? wrapText(NO_DIGEST, PAGE_WIDTH - 2).map((line) => `# ${line}`) : [];
  const statements = [...notes, spellClient(call, scope), ...listStatements(call, scope)];
  return [printOwnImports(scope, PAGE_WIDTH), '', ...statements.map((it) => print(it, '', PAGE_WIDTH))].join(
    '\n',
  );
}

export function printExample(call: Call, scope: Scope): string {
  const { paging } = call;
  const refusal = paging
    ? 'The only argument is --all.'
    : 'This operation has no pages, and takes no arguments.';
  const statements = [
    paging ? 'if sys.argv[1:] not in ([], ["--all"]):' : 'if sys.argv[1:]:',
    `${INDENT}${include('sys', scope)}.exit("${refusal}")`,
    spellClient(call, scope, `timeout=float(os.getenv("API_TIMEOUT") or ${TIMEOUT_SECONDS})`),
    ...(paging
      ? [
          'if "--all" in sys.argv:',
          print(['for item in ', spellCall(call, 'all', scope), ':'], INDENT, LINE_WIDTH - INDENT.length),
          `${INDENT}${INDENT}${include('print_json', scope)}(item, indent=None)`,
          `${INDENT}return`,
        ]
      : []),
    ...listStatements(call, scope),
  ];
  include('ApiError', scope);
  // As a module, an example finds the client in the current folder.
  const header = describeDownload(call, `python3 -m examples.${scope.names.calls.get(call)!.example}`);
  return `${printDocstring(header, '')}

${printOwnImports(scope, LINE_WIDTH)}


def main() -> None:
${statements.map((it) => print(it, INDENT)).join('\n')}


if __name__ == "__main__":
    try:
        main()
    except (ApiError, OSError, ValueError) as error:
        sys.exit(str(error))
`;
}
