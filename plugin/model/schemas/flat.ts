import type { Schema } from '../../load/document';
import { listParts } from '../../load/schema/parts';
import { mergeTypes } from './merge';
import type { SchemaReader } from './reader';
import { listConditionalProperties } from './rules';
import { findBranchGroups, readConstants, type BranchGroup } from './variants';

/** A schema with its `allOf` and `$ref` flattened into a list of parts. */
export interface FlatSchema {
  schema: Schema;
  key?: string;
  /** The prefix for the names of the inline objects inside it. */
  name: string;
  /** The parts that are not inherited through a `$ref`. */
  ownParts: Schema[];
  allParts: Schema[];
  /** Its `oneOf` and `anyOf` lists, none of them empty. A `type` with several JSON types counts as one list. */
  branchGroups: BranchGroup[];
  /** Whether each of its `oneOf` and `anyOf` lists has a `null` branch. */
  nullable: boolean;
}

export function flatten(reader: SchemaReader, schema: Schema, name: string, key?: string): FlatSchema {
  const parts = listParts(schema, (ref) => reader.schemas.get(ref));
  const allParts = parts.map((part) => part.schema);
  const ownParts = parts.filter((part) => part.inheritedFrom === undefined).map((part) => part.schema);
  const found = findBranchGroups(parts, key, reader);
  const branchGroups = found.filter(({ branches }) => branches.length > 0);
  const types = mergeTypes(allParts) ?? [];
  if (branchGroups.length === 0 && types.length > 1) {
    const branches = types.map((type) => ({ pointer: schema.pointer, types: [type] }));
    branchGroups.push({ branches, exclusive: false, nullable: false });
  }
  return {
    schema,
    key,
    name,
    ownParts,
    allParts,
    branchGroups,
    nullable: found.length > 0 && found.every(({ nullable }) => nullable),
  };
}

/** Whether the schema is a union or an object with fields, which get a definition. */
export function isStructure(reader: SchemaReader, { allParts, branchGroups }: FlatSchema): boolean {
  if (
    branchGroups.some(
      ({ branches }) => (branches.length > 1 || branchGroups.length > 1) && !readConstants(branches),
    )
  )
    return true;
  const [type = 'object'] = mergeTypes(allParts) ?? [];
  if (type !== 'object') return false;
  return (
    allParts.some(({ properties }) => properties?.size) ||
    listConditionalProperties(reader, allParts).size > 0
  );
}
