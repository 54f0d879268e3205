/** How to read every page of a list. Plain data: `next-page.ts` follows it, and so does each language's code. */

/**
 * Steps from the root of a success body. In an object a step is a member's name, or `*` for the first member. In a
 * list it is an index, and `-1` is the last item.
 */
export type ReplyPath = string[];

/** The field that shows which page is the last. With `empty` there is no such field. `total` counts items. */
export type PagingEnd =
  { kind: 'hasNext' | 'isLast' | 'totalPages' | 'total'; path: ReplyPath } | { kind: 'empty' };

interface PagingBase {
  /** Leads through the envelopes to the page. A reply that has nothing there is no page, not an empty one. */
  pagePath: ReplyPath;
  itemsPath: ReplyPath;
  end: PagingEnd;
  /** The number of all items, whatever `end` is. An empty page fails the walk while fewer have been read. */
  totalPath?: ReplyPath;
  /**
   * Set where `parameter` is in the request's JSON body, and not in the query: the members that lead to the object
   * that holds it. Empty for the body itself.
   */
  bodyPath?: string[];
}

export type Paging = PagingBase &
  (
    | {
        kind: 'page' | 'offset';
        parameter: string;
        /** Where counting starts, if the spec says. Otherwise the first request leaves the parameter out. */
        first?: number;
        /** The reply's own page number or offset. Set only where `first` is not. */
        positionPath?: ReplyPath;
      }
    | { kind: 'cursor'; parameter: string; nextPath: ReplyPath }
    | {
        kind: 'link';
        /** Where the next page's URL is. Absent where it is in the `Link` header. */
        nextPath?: ReplyPath;
        /** Set where the spec leaves open whether `nextPath` holds a URL, or a cursor for this parameter. */
        parameter?: string;
      }
  );
