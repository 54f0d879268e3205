import { describe, expect, it } from 'vitest';
import { formatDiagnostic } from '../../../plugin/diagnostics';
import { buildApi } from '../../../plugin/model';
import { getApiSettings, readOptions, type Options } from '../../../plugin/options';
import { readApi } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';
import { fillOptions, readSpec } from '../../support/documents';

const [integer, string, boolean] = ['integer', 'string', 'boolean'].map((type) => ({ type }));
const object = (properties: object) => ({ type: 'object', properties });
const list = (items: object) => ({ type: 'array', items });
const Kite = object({ colour: string });
const envelope = (data: object, code: object = integer) => object({ code, msg: string, data });
const reply = (schema?: object, mediaType = 'application/json') => ({
  get: { responses: { 200: { description: 'OK', content: schema && { [mediaType]: { schema } } } } },
});

function findRule(name: string, schema: object, options?: Options) {
  return readApi(specReturning(ref(name), { Kite, [name]: schema }), options).operations[0].success;
}

function check(spec: object, options?: Options) {
  const { diagnostics } = buildApi(readSpec(spec, options), getApiSettings(fillOptions(options), 'spec'));
  return diagnostics.map(formatDiagnostic).join('\n');
}

describe('an envelope', () => {
  const usual = { code: ['code'], message: ['msg'], payload: ['data'] };
  it.each([
    ['RKite', envelope(ref('Kite')), usual],
    ['ResultKite', envelope(ref('Kite'), string), usual],
    ['KiteVO', envelope(ref('Kite')), usual],
    ['AjaxResult', { ...object({ error: boolean, success: boolean }), additionalProperties: {} }, usual],
    ['R', { type: 'object', additionalProperties: { type: 'object' } }, usual],
    [
      'TableDataInfo',
      object({ total: integer, rows: list({}), code: integer, msg: string }),
      { payload: ['rows'] },
    ],
    ['BaseResponse', object({ code: string, message: string }), { code: ['code'], message: ['message'] }],
    ['Outcome', object({ success: boolean, message: string, result: ref('Kite') }), { flag: ['success'] }],
    ['TokenResponse', object({ errcode: integer, errmsg: string, token: string }), { payload: ['token'] }],
    [
      'Either',
      { oneOf: [object({ success: boolean, data: {} }), object({ success: boolean, error: string })] },
      { flag: ['success'], message: ['error'] },
    ],
    ['ApiResponse', object({ status: integer, message: string, data: {} }), { code: ['status'] }],
    [
      'ApiResult',
      object({ meta: object({ code: integer, message: string }), data: ref('Kite') }),
      { code: ['meta', 'code'], message: ['meta', 'message'] },
    ],
  ])('is found in %s', (name, schema, rule) => {
    expect(findRule(name, schema)).toMatchObject(rule);
    expect(findRule(name, schema)?.members).toBeUndefined();
  });

  it.each([
    ['Country', object({ code: string, name: string })],
    ['CountryResponse', object({ code: string, name: string })],
    ['ErrorCode', object({ code: integer, message: string })],
    ['Barcode', object({ code: string, data: string })],
    ['Notification', object({ code: string, message: string, data: {} })],
    ['SmsLog', object({ code: integer, message: string, result: string, phone: string })],
    ['AlarmResponse', object({ id: integer, code: integer, message: string })],
    ['CheckResult', object({ reachable: boolean, errorCode: integer, errorMessage: string })],
    ['Build', object({ success: boolean, duration: integer })],
    ['HealthResponse', object({ status: string, message: string })],
    ['JobResponse', object({ status: { enum: ['running', 'error'] }, message: string, result: {} })],
  ])('is not found in %s, even where the option names its field', (name, schema) => {
    expect(findRule(name, schema)).toBeUndefined();
    if (name === 'Notification' || !('code' in schema.properties)) return;
    expect(
      findRule(name, schema, { conventions: { success: { field: 'code', values: [1] } } }),
    ).toBeUndefined();
  });
});

describe('in an API with an envelope', () => {
  const spec = {
    paths: {
      '/kite': reply(ref('RKite')),
      '/export': reply(),
      '/file': reply({ type: 'string', format: 'binary' }, 'application/pdf'),
      '/bare': reply(ref('Kite')),
      '/country': reply(object({ code: string, name: string })),
    },
    components: { schemas: { Kite, RKite: envelope(ref('Kite')) } },
  };
  const stated = { success: { field: 'code', values: [1] } };
  const findRules = (changed: object, options?: Options) =>
    readApi({ ...spec, ...changed }, options).operations.map(({ success }) => success);

  it('a reply of another type may still be the envelope, unless it has a code of its own', () => {
    const members = ['code', 'msg', 'data'];
    expect(findRules({}).map((rule) => rule?.members)).toEqual([
      undefined,
      members,
      members,
      members,
      undefined,
    ]);
    expect(findRules({}).at(-1)).toBeUndefined();
  });

  it("the API's option comes before the site's, and both before the extension", () => {
    const extension = { 'x-api-conventions': stated };
    const site = { conventions: { success: { field: 'code', values: ['00000', 0] } } };
    const own = { spec: { conventions: { success: { field: 'code', values: [7] } } } };
    expect(findRules(extension)[0]?.values).toEqual(['1']);
    expect(findRules(extension, site)[1]?.values).toEqual(['00000', '0']);
    expect(findRules(extension, { ...site, apis: own })[0]?.values).toEqual(['7']);
    expect(findRules(extension, { conventions: { success: false } }).filter(Boolean)).toEqual([]);
  });

  it('a made-up example has a code of success', () => {
    const [{ responses }] = readApi(spec, { conventions: stated }).operations;
    expect(responses[0].bodies[0].examples[0].value).toMatchObject({ code: 1 });
  });

  it('a mistake in the extension is a warning, and leaves its other members in force', () => {
    const changed = { ...spec, 'x-api-conventions': { ...stated, dateTime: 'YYYY-MM-DD' } };
    expect(check(changed)).toMatch(
      /warning {2}In x-api-conventions, "dateTime" must be "offset", "local", or/,
    );
    expect(findRules(changed)[0]?.values).toEqual(['1']);
  });

  it('a field that no envelope has is reported', () => {
    const changed = { ...spec, 'x-api-conventions': { success: { field: 'cod', values: [1] } } };
    expect(check(changed)).toContain('names the field "cod", which no envelope');
  });
});

it.each([
  ['返回标记：成功标记=0，失败标记=1', ['0', '200']],
  ['失败:1 成功:0', ['0', '200']],
  ['状态码, 1表示成功, 0表示失败', ['1', '200']],
  ['0 means success; anything else is an error', ['0', '200']],
  ['非0成功', undefined],
  ['The status code', undefined],
])('the description "%s" gives the codes %j', (description, values) => {
  expect(findRule('RKite', envelope(ref('Kite'), { ...integer, description }))?.values).toEqual(values);
});

it("an example's code states nothing, since Apifox writes 0 in each", () => {
  expect(findRule('RKite', envelope(ref('Kite'), { ...integer, example: 0 }))?.values).toBeUndefined();
});

it('the option refuses a success with no values', () => {
  expect(readOptions({ conventions: { success: { field: 'code' } } })).toMatchObject({
    message: expect.stringContaining('"conventions.success.values" is required'),
  });
});

describe('values', () => {
  const moment = (example?: string) => ({ type: 'string', format: 'date-time', example });
  const spring = { tags: ['kite-controller'] };
  const read = (properties: object, operation = {}, options?: Options) =>
    readApi(specReturning(object(properties), {}, operation), options);

  it.each([
    [[undefined], {}, { kind: 'unknown' }],
    [['2024-01-02T03:04:05+08:00'], {}, { kind: 'offset' }],
    [['2024-01-02T03:04:05Z'], spring, { kind: 'unknown' }],
    [['2024-01-02T03:04:05'], spring, { kind: 'local' }],
    [['2024-01-02 03:04:05', undefined], spring, { kind: 'pattern', pattern: 'yyyy-MM-dd HH:mm:ss' }],
    [['2024-01-02 03:04:05', '2024-01-02T03:04:05Z'], {}, { kind: 'unknown' }],
  ])('date-times with the examples %j, in %j, are %j', (examples, operation, style) => {
    expect(read({ ...examples.map(moment) }, operation).conventions.dateTime).toEqual(style);
  });

  it.each([
    ['local', '2025-03-14T09:26:53'],
    ["yyyy/MM/dd'T'HH:mm", '2025/03/14T09:26'],
    ['offset', '2025-03-14T09:26:53Z'],
  ])('a made-up date-time follows the style %s', (dateTime, at) => {
    const [{ responses }] = read({ at: moment() }, {}, { conventions: { dateTime } }).operations;
    expect(responses[0].bodies[0].examples[0].value).toEqual({ at });
  });

  it.each([
    [undefined, ['due']],
    ['local', ['due', 'seen']],
  ])('with the style %s, a request to Spring has the date-times %j', (dateTime, names) => {
    const schema = { ...object({ due: moment(), seen: moment() }), required: ['due'] };
    const requestBody = { content: { 'application/json': { schema } } };
    const [operation] = read({}, { ...spring, requestBody }, { conventions: { dateTime } }).operations;
    expect(Object.keys(operation.requestBody!.bodies[0].examples[0].value!)).toEqual(names);
  });

  it.each([
    ['Spring', { price: { type: 'number' } }, spring, { decimals: true, nulls: true }],
    ['a person', { price: { type: 'number' } }, {}, { decimals: true, nulls: false }],
    ['JavaScript', { id: { type: 'number' } }, {}, { decimals: false }],
  ])('a spec by %s has %4$j', (_, properties, operation, conventions) => {
    expect(read(properties, operation).conventions).toMatchObject(conventions);
  });
});
