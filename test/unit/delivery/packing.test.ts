import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack, unpack } from '../../../plugin/publish/packing';

const roundTrip = (values: unknown[]) => {
  const packed = JSON.parse(pack(values));
  return values.map((_, index) => unpack(packed, index));
};

test('any JSON comes back as it went in, strings that look like marks included', () => {
  const text = fc.constantFrom('', '~0', '^a', "'", 'a', 'a-b', 'a string that is long enough to be shared');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(text, fc.constantFrom(0, 1.5, true, null)),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('anchor', 'fields', '__proto__', '"'), tie('value')),
    ),
  }));
  fc.assert(
    fc.property(fc.array(value), (values) => {
      expect(JSON.stringify(roundTrip(values))).toBe(JSON.stringify(values));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('an undefined member is left out, as in JSON', () => {
  expect(roundTrip([{ a: undefined, b: [undefined] }])).toStrictEqual([{ b: [null] }]);
});

test("a type's rows are stored once, though their anchors differ in each place", () => {
  const use = (anchor: string) => ({
    anchor,
    fields: [{ name: 'postalCode', anchor: `${anchor}-postalCode` }],
  });
  const pages = [{ sections: [use('request'), use('response-200')] }, { sections: [use('response-201')] }];
  expect(pack(pages).match(/"name"/g)).toHaveLength(1);
  expect(roundTrip(pages)).toEqual(pages);
});
