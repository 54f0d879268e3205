import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { indexPublication, publishSearchIndex } from '../../../plugin/publish/search';
import { createSite } from '../../../plugin/publish/site';
import { createFinder } from '../../../plugin/theme/OpenApi/Search/engine';
import { cutExcerpt, splitAtMatches } from '../../../plugin/theme/OpenApi/Search/excerpt';
import { listTargets } from '../../../plugin/theme/OpenApi/Search/targets';
import { publishSpec } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';
import { fillOptions } from '../../support/documents';

const text = { type: 'string' };

function index(spec, api = 'Shop') {
  const { routes, navigation } = publishSpec(spec, { languages: [] });
  return indexPublication({ groups: [{ path: '/', navigation, routes }], files: [] }, api).listEntries();
}

const listFields = (spec) =>
  listTargets([index(spec)])
    .filter(({ kind }) => kind === 'field')
    .map(({ name, href }) => `${name} ${href.replace('/api/spec/', '')}`);

describe('the index', () => {
  test("has a named type's field once, on the type's page", () => {
    const schemas = { Pet: { properties: { name: text } }, Pets: { type: 'array', items: ref('Pet') } };
    expect(listFields(specReturning(ref('Pets'), schemas))).toEqual(['name types/pet#field-name']);
  });

  test("has parameters and an inline body's fields on the operation's page", () => {
    const body = { properties: { owner: { properties: { city: text } } } };
    const parameters = [{ name: 'sortBy', in: 'query', schema: text }];
    expect(listFields(specReturning(body, {}, { parameters }))).toEqual([
      'sortBy read#query-sortBy',
      'owner read#response-200-owner',
      'owner.city read#response-200-owner-city',
    ]);
  });

  test("has the fields of a union's inline variants", () => {
    const schemas = {
      Pay: { oneOf: [ref('Card'), { title: 'Bank', properties: { iban: text } }] },
      Card: { properties: { pan: text } },
    };
    expect(listFields(specReturning(ref('Pay'), schemas))).toEqual([
      'pan types/card#field-pan',
      'iban types/pay#field-Bank-iban',
    ]);
  });

  test('has the fields of every list of variants that a type has', () => {
    const choose = (...names) => ({
      oneOf: names.map((name) => ({ title: name, properties: { [name]: text } })),
    });
    const lists = [...'abc'].map((list) => [...'12345'].map((option) => list + option));
    const schemas = { Pay: { allOf: lists.map((names) => choose(...names)) } };
    const names = listFields(specReturning(ref('Pay'), schemas)).map((field) => field.split(' ')[0]);
    expect(names.sort()).toEqual(lists.flat());
  });

  test('builds no page that its route has built already', () => {
    const buildPage = vi.fn(() => ({ title: 'Shop' }));
    const routes = [{ path: '/api/shop', component: 'OverviewPage', buildPage }];
    const publication = indexPublication({ groups: [{ routes }], files: [] });
    publication.groups[0].routes[0].buildPage();
    publication.listEntries();
    expect(publication.listEntries().entries).toEqual([{ kind: 'api', name: 'Shop', href: '/api/shop' }]);
    expect(buildPage).toHaveBeenCalledOnce();
  });

  test('is no file when search is off', () => {
    expect(publishSearchIndex(createSite('/', fillOptions({ search: false })), [], () => []).files).toEqual(
      [],
    );
  });
});

describe('a search', () => {
  const guide = {
    kind: 'guide',
    name: 'Paging',
    href: '/paging',
    parts: [['Sizes', 'sizes', 'Ask for a page.']],
  };
  const chinese = specReturning(
    { properties: { amount: { ...text, description: '订单总金额' }, constructor: text } },
    {},
    { summary: '查询所有订单' },
  );
  const find = createFinder([
    index(readFileSync('test/fixtures/paged-customers.yaml', 'utf8'), 'Billing'),
    index(chinese),
    { entries: [guide] },
    { entries: [{ ...guide, href: '/again' }] },
  ]);

  test.each([
    ['getCustomers', 'Get customers'],
    ['getcust', 'Get customers'],
    ['GET /customers', 'Get customers'],
    ['customer_id', 'customerId'],
    ['CUSTOMERID', 'customerId'],
    ['elements', 'totalElements'],
    ['tot elem', 'totalElements'],
    ['elemants', 'totalElements'],
    ['elemnets', 'totalElements'],
    ['elemnts', 'totalElements'],
    ['elemeents', 'totalElements'],
    ['Page', 'Page<T>'],
    ['page', 'page'],
    ['PageCustomerDto', 'Page<T>'],
    ['CustomerDto.name', 'name'],
    ['constructor', 'constructor'],
    ['查询订单', '查询所有订单'],
    ['金额', 'amount'],
    ['ａｍｏｕｎｔ', 'amount'],
  ])('for %j has %j first', async (query, name) => {
    expect((await find(query))[0].name).toBe(name);
  });

  test('says which API and which page a field is in', async () => {
    expect(await find('hasNext')).toMatchObject([{ apis: ['Billing'], page: 'Page<T>' }]);
  });

  test("for a type's name does not list its fields", async () => {
    expect((await find('Meta')).map(({ name }) => name)).not.toContain('serverTime');
  });

  test('matches the start of a word, and not its middle', async () => {
    const entries = ['HTTPStatus', 'is_stale', 'restart', '𠮷𠮷'].map((name) => ({
      kind: 'type',
      name,
      href: name,
    }));
    const findType = createFinder([{ entries }]);
    expect((await findType('sta')).map(({ name }) => name).sort()).toEqual(['HTTPStatus', 'is_stale']);
    expect(await findType('𠮷')).toHaveLength(1);
  });

  test('keeps the best thirty of many matches', async () => {
    const entries = Array.from({ length: 999 }, (_, index) => ({ kind: 'type', name: `Box${998 - index}` }));
    const found = await createFinder([{ entries }])('box1');
    expect([found.length, found[0].name]).toEqual([30, 'Box1']);
  });

  test('lists a guide once though two instances bring it', async () => {
    expect((await find('sizes')).map(({ href }) => href)).toEqual(['/paging#sizes']);
  });

  test('takes any text, and marking loses none of a result', async () => {
    const property = fc.asyncProperty(fc.string({ unit: 'binary' }), fc.string(), async (query, shown) => {
      await find(query);
      expect(splitAtMatches(shown, query).join('')).toBe(shown);
    });
    await fc.assert(property, { seed: 1 });
  });
});

test("a type's name and a field's put that field before a text that has both", async () => {
  const manual = {
    kind: 'guide',
    name: 'Search',
    href: '/search',
    text: 'Type CustomerDto name to find it.',
  };
  const find = createFinder([
    { entries: [manual] },
    index(readFileSync('test/fixtures/paged-customers.yaml', 'utf8')),
  ]);
  for (const query of ['CustomerDto name', 'name CustomerDto', 'customerdto.name'])
    expect((await find(query))[0]).toMatchObject({ name: 'name', page: 'CustomerDto' });
});

describe('a pasted request', () => {
  function indexRequests(title, servers, requests, own = {}) {
    const paths = {};
    for (const request of requests) {
      const [method, path] = request.split(' ');
      const parameters = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
        name,
        in: 'path',
        required: true,
        schema: text,
      }));
      const operation = { parameters, servers: own[path], responses: { 204: { description: 'Done' } } };
      paths[path] = { ...paths[path], [method.toLowerCase()]: operation };
    }
    return index({ info: { title, version: '1' }, servers, paths }, title);
  }
  const regional = { url: 'https://{region}.shop.example/v1', variables: { region: { default: 'eu' } } };
  const shop = [
    'DELETE /orders/{id}',
    'GET /orders/{id}',
    'GET /orders/latest',
    'GET /orders',
    'POST /orders',
    'GET /items?beta=true',
    'GET /items',
    'GET /orders/{id}/items',
    'POST /orders/{id}:cancel',
    'GET /reports/{name}.{format}',
    'GET /files/{path}',
    'POST /uploads',
    'GET /订单/{id}',
  ];
  const find = createFinder([
    indexRequests('Shop', [regional], shop, { '/uploads': [{ url: 'https://up.example/u' }] }),
    indexRequests(
      'Bank',
      [{ url: 'https://bank.example/v1/' }],
      ['GET /orders/{id}', 'POST /uploads', 'GET /{owner}/{account}'],
    ),
  ]);

  test.each([
    ['https://eu.shop.example/v1/orders/42', 'Shop GET /orders/{id}'],
    ['https://us.shop.example:443/v1/orders/42/?expand=a/b#top', 'Shop GET /orders/{id}'],
    ['https://bank.example/v1/orders/42', 'Bank GET /orders/{id}'],
    ['bank.example/v1/orders/42', 'Bank GET /orders/{id}'],
    ['https://bank.example/v1/ada/savings', 'Bank GET /{owner}/{account}'],
    ['https://eu.shop.example/v1/orders/latest', 'Shop GET /orders/latest'],
    ['DELETE https://eu.shop.example/v1/orders/latest', 'Shop DELETE /orders/{id}'],
    ['http://localhost:8080/gateway/orders/42/items', 'Shop GET /orders/{id}/items'],
    ['{{baseUrl}}/orders/:id/items', 'Shop GET /orders/{id}/items'],
    ['"DELETE /v1/orders/42 HTTP/1.1" 204', 'Shop DELETE /orders/{id}'],
    [`curl -H 'Accept: text/plain' 'https://eu.shop.example/v1/orders' -d '{}'`, 'Shop POST /orders'],
    ['/v1/items?size=1', 'Shop GET /items'],
    ['/v1/items?size=1&beta=true', 'Shop GET /items?beta=true'],
    ['/orders/42:cancel', 'Shop POST /orders/{id}:cancel'],
    ['/reports/2026.q1.csv', 'Shop GET /reports/{name}.{format}'],
    ['https://eu.shop.example/v1/files/a/b/c.txt', 'Shop GET /files/{path}'],
    ['https://up.example/u/uploads', 'Shop POST /uploads'],
    ['https://eu.shop.example/v1/%E8%AE%A2%E5%8D%95/7', 'Shop GET /订单/{id}'],
    [`https://bank.example/v1/orders/${'7'.repeat(300)}`, 'Bank GET /orders/{id}'],
  ])('%s finds %s', async (query, expected) => {
    const [{ apis, method, path }] = await find(query);
    expect(`${apis} ${method} ${path}`).toBe(expected);
  });

  test('of another service finds nothing', async () => {
    expect(await find('https://elsewhere.test/some/thing')).toEqual([]);
  });
});

test('an excerpt starts at a word shortly before the match', () => {
  expect(cutExcerpt(`${'word '.repeat(40)}needle ends`, 'Needle')).toBe('…word word word needle ends');
});
