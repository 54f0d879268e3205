import type { Html } from '../page-data';
import { placeHeadings } from './headings';
import { decodeEntities, markdown, renderMarkdown, toPlainText } from './markdown';
import { writeSource, type DescriptionSource } from './source';

export { toPlainText };

/** Gives the URL that a link or an image of the spec has on this site, if it has one. */
export type ResolveUrl = (url: string, use: 'link' | 'image') => string | undefined;

/** Where on a page a description stands. */
export interface DescriptionPlacement {
  resolve?: ResolveUrl;
  /** The level of its outermost headings. */
  level?: number;
  /** The ids of its headings, from `claimAnchors`. */
  anchors?: Map<string, string>;
}

const PLAIN_SENTENCE = /^\p{L}[\p{L}\p{N} ,.;'()/%?!，。、（）-]*$/u;
const MAX_SUMMARY_LENGTH = 160;

/** Twins are written from page data, which holds only HTML, so each description's Markdown is kept by its HTML. */
const sources = new Map<Html, DescriptionSource[] | string>();

const readAttribute = (tag: string, name: string): string | undefined => {
  const value = new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1];
  return value === undefined ? undefined : decodeEntities(value);
};

/** A link that leads nowhere becomes its text, and an image its `alt`. */
function resolveUrls(html: Html, resolve: ResolveUrl, urls: DescriptionSource['urls']): Html {
  const { escapeHtml } = markdown.utils;
  const find = (url: string | undefined, use: 'link' | 'image'): string | undefined => {
    if (!url) return undefined;
    const resolved = resolve(url, use);
    urls.set(url, resolved);
    return resolved;
  };
  return html
    .replace(/<img\b([^>]*?) ?\/?>/g, (_tag, attributes: string) => {
      const url = find(readAttribute(attributes, 'src'), 'image');
      const alt = escapeHtml(readAttribute(attributes, 'alt') ?? '');
      const rest = attributes.replace(/ (src|alt)(="[^"]*")?(?= |$)/g, '');
      return url ? `<img src="${escapeHtml(url)}" alt="${alt}"${rest}>` : alt;
    })
    .replace(/<a\b([^>]*)>(.*?)<\/a>/gs, (_link, attributes: string, label: string) => {
      const url = find(readAttribute(attributes, 'href'), 'link');
      const rest = attributes.replace(/ href(="[^"]*")?(?= |$)/g, '');
      if (!url) return rest.includes(' id="') ? `<a${rest}>${label}</a>` : label;
      const rel = /^(https?:)?\/\//.test(url) ? ' rel="noopener noreferrer"' : '';
      return `<a href="${escapeHtml(url)}"${rest}${rel}>${label}</a>`;
    });
}

/** HTML that is safe, but whose links and headings are not yet fitted to a page. */
export function parseDescription(description: string): Html {
  // Most descriptions are one plain sentence, and a large spec has tens of thousands.
  return PLAIN_SENTENCE.test(description) ? `<p>${description.trim()}</p>` : renderMarkdown(description);
}

/** CommonMark, with the HTML that cannot run anything. Several descriptions follow each other, without repeats. */
export function renderDescription(
  description: string | undefined | (string | undefined)[],
  { resolve = (url) => url, level = 3, anchors }: DescriptionPlacement = {},
  parse = parseDescription,
): Html | undefined {
  const texts = [...new Set([description].flat())].filter((text): text is string => Boolean(text?.trim()));
  const parsed = texts.map(parse).filter(Boolean).join('\n');
  if (texts.length === 1 && parsed === `<p>${texts[0]}</p>` && !texts[0]!.includes('<')) return parsed;
  const urls: DescriptionSource['urls'] = new Map();
  const html = resolveUrls(placeHeadings(parsed, level, anchors), resolve, urls);
  if (html && !sources.has(html))
    sources.set(
      html,
      texts.map((text) => ({ text, level, urls })),
    );
  return html || undefined;
}

/** The Markdown that `renderDescription` made this HTML from. Other HTML is valid in Markdown as it is. */
export function getMarkdown(html: Html): string {
  const source = sources.get(html) ?? /^<p>([^<]*)<\/p>$/.exec(html)?.[1] ?? html;
  if (typeof source === 'string') return source;
  const text = source.map(writeSource).filter(Boolean).join('\n\n');
  sources.set(html, text);
  return text;
}

/** The start of a description, as plain text for a meta tag or a card. */
export function summarize(html: Html | undefined): string {
  const [first = ''] = /<p>.*?<\/p>/s.exec(html ?? '') ?? [html];
  const characters = [...toPlainText(first)];
  return characters.length > MAX_SUMMARY_LENGTH
    ? `${characters
        .slice(0, MAX_SUMMARY_LENGTH - 1)
        .join('')
        .replace(/\s+\S*$/, '')}…`
    : characters.join('');
}
