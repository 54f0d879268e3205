import type { Html, TypeLabel } from '../page-data';
import { parseHtml, readLoneParagraph } from '../text/html';
import { toTypeText } from '../type-text';
import { writeBlocks } from './from-html';
import { writeCode } from './syntax';

export { escapeText, joinBlocks, writeCode, writeCodeBlock, writeLink, writeList } from './syntax';

/** In one piece, so that `ServiceResponse<Page<CustomerDto>>` can be read and searched for. */
export function writeType(label: TypeLabel): string {
  return writeCode(toTypeText(label));
}

/** A description that starts a block of its own. */
export function writeProse(html: Html | undefined): string {
  if (!html) return '';
  const lone = readLoneParagraph(html);
  return writeBlocks(lone === undefined ? parseHtml(html) : [lone]);
}

/** A description inside a line. If it is more than a paragraph it is set apart, since a fence must start its line. */
export function writeInlineProse(html: Html | undefined): string {
  const text = writeProse(html);
  return !text || (html!.startsWith('<p>') && !text.includes('\n\n')) ? text : `\n\n${text}\n\n`;
}
