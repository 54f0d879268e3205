/**
 * The Schema Object's keywords that hold one plain value. Reading, merging, examples, comparisons, page data and the
 * Markdown twins all follow these two tables. A new keyword needs a line here and its wording in the theme.
 */

/**
 * `on` is the JSON type that the keyword limits, and `holds` the kind of its own value. `test` is what it asks of a
 * number, or of the size of any other value. An `annotation` asks nothing that can be checked.
 */
export const CONSTRAINTS = {
  minimum: { on: 'number', holds: 'bound', test: 'atLeast' },
  maximum: { on: 'number', holds: 'bound', test: 'atMost' },
  exclusiveMinimum: { on: 'number', holds: 'bound', test: 'above' },
  exclusiveMaximum: { on: 'number', holds: 'bound', test: 'below' },
  multipleOf: { on: 'number', holds: 'step', test: 'multiple' },
  minLength: { on: 'string', holds: 'count', test: 'atLeast' },
  maxLength: { on: 'string', holds: 'count', test: 'atMost' },
  pattern: { on: 'string', holds: 'text', test: 'matches' },
  contentMediaType: { on: 'string', holds: 'text', test: 'annotation' },
  contentEncoding: { on: 'string', holds: 'text', test: 'annotation' },
  minItems: { on: 'array', holds: 'count', test: 'atLeast' },
  maxItems: { on: 'array', holds: 'count', test: 'atMost' },
  uniqueItems: { on: 'array', holds: 'flag', test: 'distinct' },
  minProperties: { on: 'object', holds: 'count', test: 'atLeast' },
  maxProperties: { on: 'object', holds: 'count', test: 'atMost' },
} as const;

/** A flag is true if any part of a schema sets it, or the target of a `$ref` does. */
export const FLAGS = ['readOnly', 'writeOnly', 'deprecated'] as const;

interface ValueKinds {
  bound: number | bigint;
  step: number;
  count: number;
  text: string;
  flag: boolean;
}

export type ConstraintName = keyof typeof CONSTRAINTS;

export type ConstraintTest = (typeof CONSTRAINTS)[ConstraintName]['test'];

export const CONSTRAINT_NAMES = Object.keys(CONSTRAINTS) as ConstraintName[];

/** Exclusive bounds are numbers, as in 3.1. */
export type Constraints = { [Name in ConstraintName]?: ValueKinds[(typeof CONSTRAINTS)[Name]['holds']] };

export type Flags = { [Name in (typeof FLAGS)[number]]?: boolean };

/** Only the flags that any of the sources sets, so that spreading the result clears no other. */
export function collectFlags(...sources: (Flags | undefined)[]): Flags {
  const flags: Flags = {};
  for (const flag of FLAGS) if (sources.some((source) => source?.[flag])) flags[flag] = true;
  return flags;
}
