/** Random schemas, random edits to them, and values to judge both by. All of it follows from one seed. */

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A schema is edited at any keyword.
export type Schema = Record<string, any>;

/** The name of the field that an edit adds. An object that takes further members may have had one of that name. */
export const NEW_FIELD = 'n';

const NAMES = ['a', 'b', 'c'];
const TEXTS = [
  '',
  'a',
  'b',
  'ab',
  'abcd',
  '1',
  '12',
  'true',
  '2024-05-06',
  '3fa85f64-5717-4562-b3fc-2c963f66afa6',
];
const NUMBERS = [-1, 0, 1, 2, 3, 6, 12, 1.5, 2 ** 40];
const SCALARS = [...TEXTS, ...NUMBERS, true, false];

export function createRandom(seed: number) {
  // Park and Miller's generator.
  let state = (seed * 2_654_435_761) % 2_147_483_647;
  const below = (count: number) => (state = (state * 48_271) % 2_147_483_647) % count;
  const pick = <Item>(items: Item[]) => items[below(items.length)];
  const some = <Item>(items: Item[]) => {
    const picked = items.filter(() => below(2) === 0);
    return picked.length > 0 ? picked : [pick(items)];
  };
  return { below, pick, some };
}

type Random = ReturnType<typeof createRandom>;
type Keywords = Record<string, (random: Random, depth: number) => unknown>;

const count = ({ below }: Random) => below(4);
const inner = (random: Random, depth: number) => createSchema(random, depth - 1);
const others = (random: Random, depth: number) => random.pick([true, false, false, inner(random, depth)]);
const clause = (random: Random) =>
  random.pick<Schema>([
    { required: [random.pick(NAMES)] },
    { properties: { [random.pick(NAMES)]: inner(random, 0) } },
  ]);
const BOUNDS: Keywords = {
  minimum: count,
  maximum: count,
  exclusiveMinimum: count,
  exclusiveMaximum: count,
  multipleOf: ({ pick }) => pick([2, 3, 6]),
};

const KEYWORDS: Record<string, Keywords> = {
  string: {
    minLength: count,
    maxLength: count,
    pattern: ({ pick }) => pick(['^a', '^\\d+$', 'b']),
    format: ({ pick }) => pick(['date', 'uuid']),
    enum: ({ some }) => some(['a', 'b', '1', 'true']),
    not: ({ pick }) => pick([{ const: 'a' }, { minLength: 2 }]),
  },
  integer: { ...BOUNDS, format: ({ pick }) => pick(['int32', 'int64']), enum: ({ some }) => some([1, 2, 3]) },
  number: { ...BOUNDS, format: ({ pick }) => pick(['float', 'double']) },
  boolean: { const: ({ pick }) => pick([true, false]) },
  array: {
    items: inner,
    prefixItems: (random, depth) => [inner(random, depth), inner(random, depth)].slice(random.below(2)),
    contains: inner,
    minItems: count,
    maxItems: count,
    uniqueItems: () => true,
  },
  object: {
    required: ({ some }) => some(NAMES),
    additionalProperties: others,
    unevaluatedProperties: () => false,
    patternProperties: (random, depth) => ({ [random.pick(['^x', '^[an]'])]: inner(random, depth) }),
    propertyNames: ({ pick }) => pick([{ pattern: '^[ab]' }, { maxLength: 1 }]),
    minProperties: count,
    maxProperties: count,
    dependentRequired: ({ pick }) => ({ [pick(NAMES)]: [pick(NAMES)] }),
    not: clause,
    allOf: (random) => [
      random.pick([
        { required: ['a'] },
        { properties: { a: { maxLength: 1 } } },
        { if: clause(random), then: clause(random) },
      ]),
    ],
  },
};

function setKeyword(schema: Schema, random: Random, depth: number) {
  const [keyword, create] = random.pick(
    Object.entries(KEYWORDS[[schema.type].flat()[0]] ?? { ...KEYWORDS.string, ...BOUNDS }),
  );
  schema[keyword] = create(random, depth);
}

/** At depth 0 it is a scalar. */
export function createSchema(random: Random, depth: number): Schema {
  const scalars = ['string', 'string', 'integer', 'integer', 'number', 'boolean'];
  const type = random.pick(
    depth > 0
      ? [...scalars, 'array', 'array', 'object', 'object', 'object', 'object', 'oneOf', 'anyOf', 'any']
      : scalars,
  );
  if (type === 'any') return {};
  if (type.endsWith('Of')) return { [type]: [inner(random, depth + 0.5), inner(random, depth + 0.5)] };
  const schema: Schema = { type };
  if (type === 'array') schema.items = inner(random, depth);
  if (type === 'object' && random.below(5) > 0)
    schema.properties = Object.fromEntries(random.some(NAMES).map((name) => [name, inner(random, depth)]));
  for (let left = random.below(3); left > 0; left--) setKeyword(schema, random, depth);
  return schema;
}

export function listSubschemas(schema: Schema): Schema[] {
  const {
    properties = {},
    patternProperties = {},
    items,
    additionalProperties,
    prefixItems,
    contains,
    oneOf,
    anyOf,
  } = schema;
  const children = [
    Object.values(properties),
    Object.values(patternProperties),
    items,
    additionalProperties,
    prefixItems,
    contains,
    oneOf,
    anyOf,
  ].flat();
  return [schema, ...children.filter((child) => typeof child === 'object').flatMap(listSubschemas)];
}

/** A copy of the schema with one edit somewhere in it. New parts are at most `depth` deep. */
export function editSchema(original: Schema, random: Random, depth: number, keepsRoot = false): Schema {
  const copy = structuredClone(original);
  const schema = random.pick(listSubschemas(copy).slice(Number(keepsRoot)));
  const replace = (other: Schema) => {
    Object.keys(schema).forEach((key) => delete schema[key]);
    Object.assign(schema, other);
  };
  const choice = ['oneOf', 'anyOf'].find((keyword) => keyword in schema);
  const edits = [
    () => setKeyword(schema, random, depth),
    () => setKeyword(schema, random, depth),
    () => delete schema[random.pick(Object.keys(schema).filter((key) => key !== 'type'))],
    () => replace(createSchema(random, depth)),
    () => replace({ [random.pick(['oneOf', 'anyOf'])]: [{ ...schema }, createSchema(random, depth)] }),
    () => replace({ type: 'array', items: { ...schema } }),
    ...(schema.type && !schema.enum && !('const' in schema)
      ? [() => (schema.type = [...new Set([schema.type, random.pick(['null', 'string', 'integer'])].flat())])]
      : []),
    ...(schema.properties
      ? [
          () => (schema.properties[NEW_FIELD] = createSchema(random, 0)),
          () => delete schema.properties[random.pick(Object.keys(schema.properties))],
        ]
      : []),
    ...(choice
      ? [
          () => schema[choice].push(createSchema(random, depth)),
          () => replace({ [choice === 'oneOf' ? 'anyOf' : 'oneOf']: schema[choice] }),
        ]
      : []),
  ];
  random.pick(edits)();
  return copy;
}

/** A value that may well fit. An object has only declared members, unless its schema says that it takes more. */
export function createValue(schema: Schema, random: Random): unknown {
  const { pick, below } = random;
  const variants = schema.oneOf ?? schema.anyOf;
  if (variants) return createValue(pick(variants), random);
  if (schema.enum) return pick(schema.enum);
  const type = pick([schema.type].flat());
  if (type === 'array')
    return Array.from({ length: below(4) }, (_, index) =>
      createValue(schema.prefixItems?.[index] ?? schema.items ?? {}, random),
    );
  if (type === 'object') {
    const { properties, patternProperties = {}, additionalProperties, required = [] } = schema;
    const extra = [
      ...Object.values(patternProperties),
      ...(additionalProperties ? [additionalProperties] : []),
    ];
    const members = [
      ...(extra.length > 0
        ? [
            ['x', pick(extra)],
            [NEW_FIELD, pick(extra)],
          ]
        : []
      ).filter(
        ([name]) =>
          additionalProperties || Object.keys(patternProperties).some((it) => new RegExp(it).test(name)),
      ),
      ...Object.entries(properties ?? {}),
    ] as [string, Schema][];
    return Object.fromEntries(
      members
        .filter(([name]) => required.includes(name) || below(3) > 0)
        .map(([name, it]) => [name, createValue(it, random)]),
    );
  }
  const pools: Record<string, unknown[]> = {
    string: TEXTS,
    integer: NUMBERS,
    number: NUMBERS,
    boolean: [true, false],
    null: [null],
  };
  return pick(pools[type] ?? [...SCALARS, null, [], {}]);
}
