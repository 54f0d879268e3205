import type * as OpenApi from '../load/document';
import { capitalize, splitWords } from '../words';

const VERBS = new Map([
  ['POST', 'Create'],
  ['PUT', 'Replace'],
  ['PATCH', 'Update'],
]);

function toSentence(words: string[]): string {
  // An acronym keeps its capitals.
  return capitalize(
    words.map((word) => (/^\p{Lu}\p{Ll}*$/u.test(word) ? word.toLowerCase() : word)).join(' '),
  );
}

/** `customer-controller` is "Customer". A tag that a person wrote stays as it is. */
export function deriveTagTitle(name: string): string {
  const generated = /^(.+?)(?:(?:[-_]rest)?[-_]controller(?:[-_]impl)?|(?:Rest)?Controller)$/.exec(name)?.[1];
  if (generated) return toSentence(splitWords(generated));
  return /^[a-z]+(?:[-_][a-z]+)*$/.test(name) ? toSentence(splitWords(name)) : name;
}

function describePath({ method, path }: OpenApi.Operation): string {
  const segments = path.split('/').filter(Boolean);
  const nouns = segments.filter((segment) => !/^(api|v\d+|\{.*)$/i.test(segment)).slice(-2);
  const variable = /^\{(.+)\}$/.exec(segments.at(-1) ?? '')?.[1];
  const verb = VERBS.get(method) ?? method.toLowerCase();
  return toSentence(splitWords([verb, ...nouns, ...(variable ? ['by', variable] : [])].join(' ')));
}

/** The summary, or else "Get customers" from `getCustomers` or from `GET /v1/customers`. */
export function deriveTitle(operation: OpenApi.Operation): string {
  const summary = operation.summary?.replace(/\s+/g, ' ').trim();
  // Springfox fills the summary with the method's name.
  if (summary && !/^[a-z]+[A-Z]\w*$/.test(summary)) return summary;
  const name = (summary || operation.operationId || '')
    .replace(/^.*Controller[._]/, '')
    .replace(/(Using(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS))?(_\d+)?$/, '');
  const words = splitWords(name);
  return words.length > 0 ? toSentence(words) : describePath(operation);
}
