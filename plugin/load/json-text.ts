import { randomUUID } from 'node:crypto';
import type { Json } from '../json';
import { MAX_DEPTH, refuseDepth } from './limits';
import { readInteger } from './yaml';

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const STRING_OR_NUMBER = new RegExp(String.raw`${STRING}|-?\d[\d.eE+-]*`, 'g');
const STRING_OR_COMMENT = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?(?:\*/|$)`, 'g');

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

function parseLongIntegers(text: string): Json {
  const marker = randomUUID();
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d{16,999}$/.test(token) ? `"${marker}${token}"` : token,
  );
  return JSON.parse(marked, (_key, value: Json) =>
    typeof value === 'string' && value.startsWith(marker) ? readInteger(value.slice(marker.length)) : value,
  );
}

/** `undefined` when the text is not strict JSON. */
export function parseJson(text: string, file: string): Json | undefined {
  checkDepth(text, file);
  try {
    return /[:,[]\s*-?\d{16}/.test(text) ? parseLongIntegers(text) : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Spaces take the comments' place, so that lines and columns hold. */
export function blankComments(text: string): string {
  return text.replace(STRING_OR_COMMENT, (token) => (token[0] === '"' ? token : token.replace(/./g, ' ')));
}
