/** Tells a tag from text that only looks like one, which an HTML parser cannot: `<b>` from `List<Order>`. */
import { toSet } from './html';
import { HIDDEN_TAGS, SAFE_TAGS } from './sanitize';

/** With an attribute, these are HTML even if they are never closed. */
const UNSAFE_TAGS = toSet(
  `applet audio base body button center embed font form frame head html iframe input link math meta noscript object
  script section select source style svg template textarea video`,
);

/** A tag's start, then a look at its attributes and at the character that ends them. */
const TAG = /<(\/?)([A-Za-z][\w.:-]*)(?=([^<>]*)(>?))/g;

/** Where the tags are that open and close an element, as opposed to standing alone. */
function findPairs(html: string): Set<number> {
  const paired = new Set<number>();
  const open = new Map<string, number[]>();
  for (const { 1: slash, 2: written = '', 3: rest = '', 4: end, index } of html.matchAll(TAG)) {
    const name = written.toLowerCase();
    if (!open.has(name)) open.set(name, []);
    if (slash) {
      const start = open.get(name)!.pop();
      if (start !== undefined) paired.add(start).add(index);
    } else if (end && /(^|[\s"'}])\/$/.test(rest) && !HIDDEN_TAGS.has(name)) paired.add(index);
    else open.get(name)!.push(index);
  }
  return paired;
}

/**
 * Escapes what is text. A tag that is markup but not safe becomes `wbr`, which holds nothing and which the sanitizer
 * drops: under its own name, `<title>` or `<svg>` would change how the parser reads what follows.
 */
export function settleTags(html: string): string {
  const paired = findPairs(html);
  const settle = (
    tag: string,
    slash: string,
    name: string,
    rest: string,
    end: string,
    at: number,
  ): string => {
    const lower = name.toLowerCase();
    // A quoted value may hold a `<`.
    const isWhole = /^([\s/]|$)/.test(rest) && (end !== '' || /=\s*["']/.test(rest));
    const isElement =
      paired.has(at) || (rest.includes('=') && (SAFE_TAGS.has(lower) || UNSAFE_TAGS.has(lower)));
    // Old Javadoc writes <P> and <BR>, while `Pair<A, B>` and `List<Table>` are types.
    const isSafe =
      SAFE_TAGS.has(lower) && (isElement || name === lower || slash || /^(P|BR|HR|LI)$/.test(name));
    if (!isWhole || !(isSafe || isElement)) return `&lt;${slash}${name}`;
    return isSafe || (paired.has(at) && HIDDEN_TAGS.has(lower)) ? tag : `<${slash}wbr`;
  };
  // `List<? extends T>` would be read as a comment.
  return html.replace(TAG, settle).replaceAll('<?', '&lt;?');
}
