/** Ways to page that servers have. Each serves the same seven items, three at a time. */
import type { Recorded, Reply } from '../recorder';

export const NAMES = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gus'];

const ALL = NAMES.map((name, index) => ({ id: `i${index}`, name }));
const slice = (from: number) => ALL.slice(from, from + 3);

const [integer, string, boolean] = ['integer', 'string', 'boolean'].map((type) => ({ type }));
const nullable = { type: ['string', 'null'] };
const items = { type: 'array', items: { $ref: '#/components/schemas/Person' } };
const object = (properties: object) => ({ type: 'object', properties });

export interface PagingStyle {
  name: string;
  /** The query's parameters, by name. */
  query: Record<string, object>;
  schema: object;
  /** `at` reads the query. */
  serve: (at: Record<string, string | undefined>, origin: string) => object;
  /** Gives the `Link` header, which the spec then documents. */
  link?: (at: Record<string, string | undefined>) => string;
  /** How many requests it takes. The default is 3. */
  requests?: number;
}

export const PAGING_STYLES: PagingStyle[] = [
  {
    name: "a bare page and Spring's Slice",
    query: { page: integer },
    schema: object({ content: items, number: integer, last: boolean }),
    serve: ({ page = 0 }) => ({ content: slice(+page * 3), number: +page, last: +page === 2 }),
  },
  {
    name: "Spring's Pageable as one parameter, counted from 1 in requests only",
    query: { pageable: object({ page: { ...integer, minimum: 0 }, size: { ...integer, examples: [3] } }) },
    schema: object({ content: items, number: integer, totalPages: integer }),
    serve: ({ page = 1 }) => ({ content: slice((+page - 1) * 3), number: +page - 1, totalPages: 3 }),
    requests: 4,
  },
  {
    name: 'a page with minimum 0 and default 1',
    query: { page: { ...integer, minimum: 0, default: 1 } },
    schema: object({ items, hasNext: boolean }),
    serve: ({ page = 1 }) => ({ items: slice(Math.max(+page - 1, 0) * 3), hasNext: +page < 3 }),
  },
  {
    name: 'a pageIndex from 1, in an envelope',
    query: { pageIndex: integer },
    schema: object({ code: integer, data: object({ items, pageIndex: integer, totalPages: integer }) }),
    serve: ({ pageIndex = 1 }) => ({
      data: { items: slice(Math.max(+pageIndex - 1, 0) * 3), pageIndex: +pageIndex, totalPages: 3 },
    }),
  },
  {
    name: 'a number of pages, with an empty page on the way',
    query: { page: { ...integer, default: 1 } },
    schema: object({ items, totalPages: integer }),
    serve: ({ page = 1 }) => ({ items: [slice(0), [], slice(3), slice(6)][+page - 1], totalPages: 4 }),
    requests: 4,
  },
  {
    name: 'a clamped page number, with only a total',
    query: { page: integer },
    schema: object({ list: items, total: integer }),
    serve: ({ page = 1 }) => ({ list: slice((Math.min(Math.max(+page, 1), 3) - 1) * 3), total: 7 }),
    requests: 4,
  },
  {
    name: 'a clamped page number, with only the position',
    query: { page: integer },
    schema: object({ items, page: integer }),
    serve: ({ page = 1 }) => ({ items: slice((Math.min(+page, 3) - 1) * 3), page: Math.min(+page, 3) }),
    requests: 4,
  },
  {
    name: 'a startIndex from 1',
    query: { startIndex: integer },
    schema: object({ Resources: items, startIndex: integer, totalResults: integer }),
    serve: ({ startIndex = 1 }) => ({
      Resources: slice(Math.max(+startIndex - 1, 0)),
      startIndex: +startIndex,
      totalResults: 7,
    }),
  },
  {
    name: 'skip and limit on a bare list',
    query: { skip: integer, limit: integer },
    schema: items,
    serve: ({ skip = 0 }) => slice(+skip),
    requests: 4,
  },
  {
    name: 'a cursor that is echoed, with an empty page on the way',
    query: { cursor: { ...string, examples: ['stale'] } },
    schema: object({ items, cursor: nullable, nextCursor: nullable }),
    serve: ({ cursor = '' }) => {
      const [page, nextCursor] = {
        '': [slice(0), 'a+b= /'],
        'a+b= /': [[], 'c'],
        c: [slice(3), 'd'],
        d: [slice(6), null],
      }[cursor]!;
      return { items: page, cursor, nextCursor };
    },
    requests: 4,
  },
  {
    name: "the last item's id as the cursor",
    query: { starting_after: string },
    schema: object({ data: items, has_more: boolean }),
    serve: ({ starting_after: id }) => ({
      data: slice(ALL.findIndex((it) => it.id === id) + 1),
      has_more: id !== 'i5',
    }),
  },
  {
    name: 'a next URL',
    query: { page: integer },
    schema: object({ count: integer, next: { ...nullable, format: 'uri' }, results: items }),
    serve: ({ from = 0 }, origin) => ({
      results: slice(+from),
      next: +from < 6 ? `${origin}/more?from=${+from + 3}` : null,
    }),
  },
  {
    name: 'a next that is a cursor',
    query: { cursor: string },
    schema: object({ next: nullable, results: items }),
    serve: ({ cursor = '/0' }) => ({ results: slice(+cursor[1]), next: { '/0': '/3', '/3': '/6' }[cursor] }),
  },
  {
    name: 'a Link header',
    query: { page: integer },
    schema: items,
    serve: ({ p = 0 }) => slice(+p * 3),
    link: ({ p = 0 }) =>
      `<?p=0&a=1,2>; rel="prev"${+p < 2 ? `, <?p=${+p + 1}>; title="x"; rel="next"` : ''}, <?p=2>; rel=last`,
  },
  {
    name: 'HAL',
    query: { size: integer },
    schema: object({
      _embedded: { type: 'object', additionalProperties: items },
      _links: { type: 'object', additionalProperties: object({ href: string }) },
    }),
    serve: ({ from = 0 }) => ({
      _embedded: { people: slice(+from) },
      _links: +from < 6 ? { next: { href: `/more?from=${+from + 3}` } } : {},
    }),
  },
];

/** A spec with an operation `list<index>` for each style. */
export function createPagingSpec(styles: Pick<PagingStyle, 'query' | 'schema' | 'link'>[]) {
  const paths = styles.map(({ query, schema, link }, index) => {
    const parameters = Object.entries(query).map(([name, it]) => ({
      name,
      in: 'query',
      required: name === 'pageable',
      schema: it,
    }));
    const success = {
      description: '',
      headers: link ? { Link: { schema: string } } : {},
      content: { 'application/json': { schema } },
    };
    return [
      `/list${index}`,
      { get: { operationId: `list${index}`, parameters, responses: { 200: success } } },
    ];
  });
  return {
    openapi: '3.1.0',
    info: { title: 'Paging', version: '1' },
    security: [{ header: [], query: [] }],
    paths: Object.fromEntries(paths),
    components: {
      schemas: { Person: object({ id: string, name: string }) },
      securitySchemes: {
        header: { type: 'apiKey', in: 'header', name: 'X-Key' },
        query: { type: 'apiKey', in: 'query', name: 'key' },
      },
    },
  };
}

export const PAGING_SPEC = createPagingSpec(PAGING_STYLES);

/** It wants the keys `one` and `two` with each request. */
export function servePages({ serve, link }: PagingStyle) {
  return ({ rawUrl, headers }: Pick<Recorded, 'rawUrl' | 'headers'>): Reply & { body?: string } => {
    const origin = `http://${headers.host}`;
    const query = new URL(rawUrl, origin).searchParams;
    const at = Object.fromEntries(query);
    if (headers['x-key'] !== 'one' || at.key !== 'two') return { status: 401 };
    if (query.size !== Object.keys(at).length) return { status: 400, body: 'A parameter is repeated.' };
    return {
      status: 200,
      type: 'application/json',
      headers: link && { link: link(at) },
      body: JSON.stringify(serve(at, origin)),
    };
  };
}
