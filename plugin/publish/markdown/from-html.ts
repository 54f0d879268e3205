/** Writes a description's sanitized HTML as Markdown, so a twin has just what its page has. */
import { TONES } from '../text/admonitions';
import {
  BLOCK_TAGS,
  listElements,
  printHtml,
  printStartTag,
  readInnerText,
  toPlainText,
  type HtmlElement,
  type HtmlNode,
} from '../text/html';
import {
  escapeInline,
  escapeLineStarts,
  escapeText,
  escapeUrl,
  joinBlocks,
  writeCode,
  writeCodeBlock,
  writeListItem,
} from './syntax';

const EMPHASIS: Record<string, string> = { b: '**', strong: '**', i: '*', em: '*', s: '~~', del: '~~' };
const WORD = /[\p{L}\p{N}]/u;

const holdsBlock = (nodes: HtmlNode[]): boolean => listElements(nodes).some(({ tag }) => BLOCK_TAGS.has(tag));

const listChildren = ({ children }: HtmlElement): HtmlElement[] =>
  children.filter((child) => typeof child !== 'string');

function writeTarget(url: string, title: string | undefined): string {
  return `(${escapeUrl(url)}${title ? ` "${escapeText(title).replaceAll('"', '\\"')}"` : ''})`;
}

/** Markdown reads `**` as emphasis only next to the right characters. Elsewhere the HTML tag stays. */
function canEmphasize(content: string, before: HtmlNode = ' ', after: HtmlNode = ' '): boolean {
  if (typeof before !== 'string' || typeof after !== 'string' || !content) return false;
  const fits = (inside: string, outside: string): boolean =>
    WORD.test(inside) || (!/[\s*~]/.test(inside) && /[\s.,;:()]/.test(outside));
  return fits(content[0]!, before.slice(-1)) && fits(content.at(-1)!, after[0] ?? '');
}

function writeInlineElement(element: HtmlElement, before?: HtmlNode, after?: HtmlNode): string {
  const { tag, attributes, children } = element;
  const { href, src = '', alt = '', title } = attributes;
  if (tag === 'br') return '<br>';
  if (tag === 'img') return `![${escapeText(alt)}]${writeTarget(src, title)}`;
  if (!readInnerText(children) && (tag === 'code' || children.length === 0)) return '';
  // Two code spans that touch would be read as one.
  if (tag === 'code') return (typeof before === 'object' ? ' ' : '') + writeCode(readInnerText(children));
  const content = writeInline(children);
  if (href && href === children[0] && children.length === 1 && /^https?:\/\/[^\s<>`|]+$/.test(href))
    return `<${href}>`;
  if (href) return `[${content}]${writeTarget(href, title)}`;
  if (tag === 'a') return content;
  const mark = EMPHASIS[tag];
  if (mark && canEmphasize(content, before, after)) return mark + content + mark;
  return `${printStartTag({ ...element, attributes: {} })}${content}</${tag}>`;
}

function writeInline(nodes: HtmlNode[]): string {
  const write = (node: HtmlNode, index: number): string => {
    if (typeof node !== 'string') return writeInlineElement(node, nodes[index - 1], nodes[index + 1]);
    const text = escapeInline(node.replace(/[ \t\r\n\f]+/g, (space) => (space.includes('\n') ? '\n' : ' ')));
    // Before a link, `!` would make it an image.
    return index + 1 < nodes.length ? text.replace(/!$/, '\\!') : text;
  };
  return nodes.map(write).join('');
}

const writeLine = (nodes: HtmlNode[]): string => writeInline(nodes).replace(/\s+/g, ' ').trim();

function writeParagraph(nodes: HtmlNode[]): string {
  const lines = writeInline(nodes)
    .replace(/^\s*<br>/, '')
    .split('\n');
  const text = escapeLineStarts(lines.flatMap((line) => line.trim() || []).join('\n'));
  // A tag alone on a paragraph's first line would turn the rest of the paragraph into raw HTML.
  return text.replace(/^(<\w+>)\n/, '$1 ');
}

function writeTable(table: HtmlElement): string {
  const rows = listElements([table]).flatMap((row) => (row.tag === 'tr' ? [listChildren(row)] : []));
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const needsHtml = ({ attributes, children }: HtmlElement): boolean =>
    'colspan' in attributes || 'rowspan' in attributes || holdsBlock(children);
  if (width === 0) return '';
  // A blank line would end the HTML.
  if (rows[0]?.length !== width || rows.flat().some(needsHtml))
    return printHtml([{ ...table, attributes: {} }]).replace(/\r|\n(?=[ \t]*\n)/g, '&#10;');
  const [head = [], ...body] = rows.map((row) =>
    row.map((it) => writeLine(it.children).replaceAll('|', '\\|')),
  );
  const rules = rows[0].map(({ attributes: { align = '', style = align } }, index) => {
    const [left, right] = [/left|center/, /right|center/].map((side) => (side.test(style) ? ':' : ''));
    return `${left}${'-'.repeat(Math.max(1, head[index]!.length - left!.length - right!.length))}${right}`;
  });
  const caption = listChildren(table).find(({ tag }) => tag === 'caption');
  const lines = [head, rules, ...body].map((cells) => `| ${cells.join(' | ')} |`);
  return joinBlocks(caption && writeBlocks(caption.children), lines.join('\n'));
}

function writeItems({ tag, attributes: { start = '1' }, children }: HtmlElement): string {
  // A list's own text, or a list straight inside it, is written as one more item.
  const items = children
    .filter((child) => typeof child !== 'string' || child.trim())
    .map((child) => writeBlocks([child], true));
  const marker = (index: number): string => (tag === 'ol' ? `${Number(start) + index}.` : '-');
  return items.map((item, index) => writeListItem(marker(index), item)).join('\n');
}

function writeAdmonition(box: HtmlElement, tone: string): string {
  const heading = listChildren(box).find(({ attributes }) => attributes.class === 'alert__heading');
  const title = toPlainText(heading?.children ?? []);
  const isType = TONES[title.toLowerCase()] === tone;
  const type = isType ? title.toLowerCase() : (Object.keys(TONES).find((it) => TONES[it] === tone) ?? 'note');
  const content = writeBlocks(box.children.filter((child) => child !== heading));
  // The blank lines let a reader that knows no admonitions still see a list or a table in one.
  return joinBlocks(`:::${type}${title && !isType ? `[${escapeText(title)}]` : ''}`, content, ':::');
}

function writeBlock(element: HtmlElement, isItem: boolean): string {
  const { tag, attributes, children } = element;
  const tone = /^alert alert--(\w+)/.exec(attributes.class ?? '')?.[1];
  if (tone) return writeAdmonition(element, tone);
  if (tag === 'hr') return '***';
  if (tag === 'table') return writeTable(element);
  if (tag === 'ul' || tag === 'ol') return writeItems(element);
  if (tag === 'blockquote') return writeBlocks(children).replace(/^|(?<=\n)/g, '> ');
  if (tag === 'pre') {
    const syntax = /^language-(.*)/.exec(listChildren(element)[0]?.attributes.class ?? '')?.[1];
    return writeCodeBlock(syntax ?? '', readInnerText(children));
  }
  if (holdsBlock(children)) return writeBlocks(children, isItem && tag === 'li');
  if (/^h\d$/.test(tag)) return `${'#'.repeat(Number(tag[1]))} ${writeLine(children).replace(/#$/, '\\#')}`;
  return writeParagraph(tag === 'dt' || tag === 'summary' ? [{ ...element, tag: 'strong' }] : children);
}

/** In a list's item, a list follows its text with no blank line. */
export function writeBlocks(nodes: HtmlNode[], isItem = false): string {
  const blocks: string[] = [];
  let inline: HtmlNode[] = [];
  for (const node of nodes) {
    if (typeof node === 'string' || !holdsBlock([node])) {
      inline.push(node);
      continue;
    }
    const [text, block] = [writeParagraph(inline), writeBlock(node, isItem)];
    blocks.push(...(isItem && text && /^(-|1\.) \S/.test(block) ? [`${text}\n${block}`] : [text, block]));
    inline = [];
  }
  return [...blocks, writeParagraph(inline)].filter(Boolean).join('\n\n');
}
