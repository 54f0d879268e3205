import type { Catalog } from '../../generics/catalog';
import type { Operation } from '../../load/document';
import type { Generator } from '../generator';

/** Gives the members of the operation that it changes and its hint, or nothing if the operation is sound. */
export type Repair = (
  operation: Operation,
  context: { catalog: Catalog; generator?: Generator },
) => { changed: Partial<Operation>; message: string; remedy: string } | undefined;
