import type { Html, PageLink, TypeLabel } from '../page-data';
import { getMarkdown } from '../text/descriptions';
import { writeCode } from '../text/source';
import { toTypeText } from '../type-text';

export { writeCode, writeCodeBlock } from '../text/source';

/** In one piece, so that `ServiceResponse<Page<CustomerDto>>` can be read and searched for. */
export function writeType(label: TypeLabel): string {
  return writeCode(toTypeText(label));
}

export function writeLink({ label, href }: PageLink): string {
  return `[${label.replace(/[[\]<]/g, '\\$&')}](${href})`;
}

/** Joins Markdown blocks with blank lines, and skips the empty ones. */
export function joinBlocks(...blocks: (string | false | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

export function writeList(items: string[]): string {
  return items.map((item) => `- ${item.replace(/\n(?!\n)/g, '\n  ')}`).join('\n');
}

/** A description as its author wrote it. */
export function writeProse(html: Html | undefined): string {
  return html ? getMarkdown(html) : '';
}
