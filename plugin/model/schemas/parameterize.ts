import type { Generic } from '../../generics/types';
import { FLAGS } from '../../load/schema/keywords';
import { claimName } from '../../words';
import { listMemberTypes, mapMemberTypes } from '../graph';
import { flattenType, getTypeKey, mapChildTypes } from '../type-expression';
import type { Field, Type } from '../types';
import type { SchemaReader } from './reader';

function toParameter({ description, nullable, xml }: Type, name: string): Type {
  return {
    kind: 'parameter',
    name,
    ...(description && { description }),
    ...(nullable && { nullable }),
    ...(xml && { xml }),
  };
}

/**
 * Removes flags such as `deprecated` that the field got from the template's argument, since other arguments may not
 * have them.
 */
function dropArgumentFlags(reader: SchemaReader, field: Field, argument: Type): Field {
  const source = argument.kind === 'named' ? reader.definitions.get(argument.id) : undefined;
  const kept = { ...field };
  for (const flag of FLAGS) if (source?.[flag]) delete kept[flag];
  return kept;
}

function holdsParameter(type: Type, name: string): boolean {
  return flattenType(type).some((part) => part.kind === 'parameter' && part.name === name);
}

/**
 * Replaces each use of the argument with the type parameter. An inline object that contains the argument becomes
 * generic too.
 */
function replaceArgument(
  reader: SchemaReader,
  type: Type,
  argumentKey: string,
  name: string,
  seen: Set<string>,
): Type {
  if (getTypeKey(type) === argumentKey) return toParameter(type, name);
  const descend = (child: Type): Type => replaceArgument(reader, child, argumentKey, name, seen);
  const inline = type.kind === 'named' ? reader.definitions.get(type.id)! : undefined;
  if (type.kind !== 'named' || !inline?.anonymous || seen.has(type.id)) return mapChildTypes(type, descend);

  seen.add(type.id);
  const generic = mapMemberTypes(inline, descend);
  if (!listMemberTypes(generic).some((member) => holdsParameter(member, name))) return type;
  const id = claimName(reader.takenIds, type.id);
  reader.definitions.set(id, { ...generic, id, parameters: [...generic.parameters, name] });
  return { ...type, id, arguments: [...type.arguments, { kind: 'parameter', name }] };
}

/** Turns the definition that was read from a generic's template instance into the generic's own. */
export function parameterize(reader: SchemaReader, generic: Generic, templateArguments: Type[]): void {
  const id = reader.ids.get(generic)!;
  let definition = reader.definitions.get(id)!;

  generic.parameters.forEach(({ name, properties }, index) => {
    const argument = templateArguments[index]!;
    definition = mapMemberTypes(definition, (type, field) => {
      const isHolder = field ? properties.includes(field.name) : properties.length === 0;
      if (!isHolder) return type;
      const replaced = replaceArgument(reader, type, getTypeKey(argument), name, new Set());
      if (
        holdsParameter(replaced, name) ||
        !field ||
        flattenType(type).some(({ kind }) => kind === 'parameter')
      )
        return replaced;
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
