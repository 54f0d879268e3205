import type { PluginSimple } from 'markdown-it';

/** Docusaurus's admonitions and GitHub's alerts, each with the Infima alert that it looks like. */
export const TONES: Record<string, string> = {
  note: 'secondary',
  secondary: 'secondary',
  tip: 'success',
  success: 'success',
  info: 'info',
  important: 'info',
  warning: 'warning',
  caution: 'warning',
  danger: 'danger',
};

const OPENING = /^(:{3,})\s*([a-z]+)(?:\[(.*)\]|\s+([^{].*))?\s*(?:\{.*\})?$/i;
/** A longer line opens no admonition. The pattern's time grows with the square of the length. */
const MAX_OPENING_LENGTH = 500;
const readOpening = (line: string): string[] =>
  (line.length <= MAX_OPENING_LENGTH && OPENING.exec(line)) || [];

const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;

const getClassName = (type: string): string => `alert alert--${TONES[type.toLowerCase()] ?? 'secondary'}`;

const addContainer: PluginSimple = (markdown) => {
  markdown.block.ruler.before(
    'fence',
    'admonition',
    (state, start, end, isSilent) => {
      const readLine = (line: number): string =>
        state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line]).trimEnd();
      const [, fence, type = '', bracketed, trailing] = readOpening(readLine(start));
      if (!fence || state.sCount[start]! - state.blkIndent >= 4) return false;
      if (isSilent) return true;

      let close = start + 1;
      for (let depth = 1; close < end; close++) {
        if (readOpening(readLine(close)).length > 0) depth++;
        else if (/^:{3,}$/.test(readLine(close)) && --depth === 0) break;
      }
      state.push('admonition_open', 'div', 1).attrSet('class', getClassName(type));
      state.push('paragraph_open', 'p', 1).attrSet('class', 'alert__heading');
      Object.assign(state.push('inline', '', 0), { content: bracketed ?? trailing ?? type, children: [] });
      state.push('paragraph_close', 'p', -1);
      const { lineMax } = state;
      state.lineMax = close;
      markdown.block.tokenize(state, start + 1, close);
      state.lineMax = lineMax;
      state.push('admonition_close', 'div', -1);
      state.line = Math.min(close + 1, end);
      return true;
    },
    { alt: ['paragraph', 'reference', 'blockquote', 'list'] },
  );
};

/** `:::warning[Title]` and `> [!WARNING]`. With no title, the author's word for the type is the title. */
export const addAdmonitions: PluginSimple = (markdown) => {
  markdown.use(addContainer);
  markdown.core.ruler.after('block', 'alert', ({ tokens }) => {
    tokens.forEach((open, index) => {
      const first = open.type === 'blockquote_open' ? tokens[index + 2] : undefined;
      const [marker, type] = ALERT.exec(first?.content ?? '') ?? [];
      if (!first || !marker || !type) return;
      let close = index + 1;
      while (tokens[close]!.level > open.level) close++;
      open.attrSet('class', getClassName(type));
      open.tag = tokens[close]!.tag = 'div';
      tokens[index + 1]!.attrSet('class', 'alert__heading');
      first.content = `${type}</p><p>${first.content.slice(marker.length)}`;
    });
  });
};
