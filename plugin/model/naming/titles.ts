import { groupBy } from '../../group-by';
import type * as OpenApi from '../../load/document';
import { capitalize, splitWords, toLetters } from '../../words';
import { clip, findTitle, MAX_TITLE_LENGTH } from './summaries';

type TitleSource = Pick<OpenApi.Operation, 'method' | 'path' | 'summary' | 'operationId'>;

const VERBS = new Map([
  ['POST', 'Create'],
  ['PUT', 'Replace'],
  ['PATCH', 'Update'],
]);

/** A path that ends in one of these says what it does, so its method adds nothing. */
const ACTION = new RegExp(
  `^(${`accept activate add apply approve archive assign attach cancel capture change check clear close confirm copy create deactivate decline delete detach disable download
  enable expire finalize find generate get import increment invite lock login logout move pause pay publish refresh register reject remove reset restore
  resume retry revoke save search send set sign start stop submit sync unlock update upload validate verify void`
    .split(/\s+/)
    .join('|')})$`,
  'i',
);

const INTRANSITIVE = /^(login|logout|register)$/i;
/** A last segment that says little without the one before it. */
const VAGUE =
  /^(all|as|batch|bulk|count|current|default|details?|info|latest|list|lookup|me|page|resource|status|tree)$/i;

const ACRONYM = /^(id|url|uri|api|uuid|ip|http|json|xml|csv|pdf|sms|ssh|jwt)(s?)$/i;

function toSentence(words: string[]): string {
  // An acronym keeps its capitals.
  return capitalize(
    words
      .map((word) => (/^\p{Lu}\p{Ll}*$/u.test(word) ? word.toLowerCase() : word))
      .map((word) =>
        word.replace(
          ACRONYM,
          (_, letters: string, plural: string) => letters.toUpperCase() + plural.toLowerCase(),
        ),
      )
      .join(' '),
  );
}

/** `customer-controller` is "Customer". A tag that a person wrote stays as it is. */
export function deriveTagTitle(name: string): string {
  const generated = /^(.+?)(?:(?:[-_]rest)?[-_]controller(?:[-_]impl)?|(?:Rest)?Controller)$/.exec(name)?.[1];
  if (generated) return toSentence(splitWords(generated));
  return /^[a-z]+(?:[-_][a-z]+)*$/.test(name) ? toSentence(splitWords(name)) : name;
}

/** The singular of an English plural, where that is certain. Any other word is returned unchanged. */
function toSingular(word: string): string {
  if (/(ss|us|is|ics|ias|^[dst][nml]s|news|series|species|settings)$/i.test(word) || word.length < 3)
    return word;
  if (/(movie|cookie|^id)s$/i.test(word)) return word.slice(0, -1);
  return word.replace(/ies$/, 'y').replace(/(ss|x|[^a]ch|sh|tus)es$|([^s])s$/, '$1$2');
}

interface Noun {
  words: string[];
  /** A variable follows it in the path, so it is singular: `users/{id}` is a user. */
  isItem: boolean;
}

export const toStem = (words: string[]): string => toLetters(words.map(toSingular).join(''));
export const singularize = (words: string[]): string[] => [
  ...words.slice(0, -1),
  ...words.slice(-1).map(toSingular),
];

export function listNouns(path: string): Noun[] {
  const segments = path.replace(/[?#].*/, '').split(/[/:](?![^{]*\})/);
  const nouns = segments.flatMap((segment, index) => {
    const words = splitWords(segment.replace(/\{[^}]*\}/g, ' '));
    if (words.length === 0 || /^(api|rest|v\d+(\.\d+)?)$/i.test(segment) || words[0] === 'by') return [];
    const isItem = /^(\{|by-[^/]*\/\{)/.test(segments.slice(index + 1).join('/'));
    return [{ words: isItem ? singularize(words) : words, isItem }];
  });
  // Drops a noun that the next one repeats, as in `/users/user-roles`.
  return nouns.filter(({ words }, index) => !toStem(nouns[index + 1]?.words ?? []).includes(toStem(words)));
}

/** "by ID" for a path that ends in `{id}`, `users/{userId}`, `by-id/{id}` or `by-id`. Nothing for `users/{user}`. */
function describeKey(path: string, noun: string[]): string[] {
  const [, named, variable = ''] = /\/(?:(by-[^/]+)(?:\/\{[^/]*\})?|\{([^/}]*)\})\/?$/.exec(path) ?? [];
  if (named) return splitWords(named);
  const words = splitWords(variable).filter((word) => !noun.some((it) => toStem([it]) === toStem([word])));
  return words.length > 0 ? ['by', ...words] : [];
}

/** A title from the method and the end of the path. `extra` is how many more nouns it takes than it needs. */
function describePath({ method, path }: TitleSource, extra: number): string {
  const nouns = listNouns(path);
  const last = nouns.pop()?.words ?? [];
  const [first = '', ...rest] = last;
  const isAction = ACTION.test(first) && method !== 'DELETE';
  const needsOwner = isAction ? rest.length === 0 && !INTRANSITIVE.test(first) : VAGUE.test(first);
  const count = extra + Number(needsOwner || (nouns.at(-1)?.isItem ?? false));
  const owner = nouns.slice(Math.max(0, nouns.length - count)).flatMap(({ words }) => words);
  const key = describeKey(path, last);
  if (isAction) return toSentence([first, ...owner, ...rest, ...key]);

  const updatesItem = method === 'POST' && /\}\/?$/.test(path);
  const verb = updatesItem ? 'Update' : (VERBS.get(method) ?? method.toLowerCase());
  if (first === 'all') return toSentence([verb, ...last, ...owner]);
  return toSentence([verb, ...singularize(owner), ...(method === 'POST' ? singularize(last) : last), ...key]);
}

/** The words of an id or a method's name. None for an id that a generator made of the path and the method. */
function describeName(name: string, { method, path }: TitleSource): string[] {
  const words = splitWords(
    name
      .replace(/^.*Controller[._]/, '')
      .replace(/(Using(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS))?(_\d+)?$/, ''),
  );
  // FastAPI and others end a generated id with the method. In "Create blog post", "post" is a noun that a person
  // wrote.
  const endsInMethod =
    words.at(-1)?.toUpperCase() === method && (method !== 'POST' || /[-_]post|^api/i.test(name));
  const spell = (parts: string[]): string =>
    toLetters(parts.filter((part) => !/^(api|by|v\d+)$/i.test(part)).join(''));
  // `GetCustomers` is generated from its path too, but is kept because it reads well. `PostCustomersCustomer` does
  // not.
  const readsBadly = /\{/.test(path) || method === 'POST';
  const isGenerated = readsBadly && spell(words) === spell([method, ...splitWords(path)]);
  return isGenerated || (endsInMethod && words.length > 3) ? [] : words;
}

/** The first noun of a path: "Payment intents" for `/v1/payment_intents/{id}`. */
export function deriveResourceTitle(path: string): string {
  const [first = ''] = path.split('/').filter((segment) => !/^(|api|rest|v\d+(\.\d+)?|\{.*)$/i.test(segment));
  return toSentence(splitWords(first.replace(/[?#:.{].*/, '')));
}

/** Springfox fills the summary with the method's name. */
export const isMethodName = (summary: string): boolean => /^[a-z]+[A-Z]\w*$/.test(summary);

/** The titles that an operation could have, from the shortest to the one that surely tells it from all others. */
function listTitles(operation: TitleSource): string[] {
  const { method, path, operationId = '' } = operation;
  const summary = operation.summary?.trim() ?? '';
  const name = describeName(isMethodName(summary) ? summary : operationId, operation);
  const written = isMethodName(summary) ? undefined : findTitle(summary, name.length > 1);
  if (written === summary) return [written];

  const missingNouns = listNouns(path).filter(({ words }) => !toStem(name).includes(toStem(words)));
  const withNouns = [1, 2].map((count) => {
    const nouns = missingNouns.slice(-count).flatMap(({ words }) => words);
    // `list` alone is a Java method's name, and "List books" a title.
    const appendsNouns = name.length === 1 || nouns.length === 0 || /^all$/i.test(name.at(-1) ?? '');
    return appendsNouns ? toSentence([...name, ...nouns]) : `${toSentence(name)} (${nouns.join(' ')})`;
  });
  const derived =
    name.length > 0
      ? [toSentence(name), ...withNouns]
      : [0, 1, 2].map((extra) => describePath(operation, extra));
  const titles = written ? [written, ...derived] : derived;
  const version = /\/(v\d+)(\/|$)/.exec(path)?.[1];
  const [first = ''] = titles;
  const qualifiers = [...(version ? [version] : []), method, path, `${method} ${path}`];
  const qualified = qualifiers.map(
    (qualifier) => `${clip(first, 40)} (${clip(qualifier, MAX_TITLE_LENGTH - 43, 'start')})`,
  );
  return [...titles.map((title) => clip(title, MAX_TITLE_LENGTH)), ...qualified];
}

/** The summary, or else "Get customers" from `getCustomers` or from `GET /v1/customers`. */
export function deriveTitle(operation: TitleSource): string {
  return listTitles(operation)[0]!;
}

/**
 * Titles for all of an API's operations. Operations whose titles would be equal each take their first candidate that
 * is unique.
 */
export function deriveTitles(operations: TitleSource[]): string[] {
  const choices = operations.map(listTitles);
  const titles = choices.map(([first = '']) => first);
  const groups = groupBy(titles.keys(), (index) => titles[index]!);

  const taken = new Set(titles);
  for (const [shared, group] of groups) {
    if (group.length === 1) continue;
    const counts = new Map<string, number>();
    for (const title of group.flatMap((index) => [...new Set(choices[index])]))
      counts.set(title, (counts.get(title) ?? 0) + 1);
    for (const index of group) {
      titles[index] = choices[index]!.find((title) => counts.get(title) === 1 && !taken.has(title)) ?? shared;
      taken.add(titles[index]);
    }
  }
  return titles;
}
