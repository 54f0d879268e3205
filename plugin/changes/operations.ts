import type { Api, Operation, Response } from '../model/api';
import { compareBodies } from './bodies';
import { addNode, atRoot, report, reportMessage, type Comparison, type ComparisonPlace } from './comparison';
import { mapPair, pairByKeys, pairStrings, type Pair, type Pairing } from './pairs';
import { compareParameters } from './parameters';
import { say, sayList, type Phrase } from './phrase';
import { comparePresence } from './presence';
import { compareSecurity } from './security';

export function nameOperation({ method, path }: Pick<Operation, 'method' | 'path'>): string {
  return `${method} ${path}`;
}

const dropVariables = (path: string): string => path.replace(/\{[^}]*\}/g, '{}');

const getBasePath = ({ servers: [server] }: Operation): string =>
  server?.url.replace(/^(\w+:)?\/\/[^/]*/, '') ?? '';

/** Operations match by method and path, even where a prefix moved between the path and the server's URL. */
export function pairOperations(lists: Pair<Operation[]>): Pairing<Operation> {
  return pairByKeys(
    lists,
    ({ kind, method, path }) => `${kind} ${method} ${path}`,
    ({ kind, method, path }) => `${kind} ${method} ${dropVariables(path)}`,
    (it) => `${it.kind} ${it.method} ${getBasePath(it)}${dropVariables(it.path)}`,
  );
}

function compareRequests({ before, after }: Pair<Operation['requestBody']>, place: ComparisonPlace): void {
  if (before && !after) report(place, 'incompatible', say`was removed`);
  else if (after) comparePresence({ before, after }, place);
  if (before && after) compareBodies({ before: before.bodies, after: after.bodies }, place);
}

function compareResponse(pair: Pair<Response>, place: ComparisonPlace, callbackSuffix: Phrase): void {
  const { status, outcome } = pair.after;
  // One error schema usually serves many statuses, and a change to it has one cause.
  const root =
    outcome === 'error'
      ? say`an error response${callbackSuffix}`
      : say`the ${[status]} response${callbackSuffix}`;
  const subject = { root, path: '', isResult: outcome === 'success' && callbackSuffix.length === 0 };
  compareBodies(
    mapPair(pair, ({ bodies }) => bodies),
    { ...place, subject },
  );
  compareParameters(
    mapPair(pair, ({ headers }) => headers),
    place,
    { describe: ({ name }) => say`the response header ${name}${callbackSuffix}` },
  );
}

function compareResponses(lists: Pair<Response[]>, place: ComparisonPlace, callbackSuffix: Phrase): void {
  const { pairs, removed, added } = pairByKeys(lists, ({ status }) => status);
  const at = ({ status }: Response): ComparisonPlace =>
    atRoot(place, say`the ${[status]} response${callbackSuffix}`);
  const isRange = ({ status }: Response): boolean => !/^\d+$/.test(status);
  const overlap = (left: Response, right: Response): boolean =>
    (isRange(left) || isRange(right)) &&
    (left.status[0] === right.status[0] ||
      (left.outcome === right.outcome && [left.status, right.status].includes('default')));
  for (const before of removed) {
    const after = added.find((it) => overlap(before, it));
    if (after) pairs.push({ before, after });
    report(
      at(before),
      !after && before.outcome === 'success' ? 'incompatible' : 'harmless',
      say`was removed`,
    );
  }
  for (const after of added) report(at(after), 'harmless', say`was added`);
  for (const pair of pairs) compareResponse(pair, place, callbackSuffix);
}

function compareLifecycle({ before, after }: Pair<Operation>, place: ComparisonPlace): void {
  const tell = (effect: 'harmless' | 'uncertain', predicate: Phrase): void =>
    reportMessage(place, effect, {
      message: say`these operations were ${predicate}`,
      ofOperation: say`was ${predicate}`,
    });
  if (after.deprecated && !before.deprecated) tell('harmless', say`deprecated`);
  if (after.sunset && after.sunset !== before.sunset) {
    tell(
      before.sunset && after.sunset < before.sunset ? 'uncertain' : 'harmless',
      say`set to stop working on ${after.sunset}`,
    );
  }
  const { removed } = pairStrings(mapPair({ before, after }, ({ servers }) => servers.map(({ url }) => url)));
  if (
    removed.length > 0 &&
    after.servers.length > 0 &&
    dropVariables(before.path) === dropVariables(after.path)
  ) {
    reportMessage(place, 'uncertain', {
      message: say`the list of servers no longer has ${sayList(removed, 'or')}`,
    });
  }
}

/** `callbackSuffix` is " of the callback X" in a callback, and empty in any other operation. */
function compareExchange(
  pair: Pair<Operation>,
  apis: Pair<Api>,
  place: ComparisonPlace,
  callbackSuffix: Phrase,
): void {
  const isRequest = pair.after.kind === 'request';
  const request: ComparisonPlace = { ...place, sender: isRequest ? 'client' : 'server' };
  const response: ComparisonPlace = { ...place, sender: isRequest ? 'server' : 'client' };

  compareParameters(
    mapPair(pair, ({ parameters }) => parameters),
    request,
    {
      paths: mapPair(pair, ({ path }) => path),
      describe: ({ name, in: location }) =>
        say`the ${[location === 'header' || location === 'cookie' ? location : `${location} parameter`]} ${name}${callbackSuffix}`,
    },
  );
  compareRequests(
    mapPair(pair, ({ requestBody }) => requestBody),
    atRoot(request, say`the request body${callbackSuffix}`),
  );
  compareResponses(
    mapPair(pair, ({ responses }) => responses),
    response,
    callbackSuffix,
  );
  if (isRequest)
    compareSecurity(
      mapPair(pair, ({ security }) => security),
      mapPair(apis, (api) => api.securitySchemes),
      request,
    );

  const callbacks = pairByKeys(
    mapPair(pair, (it) => it.callbacks),
    nameOperation,
    ({ method, slug }) => `${method} ${slug}`,
  );
  const name = ({ slug }: Operation): Phrase => say`the callback ${slug}`;
  for (const callback of callbacks.removed)
    report(atRoot(place, name(callback)), 'incompatible', say`was removed`);
  for (const callback of callbacks.added) report(atRoot(place, name(callback)), 'harmless', say`was added`);
  for (const it of callbacks.pairs) compareExchange(it, apis, place, say` of ${name(it.after)}`);
}

export function compareOperations(
  { pairs, removed, added }: Pairing<Operation>,
  apis: Pair<Api>,
  comparison: Comparison,
): void {
  const start = (operation: Operation): ComparisonPlace => ({
    comparison,
    node: addNode(comparison, `operation ${comparison.nodes.size}`, operation),
    sender: 'client',
    subject: { root: nameOperation(operation), path: '' },
  });
  for (const operation of removed) {
    report(
      start(operation),
      'incompatible',
      operation.deprecated ? say`was removed, after being deprecated` : say`was removed`,
    );
  }
  for (const operation of added) {
    reportMessage(start(operation), 'harmless', {
      message: say`these operations were added`,
      ofOperation: say`was added`,
    });
  }
  for (const pair of pairs) {
    const place = start(pair.after);
    compareLifecycle(pair, place);
    compareExchange(pair, apis, place, []);
  }
}
