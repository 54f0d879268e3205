import type { Html } from '../page-data';
import { placeHeadings } from './headings';
import {
  listElements,
  parseHtml,
  printHtml,
  readLoneParagraph,
  replaceElements,
  toPlainText,
  type HtmlNode,
} from './html';
import { parseMarkdown } from './markdown';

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

const MAX_SUMMARY_LENGTH = 160;

/** A link that leads nowhere becomes its text, and an image its `alt`. */
function resolveUrls(nodes: HtmlNode[], resolve: ResolveUrl): HtmlNode[] {
  return replaceElements(nodes, (element) => {
    const { href, src, alt = '', ...others } = element.attributes;
    if (element.tag === 'img') {
      const url = src && resolve(src, 'image');
      return url ? { ...element, attributes: { src: url, alt, ...others } } : alt;
    }
    if (element.tag !== 'a') return element;
    const url = href && resolve(href, 'link');
    if (!url) return others.id ? { ...element, attributes: others } : element.children;
    const outside = /^(https?:)?\/\//.test(url) ? { rel: 'noopener noreferrer' } : undefined;
    return { ...element, attributes: { href: url, ...others, ...outside } };
  });
}

/** CommonMark, with the HTML that cannot run anything. Several descriptions follow each other, without repeats. */
export function renderDescription(
  description: string | undefined | (string | undefined)[],
  { resolve = (url) => url, level = 3, anchors }: DescriptionPlacement = {},
  parse = parseMarkdown,
): Html | undefined {
  const texts = [...new Set([description].flat())].filter((text): text is string => Boolean(text?.trim()));
  const nodes = texts.flatMap((text) => parse(text));
  return printHtml(resolveUrls(placeHeadings(nodes, level, anchors), resolve)).trim() || undefined;
}

function readFirstParagraph(html: Html): HtmlNode[] {
  const lone = readLoneParagraph(html);
  if (lone !== undefined) return [lone];
  const nodes = parseHtml(html);
  return (
    listElements(nodes).find(({ tag, attributes }) => tag === 'p' && !attributes.class)?.children ?? nodes
  );
}

/** The start of a description, as plain text for a meta tag or a card. */
export function summarize(html: Html | undefined): string {
  const characters = html ? [...toPlainText(readFirstParagraph(html))] : [];
  return characters.length > MAX_SUMMARY_LENGTH
    ? `${characters
        .slice(0, MAX_SUMMARY_LENGTH - 1)
        .join('')
        .replace(/\s+\S*$/, '')}…`
    : characters.join('');
}
