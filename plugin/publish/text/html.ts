/** HTML as a small tree. parse5 reads it as a browser would, so what is printed from the tree has balanced tags. */
import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import type { Html } from '../page-data';

export interface HtmlElement {
  tag: string;
  attributes: Record<string, string>;
  children: HtmlNode[];
}

export type HtmlNode = string | HtmlElement;

export const toSet = (names: string): Set<string> => new Set(names.split(/\s+/));

export const BLOCK_TAGS = toSet(
  'blockquote caption dd details div dl dt h1 h2 h3 h4 h5 h6 hr li ol p pre summary table td th ul',
);
const VOID_TAGS = toSet('br hr img');

/** The parser searches all open elements at most tags, so deeper nesting would take quadratic time. */
const MAX_DEPTH = 120;

class TooNested extends Error {}

/** The text of one paragraph with no markup. Most descriptions are that, and a large spec has tens of thousands. */
export function readLoneParagraph(html: Html): string | undefined {
  return /^<p>([^<>&]*)<\/p>$/.exec(html)?.[1];
}

function toNodes({ childNodes }: Parsed.ParentNode): HtmlNode[] {
  return childNodes.flatMap((node): HtmlNode[] => {
    if ('value' in node) return [node.value];
    if (!('tagName' in node)) return [];
    const attributes: HtmlElement['attributes'] = {};
    for (const { name, value } of node.attrs) attributes[name] = value;
    return [{ tag: node.tagName, attributes, children: toNodes(node) }];
  });
}

/** HTML that nests deeper than anyone means it to keeps its text and loses its tags. */
export function parseHtml(html: string): HtmlNode[] {
  let [depth, elements] = [0, 0];
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush() {
      // Each paragraph opens every unclosed `<b>` again, so there can be more elements than tags.
      if (++depth > MAX_DEPTH || ++elements > html.length + MAX_DEPTH) throw new TooNested();
    },
    onItemPop: () => void depth--,
  };
  try {
    const [, root] = parse(`<!doctype html><body>${html}`, { treeAdapter }).childNodes;
    return toNodes((root as Parsed.Element).childNodes[1] as Parsed.Element);
  } catch (error) {
    if (!(error instanceof TooNested)) throw error;
    return parseHtml(html.replace(/<[^<>]*>/g, ' ').replaceAll('<', '&lt;'));
  }
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (it) => ENTITIES[it]!);

export function printStartTag({ tag, attributes }: HtmlElement): Html {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  return `<${tag}${written.join('')}>`;
}

function printNode(node: HtmlNode): Html {
  if (typeof node === 'string') return escapeHtml(node);
  if (VOID_TAGS.has(node.tag)) return printStartTag(node);
  return `${printStartTag(node)}${printHtml(node.children)}</${node.tag}>`;
}

export function printHtml(nodes: HtmlNode[]): Html {
  return nodes.map(printNode).join('');
}

/** Every element, in the order of the text. */
export function listElements(nodes: HtmlNode[], found: HtmlElement[] = []): HtmlElement[] {
  for (const node of nodes) {
    if (typeof node === 'string') continue;
    found.push(node);
    listElements(node.children, found);
  }
  return found;
}

/** A copy of the tree with each element replaced, outermost first. */
export function replaceElements(
  nodes: HtmlNode[],
  replace: (element: HtmlElement) => HtmlNode | HtmlNode[],
): HtmlNode[] {
  return nodes.flatMap((node) => {
    const replaced = typeof node === 'string' ? node : replace(node);
    if (typeof replaced === 'string') return replaced;
    if (Array.isArray(replaced)) return replaceElements(replaced, replace);
    return { ...replaced, children: replaceElements(replaced.children, replace) };
  });
}

/** The text with its own white space, and a line break after each block. */
export function readInnerText(nodes: HtmlNode[]): string {
  const read = (node: HtmlElement): string =>
    readInnerText(node.children) + (node.tag === 'br' || BLOCK_TAGS.has(node.tag) ? '\n' : '');
  return nodes.map((node) => (typeof node === 'string' ? node : read(node))).join('');
}

/** The text on one line. */
export function toPlainText(html: Html | HtmlNode[]): string {
  const text =
    typeof html === 'string'
      ? (readLoneParagraph(html) ?? readInnerText(parseHtml(html)))
      : readInnerText(html);
  return text.replace(/\s+/g, ' ').trim();
}
