import { toSet, type HtmlElement, type HtmlNode } from './html';

export const SAFE_TAGS = toSet(
  `a abbr b blockquote br caption code dd del details div dl dt em h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre
  s samp small span strike strong sub summary sup table tbody td tfoot th thead tr tt u ul var`,
);

/** These go with all that is in them. Any other element that is not safe leaves its content. */
export const HIDDEN_TAGS = toSet('noscript script style template textarea');

const CELL = ['colspan', 'rowspan', 'align', 'style'];

const ATTRIBUTES: Record<string, string[]> = {
  a: ['href', 'title', 'id', 'name'],
  abbr: ['title'],
  code: ['class'],
  details: ['open'],
  div: ['class'],
  img: ['src', 'alt', 'title', 'width', 'height'],
  ol: ['start'],
  p: ['class'],
  td: CELL,
  th: CELL,
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, ['id']])),
};

const ANCHOR = /^\p{L}[\p{L}\p{N}_.:-]*$/u;

/** A spec may not restyle the page, so `class` and `style` keep only the values that Markdown itself writes. */
const VALUES: Record<string, RegExp> = {
  class: /^(alert alert--[a-z]+|alert__heading|language-[\w+#-]+)$/,
  style: /^text-align: ?(left|center|right);?$/,
  id: ANCHOR,
  name: ANCHOR,
  start: /^\d{1,9}$/,
  // A first segment with neither `:` nor `&` can hide no scheme, however it is escaped.
  href: /^((https?|ftp):\/\/|mailto:|tel:|[^:&/?#]*([/?#]|$))/i,
  src: /^(https?:\/\/|data:image\/|[^:&/?#]*([/?#]|$))/i,
};

/** An item outside its list would close an item of the page that holds the description. */
const LISTS: Record<string, string[]> = { li: ['ul', 'ol'], dt: ['dl'], dd: ['dl'] };

function keepAttributes({ tag, attributes }: HtmlElement): HtmlElement['attributes'] {
  // A block that scrolls has to take the keyboard's focus.
  const kept: HtmlElement['attributes'] = tag === 'pre' || tag === 'table' ? { tabindex: '0' } : {};
  for (const [name, written] of Object.entries(attributes)) {
    const value = written.trim();
    if (!ATTRIBUTES[tag]?.includes(name) || VALUES[name]?.test(value) === false) continue;
    kept[name] =
      name === 'href' || name === 'src' ? value.replace(/^https?:/i, (it) => it.toLowerCase()) : value;
  }
  return kept;
}

function isBlank(node: HtmlNode): boolean {
  return typeof node === 'string' ? !node.trim() : node.tag === 'br';
}

/** Keeps the HTML that cannot run anything, and that stays inside the element which the page puts it in. */
export function sanitize(nodes: HtmlNode[], parent = ''): HtmlNode[] {
  const kept: HtmlNode[] = [];
  let addedList: HtmlElement | undefined;
  const add = (node: HtmlNode): void => {
    if (typeof node === 'string') {
      if (node.trim()) addedList = undefined;
      if (typeof kept.at(-1) === 'string') kept[kept.length - 1] += node;
      else kept.push(node);
      return;
    }
    if (HIDDEN_TAGS.has(node.tag)) return;
    if (!SAFE_TAGS.has(node.tag) || node.tag === 'span') return node.children.forEach(add);
    const tag = node.tag === 'tt' ? 'code' : node.tag;
    const element = { tag, attributes: keepAttributes(node), children: sanitize(node.children, tag) };
    if (tag === 'p' && element.children.every(isBlank)) return;
    const [list] = LISTS[tag]?.includes(parent) ? [] : (LISTS[tag] ?? []);
    if (list && addedList?.tag === list) return void addedList.children.push(element);
    addedList = list ? { tag: list, attributes: {}, children: [element] } : undefined;
    kept.push(addedList ?? element);
  };
  nodes.forEach(add);
  return kept;
}
