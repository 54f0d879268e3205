/** A summary should be one short line, but some specs put paragraphs of Markdown there. */

export const MAX_TITLE_LENGTH = 100;
/** A summary of several sentences that is longer than this gives only its first to the title. */
const COMFORTABLE_LENGTH = 70;

const HTML_TAG =
  /<\/?(a|b|br|code|div|em|font|h\d|i|img|li|ol|p|small|span|strong|sup|tt|u|ul)(\s[^<>]*|\/)?>/g;
const LINK = /\]\(|<a\s/;
const BREAK = /\n\s*\n|\n\s*([-*]|\d+\.) |<br\s*\/?>|<\/p>|(?<=\S\s*)<(p|ul|ol)>/i;
const SENTENCE_END =
  /(?<!\b(?:e\.g|i\.e|etc|vs|approx|incl|No|\p{Lu})|^\d+)[.!?](?=\s+[^\p{Ll}\s])|[。！？]/u;
/** A summary that starts like this begins with a notice, and not with what the operation does. */
const NOTICE = /^(\*\*|__|>|:::|<(b|strong)>|(note|warning|deprecated|important)\b\W)/i;

function stripMarkup(text: string): string {
  return text
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/\{@\w+ ([^}]*)\}/g, '$1')
    .replace(HTML_TAG, (_tag, name: string) => (/^(br|p|div|li)$/.test(name) ? ' ' : ''))
    .replace(/`+([^`]+)`+/g, '$1')
    .replace(/(?<![\w/*])(\*{1,3}|_{1,3}|~~)(?=[^\s*_])(.+?)(?<=\S)\1(?![\w*])/g, '$2')
    .replace(/^#+ /, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Cuts at a word where it can, and marks the cut. */
export function clip(text: string, length: number, side: 'start' | 'end' = 'end'): string {
  if (text.length <= length) return text;
  if (side === 'start') return `…${text.slice(1 - length).replace(/^\p{Surrogate}/u, '')}`;
  return `${text.slice(0, length - 1).replace(/[\s,;:]+\S{0,20}$|\p{Surrogate}$/u, '')}…`;
}

/**
 * A short, plain title from a summary. With `hasName`, returns `undefined` if the operationId would make a better
 * title.
 */
export function findTitle(summary: string, hasName: boolean): string | undefined {
  const paragraph = stripMarkup(summary.replace(/^(\s|<br\s*\/?>)+/i, '').split(BREAK)[0] ?? '');
  const isWhole = paragraph === stripMarkup(summary);
  if (isWhole && paragraph.length <= COMFORTABLE_LENGTH && !LINK.test(summary)) return paragraph || undefined;
  if (hasName && NOTICE.test(summary)) return undefined;
  const sentence = paragraph.slice(0, SENTENCE_END.exec(paragraph)?.index);
  if (isWhole && sentence === paragraph && sentence.length <= MAX_TITLE_LENGTH) return sentence;
  if (hasName && sentence.length > COMFORTABLE_LENGTH) return undefined;
  return (
    clip(
      sentence.replace(/[.:：]$/, ''),
      sentence.length > MAX_TITLE_LENGTH ? COMFORTABLE_LENGTH : MAX_TITLE_LENGTH,
    ) || undefined
  );
}

/** Whether a title leaves out some of the summary: more text, or a link. */
export function saysMore(summary: string, title: string): boolean {
  return stripMarkup(summary) !== title || LINK.test(summary);
}
