import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { indexPublication, publishSearchIndex } from '../../../plugin/publish/search';
import { createSite } from '../../../plugin/publish/site';
import { createFinder } from '../../../plugin/theme/OpenApi/Search/engine';
import { cutExcerpt, splitAtMatches } from '../../../plugin/theme/OpenApi/Search/excerpt';
import { listTargets } from '../../../plugin/theme/OpenApi/Search/targets';
import { publishSpec, ref, specReturning } from '../../support/apis';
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

test('an excerpt starts at a word shortly before the match', () => {
  expect(cutExcerpt(`${'word '.repeat(40)}needle ends`, 'Needle')).toBe('…word word word needle ends');
});
