// Also runs in the browser.
import type { TypeLabel } from './page-data';

/** A type label as plain text, without its links. */
export function toTypeText(label: TypeLabel): string {
  return label.map((piece) => (typeof piece === 'string' ? piece : piece.text)).join('');
}
