/** A schema's own example of a list or an object, which annotations give as text or with every item as text. */
import { isJsonObject, type Json } from '../../json';
import { resolveAlias } from '../graph';
import type { Definitions, Type } from '../types';
import { parseEmbedded } from './embedded';
import { fitScalar } from './scalars';

function fitItems(items: Json[], item: Type): Json[] {
  return item.kind === 'scalar' ? items.map((value) => fitScalar(value, item) ?? value) : items;
}

export function fitGiven(type: Type, definitions: Definitions): Json | undefined {
  const examples = (type.examples ?? []).map(parseEmbedded);
  if (type.kind === 'any') return examples[0];
  if (type.kind === 'tuple') return examples.find(Array.isArray);
  if (type.kind !== 'list') return examples.find(isJsonObject);

  const item = resolveAlias(type.item, definitions);
  // swagger-core puts a list's example on its items too, or only there.
  const misplaced = item.kind === 'scalar' ? (item.examples ?? []).map(parseEmbedded) : [];
  const items = [...examples, ...misplaced].find((example): example is Json[] => Array.isArray(example));
  return items && fitItems(items, item);
}
