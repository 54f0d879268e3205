import type { Position } from '../../diagnostics';
import type { Spec } from '../../load/document';
import { listElements } from './html';
import { parseMarkdown } from './markdown';

const PROSE_KEY = /^(description|summary|pathNotes|deprecationNote)$/;
/** These hold the API's data, whose own members may be called `description`. */
const DATA_KEY = /^(value|example|default|const|extensions)$/;

export function isDocLink(url: string): boolean {
  return /^(?!\/\/|www\.)[^:?#]+\.mdx?([?#]|$)/i.test(url);
}

/** The links to Markdown files in a spec's text, each with the place that a relative path starts from. */
export function findDocLinks(spec: Spec): Map<string, Position> {
  const links = new Map<string, Position>();
  const visit = (value: unknown, pointer: string, key: string): void => {
    if (typeof value === 'string' && PROSE_KEY.test(key) && /\.md/i.test(value)) {
      for (const { href = '' } of listElements(parseMarkdown(value)).map(({ attributes }) => attributes))
        if (isDocLink(href) && !links.has(href)) links.set(href, spec.locate(pointer));
    }
    if (typeof value !== 'object' || value === null || DATA_KEY.test(key)) return;
    const own = 'pointer' in value && typeof value.pointer === 'string' ? value.pointer : pointer;
    if (value instanceof Map || Array.isArray(value))
      for (const member of value.values()) visit(member, own, key);
    else for (const [name, member] of Object.entries(value)) visit(member, own, name);
  };
  visit(spec.document, '#/info', '');
  return links;
}
