import { formatJson, type Json } from '../json';
import { convertScalar } from '../load/schema/scalars';
import { parseEmbedded } from './examples/embedded';
import { resolveAlias } from './graph';
import type { Definitions, Type } from './types';

/** Java annotations give a list or an object as text, or a list with every item as text. */
function readAs(type: Type, example: Json, definitions: Definitions): Json | undefined {
  // Swagger UI fills in "string", and authors paste it back.
  if (example === 'string') return undefined;
  if (type.kind === 'scalar') return example;
  const value = parseEmbedded(example);
  if (type.kind === 'list') {
    const item = resolveAlias(type.item, definitions);
    if (!Array.isArray(value)) return undefined;
    return item.kind === 'scalar' ? value.map((it) => convertScalar(it, item.scalar) ?? it) : value;
  }
  const mayBeScalar =
    type.kind === 'any' || (type.kind === 'named' && definitions.get(type.id)!.kind === 'union');
  return mayBeScalar || typeof value === 'object' ? value : undefined;
}

/** Every example that the author wrote on a schema, and on the schema that it refers to, as a whole value. */
export function listGivenExamples(declared: Type, definitions: Definitions): Json[] {
  const type = resolveAlias(declared, definitions);
  const named = type.kind === 'named' ? definitions.get(type.id)!.examples : undefined;
  const values = [...(type.examples ?? []), ...(named ?? [])]
    .map((example) => readAs(type, example, definitions))
    .filter((value) => value !== undefined);
  return [...new Map(values.map((value) => [formatJson(value), value])).values()];
}
