import { describe, expect, it } from 'vitest';
import { readPage, startReading, type PageState } from '../../../plugin/model/paging/next-page';
import { createPagingSpec, NAMES, PAGING_STYLES, servePages } from '../../clients/wire/paging-styles';
import { readApi } from '../../support/apis';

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
  ])('in %j is at %s', (fields, path) => {
    expect(findPaging({ cursor: string }, fields)).toMatchObject({
      kind: 'cursor',
      nextPath: path.split('.'),
    });
  });
});

it.each([
  ['a page number with no sign of the end', { page: integer }, {}],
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
