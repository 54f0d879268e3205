import { createHash } from 'node:crypto';
import type { Generic, Generics } from '../../generics/types';
import { groupBy } from '../../group-by';
import type { Schema } from '../../load/document';
import { claimName, splitWords, toSlug } from '../../words';
import type { DateTimeKeywords } from '../conventions/values';
import type { Definition, NamedType, Type } from '../types';
import type { Schemas } from './merge';
import { indexInheritance, type Inheritance } from './variants';

/** The state of turning one document's schemas into definitions. */
export interface SchemaReader extends Inheritance {
  generics: Generics;
  dateTimeKeywords?: DateTimeKeywords;
  /** `name` is what to call the schema in client code if it turns out to be an inline object or union. */
  read: (schema: Schema, name: string) => Type;
  definitions: Map<string, Definition>;
  /** Definitions are filled in from this queue, so that reading never recurses along a reference. */
  pending: (() => Definition)[];
  types: Map<Schema, Type>;
  /** The ids of named schemas by key, and of generics. */
  ids: Map<string | Generic, string>;
  takenIds: Set<string>;
  genericsByBase: Map<string, Generic>;
  /** The cache of `combineSchemas`. Its keys are made of the numbers in `schemaNumbers`. */
  combinedSchemas: Map<string, Schema>;
  schemaNumbers: Map<Schema, number>;
  instances: NamedType[];
  /** The generics met so far, in their order. */
  usedGenerics: Set<Generic>;
}

export function claimId(reader: SchemaReader, name: string): string {
  return claimName(reader.takenIds, toSlug(name) || 'type');
}

/**
 * Slugs are truncated, so long names can collide. Those get a hash, since a counter would change when another such
 * name is added.
 */
function separateLongNames(reader: SchemaReader, names: Map<string, string>): void {
  for (const [slug, keys] of groupBy(names.keys(), (key) => toSlug(names.get(key)!))) {
    if (keys.length === 1) continue;
    for (const key of keys) {
      if (splitWords(names.get(key)!.normalize('NFC')).join('-').toLowerCase().length <= slug.length)
        continue;
      const digest = createHash('sha256').update(key).digest('hex').slice(0, 6);
      reader.ids.set(key, claimName(reader.takenIds, `${slug}-${digest}`));
    }
  }
}

export function createReader(schemas: Schemas, generics: Generics, read: SchemaReader['read']): SchemaReader {
  const known = [...new Set([...generics.instances.values()].map(({ generic }) => generic))];
  const reader: SchemaReader = {
    ...indexInheritance(schemas),
    generics,
    read,
    definitions: new Map(),
    pending: [],
    types: new Map(),
    ids: new Map(),
    // A page called `index` would overwrite its folder's index.html.
    takenIds: new Set(['index']),
    genericsByBase: new Map(
      known.flatMap((generic) => (generic.base === undefined ? [] : [[generic.base, generic]])),
    ),
    combinedSchemas: new Map(),
    schemaNumbers: new Map(),
    instances: [],
    usedGenerics: new Set(),
  };

  for (const generic of known) reader.ids.set(generic, claimId(reader, generic.name));
  const names = new Map<string, string>();
  // Sorted, because generators reorder schemas from run to run and an id is part of a URL.
  for (const key of [...schemas.keys()].sort()) {
    if (generics.instances.has(schemas.get(key)!) || reader.genericsByBase.has(key)) continue;
    names.set(key, generics.names.get(key) ?? key);
    reader.ids.set(key, claimId(reader, names.get(key)!));
  }
  separateLongNames(reader, names);
  return reader;
}
