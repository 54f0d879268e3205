import { createSlugger as createDocsSlugger } from '@docusaurus/utils';
import type { Token } from 'markdown-it';
import { claimName } from '../../words';
import { listElements, replaceElements, toPlainText, type HtmlElement, type HtmlNode } from './html';

export interface Heading {
  /** 0 for the description's outermost headings. */
  depth: number;
  text: string;
  /** The anchor that the author's links use. */
  slug: string;
}

const EXPLICIT_ID = /\{#([\w.:-]+)\}$/;

export const isHeading = ({ tag }: HtmlElement): boolean => /^h\d$/.test(tag);

/** A heading's content, and the `{#id}` that ends it. */
function splitId({ children }: HtmlElement): { children: HtmlNode[]; id?: string } {
  const last = children.at(-1);
  const found = typeof last === 'string' && EXPLICIT_ID.exec(last);
  if (!found) return { children };
  return { children: [...children.slice(0, -1), last.slice(0, found.index).trimEnd()], id: found[1] };
}

/** Gives headings the anchors that the docs plugin does. */
export function createSlugger(maintainCase: boolean): (heading: Token) => string {
  const slugger = createDocsSlugger();
  return ({ children }) => {
    const text = (children ?? []).map(({ type, content }) => (type === 'html_inline' ? '' : content));
    return slugger.slug(text.join(''), { maintainCase });
  };
}

/** A depth is one more than that of the heading above it, however many levels the author skipped. */
export function listHeadings(nodes: HtmlNode[]): Heading[] {
  const slugger = createDocsSlugger();
  let above: string[] = [];
  return listElements(nodes)
    .filter(isHeading)
    .map((heading) => {
      above = [...above.filter((tag) => tag < heading.tag), heading.tag];
      const { children, id } = splitId(heading);
      const text = toPlainText(children);
      const slug = heading.attributes.id ?? id ?? (slugger.slug(text) || 'section');
      return { depth: above.length - 1, text, slug };
    });
}

/** The ids of a description's headings and `<a name>` places, by the slug that the author knows them by. */
export function claimAnchors(nodes: HtmlNode[], taken: Set<string>): Map<string, string> {
  const names = listElements(nodes).flatMap(({ tag, attributes: { id, name } }) =>
    tag === 'a' ? (id ?? name ?? []) : [],
  );
  const slugs = new Set([...listHeadings(nodes).map(({ slug }) => slug), ...names]);
  return new Map([...slugs].map((slug) => [slug, claimName(taken, slug)]));
}

/** Moves the outermost headings to `level`. Without `anchors` there are no ids, since the text may repeat on a page. */
export function placeHeadings(nodes: HtmlNode[], level: number, anchors?: Map<string, string>): HtmlNode[] {
  const headings = listHeadings(nodes).reverse();
  const unused = new Map(anchors);
  const takeId = (slug = ''): HtmlElement['attributes'] => {
    const id = unused.get(slug);
    unused.delete(slug);
    return id ? { id } : {};
  };
  return replaceElements(nodes, (element) => {
    const { id, name, ...others } = element.attributes;
    if (element.tag === 'a') return { ...element, attributes: { ...others, ...takeId(id ?? name) } };
    if (!isHeading(element)) return element;
    const { depth, slug } = headings.pop()!;
    const { children } = splitId(element);
    if (children.every((child) => typeof child === 'string' && !child.trim())) return [];
    return { tag: `h${Math.min(level + depth, 6)}`, attributes: takeId(slug), children };
  });
}
