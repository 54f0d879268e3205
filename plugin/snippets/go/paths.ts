import type { Field, ObjectDefinition } from '../../model/types';
import { getMembers, getValueType } from './structs';
import { bind, type GoType, type PrintContext } from './types';

interface Expression {
  text: string;
  type: GoType;
}

/** The value behind any pointers, or the zero value where one is nil. */
function dereference({ text, type }: Expression): Expression {
  return type.kind === 'pointer'
    ? dereference({ text: `orZero(${text})`, type: type.element })
    : { text, type };
}

/** Reads the field at `path`. Gives nothing if a step has no field in its struct. */
export function followPath(root: Expression, path: Field[], context: PrintContext): Expression | undefined {
  let current = root;
  for (const field of path) {
    const { text, type } = dereference(current);
    if (type.kind !== 'named') return undefined;
    const definition = context.definitions.get(type.id) as ObjectDefinition;
    const member = getMembers(definition, context).get(field.name);
    if (!member) return undefined;
    const bindings = bind(definition, type.arguments);
    current = {
      text: `${text}.${member.name}${member.clearable ? '.Value' : ''}`,
      type: getValueType(member, context, bindings),
    };
  }
  return current;
}
