import { formatText, type Json } from '../../json';
import { splitWords, toLetters } from '../../words';
import type { Problem } from '../api';
import type { ExampleContext } from '../examples';
import { fitScalar } from '../examples/scalars';
import { DETAIL_BY_STATUS } from '../examples/vocabulary';
import type { Type } from '../types';
import { getReason } from '../wire/statuses';
import { judgeFit, sortByFit, type Fit } from './fit';

export interface ErrorCase extends Problem {
  status: number;
  title?: string;
  /** The request that failed, and the name of an input for a validation error to mention. */
  request: { url: string; path: string; input?: string };
}

/**
 * An enum's values that may stand under the status, best first. `null` if none may, and empty if the values say nothing
 * of statuses.
 */
function suggestEnumValues(type: Type, status: number, required: boolean): Json[] | null {
  const values = type.kind === 'scalar' ? (type.values ?? []).map(({ value }) => value) : [];
  const getFit = (value: Json): Fit => judgeFit(formatText(value), String(status));
  if (values.length < 2 || values.every((value) => getFit(value) === 'unknown')) return [];
  const sorted = sortByFit(values, getFit);
  if (['fits', 'unknown'].includes(getFit(sorted[0]!))) return sorted;
  // RFC 9110 has a client read a status that it does not know as the first of its class.
  const general = String(Math.floor(status / 100) * 100);
  return required ? sortByFit(sorted, (value) => judgeFit(formatText(value), general)) : null;
}

/** Values for the usual fields of a problem or a team's own error class, so that its example fits the status. */
export function suggestErrorValues(error: ErrorCase): NonNullable<ExampleContext['suggest']> {
  const { status, request } = error;
  const title = error.title ?? getReason(status) ?? 'Error';
  const detail = error.meaning ?? DETAIL_BY_STATUS.get(status) ?? `${title}.`;
  const code = error.code ?? splitWords(title).join('_').toUpperCase();
  const input = status === 400 || status === 422 ? request.input : undefined;

  const listSuggestions = (depth: number): [name: RegExp, values: Json[] | null][] => [
    [/^(status|statuscode|httpstatus)$/, [status, code, 'error']],
    [/^type$/, depth === 1 ? [error.type ?? 'about:blank'] : []],
    [/^(title|error|reason)$/, [title]],
    [
      /^(details?|description|(error)?message|msg)$/,
      [depth > 2 && input ? `${input} is not valid.` : detail],
    ],
    [/^instance$/, [request.url]],
    [/^path$/, [request.path]],
    [/^(error)?code$/, [code, status]],
    [/^(validationerrors|fielderrors|violations)$/, input ? [] : null],
    [/^field$/, input ? [input] : null],
    [/^(success|ok)$/, [false]],
    // These would be made up, with nothing in the spec to go by.
    [/^(resource|id|properties)$/, null],
  ];
  return ({ name, type, required }, depth) => {
    const letters = toLetters(name);
    const [, byName = []] = listSuggestions(depth).find(([pattern]) => pattern.test(letters)) ?? [];
    const byFit = suggestEnumValues(type, status, required);
    if (byFit === null)
      return type.kind === 'scalar' && byName?.some((it) => fitScalar(it, type) !== undefined)
        ? byName
        : null;
    return byName ? [...byName, ...byFit] : required ? byFit : null;
  };
}
