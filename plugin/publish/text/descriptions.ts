import MarkdownIt from 'markdown-it';
import sanitizeHtml from 'sanitize-html';
import type { Html } from '../page-data';
import { convertJavadoc } from './javadoc';

const SAFE_TAGS = new Set(
  `a abbr b blockquote br caption code dd del details div dl dt em h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre
  s samp small span strike strong sub summary sup table tbody td tfoot th thead tr tt u ul var`.split(/\s+/),
);

/** HTML that is dropped. Any other tag is taken for text, as `<Order>` in `List<Order>`. */
const DROPPED_TAGS = new Set(
  `applet audio base body button center embed font form frame head html iframe input link math meta noscript object
  script section select source style svg template textarea video`.split(/\s+/),
);

const SANITIZING: sanitizeHtml.IOptions = {
  allowedTags: [...SAFE_TAGS],
  allowedAttributes: {
    a: ['href', 'title', 'rel'],
    img: ['src', 'alt', 'title', 'width', 'height'],
    ol: ['start'],
    pre: ['tabindex'],
    td: ['colspan', 'rowspan'],
    th: ['colspan', 'rowspan'],
  },
  allowedSchemes: ['http', 'https', 'mailto'],
  transformTags: {
    // The page has the top two levels.
    h1: 'h3',
    h2: 'h3',
    tt: 'code',
    a: sanitizeHtml.simpleTransform('a', { rel: 'noopener noreferrer' }),
    // A block that scrolls has to take the keyboard's focus.
    pre: sanitizeHtml.simpleTransform('pre', { tabindex: '0' }),
    img: (tagName, attributes) => ({ tagName, attribs: { alt: '', ...attributes } }),
  },
  // A relative image was meant for the service's own host.
  exclusiveFilter: ({ tag, attribs, text, mediaChildren }) =>
    tag === 'img'
      ? !/^(https?:|\/)/.test(attribs.src ?? '')
      : tag === 'p' && !text.trim() && mediaChildren.length === 0,
};

const PLAIN_SENTENCE = /^\p{L}[\p{L}\p{N} ,.;'()/%?!，。、（）-]*$/u;
const MAX_SUMMARY_LENGTH = 160;

function isMarkup(name: string, rest: string, source: string): boolean {
  const lower = name.toLowerCase();
  const isUsedAsElement = rest.includes('=') || source.includes(`</${name}`);
  if (!SAFE_TAGS.has(lower)) return DROPPED_TAGS.has(lower) && isUsedAsElement;
  // Old Javadoc writes <P> and <BR>, while `Pair<A, B>` and `List<Table>` are types.
  return name === lower || isUsedAsElement || /^(P|BR|HR|LI)$/.test(name);
}

const markdown = new MarkdownIt({ html: true, linkify: true });
markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
markdown.renderer.rules.html_block = markdown.renderer.rules.html_inline = (
  tokens,
  index,
  _,
  source: { text: string },
) =>
  tokens[index]!.content.replace(
    /<(\/?)([A-Za-z][\w.:-]*)(?=([^<>]*))/g,
    (tag, slash: string, name: string, rest: string) =>
      isMarkup(name, rest, source.text) ? tag : `&lt;${slash}${name}`,
  );

/** A docstring's lines keep their indentation, which Markdown would read as a block of code. */
function dedent(text: string): string {
  const [first = '', ...rest] = text.trim().split(/\r?\n/);
  const margin = rest.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  const isListOrCode = /^([-*+]|\d+[.)])\s|:$/.test(first);
  return [first, ...rest.map((line) => (isListOrCode ? line : line.slice(margin)))].join('\n');
}

/** CommonMark, with the HTML that cannot run anything. */
export function renderDescription(description: string | undefined): Html | undefined {
  if (!description?.trim()) return undefined;
  // Most descriptions are one plain sentence, and a large spec has tens of thousands.
  if (PLAIN_SENTENCE.test(description)) return `<p>${description.trim()}</p>`;
  const text = convertJavadoc(dedent(description));
  return sanitizeHtml(markdown.render(text, { text }), SANITIZING).trim() || undefined;
}

export function decodeEntities(text: string): string {
  return text.replace(/&#?\w+;/g, markdown.utils.unescapeAll);
}

export function toPlainText(html: Html): string {
  const text = html.replace(/<\/(p|li|h\d|td|th)>|<br \/>/g, ' ').replace(/<[^>]*>/g, '');
  return decodeEntities(text).replace(/\s+/g, ' ').trim();
}

/** The start of a description, as plain text for a meta tag or a card. */
export function summarize(html: Html | undefined): string {
  const characters = [...toPlainText(html?.split('</p>')[0] ?? '')];
  return characters.length > MAX_SUMMARY_LENGTH
    ? `${characters
        .slice(0, MAX_SUMMARY_LENGTH - 1)
        .join('')
        .replace(/\s+\S*$/, '')}…`
    : characters.join('');
}

/** A spec's URL becomes a link only if following it runs nothing. */
export function toSafeUrl(url: string | undefined): string | undefined {
  return url && /^(https?:\/\/|mailto:)/i.test(url) ? url : undefined;
}
