import type { Diagnostic, Position } from '../diagnostics';

export const MAX_BYTES = 128 * 1024 * 1024;
export const MAX_DEPTH = 200;
/** How many values aliases, merge keys and copied references may add to those written out. */
export const MAX_ADDED_VALUES = 2_000_000;
export const MAX_FRAGMENTS = 10_000;
/** For one operation, with the callbacks of its callbacks. */
export const MAX_CALLBACKS = 500;

/** Thrown when a spec cannot be loaded. The loader reports it as an error, and goes on to the next spec. */
export class Refusal extends Error {
  readonly diagnostic: Diagnostic;

  constructor(position: Position, message: string, remedy?: string) {
    super(message);
    this.diagnostic = { ...position, severity: 'error', message, remedy };
  }
}

export function refuseSize(file: string): Refusal {
  return new Refusal(
    { file },
    `The file is larger than the limit of ${MAX_BYTES / 1024 / 1024} MB.`,
    'Split the spec into several APIs.',
  );
}

export function refuseDepth(position: Position): Refusal {
  return new Refusal(
    position,
    `The nesting is deeper than the limit of ${MAX_DEPTH} levels.`,
    'Give the inner schemas names, and refer to them with $ref.',
  );
}

export function refuseExpansion(position: Position): Refusal {
  return new Refusal(
    position,
    `Aliases and references expand past the limit of ${MAX_ADDED_VALUES.toLocaleString('en')} added values or ${MAX_BYTES / 1024 / 1024} MB.`,
    'Put what is repeated under "components", and refer to it with $ref.',
  );
}

export function refuseCallbacks(position: Position): Refusal {
  return new Refusal(
    position,
    `The operation has more than ${MAX_CALLBACKS} callbacks, with those that they lead to.`,
    'Describe the inner ones once, under "webhooks".',
  );
}
