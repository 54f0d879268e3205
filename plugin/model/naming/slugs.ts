/**
 * Names operations so that a name never moves to another one. Each operation has a list of choices that depends on it
 * alone, and keeps a claim on those it has passed over. A name that two operations claim goes to neither.
 */
import { createHash } from 'node:crypto';
import type * as OpenApi from '../../load/document';
import { claimName, splitWords, toSlug } from '../../words';
import type { Generator } from '../generator';
import { listNouns, singularize, toStem } from './titles';

export interface NameChoices {
  /** From the shortest to the longest. The last is a hash of the method and the path. */
  texts: string[];
  /** The index of the first that the operation may take. It only claims those before. */
  start: number;
  /** Whether another operation has its id, or a generator may give the id to another in the next release. */
  hasUnstableId: boolean;
}

type Named = Pick<OpenApi.Operation, 'method' | 'path' | 'operationId'>;

/** These routes of an API are taken, so no operation may have them as its slug. */
const RESERVED = ['index', 'types', 'use', 'downloads'];

const NUMBER = /_\d+$/;

/** Springfox adds the method to the handler's name. */
export function dropMethodSuffix(id: string): string {
  return id.replace(/Using[A-Z]{3,}$/, '');
}

/** `delete order` for the handler `delete` at `/orders/{id}`, then the same with what else tells operations apart. */
function describeHandler(handler: string, { method, path }: Named): string[] {
  const words = splitWords(handler);
  const nouns = listNouns(path)
    .flatMap((noun) => noun.words)
    .filter((noun) => !words.some((word) => toStem([word]) === toStem([noun])));
  const takesOne = method !== 'GET' && /^(create|add|save|insert|update|edit)$/i.test(handler);
  const by = words.findIndex((word) => /^by$/i.test(word));
  const version = /\/(v(?!1(?:\/|$))\d[\d.]*)(?:\/|$)/i.exec(path)?.[1] ?? [];
  const text = words
    .toSpliced(by > 0 ? by : words.length, 0, ...(takesOne ? singularize(nouns) : nouns))
    .concat(version)
    .join(' ');
  const variables = [...path.matchAll(/\{([^}:]*)/g)].map(([, name]) => name).join(' ');
  return [
    text,
    ...(variables && by < 0 ? [`${text} by ${variables}`] : []),
    `${text} ${method.toLowerCase()}`,
  ];
}

/** springdoc and Springfox take a handler's name as the id, and number repeats in an order that changes. */
export function listNameChoices(operations: Named[], generator: Generator | undefined): NameChoices[] {
  const ids = new Set(operations.map(({ operationId }) => operationId));
  const isGenerated =
    generator === 'spring' || [...ids].some((id = '') => NUMBER.test(id) && ids.has(id.replace(NUMBER, '')));
  const stems = operations.map(({ operationId = '' }) =>
    isGenerated ? operationId.replace(NUMBER, '') : operationId,
  );
  const counts = new Map<string, number>();
  for (const stem of stems) counts.set(stem, (counts.get(stem) ?? 0) + 1);

  return operations.map((operation, index) => {
    const { method, path, operationId } = operation;
    const stem = stems[index]!;
    const place = toSlug(`${method.toLowerCase()} ${path}`);
    const hash = createHash('sha256').update(`${method} ${path}`).digest('hex').slice(0, 6);
    if (!toSlug(stem)) return { texts: [place, hash], start: 0, hasUnstableId: false };

    const handler = dropMethodSuffix(stem);
    const isBare = isGenerated && splitWords(handler).length === 1;
    const isDerived = isBare || stem !== operationId;
    // In a spec that is known to be Spring's, a bare word never was a name, so it needs no claim.
    const own = isBare && generator === 'spring' ? [] : [stem];
    const described = isGenerated ? describeHandler(handler, operation) : [];
    return {
      texts: [...own, ...described, `${isGenerated ? handler : stem} ${place}`, hash],
      start: isDerived ? own.length : 0,
      hasUnstableId: isDerived || counts.get(stem)! > 1,
    };
  });
}

/** `spell` turns a text into a name, or into nothing if it cannot be one. Names that differ only in case are one. */
export function pickNames(
  all: NameChoices[],
  spell: (text: string) => string,
  { reserved = [] as string[], separator = '' } = {},
): string[] {
  const entries = all.map(({ texts, start }) => {
    const names = texts.slice(0, -1).map(spell);
    return { names: [...names, `${names.at(-1) || spell('call')}${separator}${texts.at(-1)}`], at: start };
  });
  const owners = new Map<string, object | null>(['', ...reserved].map((name) => [name, null]));
  let waiting = entries;
  while (waiting.length > 0) {
    for (const entry of waiting) {
      for (const name of entry.names.slice(0, entry.at + 1).map((it) => it.toLowerCase()))
        owners.set(name, owners.has(name) && owners.get(name) !== entry ? null : entry);
    }
    waiting = entries.filter(
      (entry) =>
        entry.at < entry.names.length - 1 && owners.get(entry.names[entry.at]!.toLowerCase()) !== entry,
    );
    for (const entry of waiting) entry.at++;
  }
  // A webhook may have the method and the path of another.
  const taken = new Set<string>();
  return entries.map(({ names, at }) => claimName(taken, names[at]!, separator));
}

export function pickSlugs(choices: NameChoices[]): string[] {
  return pickNames(choices, toSlug, { reserved: RESERVED, separator: '-' });
}
