import type { Html, PageLink, TypeLabel } from '../page-data';
import { decodeEntities } from '../text/descriptions';

function findFence(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

export function writeCode(text: string): string {
  const fence = findFence(text, 1);
  const padding = fence.length > 1 ? ' ' : '';
  return `${fence}${padding}${text.replaceAll('\n', ' ')}${padding}${fence}`;
}

export function writeCodeBlock(syntax: string, code: string): string {
  const fence = findFence(code, 3);
  return `${fence}${syntax}\n${code.trimEnd()}\n${fence}`;
}

/** In one piece, so that `ServiceResponse<Page<CustomerDto>>` can be read and searched for. */
export function writeType(label: TypeLabel): string {
  return writeCode(label.map((piece) => (typeof piece === 'string' ? piece : piece.text)).join(''));
}

export function writeLink({ label, href }: PageLink): string {
  return `[${label.replace(/[[\]<]/g, '\\$&')}](${href})`;
}

/** Paragraphs, without the parts that a page lacks. */
export function joinBlocks(...blocks: (string | false | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

export function writeList(items: string[]): string {
  return items.map((item) => `- ${item.replaceAll('\n', '\n  ')}`).join('\n');
}

/** Sanitized HTML is regular enough to be turned back by patterns. Tags that Markdown lacks are dropped. */
export function writeProse(html: Html | undefined): string {
  const text = (html ?? '')
    .replace(
      /<pre[^>]*>(.*?)<\/pre>/gs,
      (_, code: string) => `\n\n${writeCodeBlock('', code.replace(/<[^>]*>/g, ''))}\n\n`,
    )
    .replace(/<code>(.*?)<\/code>/gs, (_, code: string) => writeCode(code))
    .replace(/<a [^>]*?href="([^"]*)"[^>]*>(.*?)<\/a>/gs, '[$2]($1)')
    .replace(/<\/?(strong|b)>/g, '**')
    .replace(/<\/?(em|i)>/g, '_')
    .replace(/<h\d>(.*?)<\/h\d>/gs, '\n\n**$1**\n\n')
    .replace(/\s*<li>\s*(<p>)?/g, '\n- ')
    .replace(/\s*<\/t[dh]>\s*/g, ' | ')
    .replace(/<\/?(p|ul|ol|table|blockquote|div)\b[^>]*>/g, '\n\n')
    .replace(/<br \/>\n?|<\/tr>\n?/g, '\n')
    .replace(/<[^>]*>/g, '');
  return decodeEntities(text)
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
