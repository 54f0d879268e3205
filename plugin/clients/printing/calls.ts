/** Questions about a planned call that several languages ask. */
import type { Argument, Call, Credential, Input, Part } from '../plan';

/** The `Accept` header of the page's call and of the download. */
export function getMainAccept({ stream, accept }: Call): string {
  return stream?.isMain ? stream.accept : accept;
}

/** The credentials in the query, which a link to the next page may lack. Empty unless the call pages by links. */
export function listLinkCredentials({ paging, credentials }: Call): Credential[] {
  return paging?.kind === 'link' ? credentials.filter((it) => it.in === 'query') : [];
}

export function isFilePart(argument: Argument): argument is Part {
  return 'content' in argument && argument.content === 'file';
}

/** Whether the input is sent as one string, so that `explode` has no effect on it. */
export function isSingleValue({ shape }: Input): boolean {
  return shape === 'scalar' || shape === 'json';
}

/**
 * How an input becomes `name=value` pairs in a query, a cookie or a form: `repeated` is `id=1&id=2` or a single
 * pair, `delimited` is `id=1,2`, `members` is `R=1&G=2`, `deepObject` is `color[R]=1&color[G]=2`, and `indexed` is
 * `colors[0].R=1`.
 */
export function getPairStyle(input: Input): 'repeated' | 'delimited' | 'members' | 'deepObject' | 'indexed' {
  if (input.indexed) return 'indexed';
  if (isSingleValue(input)) return 'repeated';
  if (input.style === 'deepObject') return 'deepObject';
  if (!input.explode) return 'delimited';
  return input.shape === 'list' ? 'repeated' : 'members';
}
