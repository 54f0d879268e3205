const INLINE_TAG =
  /\{@(code|literal|link|linkplain|value|summary|return|inheritDoc)\b\s?((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g;

/** As character references, which neither Markdown nor HTML reads as markup. */
function escapeMarkup(text: string): string {
  return text.replace(/[&<>*_`[\]\\~|\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `com.example.OrderService#find(long)` reads `OrderService.find(long)`, as in Javadoc's own output. */
function writeLink(body: string): string {
  const [, target = '', label] = /^([^\s(]*(?:\([^)]*\))?)\s*(.*)$/s.exec(body.trim())!;
  if (label) return label;
  return `<code>${escapeMarkup(
    target
      .replace(/^(?:[a-z_]\w*\.)+/, '')
      .replace(/^#/, '')
      .replace('#', '.'),
  )}</code>`;
}

/** Turns Javadoc's inline tags into HTML. springdoc copies them into descriptions as they are. */
export function convertJavadoc(text: string): string {
  return text.replace(INLINE_TAG, (_, tag: string, body: string) => {
    if (tag === 'code') return `<code>${escapeMarkup(body.trim())}</code>`;
    if (tag === 'literal') return escapeMarkup(body);
    return tag.startsWith('link') || tag === 'value' ? writeLink(body) : body;
  });
}
