/** Random schemas that use every kind of rule, with random values to find out which of them can be satisfied. */
import fc from 'fast-check';

const NAMES = ['a', 'b', 'c', 'n_x'];
const name = fc.constantFrom(...NAMES);
const names = fc.uniqueArray(name, { minLength: 1, maxLength: 2 });
const small = fc.integer({ min: 1, max: 40 });
const PATTERNS = ['^[a-z0-9]*$', '^[A-Z]{2}\\d+$', '^\\w+@\\w+\\.org$', '^v\\d+(-[a-z]+)?$', '^x', '\\d$'];

const scalar = fc.oneof(
  fc.constantFrom({ type: 'string' }, { type: 'integer' }, { type: 'number' }, { type: 'boolean' }),
  fc.constantFrom({ enum: ['p', 'q', 'r'] }, { const: 'p' }, { const: 'q' }, { const: true }),
  fc.constantFrom(
    { type: 'integer', minimum: 10 },
    { type: 'integer', maximum: 0 },
    { type: 'string', maxLength: 1 },
  ),
  fc.constantFrom({ type: 'string', not: { enum: ['p'] } }, { type: 'integer', not: { multipleOf: 3 } }),
);

const properties = (value: fc.Arbitrary<object>, maxKeys: number) =>
  fc.dictionary(name, value, { minKeys: 1, maxKeys, noNullPrototype: true });

const clause = fc.oneof(
  fc.record({ required: names }),
  fc.record({ properties: properties(scalar, 1) }),
  properties(scalar, 2).map((members) => ({ properties: members, required: Object.keys(members) })),
);
const clauses = fc.array(clause, { minLength: 2, maxLength: 3 });

const rule = fc.oneof(
  fc.record({ if: clause, then: clause, else: clause }, { requiredKeys: ['if', 'then'] }),
  fc.record({ dependentRequired: fc.dictionary(name, names, { minKeys: 1, maxKeys: 2 }) }),
  fc.record({ dependentSchemas: fc.dictionary(name, clause, { minKeys: 1, maxKeys: 1 }) }),
  fc.record({ oneOf: clauses }),
  fc.record({ anyOf: clauses }),
  fc.record({ not: clause }),
  fc.record({ patternProperties: fc.record({ '^n_': scalar }) }),
  fc.record({ propertyNames: fc.oneof(fc.record({ enum: names }), fc.constant({ maxLength: 1 })) }),
  fc.record({ minProperties: fc.integer({ min: 1, max: 3 }) }),
  fc.record({ maxProperties: fc.integer({ min: 1, max: 2 }) }),
  fc.constant({ additionalProperties: false }),
);

const object = fc
  .tuple(
    fc.record({ properties: properties(scalar, 4), required: names }, { requiredKeys: [] }),
    fc.array(rule, { maxLength: 2 }),
  )
  .map(([members, rules]) => Object.assign({ type: 'object' }, members, ...rules))
  // The model reads these as their authors mean them, not to the letter: a closed base does not forbid its variants'
  // members, and where a field and a pattern contradict each other, the field wins.
  .filter((it) => !('additionalProperties' in it && (!it.properties || it.oneOf || it.anyOf)))
  .filter((it) => !(it.patternProperties && it.properties?.n_x));

const list = fc.record(
  {
    type: fc.constant('array'),
    items: scalar,
    contains: scalar,
    minItems: fc.nat(3),
    uniqueItems: fc.boolean(),
  },
  { requiredKeys: ['type', 'items'] },
);

export const ruledSchema = fc
  .oneof(
    { weight: 6, arbitrary: object },
    { weight: 2, arbitrary: fc.record({ oneOf: fc.array(object, { minLength: 2, maxLength: 3 }) }) },
    fc.record({ oneOf: fc.array(scalar, { minLength: 2, maxLength: 3 }) }),
    list,
  )
  .map((schema) => JSON.parse(JSON.stringify(schema)));

/** Every pattern has a match of every length from 8 up. */
export const sizedPattern = fc
  .tuple(fc.constantFrom(...PATTERNS), small, fc.nat(2))
  .map(([pattern, length, slack]) => ({
    type: 'string',
    pattern,
    minLength: length + 7,
    maxLength: length + 7 + slack,
  }));

const scalarValue = fc.constantFrom('p', 'q', 'r', 'text', 11, 12, 4, -1, 1.5, true, false);

export const WITNESSES = fc.sample(
  fc.oneof(
    { weight: 8, arbitrary: fc.dictionary(name, scalarValue, { noNullPrototype: true }) },
    scalarValue,
    fc.array(scalarValue, { maxLength: 3 }),
  ),
  { seed: 1, numRuns: 3000 },
);
