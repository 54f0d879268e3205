import type { Generic } from '../../generics/types';
import { FLAGS } from '../../load/schema/keywords';
import { claimName } from '../../words';
import { listMemberTypes, mapMemberTypes } from '../graph';
import { flattenType, getTypeKey, mapChildTypes } from '../type-expression';
import type { Field, Type } from '../types';
import type { Reader } from './reader';

function toParameter({ description, nullable, xml }: Type, name: string): Type {
  return {
    kind: 'parameter',
    name,
    ...(description && { description }),
    ...(nullable && { nullable }),
    ...(xml && { xml }),
  };
}

/** A flag that the template's field has from its argument's definition does not hold for other arguments. */
function dropArgumentFlags(reader: Reader, field: Field, argument: Type): Field {
  const source = argument.kind === 'named' ? reader.definitions.get(argument.id) : undefined;
  const kept = { ...field };
  for (const flag of FLAGS) if (source?.[flag]) delete kept[flag];
  return kept;
}

function holds(type: Type, name: string): boolean {
  return flattenType(type).some((part) => part.kind === 'parameter' && part.name === name);
}

/** Puts the parameter wherever the argument stands. An inline object that holds it becomes generic too. */
function abstract(reader: Reader, type: Type, argumentKey: string, name: string, seen: Set<string>): Type {
  if (getTypeKey(type) === argumentKey) return toParameter(type, name);
  const descend = (child: Type): Type => abstract(reader, child, argumentKey, name, seen);
  const inline = type.kind === 'named' ? reader.definitions.get(type.id)! : undefined;
  if (type.kind !== 'named' || !inline?.anonymous || seen.has(type.id)) return mapChildTypes(type, descend);

  seen.add(type.id);
  const generic = mapMemberTypes(inline, descend);
  if (!listMemberTypes(generic).some((member) => holds(member, name))) return type;
  const id = claimName(reader.takenIds, type.id);
  reader.definitions.set(id, { ...generic, id, parameters: [...generic.parameters, name] });
  return { ...type, id, arguments: [...type.arguments, { kind: 'parameter', name }] };
}

/** Turns the definition that was read from a generic's template instance into the generic's own. */
export function parameterize(reader: Reader, generic: Generic, templateArguments: Type[]): void {
  const id = reader.ids.get(generic)!;
  let definition = reader.definitions.get(id)!;

  generic.parameters.forEach(({ name, properties }, index) => {
    const argument = templateArguments[index]!;
    definition = mapMemberTypes(definition, (type, field) => {
      const isHolder = field ? properties.includes(field.name) : properties.length === 0;
      if (!isHolder) return type;
      const abstracted = abstract(reader, type, getTypeKey(argument), name, new Set());
      if (holds(abstracted, name) || !field || flattenType(type).some(({ kind }) => kind === 'parameter'))
        return abstracted;
      return type.kind === 'list' && argument.kind !== 'list'
        ? { ...type, item: toParameter(type.item, name) }
        : toParameter(type, name);
    });
    if (definition.kind === 'alias') return;
    definition.fields = definition.fields.map((field) =>
      properties.includes(field.name) ? dropArgumentFlags(reader, field, argument) : field,
    );
  });
  reader.definitions.set(id, { ...definition, parameters: generic.parameters.map(({ name }) => name) });
}
