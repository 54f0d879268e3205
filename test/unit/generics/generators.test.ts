import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { getFields } from '../../../plugin/model/graph';
import { formatType } from '../../../plugin/model/type-expression';
import type { OperationPage, TypeLabel, TypePage } from '../../../plugin/publish/page-data';
import { publishSpec, readApi } from '../../support/apis';
import { specReturning } from '../../support/small-specs';
import { integer, list, object, ref, string } from './print';

const Kite = object({ colour: string });
const Spool = object({ metres: integer });
const page = (item: object) => object({ total: integer, items: list(item) });
const reply = (data: object) => object({ code: integer, message: string, data });
const toText = (label: TypeLabel) => label.map((it) => (typeof it === 'string' ? it : it.text)).join('');

function read(body: object, schemas: object) {
  const { operations, definitions } = readApi(specReturning(body, { Kite, Spool, ...schemas }));
  const { type } = operations[0].responses[0].bodies[0];
  const fields = getFields(type, definitions).map((it) => `${it.name}: ${formatType(it.type, definitions)}`);
  return { label: formatType(type, definitions), fields };
}

test.each<[string, string, object, object?]>([
  ['Page_Shop.Kite_', 'Page<Kite>', page(ref('Shop.Kite')), { Kite: undefined, 'Shop.Kite': Kite }],
  ['Reply_List_Kite__', 'Reply<List<Kite>>', reply({ type: 'object' })],
  ['Reply_Page_Kite__', 'Reply<Page<Kite>>', reply({ type: 'object' }), { Page_Kite_: page(ref('Kite')) }],
  ['Page_Unlisted_', 'Page<Unlisted>', page({ type: 'object' })],
  ['Hit_Kite_', 'Hit<Kite>', object({ model: ref('Kite'), fragments: list(string) })],
  ['Pair_String.Kite_', 'Pair<String, Kite>', object({ left: string, right: ref('Kite') })],
  ['Deletable_Kite_', 'Deletable_Kite_', object({ deleted: { type: 'boolean' } })],
  ['Reply_for_Array_of_Kite', 'Reply<Array<Kite>>', reply(list(ref('Kite')))],
  ['Reply_for_Nullable_Kite', 'Reply<Kite>', reply({ anyOf: [ref('Kite'), { type: 'null' }] })],
  ['Reply_for_uint64', 'Reply<uint64>', reply(integer)],
  [
    'Reply_for_Page_for_Kite',
    'Reply<Page<Kite>>',
    reply(ref('Page_for_Kite')),
    { Page_for_Kite: page(ref('Kite')) },
  ],
  ['Either_for_Kite_and_Spool', 'Either<Kite, Spool>', object({ a: ref('Kite'), b: ref('Spool') })],
  [
    'Box_for_KiteResultsPage',
    'ResultsPage<Box<Kite>>',
    object({ items: list(ref('Box_for_Kite')), next_page: string }),
    { Box_for_Kite: object({ thing: ref('Kite') }) },
  ],
  [
    'Api.Paged_Shop.Kite_Shop.Spool_',
    'Paged<Kite, Spool>',
    object({ entities: list(ref('Shop.Kite')), metadata: ref('Shop.Spool') }),
    { Kite: undefined, Spool: undefined, 'Shop.Kite': Kite, 'Shop.Spool': Spool },
  ],
  ['Revisioned_Kite', 'Revisioned<Kite>', object({ revision: string, cargo: Kite })],
  ['ApiResponseKite', 'ApiResponse<Kite>', reply({ allOf: [Kite], nullable: true })],
  ['ApiResponseSpool', 'ApiResponseSpool', reply(Kite)],
  ['Reply_Vec_Kite', 'Reply<Vec<Kite>>', reply(list(Kite))],
  ['Reply_Page_Kite', 'Reply<Page<Kite>>', reply(page(Kite)), { Reply_Spool: reply(Spool) }],
  [
    'Page_Unlisted',
    'Page<Unlisted>',
    object({ total: { ...integer, minimum: 0 }, items: list(object({ knots: integer })) }),
  ],
  ['Reply_Array-shop.Kite', 'Reply<Array<Kite>>', reply(list(ref('Kite')))],
  ['Reply_shop.Page-shop.Kite', 'Reply<Page<Kite>>', reply(page(ref('Kite')))],
  [
    'web.Boxed-shop_Kite',
    'Boxed<Kite>',
    object({ thing: ref('shop.Kite') }),
    { Kite: undefined, 'shop.Kite': Kite },
  ],
  ['KiteResultsPage', 'ResultsPage<Kite>', object({ items: list(ref('Kite')), next_page: string })],
  ['StringResultsPage', 'ResultsPage<String>', object({ items: list(string), next_page: string })],
  [
    'PaginatedKiteListList',
    'PaginatedList<KiteList>',
    object({ next: string, previous: string, results: list(ref('KiteList')) }),
    { KiteList: Kite },
  ],
  ['EntityModel«Kite»', 'EntityModel<Kite>', object({ colour: string, links: list(string) })],
  ['EntityModelOfKite', 'EntityModel<Kite>', object({ colour: string, _links: {} })],
  [
    'CollectionModelKite',
    'CollectionModel<Kite>',
    object({ links: list(string), content: list(ref('Kite')) }),
  ],
])('%s is %s', (key, expected, schema, others) => {
  expect(read(ref(key), { [key]: schema, ...others }).label).toBe(expected);
});

test('a copy of a recursive argument is replaced whole, and not where it refers to itself', () => {
  const Node = object({ name: string, children: list(ref('Node')) });
  const { fields } = read(ref('Page_Kite'), { Node, Page_Node: page(Node), Page_Kite: page(Kite) });
  expect(fields).toEqual(['total: integer', 'items: Kite[]']);
});

test.each([
  ['ReplyKite', { allOf: [Kite], nullable: true }],
  ['Reply_Kite', { oneOf: [{ type: 'null' }, Kite] }],
  ['Reply_Kite', { ...Kite, nullable: true }],
])('the copied argument of %s may still be null', (key, data) => {
  const { operations, definitions } = readApi(specReturning(ref(key), { Kite, [key]: reply(data) }));
  const { type } = getFields(operations[0].responses[0].bodies[0].type, definitions).at(-1);
  expect([formatType(type, definitions), type.nullable]).toEqual(['Kite', true]);
});

test('an argument is found behind a list that is named after it', () => {
  const schemas = {
    Group_for_Kite: object({ id: string, members: ref('Members_for_Kite') }),
    Members_for_Kite: list(ref('Kite')),
  };
  expect(read(ref('Group_for_Kite'), schemas)).toEqual({
    label: 'Group<Kite>',
    fields: ['id: string', 'members: Kite[]'],
  });
});

test('an inline page is a generic only in the words of Litestar', () => {
  const offsetPage = (description: string) =>
    object({ items: list(ref('Kite')), limit: { ...integer, description }, offset: integer, total: integer });
  expect(read(offsetPage('Maximal number of items to send.'), {}).label).toBe('OffsetPagination<Kite>');
  expect(read(offsetPage('How many.'), {}).label).toBe('object');
});

test('an inline allOf fills in any property of a Go type, or an untyped one that two operations fill', () => {
  const fill = (base: string, argument: string) => ({ allOf: [ref(base), object({ thing: ref(argument) })] });
  const Boxed = object({ thing: {} });
  expect(read(fill('web.Boxed', 'Kite'), { 'web.Boxed': Boxed }).label).toBe('Boxed<Kite>');
  expect(read(fill('Boxed', 'Kite'), { Boxed }).label).toBe('object');
  expect(read(fill('Boxed', 'Kite'), { Boxed, Other: object({ a: fill('Boxed', 'Spool') }) }).label).toBe(
    'Boxed<Kite>',
  );
});

describe('pages', () => {
  const publishCase = (name: string) =>
    publishSpec(readFileSync(`test/fixtures/cases/generics/${name}.yaml`, 'utf8'));

  test.each([
    ['drf-paginated-list', 'paginated-list', ['PaginatedList<T>', 'Kite at results[]']],
    ['fuego-nested', 'reply', ['Reply<T>', 'Reply<T> at result', 'Kite at result.result']],
    ['hateoas-collection-model', 'collection-model', ['CollectionModel<T>', 'Kite at _embedded.kites[]']],
    ['hateoas-entity-model', 'paged-model', ['PagedModel<T>', 'EntityModel<Kite> at _embedded.kiteList[]']],
    ['micronaut-erased-argument', 'shelf', ['Shelf<T>', 'Kite at results[]']],
    ['schemars-for', 'page', ['Page<T>', 'Kite at items[]']],
    ['swaggo-inline-item', 'boxed', ['Boxed<T>', 'Kite at item']],
    ['utoipa-inlined-argument', 'paged', ['Paged<T>', 'Kite at items[]']],
  ])('%s has its sections and a type page', (name, slug, expected) => {
    const { getPage, context } = publishCase(name);
    const { sections } = getPage<OperationPage>(context.api.operations[0].slug).responses[0].bodies[0];
    expect(sections.map(({ type, path }) => toText(type) + (path && ` at ${path}`))).toEqual(expected);
    expect(sections.at(-1)!.fields!.map((field) => field.name)).toContain('colour');
    const typePage = getPage<TypePage>('types', slug);
    expect(typePage.title).toBe(expected[0]);
    expect(typePage.instances).toHaveLength(2);
    expect(typePage.operations.length).toBeGreaterThan(0);
  });

  test('each HAL instance keeps its own names, and the generic has what they share', () => {
    const { getPage, context } = publishCase('hateoas-entity-model');
    expect(context.api.operations[0].responses[0].bodies[0].examples[0].value).toMatchObject({
      _embedded: {
        kiteList: expect.arrayContaining([expect.objectContaining({ colour: expect.any(String) })]),
      },
    });
    const entity = getPage<TypePage>('types', 'entity-model');
    expect(entity.value.fields!.map(({ name }) => name)).toEqual(['_links']);
    expect(entity.instances.map(({ type }) => toText(type))).toEqual([
      'EntityModel<Kite>',
      'EntityModel<Spool>',
    ]);
    const paged = getPage<TypePage>('types', 'paged-model');
    expect(toText(paged.value.fields![0].type)).toBe('Map<string, T[]>');
    expect(paged.example!.code).toContain('"kiteList"');
  });
});
