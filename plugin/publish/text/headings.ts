import { createSlugger as createDocsSlugger } from '@docusaurus/utils';
import type { Token } from 'markdown-it';
import { claimName } from '../../words';
import type { Html } from '../page-data';
import { toPlainText } from './markdown';

export interface Heading {
  /** 0 for the description's outermost headings. */
  depth: number;
  text: string;
  /** The anchor that the author's links use. */
  slug: string;
}

const HEADING = /<h(\d)(?: id="([^"]*)")?>(.*?)(?:\s*\{#([\w.:-]+)\})?<\/h\1>/gs;
const NAMED_ANCHOR = /(<a\b[^>]*?) (?:id|name)="([^"]*)"/g;

/** Gives headings the anchors that the docs plugin does. */
export function createSlugger(maintainCase: boolean): (heading: Token) => string {
  const slugger = createDocsSlugger();
  return ({ children }) => {
    const text = (children ?? []).map(({ type, content }) => (type === 'html_inline' ? '' : content));
    return slugger.slug(text.join(''), { maintainCase });
  };
}

/** A depth is one more than that of the heading above it, however many levels the author skipped. */
export function listHeadings(html: Html): Heading[] {
  if (!/<h\d/.test(html)) return [];
  const slugger = createDocsSlugger();
  let above: number[] = [];
  return [...html.matchAll(HEADING)].map(([, level, id, content = '', explicitId]) => {
    above = [...above.filter((it) => it < Number(level)), Number(level)];
    const text = toPlainText(content);
    return { depth: above.length - 1, text, slug: id ?? explicitId ?? (slugger.slug(text) || 'section') };
  });
}

/** The ids of a description's headings and `<a name>` places, by the slug that the author knows them by. */
export function claimAnchors(html: Html, taken: Set<string>): Map<string, string> {
  const names = [...html.matchAll(NAMED_ANCHOR)].map(([, , name = '']) => name);
  const slugs = new Set([...listHeadings(html).map(({ slug }) => slug), ...names]);
  return new Map([...slugs].map((slug) => [slug, claimName(taken, slug)]));
}

/** Moves the outermost headings to `level`. Without `anchors` there are no ids, since the text may repeat on a page. */
export function placeHeadings(html: Html, level: number, anchors?: Map<string, string>): Html {
  const headings = listHeadings(html);
  const unused = new Map(anchors);
  const writeId = (slug: string): string => {
    const id = unused.get(slug);
    unused.delete(slug);
    return id ? ` id="${id}"` : '';
  };
  return html
    .replace(HEADING, (_tag, _level, _id, content: string) => {
      const { depth, slug } = headings.shift()!;
      const name = `h${Math.min(level + depth, 6)}`;
      return content.trim() && `<${name}${writeId(slug)}>${content}</${name}>`;
    })
    .replace(NAMED_ANCHOR, (_tag, start: string, name: string) => start + writeId(name));
}
