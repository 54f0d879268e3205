import path from 'node:path';
import Ajv from 'ajv/dist/2020';
import { expect, test, vi } from 'vitest';
import { createExample } from '../../../plugin/model/examples';
import * as limits from '../../../plugin/model/examples/limits';
import type { NamedType, UnionDefinition } from '../../../plugin/model/types';
import { getApiSettings } from '../../../plugin/options';
import { testPattern } from '../../../plugin/patterns';
import { createApiContext } from '../../../plugin/publish/pages/context';
import { getSample } from '../../../plugin/publish/pages/samples';
import { createSite } from '../../../plugin/publish/site';
import { loadApi, readApi } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';
import { CASES } from '../../support/case-headers';
import { fillOptions, loadSpecFile } from '../../support/documents';

const string = { type: 'string' };
const long = { ...string, minLength: 1000 };
const times = <Item>(count: number, create: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => create(index));

function measure(schema: object, schemas = {}) {
  const { operations, definitions } = readApi(specReturning(schema, schemas));
  // Every check of a value asks for its broken limits, so the calls count the work.
  const check = vi.spyOn(limits, 'countBrokenLimits');
  const example = createExample(operations[0].responses[0].bodies[0].type, { definitions });
  expect(check).toHaveBeenCalled();
  const checks = check.mock.calls.length;
  check.mockRestore();
  return { example, checks };
}

test.each([30, 120])(
  'a union of %i variants that all overlap gets a valid example in linear work',
  (count) => {
    const oneOf = times(count, (variant) => ({
      type: 'object',
      properties: Object.fromEntries(times(8, (field) => [`v${variant}f${field}`, string])),
    }));
    const { example, checks } = measure({ oneOf });
    expect(new Ajv().validate({ oneOf }, example)).toBe(true);
    expect(checks).toBeGreaterThan(count);
    expect(checks).toBeLessThan(1500 + 25 * count);
  },
);

test('a union of 1,000 equal variants, which has no valid value, gets an example in bounded work', () => {
  const { example, checks } = measure({ oneOf: times(1000, () => ({ properties: { id: string } })) });
  expect(example).toHaveProperty('id');
  expect(checks).toBeLessThan(600_000);
});

test('the page of a union of 1,000 look-alike variants makes examples in bounded work', () => {
  const oneOf = times(1000, (variant) => ({ properties: { id: string, [`f${variant}`]: string } }));
  const site = createSite('/', fillOptions());
  const api = readApi(specReturning({ oneOf }));
  const context = createApiContext(site, api, getApiSettings(site.options, api.id));
  const union = api.operations[0].responses[0].bodies[0].type as NamedType;
  const { variants } = api.definitions.get(union.id) as UnionDefinition;
  const samples = variants.map((variant) => getSample(context, union, variant, 'response')).filter(Boolean);
  expect(samples[0]).toContain('"f0"');
  expect(samples.length).toBeLessThan(50);
});

const list = (items: object, minItems: number) => ({ type: 'array', items, minItems, uniqueItems: true });
const map = (additionalProperties: object) => ({ type: 'object', additionalProperties, minProperties: 1000 });

test.each([
  ['lists of long texts', list(list(long, 40), 40)],
  ['lists three deep', list(list(list({ type: 'integer' }, 40), 40), 40)],
  ['maps', map(map(long))],
  ['maps of lists', map(list(long, 1000))],
])('nested minimums of %s give a small example in bounded work', (_name, schema) => {
  const { example, checks } = measure(ref('Big'), { Big: schema });
  expect(JSON.stringify(example).length).toBeLessThan(500_000);
  expect(checks).toBeLessThan(100_000);
});

test('nested minItems give a small example', async () => {
  const { operations } = await loadApi(path.join(CASES, 'slow/nested-min-items.yaml'));
  const { value } = operations[0].responses[0].bodies[0].examples[0];
  expect(value).toHaveProperty('a');
  expect(JSON.stringify(value).length).toBeLessThan(500_000);
});

const [BACKTRACKS, NEAR_MISS] = ['^([a-z]+_?)*$', 'customer_billing_address_verification_status2'];

test('a pattern that backtracks without end has no answer, and still judges short texts', () => {
  expect([NEAR_MISS, 'a_b', 'a2'].map((text) => testPattern(BACKTRACKS, text))).toEqual([
    undefined,
    true,
    false,
  ]);
});

test('such a pattern stops neither the audience filter nor the model', async () => {
  const { document } = await loadSpecFile(path.join(CASES, 'slow/pattern-key.yaml'));
  expect(document.schemas.get('Labels')!.examples).toEqual([{ [NEAR_MISS]: 'done' }]);
  const schema = { properties: { [NEAR_MISS]: { const: 1 } }, patternProperties: { [BACKTRACKS]: string } };
  expect(measure(schema).example).toEqual({ [NEAR_MISS]: 1 });
});

test.each([
  [19.99, 0.01, 0],
  [1234567.89, 0.01, 0],
  [0.3, 0.1, 0],
  [19.995, 0.01, 1],
  [9007199254740993n, 2, 1],
])('%s with multipleOf %s has %i faults', (value, multipleOf, faults) => {
  expect(limits.countBrokenLimits(value, { multipleOf })).toBe(faults);
});

test("a price's own example is kept", () => {
  expect(measure({ type: 'number', multipleOf: 0.01, examples: [19.99] }).example).toBe(19.99);
});
