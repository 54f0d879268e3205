import type { PrismTheme } from 'prism-react-renderer';

const TOKENS = {
  comment: ['comment', 'prolog', 'doctype', 'punctuation', 'operator'],
  keyword: ['keyword', 'atrule', 'annotation', 'decorator', 'important'],
  string: ['string', 'char', 'attr-value', 'regex'],
  type: ['class-name', 'builtin', 'property', 'tag', 'key', 'attr-name'],
  literal: ['number', 'boolean', 'null', 'constant', 'variable'],
};

/** Its colours are variables of custom.css, so code is right in light and dark before any script runs. */
export const codeTheme: PrismTheme = {
  plain: { color: 'var(--ifm-font-color-base)', backgroundColor: 'var(--code-background)' },
  styles: Object.entries(TOKENS).map(([name, types]) => ({ types, style: { color: `var(--code-${name})` } })),
};
