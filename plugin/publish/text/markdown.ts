/** Reads a description as its author meant it: CommonMark, with the habits of Javadoc and Python docstrings. */
import MarkdownIt from 'markdown-it';
import type { Html } from '../page-data';
import { addAdmonitions } from './admonitions';
import { convertJavadoc } from './javadoc';
import { SAFE_TAGS, sanitize } from './sanitize';

/** HTML that is dropped. Any other tag is taken for text, as `<Order>` in `List<Order>`. */
const DROPPED_TAGS = new Set(
  `applet audio base body button center embed font form frame head html iframe input link math meta noscript object
  script section select source style svg template textarea video`.split(/\s+/),
);

/** How a line of prose starts, and a line of code seldom does. */
const PROSE_START =
  /^(\p{Lu}\p{Ll}*(,? [\p{L}`*[]|[:.]$)|[\p{Lo}|>]|([-*+]|\d+[.)]|#+) |\*\*|```|[:@]\w+|<(p|br|ul)\b)/u;

/** Matches HTML to leave unchanged, or else, in its second group, a Markdown code span, bold text or link. */
const MARKDOWN_IN_HTML =
  /<(pre|code|tt|script|style)\b.*?<\/\1|<[^>]*>|(`[^`\n]+`|\*\*\w[^*\n<]*\*\*|!?\[[^[\]\n<]+\]\([^\s()]+\))/gis;

export function isMarkup(name: string, rest: string, source: string): boolean {
  const lower = name.toLowerCase();
  const isUsedAsElement = rest.includes('=') || source.includes(`</${name}`);
  if (!SAFE_TAGS.has(lower)) return DROPPED_TAGS.has(lower) && isUsedAsElement;
  // Old Javadoc writes <P> and <BR>, while `Pair<A, B>` and `List<Table>` are types.
  return name === lower || isUsedAsElement || /^(P|BR|HR|LI)$/.test(name);
}

export const markdown = new MarkdownIt({ html: true, linkify: true }).use(addAdmonitions);
markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
// The sanitizer judges URLs. A link that markdown-it refused would show as raw Markdown.
markdown.validateLink = () => true;

function escapeNonHtmlTags(html: string, source: string): string {
  return html.replace(
    /<(\/?)([A-Za-z][\w.:-]*)(?=([^<>]*))/g,
    (tag, slash: string, name: string, rest: string) =>
      isMarkup(name, rest, source) ? tag : `&lt;${slash}${name}`,
  );
}

markdown.renderer.rules.html_inline = (tokens, index, _, source: { text: string }) =>
  escapeNonHtmlTags(tokens[index]!.content, source.text);

// CommonMark reads no Markdown in a paragraph that starts with a tag, but authors mix the two.
markdown.renderer.rules.html_block = (tokens, index, _, source: { text: string }) =>
  escapeNonHtmlTags(tokens[index]!.content, source.text).replace(
    MARKDOWN_IN_HTML,
    (found, _verbatim, inline: string | undefined) =>
      inline ? markdown.renderInline(inline.replaceAll('&lt;', '<'), source) : found,
  );

/** A docstring's lines keep their indentation, which Markdown would read as a block of code. */
function dedent(text: string): string {
  const [first = '', ...rest] = text.trim().split(/\r?\n/);
  const lines = rest.filter((line) => line.trim());
  const margin = lines.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  const isIndented = /^(\r?\n)*[ \t]{2}|\n[ \t]+$/.test(text);
  const leadsToListOrCode = /^([-*+]|\d+[.)])\s|^```|:$/.test(first);
  const readsAsProse = Boolean(rest[0]?.trim()) || PROSE_START.test(lines[0]?.trim() ?? '');
  const isDocstring = isIndented || (!leadsToListOrCode && readsAsProse);
  return [first, ...rest.map((line) => (isDocstring ? line.slice(margin) : line))].join('\n');
}

/** The description as ordinary Markdown. */
export function normalizeMarkdown(description: string): string {
  return convertJavadoc(dedent(description));
}

/** Renders a description to safe HTML. Its links and heading levels are not yet adjusted to a page. */
export function renderMarkdown(description: string): Html {
  const text = normalizeMarkdown(description);
  return sanitize(markdown.render(text, { text }));
}

export function decodeEntities(text: string): string {
  return text.replace(/&#?\w+;/g, markdown.utils.unescapeAll);
}

export function toPlainText(html: Html): string {
  const text = html.replace(/<\/(p|li|h\d|td|th)>|<br ?\/?>/g, ' ').replace(/<[^>]*>/g, '');
  return decodeEntities(text).replace(/\s+/g, ' ').trim();
}
