/** Reads a description as its author meant it: CommonMark, with the habits of Javadoc and Python docstrings. */
import MarkdownIt from 'markdown-it';
import { html as knownHtml } from 'parse5';
import { addAdmonitions } from './admonitions';
import { parseHtml, type HtmlNode } from './html';
import { convertJavadoc } from './javadoc';
import { sanitize } from './sanitize';
import { settleTags } from './tags';

const PLAIN_SENTENCE = /^\p{L}[\p{L}\p{N} ,.;'()/%?!，。、（）-]*$/u;

/** How a line of prose starts, and a line of code seldom does. */
const PROSE_START =
  /^(\p{Lu}\p{Ll}*(,? [\p{L}`*[]|[:.]$)|[\p{Lo}|>]|([-*+]|\d+[.)]|#+) |\*\*|```|[:@]\w+|<(p|br|ul)\b)/u;

/** Matches HTML to leave unchanged, or else, in its second group, a Markdown code span, bold text or link. */
const MARKDOWN_IN_HTML =
  /<(pre|code|tt|script|style)\b.*?(?:<\/\1|$)|<[^<>]*>|(`[^`\n]+`|\*\*\w[^*\n]*\*\*|!?\[[^[\]\n]+\]\([^\s()]+\))/gis;

function createParser(): MarkdownIt {
  const parser = new MarkdownIt({ html: true, linkify: true }).use(addAdmonitions);
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  // The sanitizer judges URLs. A link that markdown-it refused would show as raw Markdown.
  parser.validateLink = () => true;
  return parser;
}

const markdown = createParser();
const withoutHtmlBlocks = createParser().disable('html_block');

// CommonMark reads no Markdown in a paragraph that starts with a tag, but authors mix the two.
markdown.renderer.rules.html_block = (tokens, index, _, references: object) => {
  const { content } = tokens[index]!;
  const name = /^\s*<\/?([\w-]+)/.exec(content)?.[1]?.toLowerCase();
  // What stands in a component, such as `<Message warning>`, is all Markdown.
  if (name && knownHtml.getTagID(name) === knownHtml.TAG_ID.UNKNOWN)
    return withoutHtmlBlocks.render(content, references);
  return content.replace(MARKDOWN_IN_HTML, (found, _verbatim, inline: string | undefined) =>
    inline ? markdown.renderInline(inline, references) : found,
  );
};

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

/** A description as safe HTML. Its links and heading levels are not yet fitted to a page. */
export function parseMarkdown(description: string): HtmlNode[] {
  // Most descriptions are one plain sentence, and a large spec has tens of thousands.
  if (PLAIN_SENTENCE.test(description)) return [{ tag: 'p', attributes: {}, children: [description.trim()] }];
  return sanitize(parseHtml(settleTags(markdown.render(convertJavadoc(dedent(description))))));
}
