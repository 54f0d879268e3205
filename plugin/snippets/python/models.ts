import type { Definition, ObjectDefinition } from '../../model/types';
import { isAlwaysPresent, isClearable } from '../definitions';
import { printOnce } from '../printing/print-once';
import {
  assign,
  chain,
  fits,
  flatten,
  INDENT,
  layOut,
  printComment,
  printDocstring,
  quote,
  subscript,
  surround,
  wrapDocstring,
  type Code,
} from './layout';
import type { Block } from '../printing/support';
import { toBlock } from './module';
import { ADDITIONAL, UNSET } from './support/json';
import { getAlias, isInlined, spellType, type PrintContext } from './types';

function printRequired(attribute: string, hint: Code): string {
  // Black gives a name that is too long for its line parentheses, if it then fits.
  const wraps = typeof hint === 'string' && fits(INDENT + INDENT + hint);
  return layOut(surround(`${attribute}: `, wraps ? chain(hint) : hint), INDENT);
}

function printOptional(attribute: string, hint: Code, absent = 'None'): string {
  const target = `${attribute}: ${flatten(hint)}`;
  // Black would rather move the default to a line of its own than break a union.
  const whole = typeof hint !== 'string' && hint.kind === 'chain' && fits(`${INDENT}${target} = (`);
  return layOut(
    whole ? assign(target, absent, INDENT) : surround(`${attribute}: `, hint, ` = ${absent}`),
    INDENT,
  );
}

function printClass(definition: ObjectDefinition, context: PrintContext): string {
  const { types, typeVariables, getAttributes } = context.names;
  const attributes = getAttributes(definition);
  const members = definition.fields.flatMap((field) => {
    const attribute = attributes.get(field.name)!;
    const optional = !isAlwaysPresent(field);
    const clearable = context.requestTypes.has(definition.id) && isClearable(field, context.definitions);
    const type = spellType(field.type, context, optional, clearable);
    const hint = attribute === field.name ? type : subscript('Annotated', [type, quote(field.name)]);
    return [
      ...printComment(field.type.description, INDENT),
      optional
        ? printOptional(attribute, hint, clearable ? 'UNSET' : 'None')
        : printRequired(attribute, hint),
    ];
  });
  if (definition.additional) {
    const hint = spellType({ kind: 'map', value: definition.additional }, context, true);
    members.push(printOptional(ADDITIONAL, hint));
  }

  const variables = definition.parameters.map((name) => typeVariables.get(name)!);
  const base = variables.length > 0 ? `(Generic[${variables.join(', ')}])` : '';
  const description = wrapDocstring(definition.description, INDENT);
  const body = [description.length > 0 && printDocstring(description, INDENT), members.join('\n')];
  return [
    '@dataclass(kw_only=True)',
    `class ${types.get(definition.id)}${base}:`,
    body.filter(Boolean).join('\n\n') || `${INDENT}pass`,
  ].join('\n');
}

function printDefinition(definition: Definition, context: PrintContext): Block & { rank: number } {
  if (definition.kind === 'object') return { ...toBlock(printClass(definition, context)), rank: -1 };
  const alias = getAlias(definition, context);
  if (alias === 'open') throw new Error(`The alias ${definition.id} was printed before it was spelled.`);
  const lines = [
    ...printComment(definition.description, ''),
    layOut(surround(`${context.names.types.get(definition.id)}: TypeAlias = `, alias.value)),
  ];
  return { ...toBlock(lines.join('\n')), rank: alias.rank };
}

const UNSET_BLOCK = toBlock(UNSET);

/** Prints the classes and then the aliases, each definition only once for an API. */
export function createModelPrinter(context: PrintContext): (types: Definition[]) => Block[] {
  const print = printOnce((definition) => printDefinition(definition, context));
  return (types) => {
    const blocks = types
      .filter((definition) => !isInlined(definition, context.definitions))
      .map(print)
      .sort((left, right) => left.rank - right.rank);
    return blocks.some(({ names }) => names.has('UNSET')) ? [UNSET_BLOCK, ...blocks] : blocks;
  };
}
