/** The state of one example while it is being made up. */
import type { Json } from '../../json';
import type { Direction } from '../direction';
import type { Definitions, Field, Variant } from '../types';
import type { RepairContext } from './repairs';
import type { RepairBudget } from './repair-search';

export interface ExampleContext {
  definitions: Definitions;
  /** A request leaves out read-only fields, and a response write-only ones. With none, an example has both. */
  direction?: Direction;
  /** Gives the preferred values for a field, whose type is no alias. `null` means that an optional field is left out. */
  suggest?: (field: Field, depth: number) => Json[] | null;
  /** The variant to take for the union with this id. Any other union takes its first variant that has a valid value. */
  choice?: { id: string; variant: Variant };
  /** Has the example's checks added to it, for a caller that makes many. */
  work?: { checks: number };
}

export interface ExampleState extends ExampleContext, RepairContext, RepairBudget {
  /** The keys of the types that the current value is inside. */
  enclosingTypes: Set<string>;
  /** How many values the example has so far. */
  valueCount: number;
  /** How many optional fields have been given a made-up value. */
  madeUpCount: number;
  /**
   * Set on the second pass, which runs if the type has no valid value. That pass keeps invalid values, and leaves out
   * fields that would recurse without end.
   */
  lenient: boolean;
}

/** Past this many values or this depth, optional objects are left out. */
export const OPTIONAL_VALUES = 40;
export const OPTIONAL_DEPTH = 5;
/** Past this many values or this depth, required objects are left out too. */
export const MAX_VALUES = 2000;
export const MAX_EXAMPLE_DEPTH = 40;
export const MAX_ITEMS = 200;
export const CHARACTERS_PER_VALUE = 100;
/** A request's example is also the call beside the operation, which should stay about ten lines. */
export const MAX_MADE_UP_IN_REQUEST = 8;
/** How many changes all the repairs of one example may try. */
export const MAX_TRIES = 3000;
