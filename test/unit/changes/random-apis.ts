/** Random APIs, and the many ways to write one as a spec. */
import fc from 'fast-check';

const TYPES = 5;

export type Value =
  { scalar: string } | { values: string[] } | { type: number } | { item: Value } | { variants: number[] };
export interface Member {
  name: string;
  required: boolean;
  nullable: boolean;
  value: Value;
}
export interface RandomApi {
  types: Member[][];
  operations: { request: number; response: number }[];
}

const index = fc.nat(TYPES - 1);
const single = fc.oneof(
  fc.record({ scalar: fc.constantFrom('string', 'integer', 'boolean') }),
  fc.constant({ values: ['A', 'B', 'C'] }),
  fc.record({ type: index }),
  fc.record({ type: index }),
  fc.record({ variants: fc.uniqueArray(index, { minLength: 2, maxLength: 3 }) }),
);
const member = fc.record({
  name: fc.constantFrom('id', 'name', 'data', 'items', 'status', 'owner'),
  required: fc.boolean(),
  nullable: fc.constant(false),
  value: fc.oneof(single, fc.record({ item: single })),
});

export const arbitraryApi: fc.Arbitrary<RandomApi> = fc.record({
  types: fc.array(fc.uniqueArray(member, { minLength: 1, maxLength: 4, selector: ({ name }) => name }), {
    minLength: TYPES,
    maxLength: TYPES,
  }),
  operations: fc.array(fc.record({ request: index, response: index }), { minLength: 1, maxLength: 3 }),
});

export const arbitraryStyle = fc.record({
  prefix: fc.constantFrom('Model', 'Dto'),
  variable: fc.constantFrom('id', 'key'),
  inlined: fc.uniqueArray(index, { maxLength: 3 }),
  reversed: fc.boolean(),
  allOf: fc.boolean(),
  version: fc.constantFrom('2.0', '3.0.3', '3.1.0'),
  declared: fc.boolean(),
});

type Style = typeof arbitraryStyle extends fc.Arbitrary<infer It> ? It : never;

export function listReachable({ types }: RandomApi, start: number) {
  const listTypes = (value: Value): number[] =>
    'item' in value
      ? listTypes(value.item)
      : 'type' in value
        ? [value.type]
        : 'variants' in value
          ? value.variants
          : [];
  const reached = new Set([start]);
  for (const type of reached)
    types[type].flatMap(({ value }) => listTypes(value)).forEach((it) => reached.add(it));
  return reached;
}

export function writeSpec(api: RandomApi, style: Style) {
  // Swagger 2.0 has no oneOf.
  const version =
    style.version === '2.0' && JSON.stringify(api).includes('variants') ? '3.0.3' : style.version;
  const order = <Item>(items: Item[]) => (style.reversed ? items.toReversed() : items);
  const name = (type: number) => `${style.prefix}${'ABCDE'[type]}`;
  const ref = (key: string) => ({
    $ref: `${version === '2.0' ? '#/definitions' : '#/components/schemas'}/${key}`,
  });
  const schemas: Record<string, object> = {
    Meta: { type: 'object', properties: { serverTime: { type: 'string' } } },
  };

  const use = (type: number, inside: number[]): object =>
    style.inlined.includes(type) && !inside.includes(type) ? writeType(type, inside) : ref(name(type));
  const writeValue = (value: Value, inside: number[]): object => {
    if ('item' in value) return { type: 'array', items: writeValue(value.item, inside) };
    if ('variants' in value) return { oneOf: order(value.variants).map((type) => use(type, inside)) };
    if ('values' in value) return { type: 'string', enum: order(value.values) };
    return 'type' in value ? use(value.type, inside) : { type: value.scalar };
  };
  const allowNull = (schema: object) =>
    version === '3.1.0'
      ? { anyOf: [schema, { type: 'null' }] }
      : { allOf: [schema], [version === '2.0' ? 'x-nullable' : 'nullable']: true };
  const writeMembers = (members: Member[], inside: number[]) => ({
    type: 'object',
    properties: Object.fromEntries(
      order(members).map((it) => [
        it.name,
        it.nullable ? allowNull(writeValue(it.value, inside)) : writeValue(it.value, inside),
      ]),
    ),
    required: members.filter(({ required }) => required).map((it) => it.name),
  });
  function writeType(type: number, above: number[]): object {
    const tag = { name: 'kind', required: true, nullable: false, value: { values: [`kind${type}`] } };
    const [first, ...rest] = [...api.types[type], tag];
    const inside = [...above, type];
    if (!style.allOf) return writeMembers([first, ...rest], inside);
    if (above.length === 0) schemas[`${name(type)}Base`] = writeMembers([first], inside);
    return { allOf: [ref(`${name(type)}Base`), writeMembers(rest, inside)] };
  }
  for (const type of order([...api.types.keys()])) schemas[name(type)] = writeType(type, []);

  const paths = api.operations.map(({ request, response }, position) => {
    const wrapper = `ServiceResponse${name(response)}`;
    schemas[wrapper] = {
      type: 'object',
      properties: { data: ref(name(response)), meta: ref('Meta') },
      ...(style.declared && { 'x-api-wrapper': true, 'x-api-wrapper-datatype': name(response) }),
    };
    const variable = { name: style.variable, in: 'path', required: true };
    const [body, reply] = [use(request, []), ref(wrapper)];
    const post =
      version === '2.0'
        ? {
            parameters: [
              { ...variable, type: 'string' },
              { name: 'body', in: 'body', required: true, schema: body },
            ],
            responses: { 200: { description: 'OK', schema: reply } },
          }
        : {
            parameters: [{ ...variable, schema: { type: 'string' } }],
            requestBody: { required: true, content: { 'application/json': { schema: body } } },
            responses: { 200: { description: 'OK', content: { 'application/json': { schema: reply } } } },
          };
    return [`/things${position}/{${style.variable}}`, { post }];
  });
  const common = { info: { title: 'Random', version: '1' }, paths: Object.fromEntries(order(paths)) };
  return version === '2.0'
    ? { swagger: '2.0', ...common, definitions: schemas }
    : { openapi: version, ...common, components: { schemas } };
}
