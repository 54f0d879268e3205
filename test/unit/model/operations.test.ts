import { describe, expect, test } from 'vitest';
import { formatType } from '../../../plugin/model/type-expression';
import type { OperationPage } from '../../../plugin/publish/page-data';
import { loadApi, publishSpec, readApi } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';

const info = { title: 'Test', version: '1' };
const integer = { type: 'integer' };
const readPaths = (paths, more = {}) => readApi({ info, paths, ...more });

test.each([
  [{ summary: 'List all books', operationId: 'list' }, 'List all books'],
  [{ operationId: 'getCustomers' }, 'Get customers'],
  [{ operationId: 'findByISBN_1' }, 'Find by ISBN'],
  [{ summary: 'getBook', operationId: 'getBookUsingGET' }, 'Get book'],
  [{ operationId: 'BookController_findOne' }, 'Find one'],
  [{}, 'Get book by ID'],
])('%j is titled %s', (get, title) => {
  expect(readPaths({ '/api/v1/books/{id}': { get } }).operations[0].title).toBe(title);
});

describe('slugs', () => {
  const entries = Object.entries({
    '/a': { get: { operationId: 'grants' } },
    '/b': { get: { operationId: 'Grants' } },
    '/c': { get: { operationId: 'types' } },
    '/d/{id}': { get: {} },
  });
  const listSlugs = (paths) =>
    Object.fromEntries(readPaths(Object.fromEntries(paths)).operations.map((it) => [it.path, it.slug]));

  test("never collide with each other or with the API's own pages", () => {
    expect(listSlugs(entries)).toEqual({
      '/a': 'grants-get-a',
      '/b': 'grants-get-b',
      '/c': 'types-get-c',
      '/d/{id}': 'get-d-id',
    });
  });

  test('do not depend on the order of the spec', () => {
    expect(listSlugs(entries.toReversed())).toEqual(listSlugs(entries));
  });
});

test('tags nest by parent and by group, and generated names read as titles', () => {
  const tagged = (tag) => ({ get: { tags: [tag] } });
  const { tags } = readPaths(
    { '/a': tagged('customer-controller'), '/b': tagged('Refunds'), '/c': tagged('Other') },
    {
      openapi: '3.2.0',
      tags: [{ name: 'Refunds', parent: 'Payments' }, { name: 'Payments' }, { name: 'Unused' }],
      'x-tagGroups': [{ name: 'Shop', tags: ['customer-controller', 'Payments'] }],
    },
  );
  const outline = (list) =>
    list.map(({ title, children }) => (children.length ? { [title]: outline(children) } : title));
  expect(outline(tags)).toEqual([{ Shop: ['Customer', { Payments: ['Refunds'] }] }, 'Other']);
});

describe('problems', () => {
  const problems = [
    { status: 404, errorCode: 'NOT_FOUND', when: 'pathParameter' as const },
    { status: 500, errorCode: 'INTERNAL_ERROR', title: 'Something broke' },
  ];

  test('standard problems are off until set', async () => {
    const { operations } = await loadApi('test/fixtures/cases/stale-metadata.yaml');
    expect(operations[0].responses.map(({ status }) => status)).toEqual(['200']);
  });

  test('standard problems are added where they apply, marked as convention', async () => {
    const { operations, definitions } = await loadApi('test/fixtures/cases/stale-metadata.yaml', {
      problems,
    });
    const [, error, ...rest] = operations[0].responses;
    expect(rest).toEqual([]);
    expect(error).toMatchObject({ status: '500', convention: true, problems: [{ code: 'INTERNAL_ERROR' }] });
    expect(formatType(error.bodies[0].type, definitions)).toBe('ProblemDetail');
    expect(error.bodies[0].examples[0].value).toMatchObject({
      status: 500,
      title: 'Something broke',
      errorCode: 'INTERNAL_ERROR',
    });
  });

  test('codes come from named examples', async () => {
    const { operations } = await loadApi('test/fixtures/cases/one-status-many-bodies.yaml');
    expect(operations[0].responses.map(({ status }) => status)).toEqual(['200', '409', '4XX', 'default']);
    expect(operations[0].responses[1].problems).toEqual([
      { code: 'INSUFFICIENT_FUNDS', type: 'urn:problem:funds', meaning: 'Balance too low' },
      { code: 'ACCOUNT_FROZEN', type: 'urn:problem:frozen', meaning: 'Account frozen' },
    ]);
  });

  const readErrors = (Failure, example?) => {
    const error = (example?) => ({
      description: '',
      content: { 'application/json': { schema: ref('Failure'), example } },
    });
    return readApi(specReturning({}, { Failure }, { responses: { 400: error(), 404: error(example) } }))
      .operations[0].responses;
  };

  test("an example fits its own status, whatever the shared schema's examples say", () => {
    const Failure = {
      properties: { status: { ...integer, example: 400 }, title: { type: 'string', example: 'Bad Request' } },
    };
    expect(readErrors(Failure)[1].bodies[0].examples[0].value).toEqual({ status: 404, title: 'Not Found' });
  });

  test('validation errors are in the example of a 400 and not of a 404', () => {
    const Failure = { properties: { violations: { type: 'array', items: { type: 'object' } } } };
    const error = { content: { 'application/json': { schema: ref('Failure') } } };
    const parameters = [{ name: 'size', in: 'query', schema: integer }];
    const { responses } = readApi(
      specReturning({}, { Failure }, { parameters, responses: { 400: error, 404: error } }),
    ).operations[0];
    expect(responses.map(({ bodies }) => Object.keys(bodies[0].examples[0].value))).toEqual([
      ['violations'],
      [],
    ]);
  });

  test('a code that an example ties to one status is not listed under the others', () => {
    const responses = readErrors({ properties: { code: { enum: ['GONE', 'E2'] } } }, { code: 'GONE' });
    expect(responses.map(({ problems }) => problems.map(({ code }) => code))).toEqual([
      ['E2'],
      ['GONE', 'E2'],
    ]);
    expect(responses[0].bodies[0].examples[0].value).toEqual({ code: 'E2' });
  });

  const readCodes = (Failure, statuses: string[]) => {
    const error = { content: { 'application/json': { schema: ref('Failure') } } };
    const responses = Object.fromEntries(statuses.map((status) => [status, error]));
    return readApi(specReturning({}, { Failure }, { responses: { 200: {}, ...responses } }))
      .operations[0].responses.slice(1)
      .map(({ problems, bodies }) => [problems.map(({ code }) => code).join(), bodies[0].examples[0].value]);
  };
  const code = { enum: ['created', 'name_invalid', 'bad_request', 'NotFound', 'internal_server_error'] };

  test('one enum of all codes is divided among the statuses', () => {
    expect(readCodes({ properties: { code } }, ['400', '404', '415', 'default'])).toEqual([
      ['name_invalid,bad_request', { code: 'name_invalid' }],
      ['NotFound', { code: 'NotFound' }],
      ['', {}],
      ['name_invalid,bad_request,NotFound,internal_server_error', { code: 'internal_server_error' }],
    ]);
  });

  test('a required code that fits no status is one of the same class', () => {
    expect(readCodes({ required: ['code'], properties: { code } }, ['502'])[0][1]).toEqual({
      code: 'internal_server_error',
    });
  });

  test('a code stays listed where its words suggest a status that the operation lacks', () => {
    const properties = { code: { enum: ['USER_NOT_FOUND', 'E7'] }, state: { enum: ['OK', 'FAILED'] } };
    expect(readCodes({ properties }, ['400'])).toEqual([
      ['E7,USER_NOT_FOUND', { code: 'E7', state: 'FAILED' }],
    ]);
  });

  test("an error type's own example is of an error", () => {
    const ErrorItem = { properties: { code, message: { type: 'string' }, status: integer } };
    const [response] = readApi(specReturning(ref('ErrorItem'), { ErrorItem })).operations[0].responses;
    expect(response.bodies[0].examples[0].value).toEqual({
      code: 'name_invalid',
      message: 'The request has a value that is not valid.',
      status: 400,
    });
  });
});

test("an operation's header replaces the path's in any letter case, and a query parameter does not", () => {
  const list = (...names: string[]) => [
    { name: names[0], in: 'header' },
    { name: names[1], in: 'query' },
  ];
  const { operations } = readPaths({
    '/a': { parameters: list('X-Trace', 'q'), get: { parameters: list('x-trace', 'Q') } },
  });
  expect(operations[0].parameters.map(({ name }) => name)).toEqual(['x-trace', 'q', 'Q']);
});

test('a repeated security requirement counts once', () => {
  const security = [{ a: ['x', 'y'], b: [] }, { b: [], a: ['y', 'x'] }, { a: ['x'] }];
  expect(readPaths({ '/a': { get: { security } } }).operations[0].security).toHaveLength(2);
});

test('example: null is an example wherever null is valid', () => {
  const text = { type: 'string', example: null };
  const properties = {
    endedAt: { ...text, nullable: true },
    note: { anyOf: [{ type: 'string' }, { type: 'null' }], example: null },
    city: text,
  };
  const body = (schema: object, more = {}) => ({ content: { 'application/json': { schema, ...more } } });
  const responses = {
    200: body({ properties }),
    201: body({ type: ['object', 'null'] }, { example: null }),
    202: body({ properties: { city: text } }, { example: null }),
  };
  const parameters = [{ name: 'after', in: 'query', schema: properties.endedAt, example: null }];
  const [operation] = readPaths({ '/a': { get: { parameters, responses } } }).operations;
  expect(operation.responses.map(({ bodies }) => bodies[0].examples[0].value)).toEqual([
    { endedAt: null, note: null, city: 'Lisbon' },
    null,
    { city: 'Lisbon' },
  ]);
  expect(operation.parameters[0]).toMatchObject({ sent: false, examples: [{ value: null }] });
});

test("a list parameter's default shows as it is sent", () => {
  const schema = { type: 'array', items: { type: 'string' }, default: ['id', 'name'] };
  const parameters = [
    { name: 'fields', in: 'query', explode: false, schema },
    { name: 'sort', in: 'query', schema },
    { name: 'tags', in: 'query', schema: { ...schema, default: [] } },
  ];
  const page = publishSpec(specReturning({}, {}, { parameters })).getPage<OperationPage>('read');
  expect(page.parameters[0].fields.map((field) => field.default)).toEqual([
    'fields=id,name',
    'sort=id&sort=name',
    '[]',
  ]);
});

test('wrap leaves files and empty bodies alone, and wraps the example too', () => {
  const responses = {
    200: { content: { 'application/json': { schema: ref('User'), example: { name: 'Kim' } } } },
    201: { content: { 'application/pdf': { schema: { type: 'string', format: 'binary' } } } },
    204: {},
  };
  const spec = specReturning({}, { User: { properties: { name: { type: 'string' } } } }, { responses });
  const { operations, definitions } = readApi(spec, {
    wrap: { envelope: 'Result', fields: { code: 'integer' } },
  });
  const bodies = operations[0].responses.flatMap((response) => response.bodies);
  expect(bodies.map(({ type }) => formatType(type, definitions))).toEqual(['Result<User>', 'binary']);
  expect(bodies[0].examples[0].value).toMatchObject({ data: { name: 'Kim' } });
});
