import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { readPage, startReading, type PageState } from '../../../plugin/model/paging/next-page';
import { createPagingSpec, NAMES, PAGING_STYLES, servePages } from '../../clients/wire/paging-styles';
import type { Paging } from '../../../plugin/model/api';
import { loadApi, readApi } from '../../support/apis';
import { specReturning } from '../../support/small-specs';
import { CASES, readCases } from '../../support/case-headers';

const [integer, string, boolean] = ['integer', 'string', 'boolean'].map((type) => ({ type }));
const items = { type: 'array', items: string };

function findPaging(query: Record<string, object>, properties: object) {
  return readApi(createPagingSpec([{ query, schema: { properties: { items, ...properties } } }]))
    .operations[0].paging;
}

it.each(PAGING_STYLES)('the reference reader gives every item once, with $name', (style) => {
  const paging = readApi(createPagingSpec([style])).operations[0].paging!;
  const names = [];
  let state: PageState | undefined = startReading(
    paging,
    'first' in paging ? paging.first?.toString() : undefined,
  );
  while (state) {
    const url = new URL(state.link ?? 'http://host/list');
    url.searchParams.set('key', 'two');
    if (state.position) url.searchParams.set(paging.parameter!, state.position);
    const { body, headers } = servePages(style)({
      rawUrl: url.href,
      headers: { host: 'host', 'x-key': 'one' },
    });
    const step = readPage(paging, state, {
      url: url.href,
      linkHeader: headers?.link,
      body: JSON.parse(body!),
    });
    expect(step.fault).toBeFalsy();
    names.push(...step.items.map((item) => (item as { name: string }).name));
    state = step.next;
  }
  expect(names).toEqual(NAMES);
});

describe('the first page', () => {
  it.each([
    [{ default: 0 }, 0],
    [{ minimum: 0, default: 1 }, 1],
    [{ minimum: 1 }, 1],
    [{ minimum: 0 }, undefined],
    [{}, undefined],
  ])('of a parameter with %j is %s', (keywords, first) => {
    const paging = findPaging({ page: { ...integer, ...keywords } }, { totalElements: integer });
    expect(paging?.kind === 'page' && paging.first).toBe(first);
  });
});

it('finds a list that the spec leaves untyped', () => {
  expect(findPaging({ page: integer }, { items: {}, total: integer })).toMatchObject({
    itemsPath: ['items'],
  });
});

describe('a cursor', () => {
  it.each([
    [{ meta: { properties: { next_cursor: string } } }, 'meta.next_cursor'],
    [{ paging: { properties: { next: { properties: { after: string } } } } }, 'paging.next.after'],
    [{ cursor: string, meta: { properties: { nextCursor: string } } }, 'meta.nextCursor'],
    [{ cursor: string }, 'cursor'],
    [{ pagination: { properties: { next_offset: string } } }, 'pagination.next_offset'],
  ])('in %j is at %s', (fields, path) => {
    expect(findPaging({ cursor: string }, fields)).toMatchObject({
      kind: 'cursor',
      nextPath: path.split('.'),
    });
  });
});

it('a page number with a size ends at an empty page, unless the reply is an entity', () => {
  const query = { page: integer, per_page: integer };
  expect(findPaging(query, {})).toMatchObject({ kind: 'page', end: { kind: 'empty' } });
  const schema = { properties: { id: string, tags: items } };
  expect(readApi(createPagingSpec([{ query, schema }])).operations[0].paging).toBeUndefined();
});

it('an amount is not taken for the number of items', () => {
  const sums = { properties: { total: integer } };
  expect(findPaging({ page: integer }, { total: integer, totalCount: integer })?.totalPath).toEqual([
    'totalCount',
  ]);
  expect(findPaging({ page: integer }, { sums, hasNext: boolean })?.totalPath).toBeUndefined();
});

it('a count, which may be that of one page, ends no walk', () => {
  expect(findPaging({ page: integer }, { count: integer })).toMatchObject({
    end: { kind: 'empty' },
    totalPath: ['count'],
  });
});

it.each([
  ['a page number with no sign of the end', { page: integer }, {}],
  ['a time', { from: { ...integer, default: 0 } }, { total: integer }],
  ['a start that may be 0 or 1', { startIndex: integer }, { total: integer }],
  [
    'a cursor that is only echoed',
    { cursor: string },
    { cursor: { ...string, description: 'The current cursor.' } },
  ],
  ['a flag with no way to ask for more', {}, { hasMore: boolean }],
])('%s is not paged', (_, query, fields) => {
  expect(findPaging(query, fields)).toBeUndefined();
});

const promises = ['paging', 'quirks'].flatMap((folder) =>
  readCases(path.join(CASES, folder)).flatMap(({ listPromises }) => listPromises('pages')),
);

it.each(promises)('$name: $subject pages by $strings.0', async ({ file, subject, strings: [expected] }) => {
  const { operations } = await loadApi(file);
  const { paging, parameters } = operations.find((it) => `${it.method} ${it.path}` === subject)!;
  const [parameter, first] = expected.split(' from ');
  expect(paging).toMatchObject({ parameter, ...(first && { first: Number(first) }) });
  if (first)
    expect(parameters.find(({ name }) => name === parameter)).toMatchObject({ sent: true, example: +first });
});

const object = (properties: object) => ({ type: 'object', properties });

function readSearch(request: object, page: object, operation: object = {}, example?: object) {
  const requestBody = { content: { 'application/json': { schema: request, example } } };
  const { get } = specReturning(page, {}, { requestBody, ...operation }).paths['/things'];
  const [{ paging, requestBody: read }] = readApi({ paths: { '/things': { post: get } } }).operations;
  return { paging, example: read!.bodies[0].examples[0].value };
}

describe('a position in the body', () => {
  const pageHelper = object({ list: items, pageNum: integer, total: integer });
  const query = object({ name: string, orderBy: string, pageNum: integer, pageSize: integer });

  it('starts at the first page, with no made-up filter or order', () => {
    expect(readSearch(query, pageHelper)).toMatchObject({
      paging: { parameter: 'pageNum', bodyPath: [], first: 1 },
    });
    expect(readSearch(query, pageHelper).example).toEqual({ pageNum: 1, pageSize: 20 });
  });

  it("keeps the rest of the spec's example", () => {
    expect(readSearch(query, pageHelper, {}, { name: 'a', pageNum: 3 }).example).toEqual({
      name: 'a',
      pageNum: 1,
    });
  });

  it('may be in an inner object', () => {
    const page = object({ records: items, current: integer, size: integer, orders: items, total: integer });
    expect(readSearch(object({ page }), page)).toMatchObject({
      paging: { parameter: 'current', bodyPath: ['page'] },
    });
    expect(readSearch(object({ page }), page).example).toEqual({ page: { current: 1, size: 20 } });
  });

  it('may be a cursor, which the first request leaves out', () => {
    const { paging, example } = readSearch(
      object({ start_cursor: string }),
      object({ items, next_cursor: string }),
    );
    expect([paging, example]).toEqual([expect.objectContaining({ kind: 'cursor', bodyPath: [] }), {}]);
  });
});

it.each([
  [object({ page: integer, size: integer, sort: items }), { size: 20 }],
  [
    object({ records: items, total: integer, size: integer, current: integer, orders: items }),
    { size: 20, current: 1 },
  ],
])('a paging object in the query gets no made-up order', (schema, example) => {
  const parameters = [{ name: 'p', in: 'query', required: true, schema }];
  const [operation] = readApi(
    specReturning(object({ items, total: integer }), {}, { parameters }),
  ).operations;
  expect(operation.parameters[0].example).toEqual(example);
});

it.each([
  ['Zero-based page index', 0],
  ['Pages start at 1', 1],
  ['页码，从1开始', 1],
  ['At most 10 pages', undefined],
])('the description "%s" gives the first page %s', (description, first) => {
  const paging = findPaging({ page: { ...integer, description } }, { total: integer });
  expect(paging?.kind === 'page' && paging.first).toBe(first);
});

it('the conventions name what is unusual', () => {
  const parameters = [{ name: 'p', in: 'query', schema: integer }];
  const spec = specReturning(object({ a: items, b: items, n: integer }), {}, { parameters });
  const conventions = { paging: { first: 1, parameter: 'p', items: 'b', total: 'n' } } as const;
  expect(readApi(spec, { conventions }).operations[0].paging).toMatchObject({
    first: 1,
    itemsPath: ['b'],
    end: { kind: 'total', path: ['n'] },
  });
});

describe('an extension', () => {
  const page = object({ a: items, b: items, more: string, n: integer });
  const request = object({ at: string, slice: object({ leaf: { ...integer, default: 1 } }) });
  const speakeasy = (type: string, input: object, outputs: object) => ({
    'x-speakeasy-pagination': { type, inputs: [{ in: 'requestBody', ...input }], outputs },
  });

  it.each([
    [
      speakeasy('cursor', { name: 'at', type: 'cursor' }, { results: '$.b', nextCursor: '$.b[-1].id' }),
      { kind: 'cursor', parameter: 'at', itemsPath: ['b'], nextPath: ['b', '-1', 'id'] },
    ],
    [speakeasy('url', {}, { results: '$.a[*]', nextUrl: '$.more' }), { kind: 'link', nextPath: ['more'] }],
    [
      speakeasy('offsetLimit', { name: 'leaf', type: 'page' }, { results: '$.a', numPages: '$.n' }),
      { kind: 'page', bodyPath: ['slice'], first: 1, end: { kind: 'totalPages', path: ['n'] } },
    ],
    [
      {
        'x-fern-pagination': { results: '$response.b', cursor: '$request.at', next_cursor: '$response.more' },
      },
      { kind: 'cursor', parameter: 'at', nextPath: ['more'] },
    ],
    [{ 'x-ms-pageable': { nextLinkName: 'more', itemName: 'b' } }, { kind: 'link', itemsPath: ['b'] }],
  ])('%j is followed', (extension, paging) => {
    expect(readSearch(request, page, extension).paging).toMatchObject(paging);
  });

  it('that declares one page is not paged, whatever the names', () => {
    const spec = specReturning(
      object({ value: items, nextLink: string }),
      {},
      { 'x-ms-pageable': { nextLinkName: null } },
    );
    expect(readApi(spec).operations[0].paging).toBeUndefined();
  });
});

describe('the second page', () => {
  const paging: Paging = {
    kind: 'page',
    parameter: 'page',
    first: 1,
    pagePath: ['data'],
    itemsPath: ['data', 'list'],
    end: { kind: 'totalPages', path: ['data', 'pages'] },
    totalPath: ['data', 'total'],
  };

  it.each([
    [null, 'noPage'],
    [{ list: 'none' }, 'noList'],
    [{ list: [], pages: 3, total: 5 }, 'stuck'],
    [{ list: null, pages: 2, total: '3' }, 'stuck'],
    [{ list: [1, 2], pages: 3, total: 5 }, 'stuck'],
    [{ list: null, pages: 1, total: 2 }, undefined],
    [{ list: [3], pages: 2, total: 3 }, undefined],
  ])('%j ends the walk with the fault %s', (data, fault) => {
    const url = 'http://host/';
    const first = readPage(paging, startReading(paging, '1'), {
      url,
      body: { data: { list: [1, 2], pages: 3 } },
    });
    const step = readPage(paging, first.next!, { url, body: { data } });
    expect([step.fault, step.next]).toEqual([fault, undefined]);
  });
});
