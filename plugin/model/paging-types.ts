/** Paths are property names, from the root of the success body. `parameter` is in the query. */
export type Paging = { parameter: string; itemsPath: string[] } & (
  | { kind: 'page'; first: number; end: PagingEnd }
  | { kind: 'offset' }
  | { kind: 'cursor'; nextPath: string[] }
);

/** How to tell the last page. With `empty`, and for offsets, read on until a page has no items. */
export type PagingEnd = { kind: 'hasNext' | 'isLast' | 'totalPages'; path: string[] } | { kind: 'empty' };
