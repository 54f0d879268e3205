import { getOrCreate } from '../../cache';
import type { TypeArgument, Generic, Instance } from '../../generics/types';
import { claimName, toPascalCase } from '../../words';
import type { NamedType, Type } from '../types';
import { defineStructure } from './definitions';
import { flatten } from './flat';
import { claimId, type SchemaReader } from './reader';

export function applyGeneric(reader: SchemaReader, generic: Generic, typeArguments: Type[]): NamedType {
  const id = getOrCreate(reader.ids, generic, () => claimId(reader, generic.name));
  if (!reader.usedGenerics.has(generic)) {
    reader.usedGenerics.add(generic);
    const { name, template, javaClass, base } = generic;
    reader.pending.push(() => {
      const definition = defineStructure(reader, flatten(reader, template, toPascalCase(name)), {
        id,
        name,
        anonymous: false,
        javaClass,
      });
      // The template's title and example are of one instance alone.
      const description = reader.schemas.get(base ?? '')?.description ?? definition.description;
      return { ...definition, description, title: undefined, examples: undefined, default: undefined };
    });
  }
  return { kind: 'named', id, arguments: typeArguments };
}

export function readArgument(reader: SchemaReader, argument: TypeArgument, name: string): Type {
  switch (argument.kind) {
    case 'void':
      return argument;
    case 'list':
      return { ...argument, item: readArgument(reader, argument.item, name) };
    case 'map':
      return { ...argument, value: readArgument(reader, argument.value, name) };
    case 'schema': {
      const type = reader.read(argument.schema, name);
      if (!argument.label) return type;
      if (type.kind !== 'list' && type.kind !== 'map') return { ...type, label: argument.label };
      // A label would hide what the collection holds, where the schema says more than `dict` does.
      const isRaw = (type.kind === 'list' ? type.item : type.value).kind === 'any';
      return isRaw ? { ...type, label: argument.label, bare: true } : type;
    }
  }
}

export function readInstance(
  reader: SchemaReader,
  instance: Instance,
  name: string,
  schemaName?: string,
): NamedType {
  const { generic, source, evidence, javaAnnotation } = instance;
  const typeArguments = instance.arguments.map((argument) =>
    readArgument(reader, argument, `${name}Payload`),
  );
  const type = {
    ...applyGeneric(reader, generic, typeArguments),
    origin: { source, evidence, schemaName, javaAnnotation },
  };
  reader.instances.push(type);
  if (!instance.ownFields) return type;

  const { schema, itemsPath } = instance.ownFields;
  const identity = { id: claimName(reader.takenIds, `.${name}`), name, anonymous: true, schemaName };
  reader.pending.push(() => ({
    ...defineStructure(reader, flatten(reader, schema, name), identity),
    instance: { type, itemsPath },
  }));
  return { kind: 'named', id: identity.id, arguments: [], origin: type.origin };
}
