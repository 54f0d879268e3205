import { TIMEOUT_SECONDS } from '../../model/wire/transport';
import type { Call } from '../plan';

const MAX_COMMENT_LENGTH = 200;

/**
 * A description's first paragraph as one line, with no control or direction character and no backslash, which
 * Java reads even in a comment. It cannot end a line comment or a block comment.
 */
export function toCommentText(text: string | undefined): string {
  const line = (text ?? '')
    .trim()
    .split(/\n\s*\n/)[0]!
    .replace(/[\s\p{C}]+/gu, ' ')
    .replaceAll('\\', '\u29F5')
    .replaceAll('*/', '* /')
    .trim();
  if (line.length <= MAX_COMMENT_LENGTH) return line;
  return `${line.slice(0, MAX_COMMENT_LENGTH).replace(/ \S*$|\p{Surrogate}$/u, '')}...`;
}

/** A character inside a string of Go or Python, which write their escapes alike. */
export function escapeCharacter(character: string): string {
  if ('\\"\n\r\t'.includes(character)) return JSON.stringify(character).slice(1, -1);
  const point = character.codePointAt(0)!.toString(16);
  return point.length > 4 ? `\\U${point.padStart(8, '0')}` : `\\u${point.padStart(4, '0')}`;
}

export function wrapText(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

export function indent(text: string, margin: string): string {
  return text
    .split('\n')
    .map((line) => line && margin + line)
    .join('\n');
}

/** For a language that has no HTTP Digest, on the page and in the download. */
export const NO_DIGEST =
  'This API needs HTTP Digest authentication, which this code does not do. The curl script does.';

/** The lines of a download's opening comment, without comment marks. Some are empty. */
export function describeDownload(
  call: Call,
  command: string,
  modelsFile?: string,
  hasDigest = false,
): string[] {
  const { operation, credentials, baseUrl, paging, digest } = call;
  return [
    // In a file's first lines, Python takes `coding: x` as an order to decode it so.
    toCommentText(`${call.method} ${operation.path}: ${operation.title}`).replace(/coding(?=[:=])/g, '$& '),
    '',
    ...(modelsFile ? [`Save ${modelsFile} beside this file.`] : []),
    `Run: ${command}`,
    ...(paging ? ['Add --all to read every page.'] : []),
    ...(digest && !hasDigest ? wrapText(NO_DIGEST, 76) : []),
    '',
    `API_BASE_URL  the server (default: ${toCommentText(baseUrl)})`,
    ...credentials.map(({ variable, meaning }) => `${variable.padEnd(12)}  ${meaning}, sent if set`),
    ...(digest && hasDigest ? ['API_TOKEN     user:password, for HTTP Digest authentication'] : []),
    `API_TIMEOUT   seconds to wait for the server (default: ${TIMEOUT_SECONDS})`,
  ];
}

/** The error when the server says that more pages follow, but does not give the next. */
export const STUCK_PAGING = 'The server has more pages, but did not give the next one.';

/** The error when a request for server-sent events is answered with JSON. */
export const NOT_A_STREAM = 'The server sent JSON, not a stream of events.';
