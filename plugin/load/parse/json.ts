import { isJsonObject, parseJson, type Json } from '../../json';
import { MAX_DEPTH, refuseDepth } from '../limits';
import { countMembers } from '../tree/collections';

const STRING_OR_COMMENT = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

function findStringEnd(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}

/** Counts the keys of a JSON text, and stops at the offset where it nests too deep. */
function scanJson(text: string): { keys: number; tooDeepAt?: number } {
  let keys = 0;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') index = findStringEnd(text, index);
    else if (character === ':') keys++;
    else if (character === '}' || character === ']') depth--;
    else if ((character === '{' || character === '[') && ++depth > MAX_DEPTH)
      return { keys, tooDeepAt: index };
  }
  return { keys };
}

/** `undefined` when the text is not strict JSON. */
export function parseJsonFile(text: string, file: string): Json | undefined {
  // JSON.parse has no limit of its own, and a file of brackets alone would fill the memory.
  const { tooDeepAt } = scanJson(text);
  if (tooDeepAt !== undefined) throw refuseDepth({ file, line: text.slice(0, tooDeepAt).split('\n').length });
  return parseJson(text);
}

/** JSON.parse keeps the last of two equal keys in silence, so the text then has more keys than its `root`. */
export function hasDuplicateKeys(text: string, root: Json): boolean {
  return scanJson(text).keys > countMembers(root, isJsonObject);
}

/** Spaces take the comments' place, so that lines and columns hold. */
export function blankComments(text: string): string {
  return text.replace(STRING_OR_COMMENT, (token) => (token[0] === '"' ? token : token.replace(/./g, ' ')));
}
