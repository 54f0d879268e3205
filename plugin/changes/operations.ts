import type { Api, Operation } from '../model/api';
import { compareIds, compareUrls, findShadowed, nameOperation } from './addresses';
import { compareBodies } from './bodies';
import { addNode, atRoot, report, reportMessage, type Comparison, type ComparisonPlace } from './comparison';
import { compareConventions } from './conventions';
import { compareOtherMembers } from './members';
import { pairByKeys, pluck, type Pair, type Pairing } from './pairs';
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
    reportMessage(place, effect, say`these operations were ${predicate}`, {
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

  compareParameters(pluck(pair, 'parameters'), request, {
    paths: pluck(pair, 'path'),
    describe: ({ name, in: location }) =>
      say`the ${[location === 'header' || location === 'cookie' ? location : `${location} parameter`]} ${name}${callbackSuffix}`,
  });
  compareRequests(pluck(pair, 'requestBody'), atRoot(request, say`the request body${callbackSuffix}`));
  compareResponses(pluck(pair, 'responses'), response, callbackSuffix);
  compareOtherMembers(pair, JUDGED, place);
  compareSecurity(pluck(pair, 'security'), pluck(apis, 'securitySchemes'), request);

  const callbacks = pairByKeys(
    pluck(pair, 'callbacks'),
    nameOperation,
    ({ method, slug }) => `${method} ${slug}`,
  );
  const name = ({ slug }: Operation): Wording => say`the callback ${slug}`;
  const at = (callback: Operation): ComparisonPlace => atRoot(place, name(callback));
  for (const callback of callbacks.removed) report(at(callback), 'incompatible', say`was removed`);
  for (const callback of callbacks.added) report(at(callback), 'harmless', say`was added`);
  for (const it of callbacks.pairs) {
    const { before, after } = pluck(it, 'path');
    if (before !== after) report(at(it.after), 'uncertain', say`is sent to ${after}, not ${before}`);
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
    const predicate = operation.deprecated ? say`was removed, after being deprecated` : say`was removed`;
    report(start(operation), 'incompatible', predicate);
  }
  for (const operation of added) {
    const place = start(operation);
    const shadowed = operation.kind === 'request' && findShadowed(operation, apis.before);
    if (shadowed)
      report(place, 'uncertain', say`was added, and takes requests from ${nameOperation(shadowed)}`);
    else reportMessage(place, 'harmless', say`these operations were added`, { ofOperation: say`was added` });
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
