/** The example call: what the page shows, and what the download runs. */
import { PAGE_WIDTH } from '../printing/layout';
import { NO_DIGEST, wrapText } from '../printing/text';
import { nameIterator } from './functions';
import { assign, flatten, INDENT, invoke, layOut, LINE_WIDTH, surround, type Code } from './layout';
import { spellAccess } from './paths';
import type { Signature } from './signature';
import type { PrintContext } from './types';

// The page's code column is narrower than a file, so there a call is laid out as if it were indented.
const PAGE_MARGIN = ' '.repeat(LINE_WIDTH - PAGE_WIDTH);

function spellCall(name: string, { parameters }: Signature): Code {
  const given = [...parameters.values()].flatMap((it) =>
    it.example === undefined ? [] : [surround(`${it.name}=`, it.example)],
  );
  return invoke(name, ...given);
}

function listStatements(signature: Signature, context: PrintContext, margin: string): Code[] {
  const { call, name, result: hint } = signature;
  const { result, stream } = call;
  const calling = spellCall(name, signature);
  if (hint === 'None') return [calling];
  const assignment = assign(`response: ${flatten(hint)}`, calling, margin);
  if (stream?.isMain) {
    const data = stream.framing === 'events' ? 'item.data' : 'item';
    return [
      assignment,
      'for item in response:',
      INDENT + (stream.itemType ? `print_json(${data}, indent=None)` : `print(${data}, flush=True)`),
    ];
  }
  if (result.kind === 'json')
    return [assignment, invoke('print_json', spellAccess('response', result, result.payloadPath, context))];
  if (result.kind === 'text' && result.location) return [assignment, 'print(response)'];
  return [assignment, `sys.stdout.buffer.write(response${result.kind === 'text' ? '.encode()' : ''})`];
}

export function printExample(signature: Signature, context: PrintContext): string {
  const notes = signature.call.digest ? wrapText(NO_DIGEST, PAGE_WIDTH - 2).map((line) => `# ${line}`) : [];
  const lines = listStatements(signature, context, PAGE_MARGIN).flatMap((statement) =>
    layOut(statement, PAGE_MARGIN).split('\n'),
  );
  return [...notes, ...lines.map((line) => line.slice(PAGE_MARGIN.length))].join('\n');
}

export function printMain(signature: Signature, context: PrintContext): string {
  return [
    'def main() -> None:',
    ...(signature.call.paging
      ? [
          `${INDENT}if "--all" in sys.argv[1:]:`,
          layOut(
            surround('for item in ', spellCall(nameIterator(signature), signature), ':'),
            INDENT.repeat(2),
          ),
          `${INDENT.repeat(3)}print_json(item, indent=None)`,
          `${INDENT.repeat(2)}return`,
          '',
        ]
      : []),
    ...listStatements(signature, context, INDENT).map((statement) => layOut(statement, INDENT)),
  ].join('\n');
}

export const ENTRY_POINT = `if __name__ == "__main__":
    try:
        main()
    except (ApiProblemError, http.client.HTTPException, OSError, ValueError) as error:
        sys.exit(str(error))`;
