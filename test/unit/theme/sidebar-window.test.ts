import { expect, test } from 'vitest';
import type { SidebarItem } from '../../../plugin/publish/page-data';
import { cropSidebar } from '../../../plugin/publish/sidebar-window';

function makeSidebar(tags: number, operations: number): SidebarItem[] {
  return Array.from({ length: tags }, (_, tag) => ({
    label: `Tag ${tag}`,
    items: Array.from({ length: operations }, (_, operation) => ({
      label: `Operation ${operation}`,
      href: `/api/shop/${tag}-${operation}`,
    })),
  }));
}

function listLinks(items: SidebarItem[]): string[] {
  return items.flatMap((item) => ('items' in item ? listLinks(item.items) : [item.href]));
}

test.each([
  { tags: 1, operations: 2000, page: '/api/shop/0-0', neighbour: '/api/shop/0-1' },
  { tags: 1, operations: 2000, page: '/api/shop/0-1234', neighbour: '/api/shop/0-1233' },
  { tags: 1, operations: 2000, page: '/api/shop/0-1999', neighbour: '/api/shop/0-1998' },
  { tags: 400, operations: 5, page: '/api/shop/250-3', neighbour: '/api/shop/251-0' },
  { tags: 400, operations: 400, page: '/api/shop/399-200', neighbour: '/api/shop/398-0' },
])(
  'with $tags tags of $operations operations, $page has a few dozen links round it',
  ({ tags, operations, page, neighbour }) => {
    const links = listLinks(cropSidebar(makeSidebar(tags, operations), page));
    expect(links).toEqual(expect.arrayContaining([page, neighbour]));
    expect(links.length).toBeLessThanOrEqual(36);
  },
);

test('a trailing slash gives the same window', () => {
  const sidebar = makeSidebar(40, 40);
  expect(cropSidebar(sidebar, '/api/shop/30-30/')).toEqual(cropSidebar(sidebar, '/api/shop/30-30'));
});

test('a page that is not in the sidebar gets its start', () => {
  expect(listLinks(cropSidebar(makeSidebar(400, 5), '/api/shop/other'))[0]).toBe('/api/shop/0-0');
});

test('a small category is whole', () => {
  const sidebar = makeSidebar(1, 6);
  expect(cropSidebar(sidebar, '/api/shop/0-5')).toEqual(sidebar);
});
