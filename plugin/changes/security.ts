import type { SecurityRequirement, SecurityScheme } from '../load/document';
import { reportMessage, type Place } from './comparison';
import { mapPair, pairByKeys, type Pair } from './pairs';
import { say, sayList, type Phrase } from './phrase';

/** A scheme's name is not sent, so two schemes are the same if they send the same kind of credential the same way. */
interface Credential extends SecurityRequirement {
  key: string;
  definition?: SecurityScheme;
}

function getKey(scheme: SecurityScheme): string {
  if (scheme.kind === 'apiKey')
    return `${scheme.in} ${scheme.in === 'header' ? scheme.parameter.toLowerCase() : scheme.parameter}`;
  return scheme.kind === 'http' ? scheme.scheme : scheme.kind;
}

function readAlternatives(security: SecurityRequirement[][], schemes: SecurityScheme[]): Credential[][] {
  return (security.length > 0 ? security : [[]]).map((requirements) =>
    requirements.map((requirement) => {
      const definition = schemes.find(({ name }) => name === requirement.scheme);
      return { ...requirement, definition, key: definition ? getKey(definition) : requirement.scheme };
    }),
  );
}

function satisfies(held: Credential[], needed: Credential[]): boolean {
  return needed.every(({ key, scopes }) =>
    held.some((it) => it.key === key && scopes.every((scope) => it.scopes.includes(scope))),
  );
}

function describe(alternatives: Credential[][]): Phrase {
  const spell = ({ scheme, scopes, definition }: Credential): string => {
    const notes =
      definition?.kind === 'apiKey' || definition?.kind === 'http' ? [getKey(definition), ...scopes] : scopes;
    return notes.length > 0 ? `${scheme} (${notes.join(', ')})` : scheme;
  };
  return alternatives.flatMap((credentials, index) => [
    ...(index > 0 ? [' or '] : []),
    ...(credentials.length > 0 ? sayList(credentials.map(spell)) : ['no credentials']),
  ]);
}

function compareFlows({ before, after }: Pair<Credential>, place: Place): void {
  const flows = mapPair({ before, after }, ({ definition }) =>
    definition?.kind === 'oauth2' ? definition.flows : [],
  );
  const { pairs, removed } = pairByKeys(flows, ({ kind }) => kind);
  for (const { kind } of removed)
    reportMessage(place, 'narrowed', { message: say`${after.scheme} lost its ${kind} flow` });
  for (const pair of pairs) {
    for (const url of ['authorizationUrl', 'tokenUrl'] as const) {
      const [old, now] = [pair.before[url], pair.after[url]];
      if (old && now && old !== now)
        reportMessage(place, 'uncertain', {
          message: say`${after.scheme} has the ${url} ${now}, not ${old}`,
        });
    }
  }
}

export function compareSecurity(
  security: Pair<SecurityRequirement[][]>,
  schemes: Pair<SecurityScheme[]>,
  place: Place,
): void {
  const { before, after } = mapPair(security, (it, side) => readAlternatives(it, schemes[side]));
  const allWork = (held: Credential[][], needed: Credential[][]): boolean =>
    held.every((credentials) => needed.some((it) => satisfies(credentials, it)));
  if (!allWork(before, after) || !allWork(after, before)) {
    const message = say`requests need ${describe(after)}, where they needed ${describe(before)}`;
    reportMessage(place, allWork(before, after) ? 'harmless' : 'narrowed', { message });
  }
  const credentials = { before: before.flat(), after: after.flat() };
  for (const pair of pairByKeys(
    credentials,
    ({ key, scheme }) => `${key} ${scheme}`,
    ({ key }) => key,
  ).pairs)
    compareFlows(pair, place);
}
