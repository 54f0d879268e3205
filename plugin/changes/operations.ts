import type { Api, Operation } from '../model/api';
import { compareIds, compareUrls, findShadowed, nameOperation } from './addresses';
import { compareBodies } from './bodies';
import { addNode, atRoot, report, reportMessage, type Comparison, type ComparisonPlace } from './comparison';
import { compareConventions } from './conventions';
import { compareOtherMembers } from './members';
import { mapPair, pairByKeys, type Pair, type Pairing } from './pairs';
import { compareParameters } from './parameters';
import { say, type Wording } from './wording';
import { comparePresence } from './presence';
import { compareResponses } from './responses';
import { compareSecurity } from './security';

const JUDGED = [
  'method path operationId servers schemes deprecated sunset security',
  'parameters requestBody responses callbacks paging success',
].flatMap((line) => line.split(' '));

function compareRequests({ before, after }: Pair<Operation['requestBody']>, place: ComparisonPlace): void {
  if (before && !after) report(place, 'incompatible', say`was removed`);
  else if (after) comparePresence({ before, after }, place);
  if (!before || !after) return;
  compareBodies({ before: before.bodies, after: after.bodies }, place);
  compareOtherMembers({ before, after }, ['required', 'bodies'], place);
}

function compareLifecycle({ before, after }: Pair<Operation>, place: ComparisonPlace): void {
  const tell = (effect: 'harmless' | 'uncertain', predicate: Wording): void =>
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
}

/** `callbackSuffix` is " of the callback X" in a callback, and empty in any other operation. */
function compareExchange(
  pair: Pair<Operation>,
  apis: Pair<Api>,
  place: ComparisonPlace,
  callbackSuffix: Wording,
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
  compareOtherMembers(pair, JUDGED, place);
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
  const name = ({ slug }: Operation): Wording => say`the callback ${slug}`;
  for (const callback of callbacks.removed)
    report(atRoot(place, name(callback)), 'incompatible', say`was removed`);
  for (const callback of callbacks.added) report(atRoot(place, name(callback)), 'harmless', say`was added`);
  for (const it of callbacks.pairs) {
    if (it.before.path !== it.after.path)
      report(
        atRoot(place, name(it.after)),
        'uncertain',
        say`is sent to ${it.after.path}, not ${it.before.path}`,
      );
    compareExchange(it, apis, place, say` of ${name(it.after)}`);
  }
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
    const shadowed = operation.kind === 'request' && findShadowed(operation, apis.before);
    if (shadowed) {
      report(
        start(operation),
        'uncertain',
        say`was added, and takes requests from ${nameOperation(shadowed)}`,
      );
      continue;
    }
    reportMessage(start(operation), 'harmless', {
      message: say`these operations were added`,
      ofOperation: say`was added`,
    });
  }
  const byId = new Map(apis.after.operations.map((operation) => [operation.operationId, operation]));
  for (const pair of pairs) {
    const place = start(pair.after);
    if (pair.after.kind === 'request') {
      compareUrls(pair, place);
      compareIds(pair, byId, place);
      compareConventions(pair, apis, place);
    }
    compareLifecycle(pair, place);
    compareExchange(pair, apis, place, []);
  }
}
