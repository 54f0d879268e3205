import type { Field } from '../../model/types';
import type { Result, Walk } from '../plan';
import { assign, INDENT, invoke, layOut, subscript, surround, type Code } from './layout';
import { spellAccess } from './paths';
import { printDef, type Parameter, type Signature } from './signature';
import { spellType, type Scope } from './types';

export function nameWalk({ name }: Signature): string {
  return `iter_${name.replace(/_$/, '')}`;
}

/** The walk sets the one that turns the pages, and takes the rest from its caller. */
export function listWalkParameters({ parameters }: Signature, { input }: Walk): Parameter[] {
  return [...parameters].filter(([argument]) => argument !== input).map(([, parameter]) => parameter);
}

/** A generator of the items of all pages. */
export function printWalk(
  signature: Signature,
  walk: Walk,
  result: Result & { kind: 'json' },
  scope: Scope,
): string {
  const { name, parameters, nameLocal } = signature;
  const turner = parameters.get(walk.input)!;
  const [response, items] = [nameLocal('response'), nameLocal('items')];
  const position = turner.name;
  const read = (local: string, path: Field[]): Code =>
    surround(`${local} = `, spellAccess(response, result, path, scope));
  const stopIf = (condition: string): Code[] => [`if ${condition}:`, `${INDENT}return`];

  const listTurningSteps = (): Code[] => {
    if (walk.kind === 'offset') return [`${position} += len(${items})`];
    if (walk.kind === 'cursor') {
      const next = nameLocal('nextCursor');
      return [read(next, walk.nextPath), ...stopIf(`not ${next}`), `${position} = ${next}`];
    }
    if (!walk.end) return [`${position} += 1`];
    const end = nameLocal(walk.end.kind);
    const condition = {
      hasNext: `not ${end}`,
      isLast: end,
      totalPages: `${end} is not None and ${position}${walk.first === 0 ? ' + 1' : ''} >= ${end}`,
    }[walk.end.kind];
    return [read(end, walk.end.path), ...stopIf(condition), `${position} += 1`];
  };

  const start =
    walk.kind === 'cursor'
      ? surround(`${position}: `, turner.hint, ` = ${turner.required ? layOut(turner.example!) : 'None'}`)
      : `${position} = ${walk.kind === 'page' ? walk.first : 0}`;
  const callArguments = [...parameters.values()].map((it) => `${it.name}=${it.name}`);
  const loop = [
    assign(response, invoke(name, ...callArguments), INDENT + INDENT),
    read(items, walk.itemsPath),
    ...stopIf(`not ${items}`),
    `yield from ${items}`,
    ...listTurningSteps(),
  ];
  return [
    printDef(
      nameWalk(signature),
      listWalkParameters(signature, walk),
      subscript('Iterator', [spellType(walk.itemType, scope)]),
    ),
    `${INDENT}"""Yield the items of every page."""`,
    layOut(start, INDENT),
    `${INDENT}while True:`,
    ...loop.map((statement) => layOut(statement, INDENT + INDENT)),
  ].join('\n');
}
