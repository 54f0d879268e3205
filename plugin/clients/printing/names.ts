import type { Definition } from '../../model/types';
import { capitalize, splitWords, toPascalCase } from '../../words';

const MAX_NAME_LENGTH = 80;

export function toAsciiWords(text: string): string[] {
  const unaccented = text.normalize('NFKD').replace(/\p{M}/gu, '');
  return splitWords(unaccented.replace(/[^A-Za-z0-9]+/g, ' ').slice(0, MAX_NAME_LENGTH));
}

/** ASCII camelCase. `fallback` stands in for a text with no ASCII letter, and before one that starts with a digit. */
export function toIdentifier(text: string, fallback: string): string {
  const words = toAsciiWords(text);
  const [first = '', ...rest] = /^[A-Za-z]/.test(words[0] ?? '') ? words : [fallback, ...words];
  return first.toLowerCase() + rest.map((word) => capitalize(word.toLowerCase())).join('');
}

/**
 * Returns a function that makes names unique by adding a number. It ignores case, since some names become file names.
 */
export function createNamer(taken: Iterable<string> = [], separator = ''): (name: string) => string {
  const counts = new Map([...taken].map((name) => [name.toLowerCase(), 1]));
  return (name) => {
    const key = name.toLowerCase();
    let count = counts.get(key) ?? 1;
    let claimed = name;
    while (counts.has(claimed.toLowerCase())) claimed = `${name}${separator}${++count}`;
    counts.set(key, count).set(claimed.toLowerCase(), counts.get(claimed.toLowerCase()) ?? 1);
    return claimed;
  };
}

/** PascalCase in letters of any script, which all the languages allow. */
export function spellTypeName(name: string): string {
  const letters = toPascalCase(name.normalize('NFKC')).replace(
    /[^\p{L}0-9]|[^\p{ID_Continue}]|[^\0-\uFFFF]/gu,
    '',
  );
  return /^\p{L}/u.test(letters)
    ? letters.slice(0, MAX_NAME_LENGTH)
    : `Type${letters.slice(0, MAX_NAME_LENGTH)}`;
}

/** From each type parameter of the API to its name in code. */
export function nameTypeParameters(types: Definition[], reserved: string[]): Map<string, string> {
  const claim = createNamer(reserved);
  const names = new Set(types.flatMap(({ parameters }) => parameters));
  return new Map([...names].map((name) => [name, claim(capitalize(toIdentifier(name, 't')))]));
}

/** From a definition's id to its name in code. One of the `reserved` names gains `Model`. */
export function nameTypes(
  types: Definition[],
  reserved: Iterable<string>,
  spell: (name: string) => string = spellTypeName,
): Map<string, string> {
  const avoided = new Set([...reserved, ...types.flatMap(({ parameters }) => parameters)]);
  const avoidedInAnyCase = new Set([...avoided].map((name) => name.toLowerCase()));
  const claim = createNamer(avoided);
  // A name that the spec gives goes before one that was made up.
  const ordered = types.toSorted((left, right) => Number(left.anonymous) - Number(right.anonymous));
  return new Map(
    ordered.map(({ id, name }) => {
      const spelled = spell(name);
      return [id, claim(avoidedInAnyCase.has(spelled.toLowerCase()) ? `${spelled}Model` : spelled)];
    }),
  );
}
