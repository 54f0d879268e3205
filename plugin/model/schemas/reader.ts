import type { Generic, Generics } from '../../generics/types';
import type { Schema } from '../../load/document';
import { claimName, toSlug } from '../../words';
import type { Definition, NamedType, Type } from '../types';
import type { Schemas } from './merge';
import { indexFamily, type Family } from './variants';

/** The state of turning one document's schemas into definitions. */
export interface Reader extends Family {
  generics: Generics;
  /** `name` is what to call the schema in client code if it turns out to be an inline object or union. */
  read: (schema: Schema, name: string) => Type;
  definitions: Map<string, Definition>;
  /** Definitions are filled in from this queue, so that reading never recurses along a reference. */
  pending: (() => Definition)[];
  types: Map<Schema, Type>;
  /** The ids of named schemas by key, and of generics. */
  ids: Map<string | Generic, string>;
  takenIds: Set<string>;
  bases: Map<string, Generic>;
  /** For a property that several parts describe: its joint schema, by the parts' pointers. */
  refinements: Map<string, Schema>;
  instances: NamedType[];
  /** The generics met so far, in their order. */
  applied: Set<Generic>;
}

export function claimId(reader: Reader, name: string): string {
  return claimName(reader.takenIds, toSlug(name) || 'type');
}

export function createReader(schemas: Schemas, generics: Generics, read: Reader['read']): Reader {
  const known = [...new Set([...generics.instances.values()].map(({ generic }) => generic))];
  const reader: Reader = {
    ...indexFamily(schemas),
    generics,
    read,
    definitions: new Map(),
    pending: [],
    types: new Map(),
    ids: new Map(),
    // A page called `index` would overwrite its folder's index.html.
    takenIds: new Set(['index']),
    bases: new Map(known.flatMap((generic) => (generic.base === undefined ? [] : [[generic.base, generic]]))),
    refinements: new Map(),
    instances: [],
    applied: new Set(),
  };

  for (const generic of known) reader.ids.set(generic, claimId(reader, generic.name));
  // Sorted, because generators reorder schemas from run to run and an id is part of a URL.
  for (const key of [...schemas.keys()].sort()) {
    if (generics.instances.has(schemas.get(key)!) || reader.bases.has(key)) continue;
    reader.ids.set(key, claimId(reader, generics.names.get(key) ?? key));
  }
  return reader;
}
