import type { Schema } from '../../load/document';
import { listParts } from '../../load/schema/parts';
import { mergeTypes } from './merge';
import type { Reader } from './reader';
import { listConditionalProperties } from './rules';
import { findOffers, readConstants, type Offer } from './variants';

/** A schema with its `allOf` and `$ref` laid flat. */
export interface Flat {
  schema: Schema;
  key?: string;
  /** What to call the inline objects that it holds. */
  name: string;
  /** Its parts, without those that it has through a `$ref`. */
  own: Schema[];
  all: Schema[];
  /** Each has a branch. A list of JSON types counts as one. */
  offers: Offer[];
  /** Its choices allow `null`. */
  nullable: boolean;
}

export function flatten(reader: Reader, schema: Schema, name: string, key?: string): Flat {
  const parts = listParts(schema, (ref) => reader.schemas.get(ref));
  const all = parts.map((part) => part.schema);
  const own = parts.filter((part) => part.inheritedFrom === undefined).map((part) => part.schema);
  const found = findOffers(parts, key, reader);
  const offers = found.filter(({ branches }) => branches.length > 0);
  const types = mergeTypes(all) ?? [];
  if (offers.length === 0 && types.length > 1) {
    const branches = types.map((type) => ({ pointer: schema.pointer, types: [type] }));
    offers.push({ branches, exclusive: false, nullable: false });
  }
  return {
    schema,
    key,
    name,
    own,
    all,
    offers,
    nullable: found.length > 0 && found.every(({ nullable }) => nullable),
  };
}

/** Whether the schema is a union or an object with fields, which get a definition. */
export function isStructure(reader: Reader, { all, offers }: Flat): boolean {
  if (offers.some(({ branches }) => (branches.length > 1 || offers.length > 1) && !readConstants(branches)))
    return true;
  const [type = 'object'] = mergeTypes(all) ?? [];
  if (type !== 'object') return false;
  return all.some(({ properties }) => properties?.size) || listConditionalProperties(reader, all).size > 0;
}
