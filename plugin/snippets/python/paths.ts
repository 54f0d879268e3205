import { resolveAlias } from '../../model/graph';
import type { Field, NamedType, ObjectDefinition } from '../../model/types';
import type { Result } from '../plan';
import { chain, type Code } from './layout';
import type { PrintContext } from './types';

/** Reads the field at `path` in a result. It gives `None` if the server left out a step on the way. */
export function spellAccess(
  root: string,
  result: Result & { kind: 'json' },
  path: Field[],
  context: PrintContext,
): Code {
  const { definitions, names } = context;
  const guards: string[] = [];
  let expression = root;
  path.forEach((field, index) => {
    const owner = resolveAlias(path[index - 1]?.type ?? result.type, definitions) as NamedType;
    if (index > 0 || result.optional || owner.nullable) guards.push(expression);
    expression += `.${names.getAttributes(definitions.get(owner.id) as ObjectDefinition).get(field.name)}`;
  });
  return guards.length === 0 ? expression : chain(expression, `if ${guards.join(' and ')}`, 'else None');
}
