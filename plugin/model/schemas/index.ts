import type { Generics } from '../../generics/types';
import type { Schema } from '../../load/document';
import { toPascalCase } from '../../words';
import type { Definitions, NamedType, Type } from '../types';
import { defineNamed } from './definitions';
import { readArgument } from './instances';
import type { Schemas } from './merge';
import { parameterize } from './parameterize';
import { readReference, readType } from './read-type';
import { createReader, type SchemaReader } from './reader';

export interface SchemaGraph {
  /** Complete for every type that `read` has returned. */
  definitions: Definitions;
  instances: NamedType[];
  read: (schema: Schema, name: string) => Type;
}

function definePending(reader: SchemaReader): void {
  // Defining one type may queue others, and `for...of` sees them.
  for (const define of reader.pending) {
    const definition = define();
    reader.definitions.set(definition.id, definition);
  }
  reader.pending = [];
}

export function buildSchemaGraph(
  schemas: Schemas,
  generics: Generics,
  dateTimeKeywords?: SchemaReader['dateTimeKeywords'],
): SchemaGraph {
  const reader: SchemaReader = createReader(schemas, generics, (schema, name) =>
    readType(reader, schema, name),
  );
  reader.dateTimeKeywords = dateTimeKeywords;
  let parameterized = 0;

  function finishDefinitions(): void {
    definePending(reader);
    while (parameterized < reader.usedGenerics.size) {
      for (const generic of [...reader.usedGenerics].slice(parameterized)) {
        const template = generics.instances.get(generic.template)!;
        const name = `${toPascalCase(generic.name)}Payload`;
        const templateArguments = template.arguments.map((argument) => readArgument(reader, argument, name));
        definePending(reader);
        parameterize(reader, generic, templateArguments);
        parameterized++;
      }
    }
  }

  for (const key of schemas.keys()) {
    if (reader.ids.has(key)) reader.pending.push(() => defineNamed(reader, key));
    else readReference(reader, key);
  }
  finishDefinitions();

  return {
    definitions: reader.definitions,
    instances: reader.instances,
    read(schema, name) {
      const type = reader.read(schema, name);
      finishDefinitions();
      return type;
    },
  };
}
