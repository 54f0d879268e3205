/** A description for the Markdown twins: the author's own text, with the page's links and its headings moved down. */
import { listHeadings } from './headings';
import { decodeEntities, isMarkup, markdown, normalizeMarkdown } from './markdown';

export interface DescriptionSource {
  text: string;
  level: number;
  /** Where each URL of the text leads on the page, or `undefined` if it leads nowhere. */
  urls: Map<string, string | undefined>;
}

const CODE_SPAN = /((?<!`)(`+)(?!`).+?(?<!`)\2(?!`))/s;
const INLINE_LINK = /(!?)\[((?:[^[\]]|\[[^[\]]*\])*)\]\(\s*(<[^>]*>|(?:[^\s()]|\([^\s()]*\))*)([^()]*)\)/g;
const LINK_DEFINITION = /^( {0,3}\[[^\]]+\]:\s*)(\S+)(.*)$/gm;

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

/** Inline HTML becomes Markdown. Lists and tables stay HTML, which Markdown allows, and keep their insides. */
function simplifyHtml(text: string, whole: string): string {
  const keepsHtml = /<(table|[uod]l|pre|div|details)\b/i.test(text);
  const safe = text
    .replace(/<!--.*?-->|<(script|style)\b.*?<\/\1\s*>/gis, '')
    .replace(/(?<!\\)<(\/?)([A-Za-z][\w.-]*)(?=([\s,/>][^<>]*))/g, (tag, _, name: string, rest: string) =>
      isMarkup(name, rest, whole) ? tag : (keepsHtml ? '&lt;' : '\\<') + tag.slice(1),
    );
  if (keepsHtml) return safe;
  return safe
    .replace(
      /<a\s[^>]*?href=(["'])(.*?)\1[^>]*>(.*?)<\/a>/gis,
      (_tag, _quote, url: string, label: string) =>
        `[${label}](${decodeEntities(url).replaceAll(' ', '%20')})`,
    )
    .replace(/<(code|tt)>([^<]*)<\/\1>/gi, (_tag, _name, code: string) => writeCode(decodeEntities(code)))
    .replace(/<(strong|b)>(\S|\S[^<]*\S)<\/\1>/gi, '**$2**')
    .replace(/\s*<\/?p>\s*/gi, '\n\n');
}

function relink(text: string, urls: DescriptionSource['urls']): string {
  const find = (written: string): string | undefined => {
    const url = decodeEntities(written.replace(/^<|>$/g, ''));
    const key = [url, markdown.normalizeLink(url)].find((it) => urls.has(it));
    if (key === undefined) return /^\s*(javascript|vbscript):/i.test(url) ? undefined : written;
    return urls.get(key) === key ? written : urls.get(key)?.replaceAll(' ', '%20');
  };
  const relinkInline = (part: string): string =>
    part.replace(INLINE_LINK, (_link, bang: string, label: string, written: string, title: string) => {
      const url = find(written);
      return url === undefined ? relinkInline(label) : `${bang}[${relinkInline(label)}](${url}${title})`;
    });
  const definitions = [...text.matchAll(LINK_DEFINITION)];
  const dead = definitions
    .filter(([, , written = '']) => !find(written))
    .map(([, start = '']) => start.trim());
  return relinkInline(text)
    .replace(/!?\[([^[\]]*)\](\[[^[\]]+\])/g, (link, label: string, key: string) =>
      dead.includes(`${key}:`) ? label : link,
    )
    .replace(LINK_DEFINITION, (line, start: string, written: string, title: string) =>
      start.includes('[^') ? line : find(written) ? start + find(written) + title : '',
    )
    .replace(/ (href|src)=(["'])(.*?)\2/g, (_attribute, name: string, _quote, written: string) =>
      find(written) ? ` ${name}="${find(written)}"` : '',
    );
}

function rewriteProse(text: string, whole: string, urls: DescriptionSource['urls']): string {
  // Code is set aside, so that nothing in it is taken for a tag or a link.
  const spans: string[] = [];
  const bare = text.replace(new RegExp(CODE_SPAN, 'gs'), (span) => `\uE000${spans.push(span) - 1}\uE000`);
  return relink(simplifyHtml(bare, whole), urls)
    .replace(/\n{3,}/g, '\n\n')
    .replace(/\uE000(\d+)\uE000/g, (mark, index: string) => spans[Number(index)] ?? mark);
}

export function writeSource({ text: description, level, urls }: DescriptionSource): string {
  const text = normalizeMarkdown(description);
  if (!/[<[#]|^[=-]+\s*$/m.test(text)) return text;
  const lines = text.split('\n');
  const tokens = markdown.parse(text, {});
  const levels = tokens.flatMap(({ type, tag }) => (type === 'heading_open' ? `<${tag}></${tag}>` : []));
  const headings = listHeadings(levels.join(''));
  const parts: string[] = [];
  let next = 0;
  const takeProse = (end: number): void => {
    if (end > next) parts.push(rewriteProse(lines.slice(next, end).join('\n'), text, urls));
  };

  tokens.forEach(({ type, map, level: nesting }, index) => {
    const heading = type === 'heading_open' ? headings.shift() : undefined;
    if (!map || !(type === 'fence' || type === 'code_block' || (heading && nesting === 0))) return;
    takeProse(map[0]);
    const title = heading && rewriteProse(tokens[index + 1]!.content, text, urls).replace(/\s*\{#.*\}$/, '');
    parts.push(
      heading ? `${'#'.repeat(Math.min(level + heading.depth, 6))} ${title}` : lines.slice(...map).join('\n'),
    );
    next = map[1];
  });
  takeProse(lines.length);
  return parts.join('\n').trim();
}
