import { describe, expect, test } from 'vitest';
import { formatType } from '../../../plugin/model/type-expression';
import { readApi } from '../../support/apis';
import { specReturning } from '../../support/small-specs';
import { integer, list, map, object, ref, resolve, string } from './print';

const User = object({ name: string });
const reply = (payload: object) => object({ code: integer, msg: string, ...payload });
const page = (payload: object) => object({ total: integer, ...payload });

function show(body: object, schemas: object) {
  const { operations, definitions } = readApi(specReturning(body, { User, ...schemas }));
  return formatType(operations[0]!.responses[0]!.bodies[0]!.type, definitions);
}

describe('a schema with no sibling', () => {
  const showAlone = (key: string, schema: object) =>
    show(ref(key), { Item: User, Entry: User, Source: User, [key]: schema });

  test.each([
    ['ApiResponseUser', 'ApiResponse<User>', reply({ resultData: ref('User') })],
    ['ResultString', 'Result<String>', reply({ data: string })],
    ['ResultVoid', 'Result<Void>', reply({ data: { type: 'object' } })],
    ['PageItem', 'Page<Item>', page({ items: list(ref('Item')) })],
    ['FeedUser', 'Feed<User>', object({ next_cursor: string, items: list(ref('User')) })],
    ['PageDtoUser', 'PageDto<User>', page({ dataList: list(ref('User')) })],
    ['ResultJSONArray', 'Result<JSONArray>', reply({ data: list({}) })],
    ['ResultListString[]', 'Result<List<Array<String>>>', reply({ data: list(list(string)) })],
    ['PairUserItem', 'Pair<User, Item>', object({ first: ref('User'), second: ref('Item') })],
    ['ResponseDtoListUser', 'ResponseDto<List<User>>', reply({ content: list(ref('User')) })],
    ['PageResultListUser', 'PageResult<List<User>>', page({ data: list(ref('User')) })],
    ['Result«User»_1', 'Result<User>', reply({ data: ref('User') })],
  ])('%s is %s', (key, expected, schema) => expect(showAlone(key, schema)).toBe(expected));

  test.each([
    ['BillingItem', object({ nextInvoiceDate: string, entries: list(ref('Item')) })],
    ['LogEntry', page({ entries: list(ref('Entry')) })],
    ['InvoiceEntry', object({ total: { type: 'number' }, items: list(ref('Entry')) })],
    ['ApiUser', object({ scope: string, value: ref('User') })],
    ['PageSource', object({ id: string, content: ref('Source') })],
    ['ApiErrorSource', reply({ data: ref('Source') })],
    ['CartItem', object({ totalPrice: integer, value: ref('Item') })],
    ['DataSource', object({ name: string, values: list(ref('Source')) })],
    ['ResponseObject', reply({ data: { type: 'object' } })],
    ['ResponseUploadUrl', reply({ data: string })],
    ['ResponseUser', reply({ profile: ref('User') })],
  ])('%s stays flat', (key, schema) => expect(showAlone(key, schema)).toBe(key));
});

test('classes named after scalars are no generic in a spec that has none', () => {
  const schemas = { FieldString: object({ value: string }), FieldInteger: object({ value: integer }) };
  expect(resolve(schemas).instances.size).toBe(0);
});

test.each(['ResultUnit', 'Result«Unit»'])('%s is empty only if Unit is', (key) => {
  const readKind = (Unit: object) =>
    resolve({ Unit, [key]: reply({ data: ref('Unit') }) }).instanceAt(key).arguments[0]?.kind;
  expect(readKind(object({ symbol: string }))).toBe('schema');
  expect(readKind({ type: 'object' })).toBe('void');
});

test('two arguments of one type follow the order of the fields', () => {
  const key = 'KeyValue«string,string»';
  const { generic } = resolve({ [key]: object({ key: string, value: string }) }).instanceAt(key);
  expect(generic.parameters.map(({ properties }) => properties)).toEqual([['key'], ['value']]);
});

test.each([
  ['Resp[dict]', 'Resp<dict>', map({})],
  ['Resp[list]', 'Resp<list>', list({})],
  ['Resp[list[dict]]', 'Resp<list<dict>>', list(map({}))],
])('the raw collection in %s gains no arguments', (title, expected, data) => {
  expect(show(ref('A'), { A: { ...reply({ data }), title } })).toBe(expected);
});

test('NestJS fills in a list whose items it could not see, or a $ref by its siblings', () => {
  const schemas = { PageDto: page({ data: list(string) }), Reply: reply({ data: { type: 'object' } }) };
  const filled = { allOf: [ref('PageDto'), object({ data: list(ref('User')) })] };
  expect(show(filled, schemas)).toBe('PageDto<User>');
  expect(show({ ...ref('Reply'), properties: { data: ref('User') } }, schemas)).toBe('Reply<User>');
});

test('a declared String is in the field that varies, and not in the first string', () => {
  const declare = (datatype: string, cargo: object, item?: string) =>
    object(
      { traceId: string, cargo },
      {
        'x-api-wrapper': true,
        'x-api-wrapper-datatype': datatype,
        ...(item && { 'x-data-container': 'Chunk', 'x-data-item': item }),
      },
    );
  const chunk = (item: object) => object({ warnings: list(string), things: list(item) });
  const { instanceAt } = resolve({
    User,
    ChunkUser: chunk(ref('User')),
    ChunkString: chunk(string),
    ReplyString: declare('String', string),
    ReplyChunkUser: declare('ChunkUser', ref('ChunkUser'), 'User'),
    ReplyChunkString: declare('ChunkString', ref('ChunkString'), 'String'),
  });
  expect(instanceAt('ReplyString').generic).toBe(instanceAt('ReplyChunkUser').generic);
  expect(instanceAt('ChunkString').generic).toBe(instanceAt('ChunkUser').generic);
});
