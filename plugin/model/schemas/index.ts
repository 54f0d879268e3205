import type { Generics } from '../../generics/types';
import type { Schema } from '../../load/document';
import { toPascalCase } from '../../words';
import type { Definitions, NamedType, Type } from '../types';
import type { Schemas } from './merge';
import { parameterize } from './parameterize';
import { defineNamed, readArgument, readReference, readType } from './read-type';
import { createReader, type Reader } from './reader';

export interface SchemaGraph {
  /** Complete for every type that `read` has returned. */
  definitions: Definitions;
  instances: NamedType[];
  read: (schema: Schema, name: string) => Type;
}

function drain(reader: Reader): void {
  // Defining one type may queue others, and `for...of` sees them.
  for (const define of reader.pending) {
    const definition = define();
    reader.definitions.set(definition.id, definition);
  }
  reader.pending = [];
}

export function buildSchemaGraph(schemas: Schemas, generics: Generics): SchemaGraph {
  const reader = createReader(schemas, generics);
  let parameterized = 0;

  function settle(): void {
    drain(reader);
    while (parameterized < reader.applied.size) {
      for (const generic of [...reader.applied].slice(parameterized)) {
        const template = generics.instances.get(generic.template)!;
        const name = `${toPascalCase(generic.name)}Payload`;
        const templateArguments = template.arguments.map((argument) => readArgument(reader, argument, name));
        drain(reader);
        parameterize(reader, generic, templateArguments);
        parameterized++;
      }
    }
  }

  for (const key of schemas.keys()) {
    if (reader.ids.has(key)) reader.pending.push(() => defineNamed(reader, key));
    else readReference(reader, key);
  }
  settle();

  return {
    definitions: reader.definitions,
    instances: reader.instances,
    read(schema, name) {
      const type = readType(reader, schema, name);
      settle();
      return type;
    },
  };
}
