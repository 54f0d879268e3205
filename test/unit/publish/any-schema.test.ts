import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ref, specReturning } from '../../support/small-specs';
import { readSpec } from '../../support/documents';
import { publishInPortal } from '../../support/portal';

const NAMES = ['A', 'B', 'C'];
const member = fc.constantFrom('a', 'b', 'c');
const members = fc.uniqueArray(member, { minLength: 1 });

/** Any mix of the keywords that hold schemas, with references that may lead round in a ring. */
const { schema } = fc.letrec((tie) => {
  const child = tie('schema');
  const list = fc.array(child, { minLength: 1, maxLength: 2 });
  const byMember = fc.dictionary(member, child, { minKeys: 1, maxKeys: 2 });
  const keywords = {
    ...Object.fromEntries(
      ['items', 'contains', 'not', 'additionalProperties', 'propertyNames', 'contentSchema'].map((key) => [
        key,
        child,
      ]),
    ),
    ...Object.fromEntries(['allOf', 'oneOf', 'anyOf', 'prefixItems'].map((key) => [key, list])),
    ...Object.fromEntries(
      ['properties', 'patternProperties', 'dependentSchemas'].map((key) => [key, byMember]),
    ),
    type: fc.constantFrom('object', 'array', 'string', ['object', 'array']),
    required: members,
    $ref: fc.constantFrom(...NAMES.map((name) => ref(name).$ref)),
  };
  const part = fc.oneof(
    fc.record({ if: child, then: child, else: child }),
    ...Object.entries(keywords).map(([key, value]) => fc.record({ [key]: value })),
  );
  const leaf = fc.constantFrom(
    ...NAMES.map(ref),
    false,
    { const: 'x' },
    { maxLength: 3 },
    { required: ['a'] },
  );
  const mixed = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => Object.assign({}, ...parts));
  return { schema: fc.oneof({ maxDepth: 2 }, leaf, { arbitrary: mixed, weight: 3 }) };
});

test('any composition gives pages of a bounded size, with an anchor for each row', async () => {
  await fc.assert(
    fc.asyncProperty(fc.tuple(schema, schema, schema), async (definitions) => {
      const schemas = Object.fromEntries(NAMES.map((name, index) => [name, definitions[index]]));
      const spec = readSpec({ openapi: '3.1.0', ...specReturning(ref('A'), schemas) });
      const { render, readTwin } = publishInPortal(spec, { languages: [] });
      const { $ } = await render('read');
      const ids = $('[id]')
        .toArray()
        .map(({ attribs }) => attribs.id);
      expect(new Set(ids).size).toBe(ids.length);
      expect(readTwin('read')).not.toMatch(/undefined|object Object/);
      expect(readTwin('read').length).toBeLessThan(1_000_000);
    }),
    { seed: 9, numRuns: 30 },
  );
});
