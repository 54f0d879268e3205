import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare } from './compare';
import { arbitraryApi, arbitraryStyle, listReachable, writeSpec, type Member } from './random-apis';

const SETTINGS = { seed: 14, numRuns: 25 };

test('renaming, inlining, reordering, allOf, another OpenAPI version and x-api-wrapper change nothing', () => {
  fc.assert(
    fc.property(arbitraryApi, arbitraryStyle, arbitraryStyle, (api, before, after) => {
      expect(compare(writeSpec(api, before), writeSpec(api, after))).toEqual([]);
    }),
    SETTINGS,
  );
});

const text = { scalar: 'string' };

// A member before and after, and the messages in which the edit breaks a client.
const EDITS: { before?: Partial<Member>; after?: Partial<Member>; breaks: ('request' | 'response')[] }[] = [
  { after: { required: true }, breaks: ['request'] },
  { before: { required: true }, breaks: ['response'] },
  { before: {}, after: { required: true }, breaks: ['request'] },
  { before: { required: true }, after: {}, breaks: ['response'] },
  { before: {}, after: { nullable: true }, breaks: ['response'] },
  { before: { nullable: true }, after: {}, breaks: ['request'] },
  { before: { value: { values: ['A', 'B'] } }, after: { value: { values: ['A'] } }, breaks: ['request'] },
  { before: {}, after: { value: { scalar: 'integer' } }, breaks: ['request', 'response'] },
  { before: {}, after: { value: { item: text } }, breaks: ['request', 'response'] },
];

test('a breaking edit is found in exactly the operations that it reaches, however the specs are written', () => {
  const edits = fc.constantFrom(...EDITS);
  fc.assert(
    fc.property(
      arbitraryApi,
      arbitraryStyle,
      arbitraryStyle,
      edits,
      fc.nat(4),
      (api, oldStyle, newStyle, edit, type) => {
        const add = (member?: Partial<Member>) => ({
          ...api,
          types: api.types.with(type, [
            ...api.types[type],
            ...(member ? [{ name: 'edited', required: false, nullable: false, value: text, ...member }] : []),
          ]),
        });
        const changes = compare(writeSpec(add(edit.before), oldStyle), writeSpec(add(edit.after), newStyle));
        const broken = api.operations.flatMap((operation, position) =>
          edit.breaks.some((message) => listReachable(api, operation[message]).has(type))
            ? `POST /things${position}/{${newStyle.variable}}`
            : [],
        );
        const found = changes.flatMap(({ level, operations }) => (level === 'breaking' ? operations : []));
        expect(new Set(found)).toEqual(new Set(broken));
      },
    ),
    SETTINGS,
  );
});
