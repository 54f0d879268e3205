import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Options } from '../../../plugin/options';
import { publishLlmsText } from '../../../plugin/publish/markdown/llms';
import type { OperationPage } from '../../../plugin/publish/page-data';
import { publishPortal } from '../../../plugin/publish/portal';
import { publishSpec } from '../../support/apis';
import { specReturning } from '../../support/small-specs';

const CUSTOMERS = readFileSync('test/fixtures/paged-customers.yaml', 'utf8');
const ORIGIN = 'https://docs.example.com';

function makeSpec(...operationIds: string[]) {
  const paths = operationIds.map((operationId) => [`/${operationId}`, { get: { operationId } }]);
  return { info: { title: 'Pots', version: '1' }, paths: Object.fromEntries(paths) };
}

function publishAll(source: object | string, options: Options = {}) {
  const api = publishSpec(source, { languages: [], ...options });
  const portal = publishPortal(api.context.site, [api.context], []);
  const siteConfig = { title: 'Site', url: ORIGIN, staticDirectories: [] };
  const files = [api, portal, publishLlmsText({ siteDir: '.', siteConfig }, [api.context])].flatMap(
    (it) => it.files,
  );
  return {
    ...api,
    paths: [...api.routes, ...portal.groups.flatMap(({ routes }) => routes)].map(({ path }) => path),
    read: (path: string) => files.find((file) => `/${file.path}` === path)?.print() as string,
  };
}

describe('guides', () => {
  test('false removes the guides and every link to them', () => {
    const { paths, navigation, getPage, read } = publishAll(CUSTOMERS, { guides: false });
    const written = [
      paths,
      navigation,
      getPage('get-customers'),
      read('/llms.txt'),
      read('/api/spec/use.md'),
    ];
    expect(JSON.stringify(written)).not.toContain('/guides');
  });

  test("with false for the site, an API's own links are all that it has", () => {
    const options = { guides: false, apis: { spec: { guides: { errors: '/docs/errors' } } } } as const;
    const page = publishAll(CUSTOMERS, options).getPage<OperationPage>('get-customers');
    expect(page.guides).toEqual({ errors: '/docs/errors' });
  });
});

test("an operation's page data has the extensions that the option names, and no others", () => {
  const spec = specReturning({}, {}, { 'x-limit': { perMinute: 60 }, 'x-owner': 'ada' });
  const read = (options: Options) => publishSpec(spec, options).getPage<OperationPage>('read').extensions;
  expect(read({ extensions: ['x-limit', 'x-other'] })).toEqual({ 'x-limit': { perMinute: 60 } });
  expect(read({})).toBeUndefined();
});

describe('rootApi', () => {
  test("its pages have no id in their routes, and take none of the portal's", () => {
    const { paths, read } = publishAll(makeSpec('listPots', 'problems'), { rootApi: 'spec', guides: false });
    expect(paths).toEqual(['/api', '/api/list-pots', '/api/problems-get', '/api/use', '/api/problems']);
    expect(read('/api.md')).toContain('[List pots](/api/list-pots.md)');
  });

  test("at the site's root, the overview's twin is index.md", () => {
    const { read } = publishAll(makeSpec('listPots'), { rootApi: 'spec', routeBasePath: '' });
    expect(read('/index.md')).toContain('# Pots');
    expect(read('/llms.txt')).toContain(`${ORIGIN}/index.md`);
  });
});

test('with slugs: openapi-docs, operations keep the routes of docusaurus-plugin-openapi-docs', () => {
  const spec = makeSpec('create', 'create_6', 'getV2Orders', 'use');
  const { paths, read } = publishAll(spec, { slugs: 'openapi-docs' });
  expect(paths.slice(1, 4)).toEqual(['/api/spec/create', '/api/spec/create-6', '/api/spec/get-v-2-orders']);
  expect(new Set(paths).size).toBe(paths.length);
  expect(read('/api/spec/create-6.md')).toContain('`GET /create_6`');
});

describe('an agent', () => {
  const integer = { type: 'integer' };
  const items = { type: 'array', items: { type: 'object' } };
  const query = (name: string, schema: object) => ({ parameters: [{ name, in: 'query', schema }] });

  test.each([
    [
      { properties: { content: items, page: integer, hasNext: { type: 'boolean' } } },
      query('page', { ...integer, default: 0 }),
      "`page` is the page's number, from 0. The items are in `content`. It is the last page if `hasNext` is `false`.",
    ],
    [
      { properties: { items, nextCursor: { type: 'string' } } },
      query('cursor', { type: 'string' }),
      'set `cursor` to `nextCursor` of the reply',
    ],
    [
      { properties: { items, total: integer } },
      query('offset', integer),
      '`total` is the number of all items',
    ],
  ])('is told how the list %j pages', (schema, operation, sentence) => {
    expect(publishAll(specReturning(schema, {}, operation)).read('/api/spec/read.md')).toContain(sentence);
  });

  test('is told of a failure inside a 200, and where the client is', () => {
    const spec = specReturning({
      properties: { code: integer, msg: { type: 'string' }, data: { type: 'object' } },
    });
    const conventions = { success: { field: 'code', values: [1] } };
    const { read } = publishAll(spec, { conventions, languages: ['python'] });
    expect(read('/api/spec/read.md')).toContain(
      'succeeds only if `code` is `1`, even with a 2xx status. The reason is in `msg`.',
    );
    expect(read('/api/spec/read.md')).toMatch(/client: \[.*\]\(\/api\/spec\/downloads\/.*\.zip\)/);
    expect(read('/api/spec/use.md')).toContain('npx openapi-generics client');
  });

  const listLinks = (text: string) => [
    ...text.matchAll(/\]\((?:https:\/\/docs\.example\.com)?(\/[^)#]*\.(?:md|txt))[)#]/g),
  ];

  /** The files that links lead to from llms.txt, each of which must exist. */
  function crawl(read: (path: string) => string): Set<string> {
    const reached = new Set(['/llms.txt']);
    for (const path of reached) {
      expect(read(path), path).toBeDefined();
      for (const [, target] of listLinks(read(path))) reached.add(target);
    }
    return reached;
  }

  test('gets from llms.txt to "Use this API", the problems and the guides', () => {
    const { read } = publishAll(CUSTOMERS);
    const pages = ['spec', 'spec/use', 'spec/get-customers', 'problems', 'guides', 'guides/server/envelope'];
    expect([...crawl(read)]).toEqual(expect.arrayContaining(pages.map((page) => `/api/${page}.md`)));
    expect(read('/api/spec/use.md')).toContain('`ServiceResponse<T>`: envelope, with its payload in `data`');
    expect(read('/api/problems.md')).toMatch(/## `PAGE_NOT_FOUND`\n\nStatus `404`.*\/get-customers\.md/s);
  });

  test("gets a short index of a large portal, and the operations in the API's own file", () => {
    const { read } = publishAll(makeSpec(...Array.from({ length: 201 }, (_, index) => `read${index}`)));
    expect(read('/llms.txt')).toContain(`[Operations](${ORIGIN}/api/spec/llms.txt): 201 operations.`);
    expect(read('/llms.txt')).not.toContain('read7');
    expect(read('/api/spec/llms.txt')).toContain(`${ORIGIN}/api/spec/read200.md`);
  });
});
