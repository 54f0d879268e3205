/** The example call: what the page shows, and what the download runs. */
import { assign, flatten, INDENT, invoke, layOut, surround, type Code } from './layout';
import { spellAccess } from './paths';
import type { Parameter, Signature } from './signature';
import type { Scope } from './types';
import { listWalkParameters, nameWalk } from './walk';

// The page's code column is narrower than a file, so there a call breaks sooner.
const PAGE_MARGIN = ' '.repeat(16);

function spellCall(name: string, parameters: Parameter[]): Code {
  return invoke(
    name,
    ...parameters.flatMap((it) => (it.example === undefined ? [] : [surround(`${it.name}=`, it.example)])),
  );
}

function listStatements(
  { call: { result }, name, parameters, result: hint }: Signature,
  scope: Scope,
): Code[] {
  const calling = spellCall(name, [...parameters.values()]);
  if (hint === 'None') return [calling];
  const assignment = assign(`response: ${flatten(hint)}`, calling, INDENT);
  if (result.kind === 'json') {
    return [assignment, invoke('print_json', spellAccess('response', result, result.payloadPath, scope))];
  }
  return [assignment, `sys.stdout.buffer.write(response${result.kind === 'text' ? '.encode()' : ''})`];
}

export function printExample(signature: Signature, scope: Scope): string {
  return listStatements(signature, scope)
    .map((statement) => layOut(statement, PAGE_MARGIN).replace(/^ {16}/gm, ''))
    .join('\n');
}

export function printMain(signature: Signature, scope: Scope): string {
  const { walk } = signature.call;
  const walking = walk && spellCall(nameWalk(signature), listWalkParameters(signature, walk));
  return [
    'def main() -> None:',
    ...(walking
      ? [
          `${INDENT}if "--all" in sys.argv[1:]:`,
          layOut(surround('for item in ', walking, ':'), INDENT.repeat(2)),
          `${INDENT.repeat(3)}print_json(item, indent=None)`,
          `${INDENT.repeat(2)}return`,
          '',
        ]
      : []),
    ...listStatements(signature, scope).map((statement) => layOut(statement, INDENT)),
  ].join('\n');
}

export const ENTRY_POINT = `if __name__ == "__main__":
    try:
        main()
    except (ApiProblemError, OSError, ValueError) as error:
        sys.exit(str(error))`;
