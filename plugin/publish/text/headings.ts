import type { Token } from 'markdown-it';

/** Gives headings the anchors that the docs plugin does: github-slugger's, which numbers repeats from 1. */
export function createSlugger(maintainCase: boolean): (heading: Token) => string {
  const taken = new Set<string>();
  return ({ children }) => {
    const text = (children ?? [])
      .map(({ type, content }) => (type === 'html_inline' ? '' : content))
      .join('');
    const slug = (maintainCase ? text : text.toLowerCase())
      .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let count = 1; taken.has(anchor); count++) anchor = `${slug}-${count}`;
    taken.add(anchor);
    return anchor;
  };
}
