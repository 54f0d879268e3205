/**
 * Finds the spec's example for a list, an object or a union. Java annotations write it as a string of JSON, or write
 * each item as a string.
 */
import { isJsonObject, type Json } from '../../json';
import { resolveAlias } from '../graph';
import type { Definitions, Type } from '../types';
import { parseEmbedded } from './embedded';
import { fitScalar } from './scalars';

function fitItems(items: Json[], item: Type): Json[] {
  return item.kind === 'scalar' ? items.map((value) => fitScalar(value, item) ?? value) : items;
}

/** Whether the example is a list, an object or a scalar, as the type or one of its variants is. */
function hasFormOf(example: Json, type: Type, definitions: Definitions): boolean {
  if (isJsonObject(example)) return true;
  const definition = type.kind === 'named' ? definitions.get(type.id) : undefined;
  if (definition?.kind !== 'union' || example === null) return false;
  const kinds = Array.isArray(example) ? ['list', 'tuple'] : ['scalar'];
  return definition.variants.some((variant) => kinds.includes(resolveAlias(variant.type, definitions).kind));
}

/** The caller has resolved `type`'s aliases. `scalars.ts` handles the examples of scalars. */
export function findGivenExample(
  type: Type,
  definitions: Definitions,
  readsDefinition: boolean,
): Json | undefined {
  if (type.kind === 'scalar') return undefined;
  const examples = (type.examples ?? []).map(parseEmbedded);
  if (type.kind === 'any') return examples[0];
  if (type.kind === 'tuple') return examples.find(Array.isArray);
  const inherited = type.kind === 'named' && readsDefinition ? definitions.get(type.id)!.examples : undefined;
  if (type.kind !== 'list')
    return [...examples, ...(inherited ?? [])].find((example) => hasFormOf(example, type, definitions));

  const item = resolveAlias(type.item, definitions);
  // swagger-core puts a list's example on its items too, or only there.
  const misplaced = item.kind === 'scalar' ? (item.examples ?? []).map(parseEmbedded) : [];
  const items = [...examples, ...misplaced].find((example): example is Json[] => Array.isArray(example));
  return items && fitItems(items, item);
}
