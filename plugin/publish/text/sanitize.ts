import { escapeAttrValue, FilterXSS, friendlyAttrValue, safeAttrValue } from 'xss';
import type { Html } from '../page-data';
import { balanceTags } from './balance';

export const SAFE_TAGS = new Set(
  `a abbr b blockquote br caption code dd del details div dl dt em h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre
  s samp small span strike strong sub summary sup table tbody td tfoot th thead tr tt u ul var`.split(/\s+/),
);

const CELL = ['colspan', 'rowspan', 'align', 'style'];

const ATTRIBUTES: Record<string, string[]> = {
  a: ['href', 'title', 'id', 'name'],
  abbr: ['title'],
  details: ['open'],
  div: ['class'],
  img: ['src', 'alt', 'title', 'width', 'height'],
  ol: ['start'],
  p: ['class'],
  strong: ['class'],
  td: CELL,
  th: CELL,
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, ['id']])),
};

const ANCHOR = /^\p{L}[\p{L}\p{N}_.:-]*$/u;

/** A spec may not restyle the page, so these keep only the values that Markdown itself writes. */
const VALUES: Record<string, RegExp> = {
  class: /^(alert alert--[a-z]+|alert__heading)$/,
  style: /^text-align: ?(left|center|right);?$/,
  id: ANCHOR,
  name: ANCHOR,
};

// A first segment with neither `:` nor `&` can hide no scheme, however it is escaped.
const RELATIVE_URL = /^[^:&/?#]*([/?#]|$)/;

const filter = new FilterXSS({
  allowList: Object.fromEntries([...SAFE_TAGS].map((name) => [name, ATTRIBUTES[name] ?? []])),
  stripIgnoreTag: true,
  stripIgnoreTagBody: ['script', 'style', 'textarea', 'template', 'noscript'],
  css: false,
  onTagAttr(tag, name, written, isAllowed) {
    if (!isAllowed) return '';
    if (name in VALUES) return VALUES[name]!.test(written) ? undefined : '';
    if (name !== 'href' && name !== 'src') return undefined;
    const url = friendlyAttrValue(written);
    if (RELATIVE_URL.test(url)) return `${name}="${escapeAttrValue(url)}"`;
    if (tag === 'a' && /^data:/i.test(url)) return '';
    const safe = safeAttrValue(
      tag,
      name,
      written.replace(/^\s*https?:/i, (it) => it.toLowerCase()),
      undefined!,
    );
    return safe && `${name}="${safe}"`;
  },
});

/** Keeps the HTML that cannot run anything. Each tag of the result is closed, with its attributes in double quotes. */
export function sanitize(html: string): Html {
  const safe = filter.process(html).replace(/<(\/?)tt>/g, '<$1code>');
  return (
    balanceTags(safe)
      // A block that scrolls has to take the keyboard's focus.
      .replace(/<(pre|table)>/g, '<$1 tabindex="0">')
      .replace(/<p>(\s|<br ?\/?>)*<\/p>\n?/g, '')
      .trim()
  );
}
