import fc from 'fast-check';
import { expect, test } from 'vitest';
import { integer, list, map, object, ref, resolve, string } from './print';

type Type = { name: string; of: Type[] };
type Spell = (name: string, parts: string[]) => string;

const leaf = (name: string): Type => ({ name, of: [] });
const SCALARS = new Map<string, object>([
  ['String', string],
  ['Integer', integer],
  ['Boolean', { type: 'boolean' }],
]);
const CLASSES = ['User', 'OrderLine', 'PageHash', 'ResultSheet'];
const GENERICS = new Map<string, (first: object, second: object) => object>([
  ['ApiResult', (data) => ({ code: integer, message: { ...string, nullable: true }, data })],
  ['Page', (item) => ({ total: integer, content: list(item) })],
  ['Tagged', (subject) => ({ tag: string, subject })],
  ['Pair', (left, right) => ({ left, right })],
]);

const { generic } = fc.letrec<{ type: Type; generic: Type }>((tie) => ({
  type: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...CLASSES, ...SCALARS.keys()).map(leaf),
    tie('generic'),
    tie('type').map((item) => ({ name: 'List', of: [item] })),
    tie('type').map((value) => ({ name: 'Map', of: [leaf('String'), value] })),
  ),
  generic: fc
    .tuple(fc.constantFrom(...GENERICS.keys()), tie('type'), fc.constantFrom(...CLASSES).map(leaf))
    .map(([name, first, second]) => ({ name, of: name === 'Pair' ? [first, second] : [first] })),
}));

const spellType = (type: Type, spell: Spell): string =>
  type.of.length === 0
    ? type.name
    : spell(
        type.name,
        type.of.map((part) => spellType(part, spell)),
      );

const DIALECTS: [string, Spell][] = [
  ['springdoc', (name, parts) => name + parts.join('')],
  ['Springfox', (name, parts) => `${name}«${parts.join()}»`],
  ['NSwag', (name, parts) => `${name}Of${parts.join('And')}`],
  ['Swashbuckle', (name, parts) => parts.join('') + name],
  [
    '.NET full names',
    (name, parts) =>
      `App.${name}\`${parts.length}[${parts.map((part) => `[${part}, App, Version=1.0]`).join()}]`,
  ],
  ['Pydantic titles', (name, parts) => `${name}[${parts.join(', ')}]`],
  ['Pydantic keys', (name, parts) => `${name}_${parts.join('_')}_`],
];

test.each(DIALECTS)('a random generic flattened by %s is recovered', (_, spell) => {
  fc.assert(
    fc.property(generic, (type) => {
      const closed = { additionalProperties: false };
      const schemas = new Map(CLASSES.map((name) => [name, object({ [`${name}Id`]: string }, closed)]));
      const flatten = (each: Type): object => {
        const [first = {}, second = {}] = each.of.map(flatten);
        if (each.name === 'List') return list(first);
        if (each.name === 'Map') return map(second);
        const fields = GENERICS.get(each.name)?.(first, second);
        if (fields) schemas.set(spellType(each, spell), object(fields, closed));
        return SCALARS.get(each.name) ?? ref(spellType(each, spell));
      };
      // A flat name proves nothing alone, so each generic has two plain instances beside the random one.
      for (const name of GENERICS.keys()) {
        for (const pair of [
          ['User', 'OrderLine'],
          ['OrderLine', 'User'],
        ]) {
          flatten({ name, of: pair.slice(0, name === 'Pair' ? 2 : 1).map(leaf) });
        }
      }
      flatten(type);
      expect(resolve(Object.fromEntries(schemas)).show(spellType(type, spell))).toBe(
        spellType(type, (name, parts) => `${name}<${parts.join(', ')}>`),
      );
    }),
    { seed: 7, numRuns: 50 },
  );
});
