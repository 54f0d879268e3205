import fc from 'fast-check';
import { ref } from './small-specs';

const SIZE = 6;
const NAMES = ['id', 'name', 'email', 'status', 'page', 'price', 'createdAt', 'errors', 'next', 'a b'];
const PATTERNS = ['^[A-Z]{3}$', '^\\d{4}-\\d{2}$', '^[a-z0-9_-]+$', '^(cat|dog)s?$', '^\\+?[1-9]\\d{7,14}$'];

const small = fc.integer({ min: 0, max: 30 });
const scalar = fc.oneof(
  fc
    .constantFrom('date', 'date-time', 'uuid', 'email', 'uri', 'ipv4')
    .map((format) => ({ type: 'string', format })),
  fc.constantFrom(...PATTERNS).map((pattern) => ({ type: 'string', pattern })),
  fc
    .tuple(small, small)
    .map(([minLength, more]) => ({ type: 'string', minLength, maxLength: minLength + more })),
  fc
    .tuple(fc.integer({ min: -500, max: 500 }), small)
    .map(([minimum, more]) => ({ type: 'integer', minimum, maximum: minimum + more })),
  small.map((low) => ({ type: 'number', exclusiveMinimum: low, exclusiveMaximum: low + 1 })),
  fc
    .tuple(small, fc.constantFrom(5, 7, 0.25))
    .map(([minimum, multipleOf]) => ({ type: 'number', minimum, multipleOf })),
  fc.constantFrom({ type: 'boolean' }, { enum: ['A', 'B'] }, { const: 7 }, { type: ['string', 'null'] }, {}),
  fc.constant({ type: 'array', items: { type: 'integer' }, minItems: 3, uniqueItems: true }),
);
const reference = fc.nat(SIZE - 1).map((index) => ref(`T${index}`));

/**
 * Schemas `T0` to `T5` that refer to each other at random. A satisfiable graph is sure to have a valid value: no
 * reference is required. Any other may extend, list and require itself in every way.
 */
export function arbitraryGraph({ satisfiable }: { satisfiable: boolean }) {
  const depth = { maxDepth: 3, depthIdentifier: 'schema' };
  const { object, schema } = fc.letrec((tie) => {
    const few = fc.array(tie('schema'), { minLength: 1, maxLength: 3 });
    const wild = ['allOf', 'oneOf', 'prefixItems'].map((keyword) =>
      few.map((members) => ({ [keyword]: members })),
    );
    return {
      schema: fc.oneof(
        depth,
        scalar,
        reference,
        tie('object'),
        tie('schema').map((items) => ({ type: 'array', items })),
        tie('schema').map((additionalProperties) => ({ type: 'object', additionalProperties })),
        few.map((anyOf) => ({ anyOf })),
        ...(satisfiable ? [] : wild),
      ),
      object: fc
        .dictionary(fc.constantFrom(...NAMES), tie('schema'), { maxKeys: 5, noNullPrototype: true })
        .map((properties) => ({
          type: 'object',
          properties,
          required: Object.keys(properties).filter(
            (name) => !satisfiable || !JSON.stringify(properties[name]).includes('$ref'),
          ),
        })),
    };
  });
  return fc
    .array(satisfiable ? object : fc.oneof(object, schema), { minLength: SIZE, maxLength: SIZE })
    .map((schemas) =>
      JSON.parse(JSON.stringify(Object.fromEntries(schemas.map((it, index) => [`T${index}`, it])))),
    );
}
