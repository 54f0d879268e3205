/** The names that servers give to what pages a list. They are compared in lower case and without punctuation. */
import { toLetters } from '../../words';

export const PAGE =
  /^(page|page(no|nr|num|number|index|idx)|current|cur(r|rent)?page(no|num|number|index)?)$/;
export const OFFSET = /^((page)?offset|skip(count)?|start(index|at|row|position)?|from|first(result)?)$/;
/** These count the items to pass over, so the first page is at 0 whatever the spec says. */
export const SKIP = /^((page)?offset|skip(count)?)$/;
export const LIMIT =
  /^((page)?(limit|size)|(items|results|records)?perpage|pagelen|top|take|count|rows|max(results?|resultcount|items)?)$/;
export const CURSOR =
  /^((page|start|next)?cursor|(page|starting|start)?after|(page|next|nextpage|continuation|pagination|skip)token|continuation|continue|iterator|marker|next)$/;

// The rest match the end of a field's path, whose names are joined by dots.
export const NEXT_CURSOR =
  /(^|\.)(next(page|continuation)?(cursor|token|marker)|(end|after)cursor|cursors?\.(next|after)|next\.(after|cursor))$/;
export const NEXT_LINK = /(^|\.)((odata)?next(page)?(url|uri|link|href)|links\.next|next\.(href|url|link))$/;
export const NEXT = /(^|\.)next(page)?$/;
export const OWN_PAGE = /(^|\.)(page(no|num|number|index)?|cur(r|rent)page|current|number)$/;
export const OWN_OFFSET = /(^|\.)(offset|skip|start(index|at)?)$/;
export const TOTAL =
  /(^|\.)(total(count|elements?|items?|records?|results?|rows?|size|num|entries|hits)?|total(item|record|result|row)s?count|recordstotal|(num)?found|totaldocs|itemtotal)$/;
/** These may also count the items of one page. */
export const COUNT = /(^|\.)((odata|item|record|result|row)s?)?count$/;
export const ENDS = [
  {
    kind: 'hasNext',
    scalar: 'boolean',
    name: /(^|\.)(has(next|more)(pages?|items|results)?|more|istruncated)$/,
  },
  { kind: 'isLast', scalar: 'boolean', name: /(^|\.)(last|islast|(is)?lastpage|done)$/ },
  {
    kind: 'totalPages',
    scalar: 'integer',
    name: /(^|\.)(totalpages?|pages|pagecount|lastpage|num(berof)?pages)$/,
  },
  { kind: 'total', scalar: 'integer', name: TOTAL },
] as const;

export function hasName(name: string, ...patterns: RegExp[]): boolean {
  return patterns.some((pattern) => pattern.test(toLetters(name)));
}

/** Whether a container with these fields is a page of a longer list. */
export function hasPagingFields(names: string[]): boolean {
  const own = /^(cursor|continuationtoken|start(index|at)?)$/;
  return names.some((name) => hasName(name, PAGE, SKIP, NEXT_CURSOR, own, ...ENDS.map((end) => end.name)));
}
