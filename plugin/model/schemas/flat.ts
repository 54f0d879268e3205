import type { Schema } from '../../load/document';
import { listParts, pickLast } from './merge';
import type { Reader } from './reader';
import { findChoice, readConstants, type Choice } from './variants';

/** A schema with its `allOf` and `$ref` laid flat. */
export interface Flat {
  schema: Schema;
  key?: string;
  /** What to call the inline objects that it holds. */
  name: string;
  own: Schema[];
  all: Schema[];
  choice: Choice;
}

export function flatten(reader: Reader, schema: Schema, name: string, key?: string): Flat {
  const parts = listParts(schema, (ref) => reader.schemas.get(ref));
  const all = parts.map((part) => part.schema);
  const own = parts.filter((part) => part.inheritedFrom === undefined).map((part) => part.schema);
  const choice = findChoice(parts, key, reader);
  const types = pickLast(all, 'types') ?? [];
  if (choice.branches.length === 0 && types.length > 1) {
    const { items, format, constraints, properties, required } = schema;
    const shared = { pointer: schema.pointer, items, format, constraints, properties, required };
    choice.branches = types.map((type) => ({ ...shared, types: [type] }));
  }
  return { schema, key, name, own, all, choice };
}

export function isStructure({ all, choice }: Flat): boolean {
  if (choice.branches.length > 1 && !readConstants(choice.branches)) return true;
  const [type = 'object'] = pickLast(all, 'types') ?? [];
  return type === 'object' && all.some(({ properties }) => properties?.size);
}
