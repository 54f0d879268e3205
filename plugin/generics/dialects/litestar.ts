/** Litestar writes its three pages inline, with no name. They are recognised by their fields and by the description of the page size. */
import { bindProperty } from '../arguments';
import { type Catalog, unwrap } from '../catalog';
import { type Claim, getFamilyKey } from '../claims';
import { listInlineSchemas } from '../inline-schemas';

const PAGES = [
  { name: 'OffsetPagination', fields: 'items,limit,offset,total', size: 'limit' },
  { name: 'CursorPagination', fields: 'cursor,items,results_per_page', size: 'results_per_page' },
  { name: 'ClassicPagination', fields: 'current_page,items,page_size,total_pages', size: 'page_size' },
];

const SIZE_DESCRIPTIONS = ['Maximal number of items to send.', 'Number of items per page.'];

export function findLitestarPages(catalog: Catalog): Claim[] {
  return listInlineSchemas(catalog.document).flatMap((schema): Claim[] => {
    const { properties } = schema;
    const item = properties?.get('items')?.items;
    if (!properties || !item) return [];
    const page = PAGES.find(({ fields }) => fields === [...properties.keys()].sort().join());
    if (!page || !SIZE_DESCRIPTIONS.includes(properties.get(page.size)?.description ?? '')) return [];

    const { name } = page;
    const bindings = [bindProperty('items', { kind: 'schema', schema: unwrap(item) }, '[]')];
    const family = getFamilyKey(name, schema, bindings, catalog);
    const evidence = `The inline object has the fields and descriptions of Litestar's ${name}.`;
    return [{ schema, name, bindings, family, source: 'inferred', evidence }];
  });
}
