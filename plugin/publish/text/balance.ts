/**
 * The sanitizer checks each tag alone. A page's static HTML holds a description as it is, so a stray `</div>` or
 * `<li>` there would close an element of the page. This gives every description balanced tags of its own.
 */
import type { Html } from '../page-data';

const toSet = (names: string): Set<string> => new Set(names.split(' '));

const VOID = toSet('br hr img');
const BLOCKS = toSet('blockquote dd details div dl dt h1 h2 h3 h4 h5 h6 hr li ol p pre summary table ul');
const HEADINGS = toSet('h1 h2 h3 h4 h5 h6');

/** The allowed parents of these tags. If none of them is open, the first one is inserted. */
const PARENTS: Record<string, string[]> = {
  li: ['ul', 'ol'],
  dt: ['dl'],
  dd: ['dl'],
  caption: ['table'],
  thead: ['table'],
  tbody: ['table'],
  tfoot: ['table'],
  tr: ['tbody', 'thead', 'tfoot'],
  td: ['tr'],
  th: ['tr'],
};

/** `html` is sanitized, so each `<` starts a tag and no attribute holds a `>`. */
export function balanceTags(html: Html): Html {
  const open: string[] = [];
  const closeFrom = (index: number): string =>
    index < 0 ? '' : open.splice(index).reduce((tags, name) => `</${name}>${tags}`, '');

  function start(name: string, tag = `<${name}>`): string {
    let before = '';
    if (BLOCKS.has(name)) before += closeFrom(open.findIndex((it) => it === 'p' || HEADINGS.has(it)));
    if (name === 'a') before += closeFrom(open.lastIndexOf('a'));
    const isInCell = /^(td|th|caption)$/.test(
      open.findLast((it) => /^(table|td|th|caption)$/.test(it)) ?? 'td',
    );
    if (name === 'table' && !isInCell) before += closeFrom(open.lastIndexOf('table'));
    const parents = PARENTS[name];
    if (parents) {
      const parent = open.findLastIndex((it) => parents.includes(it));
      const isReachable = parent >= 0 && parent >= open.lastIndexOf('table');
      before += isReachable ? closeFrom(parent + 1) : start(parents[0]!);
    }
    if (!VOID.has(name)) open.push(name);
    return before + tag;
  }

  const balanced = html.replace(/<(\/?)(\w+)[^>]*>/g, (tag, slash: string, name: string) =>
    slash ? closeFrom(open.lastIndexOf(name)) : start(name, tag),
  );
  return balanced + closeFrom(0);
}
