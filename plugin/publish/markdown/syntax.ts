/** Markdown's own marks. A spec's text goes through one of these, so that it stays text. */
import { html as knownHtml } from 'parse5';
import type { PageLink } from '../page-data';

/** An underscore inside a word starts no emphasis, and an ampersand with no semicolon is no entity. */
const INLINE_MARK = /[\\`*[\]]|~(?=~)|(?<=~)~|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w{1,32};)/gu;
const BLOCK_MARK =
  /^([ \t]*)(?:(#{1,6}(?=\s|$)|[>|=]|[-+](?![\p{L}\p{N}])|:(?=[:-]))|(\d{1,9})(?=[.)](?:\s|$)))/gmu;

/** Some readers of Markdown ignore a backslash before `<`, so what could be HTML gets an entity. */
function escapeBracket(_bracket: string, name: string, rest: string): string {
  const isHtml = rest.includes('=') || knownHtml.getTagID(name.toLowerCase()) !== knownHtml.TAG_ID.UNKNOWN;
  return isHtml ? '&lt;' : '\\<';
}

export function escapeInline(text: string): string {
  return text.replace(INLINE_MARK, '\\$&').replace(/<(?!\s)(?=\/?(\w*)([^<>]*))/g, escapeBracket);
}

/** For text that `escapeInline` has had: no line of it starts a heading, a list, a quote or a table. */
export function escapeLineStarts(text: string): string {
  return text.replace(BLOCK_MARK, (_, _indent, mark?: string, number?: string) =>
    mark ? `\\${mark}` : `${number}\\`,
  );
}

/** Any text, on one line. */
export function escapeText(text: string): string {
  return escapeLineStarts(escapeInline(text.replace(/[\s\p{Cc}]+/gu, ' ').trim()));
}

function findFence(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

export function writeCode(text: string): string {
  const fence = findFence(text, 1);
  const padding = fence.length > 1 ? ' ' : '';
  return `${fence}${padding}${text.replace(/[\r\n]/g, ' ') || '""'}${padding}${fence}`;
}

export function writeCodeBlock(syntax: string, code: string): string {
  const fence = findFence(code, 3);
  return `${fence}${/^[\w+#-]*/.exec(syntax)![0]}\n${code.replace(/\r\n?/g, '\n').trimEnd()}\n${fence}`;
}

export function escapeUrl(url: string): string {
  return url.replace(/[\s\p{Cc}<>\\`"|]/gu, encodeURIComponent).replace(/[()]|&(?=#?\w{1,32};)/g, '\\$&');
}

export function writeLink({ label, href }: PageLink): string {
  return `[${escapeText(label)}](${escapeUrl(href)})`;
}

/** Joins Markdown blocks with blank lines, and skips the empty ones. */
export function joinBlocks(...blocks: (string | false | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

export function writeListItem(marker: string, item: string): string {
  return `${marker} ${item.trim().replace(/\n(?!\n)/g, `\n ${' '.repeat(marker.length)}`)}`;
}

export function writeList(items: string[]): string {
  return items.map((item) => writeListItem('-', item)).join('\n');
}
