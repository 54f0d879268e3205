/** The state of one example while it is being made up. */
import type { Json } from '../../json';
import type { Direction } from '../direction';
import type { Definitions, Variant } from '../types';
import type { Workshop } from './changes';
import type { Effort } from './repair';

export interface ExampleContext {
  definitions: Definitions;
  /** A request leaves out read-only fields, and a response write-only ones. With none, an example has both. */
  direction?: Direction;
  /** Values to use before any other, by a field's name. `null` asks to leave an optional field out. */
  suggest?: (name: string, depth: number) => Json[] | null;
  /** The variant to take for the union with this id. Any other union takes its first variant that has a valid value. */
  choice?: { id: string; variant: Variant };
}

export interface Draft extends ExampleContext, Workshop, Effort {
  /** The keys of the types that the current value is inside. */
  open: Set<string>;
  /** How many values it has so far. */
  values: number;
  /** How many optional fields have been given a made-up value. */
  madeUp: number;
  /** Set on the second pass, for a type with no valid value. It keeps what is faulty, and leaves out what is endless. */
  lenient: boolean;
}

/** Past either of these, optional objects are left out. */
export const OPTIONAL_VALUES = 40;
export const OPTIONAL_DEPTH = 5;
/** Past either of these, required ones are too. */
export const MAX_VALUES = 2000;
export const MAX_DEPTH = 40;
export const MAX_ITEMS = 200;
/** A request's example is also the call beside the operation, which should stay about ten lines. */
export const MAX_MADE_UP_IN_REQUEST = 8;
/** How many changes all the repairs of one example may try. */
export const MAX_TRIES = 3000;
