/**
 * The Schema Object's keywords that hold one plain value. Reading, merging, page data and the Markdown twins all
 * follow these two tables. A new keyword needs a line here and its wording in the theme.
 */

/** `holds` is the value's kind. Where `allOf` gives a keyword twice, `tighter` says which value applies. */
export const CONSTRAINTS = {
  minimum: { holds: 'bound', tighter: 'greater' },
  maximum: { holds: 'bound', tighter: 'lesser' },
  exclusiveMinimum: { holds: 'bound', tighter: 'greater' },
  exclusiveMaximum: { holds: 'bound', tighter: 'lesser' },
  multipleOf: { holds: 'step', tighter: 'multiple' },
  minLength: { holds: 'count', tighter: 'greater' },
  maxLength: { holds: 'count', tighter: 'lesser' },
  pattern: { holds: 'text', tighter: 'both' },
  contentMediaType: { holds: 'text', tighter: 'later' },
  contentEncoding: { holds: 'text', tighter: 'later' },
  minItems: { holds: 'count', tighter: 'greater' },
  maxItems: { holds: 'count', tighter: 'lesser' },
  uniqueItems: { holds: 'flag', tighter: 'later' },
  minProperties: { holds: 'count', tighter: 'greater' },
  maxProperties: { holds: 'count', tighter: 'lesser' },
} as const;

/** Each holds if any part of a schema sets it, or the target of a `$ref` does. */
export const FLAGS = ['readOnly', 'writeOnly', 'deprecated'] as const;

interface ValueKinds {
  bound: number | bigint;
  step: number;
  count: number;
  text: string;
  flag: boolean;
}

export type ConstraintName = keyof typeof CONSTRAINTS;

/** Exclusive bounds are numbers, as in 3.1. */
export type Constraints = { [Name in ConstraintName]?: ValueKinds[(typeof CONSTRAINTS)[Name]['holds']] };

export type Flags = { [Name in (typeof FLAGS)[number]]?: boolean };

/** Only the flags that any of the sources sets, so that spreading the result clears no other. */
export function collectFlags(...sources: (Flags | undefined)[]): Flags {
  const flags: Flags = {};
  for (const flag of FLAGS) if (sources.some((source) => source?.[flag])) flags[flag] = true;
  return flags;
}
