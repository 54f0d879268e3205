import type { ObjectDefinition } from '../../model/types';
import { isAlwaysPresent, isClearable } from '../definitions';
import { GENERATED_NOTICE } from '../printing/text';
import { printImports } from './imports';
import { ADDITIONAL } from './names';
import { INDENT, print, printComment, printDocstring, quote, subscript, wrapDocstring } from './syntax';
import { spellType, include, type Scope } from './types';

function printClass(definition: ObjectDefinition, scope: Scope): string {
  const { types, typeVariables, getAttributes } = scope.names;
  const { requestTypes, definitions } = scope.client;
  const attributes = getAttributes(definition);
  const members = definition.fields.flatMap((field) => {
    const attribute = attributes.get(field.name)!;
    const optional = !isAlwaysPresent(field);
    const clearable = requestTypes.has(definition.id) && isClearable(field, definitions);
    const type = spellType(field.type, scope, optional, clearable);
    const hint =
      attribute === field.name ? type : subscript(include('Annotated', scope), [type, quote(field.name)]);
    const initial = optional ? ` = ${clearable ? include('UNSET', scope) : 'None'}` : '';
    return [
      ...printComment(field.type.description, INDENT),
      print([`${attribute}: `, hint, initial], INDENT),
    ];
  });
  if (definition.additional) {
    const hint = spellType({ kind: 'map', value: definition.additional }, scope, true);
    members.push(print([`${ADDITIONAL}: `, hint, ' = None'], INDENT));
  }

  const variables = definition.parameters.map((name) => typeVariables.get(name)!);
  const generic = variables.length > 0 ? `, ${include('Generic', scope)}[${variables.join(', ')}]` : '';
  const description = wrapDocstring(definition.description, INDENT);
  const body = [description.length > 0 && printDocstring(description, INDENT), members.join('\n')];
  return [
    `class ${types.get(definition.id)}(${include('ApiModel', scope)}${generic}):`,
    body.filter(Boolean).join('\n\n') || `${INDENT}pass`,
  ].join('\n');
}

export function printModels(scope: Scope): string {
  const { client, names } = scope;
  const variables = [...names.typeVariables.values()].map(
    (it) => `${it} = ${include('TypeVar', scope)}("${it}")`,
  );
  const classes = client.types.flatMap((it) => (it.kind === 'object' ? printClass(it, scope) : []));
  const aliases = [...scope.aliases].map(([id, alias]) => {
    if (alias === 'open') throw new Error(`The alias ${id} was printed before it was spelled.`);
    const line = print([`${names.types.get(id)}: ${include('TypeAlias', scope)} = `, alias.value]);
    return [...printComment(client.definitions.get(id)!.description, ''), line].join('\n');
  });
  const head = [
    `# ${GENERATED_NOTICE}\n"""The API's types. Each class is a dataclass."""`,
    'from __future__ import annotations',
    printImports(scope.used, { runtime: '._runtime' }),
    variables.join('\n'),
  ];
  return `${[head.filter(Boolean).join('\n\n'), ...classes, aliases.join('\n\n')].filter(Boolean).join('\n\n\n')}\n`;
}
