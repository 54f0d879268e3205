/** How a caller finds an operation: by its whole URL, and in a generated client by its id. */
import type { Server, ServerVariable } from '../load/document';
import type { Api, Operation } from '../model/api';
import { fitScalar } from '../model/examples/scalars';
import type { Definitions } from '../model/types';
import { report, reportMessage, type ComparisonPlace } from './comparison';
import { mapPair, pairByKeys, pluck, type Pair, type Pairing } from './pairs';
import { listAlternatives } from './schemas/alternatives';
import { say, sayList } from './wording';

export function nameOperation({ method, path }: Pick<Operation, 'method' | 'path'>): string {
  return `${method} ${path}`;
}

export const listVariables = (path: string): string[] => path.match(/\{[^}]*\}/g) ?? [];

const dropVariables = (path: string): string => path.replace(/\{[^}]*\}/g, '{}');

/** The URL with this value for one variable, and the others' defaults. */
function fillUrl(template: string, variables: ServerVariable[], name: string, value: string): string {
  return variables
    .reduce(
      (text, it) => text.replaceAll(`{${it.name}}`, () => (it.name === name ? value : it.default)),
      template,
    )
    .replace(/\/+$/, '');
}

/** The server's URL, and each other one that a variable's list of values gives. */
function listBaseUrls({ url, template = url, variables = [] }: Server): string[] {
  return [
    url,
    ...variables.flatMap(({ name, values }) =>
      values.map((value) => fillUrl(template, variables, name, value)),
    ),
  ];
}

function splitUrl(base: string): { origin: string; prefix: string } {
  const [, origin = '', prefix = ''] = /^((?:\w+:)?\/\/[^/]*)?(.*)$/s.exec(base)!;
  return { origin: origin.toLowerCase().replace(/^(https:.*):443$|^(http:.*):80$/, '$1$2'), prefix };
}

/** With no servers, an API is at `/` of the host that serves its spec. */
function listAddresses({ servers, path }: Operation): { base: string; origin: string; path: string }[] {
  return (servers.length > 0 ? servers.flatMap(listBaseUrls) : ['']).map((base) => {
    const { origin, prefix } = splitUrl(base);
    return { base: base || '/', origin, path: prefix + dropVariables(path) };
  });
}

/** Operations match by method and path, even where a prefix moved between the path and the server's URL. */
export function pairOperations(lists: Pair<Operation[]>): Pairing<Operation> {
  const getKey = ({ kind, method, path }: Operation): string => `${kind} ${method} ${path}`;
  const getWholeKey = (it: Operation): string =>
    getKey({ ...it, path: splitUrl(it.servers[0]?.url ?? '').prefix + it.path });
  return pairByKeys(
    lists,
    getWholeKey,
    (it) => dropVariables(getWholeKey(it)),
    getKey,
    (it) => dropVariables(getKey(it)),
  );
}

/** A variable's name is not sent, but one that moves shows that its value belongs elsewhere now. */
function compareVariables(paths: Pair<string>, place: ComparisonPlace): void {
  const { before, after } = mapPair(paths, listVariables);
  const moved = after.filter((name, index) => name !== before[index] && before.includes(name));
  if (moved.length === 0) return;
  const areSwapped = moved.some((name) => moved.includes(before[after.indexOf(name)]!));
  report(
    place,
    areSwapped ? 'incompatible' : 'uncertain',
    say`has its path variables in another order than ${paths.before}`,
  );
}

/** A variable with no list of values takes any, so each such URL must stay open. */
function compareOpenUrls(pair: Pair<Operation>, place: ComparisonPlace): void {
  const { before, after } = mapPair(pair, ({ servers, path }) =>
    servers.flatMap(({ template = '', variables = [] }) =>
      variables
        .filter(({ name, values }) => values.length === 0 && template.includes(`{${name}}`))
        .map(({ name }) => ({ name, key: fillUrl(template, variables, name, '{}') + dropVariables(path) })),
    ),
  );
  for (const { name } of before.filter(({ key }) => !after.some((it) => it.key === key)))
    reportMessage(place, 'uncertain', say`the server variable ${name} no longer takes any value`);
}

/** A value of one of these formats has a digit or an `@`. */
const NO_WORD_FORMAT = /^([gu]uid|date|date-time|time|duration|email|ipv[46]|u?int\d+)$/;

/** Whether some value of the variable in this segment of the operation's path makes it `word`. */
function takesWord(
  { parameters }: Operation,
  segment: string,
  word: string,
  definitions: Definitions,
): boolean {
  const [, prefix = '', name, suffix = ''] = /^([^{]*)\{([^}]*)\}([^{]*)$/.exec(segment) ?? [];
  const variable = parameters.find((it) => it.in === 'path' && it.name === name);
  const value = word.slice(prefix.length, word.length - suffix.length);
  if (!variable || !value || prefix + value + suffix !== word) return false;
  return listAlternatives(variable.type, definitions)
    .all.flatMap((it) => (it.type.kind === 'list' ? listAlternatives(it.type.item, definitions).all : it))
    .some(
      ({ type }) =>
        type.kind !== 'scalar' ||
        (fitScalar(value, type) !== undefined &&
          (/[\d@]/.test(value) || !NO_WORD_FORMAT.test(type.format ?? ''))),
    );
}

/** A segment with no variable wins over one with a variable, so it takes the requests that had its word as their value. */
export function findShadowed(added: Operation, old: Api): Operation | undefined {
  const words = dropVariables(added.path).split('/');
  return old.operations.find((operation) => {
    const segments = operation.method === added.method ? operation.path.split('/') : [];
    if (segments.length !== words.length) return false;
    const others = segments.flatMap((it, index) => (dropVariables(it) === words[index] ? [] : index));
    // The first segment that differs decides which path wins.
    return others.every((index) =>
      words[index] === '{}'
        ? index !== others[0]
        : takesWord(operation, segments[index]!, words[index]!.replaceAll('{}', 'a'), old.definitions),
    );
  });
}

/** Swagger 2.0 may state its schemes and no host. */
function compareSchemes({ before, after }: Pair<Operation>, place: ComparisonPlace): void {
  const kept = after.schemes ?? after.servers.flatMap(({ url }) => /^\w+(?=:)/.exec(url) ?? []);
  const lost = kept.length > 0 ? (before.schemes ?? []).filter((it) => !kept.includes(it)) : [];
  if (lost.length > 0)
    reportMessage(place, 'uncertain', say`requests can no longer use ${sayList(lost, 'or')}`);
}

export function compareUrls(pair: Pair<Operation>, place: ComparisonPlace): void {
  compareVariables(pluck(pair, 'path'), place);
  compareSchemes(pair, place);
  const { before, after } = mapPair(pair, listAddresses);
  // A spec that starts to name its host has not moved.
  const namedNoHost = pair.before.servers.length === 0;
  const lost = before.filter(
    ({ origin, path }) => !after.some((it) => it.path === path && (namedNoHost || it.origin === origin)),
  );
  if (lost.length === 0) return compareOpenUrls(pair, place);

  const hasMoved =
    !before.some(({ path }) => after.some((it) => it.path === path)) ||
    lost.some(({ origin }) =>
      after.some((it) => it.origin === origin && !before.some(({ base }) => base === it.base)),
    );
  const [old, now] = [lost, after].map((list) => sayList([...new Set(list.map(({ base }) => base))], 'or'));
  if (hasMoved || lost.length === before.length)
    reportMessage(place, hasMoved ? 'incompatible' : 'uncertain', say`the base URL is ${now!}, not ${old!}`);
  else reportMessage(place, 'uncertain', say`the list of servers no longer has ${old!}`);
}

/** `byId` has the operations of the new version. */
export function compareIds(
  { before, after }: Pair<Operation>,
  byId: Map<string | undefined, Operation>,
  place: ComparisonPlace,
): void {
  const id = before.operationId;
  if (id === undefined || id === after.operationId) return;
  const heir = byId.get(id);
  if (heir) {
    const predicate = say`lost its operationId ${id} to ${nameOperation(heir)}`;
    return report(place, 'incompatible', predicate, say`lost its operationId to another operation`);
  }
  const predicate = after.operationId
    ? say`has the operationId ${after.operationId}, not ${id}`
    : say`no longer has the operationId ${id}`;
  report(
    place,
    'uncertain',
    predicate,
    say`has another operationId, which renames its method in generated clients`,
  );
}
