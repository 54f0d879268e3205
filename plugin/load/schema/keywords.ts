/**
 * The Schema Object's keywords that hold one plain value. Reading, merging, page data and the Markdown twins all
 * follow these two tables. A new keyword needs a line here and its wording in the theme.
 */

/**
 * `on` is the JSON type that the keyword limits, and `holds` the kind of its own value. Where `allOf` gives a keyword
 * twice, `tighter` says which value applies.
 */
export const CONSTRAINTS = {
  minimum: { on: 'number', holds: 'bound', tighter: 'greater' },
  maximum: { on: 'number', holds: 'bound', tighter: 'lesser' },
  exclusiveMinimum: { on: 'number', holds: 'bound', tighter: 'greater' },
  exclusiveMaximum: { on: 'number', holds: 'bound', tighter: 'lesser' },
  multipleOf: { on: 'number', holds: 'step', tighter: 'multiple' },
  minLength: { on: 'string', holds: 'count', tighter: 'greater' },
  maxLength: { on: 'string', holds: 'count', tighter: 'lesser' },
  pattern: { on: 'string', holds: 'text', tighter: 'later' },
  contentMediaType: { on: 'string', holds: 'text', tighter: 'later' },
  contentEncoding: { on: 'string', holds: 'text', tighter: 'later' },
  minItems: { on: 'array', holds: 'count', tighter: 'greater' },
  maxItems: { on: 'array', holds: 'count', tighter: 'lesser' },
  uniqueItems: { on: 'array', holds: 'flag', tighter: 'later' },
  minProperties: { on: 'object', holds: 'count', tighter: 'greater' },
  maxProperties: { on: 'object', holds: 'count', tighter: 'lesser' },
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
