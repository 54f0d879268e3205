import type * as OpenApi from '../../load/document';
import { toPascalCase } from '../../words';
import type { Parameter } from '../api';
import { createExample } from '../examples';
import type { SchemaGraph } from '../schemas';

export function readParameter(source: OpenApi.Parameter, graph: SchemaGraph, owner: string): Parameter {
  const { pointer, schema, ...parameter } = source;
  const type = graph.read(schema, owner + toPascalCase(parameter.name));
  // A parameter is null by being left out.
  const given = [...source.examples.map(({ value }) => value), ...(type.examples ?? [])].filter(
    (it) => it !== null,
  );
  const context = { definitions: graph.definitions, direction: 'request' } as const;
  return {
    ...parameter,
    description: parameter.description ?? type.description,
    type,
    example: createExample(given.length > 0 ? { ...type, examples: given } : type, context, parameter.name),
    sent: parameter.required || (given.length > 0 && !parameter.deprecated),
  };
}
