import type { OAuthFlow, SecurityRequirement, SecurityScheme } from '../load/document';
import { atRoot, reportMessage, type ComparisonPlace } from './comparison';
import { compareOtherMembers } from './members';
import { mapPair, pairByKeys, type Pair } from './pairs';
import { say, sayList, type Wording } from './wording';

interface RequiredScheme extends SecurityRequirement {
  /** Equal for a scheme and the one that it was renamed to. */
  key: string;
  definition?: SecurityScheme;
}

function describeSending(scheme: SecurityScheme): string {
  if (scheme.kind === 'apiKey')
    return `${scheme.in} ${scheme.in === 'header' ? scheme.parameter.toLowerCase() : scheme.parameter}`;
  return scheme.kind === 'http' ? scheme.scheme : scheme.kind;
}

/** A scheme's name is not sent. But two bearer schemes side by side, for users and for admins, take different tokens. */
function keySchemes(schemes: Pair<SecurityScheme[]>): Map<SecurityScheme, string> {
  const { pairs } = pairByKeys(
    schemes,
    (scheme) => `${describeSending(scheme)} ${scheme.name}`,
    describeSending,
  );
  return new Map(
    pairs.flatMap(({ before, after }) => [
      [before, after.name],
      [after, after.name],
    ]),
  );
}

function readAlternatives(
  security: Pair<SecurityRequirement[][]>,
  schemes: Pair<SecurityScheme[]>,
): Pair<RequiredScheme[][]> {
  const keys = keySchemes(schemes);
  return mapPair(security, (alternatives, side) =>
    (alternatives.length > 0 ? alternatives : [[]]).map((requirements) =>
      requirements.map((requirement) => {
        const definition = schemes[side].find(({ name }) => name === requirement.scheme);
        const key = definition ? (keys.get(definition) ?? `${side} ${definition.name}`) : requirement.scheme;
        return { ...requirement, definition, key };
      }),
    ),
  );
}

function satisfies(held: RequiredScheme[], needed: RequiredScheme[]): boolean {
  return needed.every(({ key, scopes }) =>
    held.some((it) => it.key === key && scopes.every((scope) => it.scopes.includes(scope))),
  );
}

function describe(alternatives: RequiredScheme[][]): Wording {
  const spell = ({ scheme, scopes, definition }: RequiredScheme): string => {
    const notes =
      definition?.kind === 'apiKey' || definition?.kind === 'http'
        ? [describeSending(definition), ...scopes]
        : scopes;
    return notes.length > 0 ? `${scheme} (${notes.join(', ')})` : scheme;
  };
  return alternatives.flatMap((credentials, index) => [
    ...(index > 0 ? [' or '] : []),
    ...(credentials.length > 0 ? sayList(credentials.map(spell)) : ['no credentials']),
  ]);
}

function compareDiscoveryUrls(schemes: Pair<RequiredScheme>, place: ComparisonPlace): void {
  const { before, after } = mapPair(schemes, ({ definition }) =>
    definition?.kind === 'openIdConnect' ? definition.url : undefined,
  );
  if (!before || !after || before === after) return;
  const message = say`${schemes.after.scheme} has the ${'openIdConnectUrl'} ${after}, not ${before}`;
  reportMessage(place, 'uncertain', message);
}

const FLOW_URLS = ['authorizationUrl', 'tokenUrl', 'refreshUrl'] as const;

const lists = ({ scopes }: OAuthFlow, scope: string): boolean => scopes.some(({ name }) => name === scope);

function compareFlows({ before, after }: Pair<RequiredScheme>, place: ComparisonPlace): void {
  const flows = mapPair({ before, after }, ({ definition }) =>
    definition?.kind === 'oauth2' ? definition.flows : [],
  );
  const { pairs, removed } = pairByKeys(flows, ({ kind }) => kind);
  for (const { kind } of removed)
    reportMessage(place, 'narrowed', say`${after.scheme} lost its ${kind} flow`);
  for (const pair of pairs) {
    const lost = before.scopes.filter((scope) => lists(pair.before, scope) && !lists(pair.after, scope));
    if (lost.length > 0)
      reportMessage(place, 'uncertain', say`${after.scheme} no longer grants ${sayList(lost)}`);
    compareOtherMembers(pair, ['scopes', ...FLOW_URLS], atRoot(place, after.scheme));
    for (const url of FLOW_URLS) {
      const [old, now] = [pair.before[url], pair.after[url]];
      if (old && old !== now)
        reportMessage(place, 'uncertain', say`${after.scheme} has the ${url} ${now ?? 'none'}, not ${old}`);
    }
  }
}

export function compareSecurity(
  security: Pair<SecurityRequirement[][]>,
  schemes: Pair<SecurityScheme[]>,
  place: ComparisonPlace,
): void {
  const { before, after } = readAlternatives(security, schemes);
  const allWork = (held: RequiredScheme[][], needed: RequiredScheme[][]): boolean =>
    held.every((credentials) => needed.some((it) => satisfies(credentials, it)));
  if (!allWork(before, after) || !allWork(after, before)) {
    const message = say`requests need ${describe(after)}, where they needed ${describe(before)}`;
    // The receiver of a webhook may check any credential that it used to be sent.
    const effect = place.sender === 'server' ? 'uncertain' : allWork(before, after) ? 'harmless' : 'narrowed';
    reportMessage(place, effect, message);
  }
  const credentials = { before: before.flat(), after: after.flat() };
  for (const pair of pairByKeys(credentials, ({ key }) => key).pairs) {
    compareFlows(pair, place);
    compareDiscoveryUrls(pair, place);
    // `bearerFormat` is a hint for readers, so it counts only where it is replaced.
    const definitions = mapPair(pair, ({ definition }) => definition ?? {});
    const isHint = !Object.values(definitions).every((it) => 'bearerFormat' in it && it.bearerFormat);
    const judged = ['name', 'deprecated', 'parameter', 'flows', 'url', ...(isHint ? ['bearerFormat'] : [])];
    compareOtherMembers(definitions, judged, atRoot(place, pair.after.scheme));
  }
}
