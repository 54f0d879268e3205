/** What the clients' READMEs share. */
import type { Call, Client } from '../plan';
import { toCommentText } from './text';

/** A spec's text cannot end the block, since no printer lets it start a line. */
export function fence(syntax: string, code: string): string {
  return `\`\`\`${syntax}\n${code}\n\`\`\``;
}

/** The API's title, with Markdown's marks escaped. */
export function printTitle({ api }: Client): string {
  return toCommentText(api.info.title).replace(/[`*_[\]<>&~!#|{}$]/g, '\\$&');
}

/** The call that a README starts with: at best a simple GET of JSON. */
export function chooseFirstCall({ calls }: Client): Call {
  const rate = ({ method, result, parameters, operation }: Call): number =>
    Number(method === 'GET') * 4 +
    Number(result.kind === 'json') * 2 -
    parameters.length / 100 -
    Number(operation.deprecated) * 8;
  return calls.reduce((best, it) => (rate(it) > rate(best) ? it : best));
}
