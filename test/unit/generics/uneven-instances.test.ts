import { expect, test } from 'vitest';
import { buildApi } from '../../../plugin/model';
import { getApiSettings } from '../../../plugin/options';
import { ref, specReturning } from '../../support/small-specs';
import { fillOptions, readSpec } from '../../support/documents';

function listHints(more: object, code: object = {}) {
  const wrap = (name: string, limits = {}) => ({
    properties: { code: { type: 'integer', ...limits }, data: ref(name) },
  });
  const entity = { properties: { id: { type: 'string' } } };
  const schemas = {
    Kite: entity,
    Mast: entity,
    ResultKite: wrap('Kite'),
    ResultMast: { ...wrap('Mast', code), ...more },
  };
  const spec = readSpec(specReturning(ref('ResultMast'), schemas));
  return buildApi(spec, getApiSettings(fillOptions(), spec.id)).diagnostics.map(
    ({ severity, message }) => `${severity}: ${message}`,
  );
}

test.each([
  [{ required: ['code'] }, {}],
  [{}, { nullable: true }],
  [{}, { maximum: 9 }],
])('an instance with %j and a field with %j differs from its generic, and gets a hint', (more, code) => {
  expect(listHints(more, code)).toEqual([expect.stringMatching(/^hint: "ResultMast" .* Result, .* "code"/)]);
});

test('instances that differ in prose alone get none', () => {
  expect(listHints({ description: 'A mast.' }, { description: 'Zero.' })).toEqual([]);
});
