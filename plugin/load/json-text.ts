import { parseJson, type Json } from '../json';
import { MAX_DEPTH, refuseDepth } from './limits';

const STRING_OR_COMMENT = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

/** JSON.parse has no limit of its own, and a file of brackets alone would fill the memory. */
function checkDepth(text: string, file: string): void {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') inString = !inString;
    else if (inString) index += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') depth--;
    else if ((character === '{' || character === '[') && ++depth > MAX_DEPTH) {
      throw refuseDepth({ file, line: text.slice(0, index).split('\n').length });
    }
  }
}

/** `undefined` when the text is not strict JSON. */
export function parseJsonFile(text: string, file: string): Json | undefined {
  checkDepth(text, file);
  return parseJson(text);
}

/** Spaces take the comments' place, so that lines and columns hold. */
export function blankComments(text: string): string {
  return text.replace(STRING_OR_COMMENT, (token) => (token[0] === '"' ? token : token.replace(/./g, ' ')));
}
