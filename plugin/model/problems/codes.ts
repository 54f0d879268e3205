import { getOrCreate } from '../../cache';
import { groupBy } from '../../group-by';
import { formatText, getMember, isJsonObject, type Json } from '../../json';
import type * as OpenApi from '../../load/document';
import type { ProblemOptions } from '../../options';
import type { Problem, Response } from '../api';
import { parseEmbedded } from '../examples/embedded';
import { getFields, resolveAlias } from '../graph';
import type { Definitions, Type } from '../types';
import { judgeFit, sortByFit, type Fit } from './fit';

export type StatusesByProblem = Map<string, Set<string>>;

const CODE_NAMES = ['errorCode', 'error_code', 'ErrorCode', 'code'];

function readCode(value: Json | undefined, status: string): string | undefined {
  const code = CODE_NAMES.map((name) => getMember(value, name)).find(
    (it) => it !== undefined && typeof it !== 'object',
  );
  // Many envelopes repeat the HTTP status as `code`, which names no problem.
  if (code !== undefined) return formatText(code) === status ? undefined : formatText(code);
  const inner = getMember(value, 'error');
  return isJsonObject(inner) ? readCode(inner, status) : undefined;
}

/** The problems that a response's own examples show. */
export function readExampleProblems(content: OpenApi.MediaTypeObject[], status: string): Problem[] {
  return content
    .flatMap(({ examples }) => examples)
    .flatMap(({ value: written, summary, description }) => {
      const value = parseEmbedded(written);
      const [type, title, detail] = ['type', 'title', 'detail'].map((name) => {
        const member = getMember(value, name);
        return typeof member === 'string' ? member : undefined;
      });
      const problem = {
        code: readCode(value, status),
        // RFC 9457: "about:blank" means no more than the status does.
        type: type !== 'about:blank' && /[:/]/.test(type ?? '') ? type : undefined,
        meaning: description ?? summary ?? title ?? detail,
      };
      return (problem.code ?? problem.type) ? [problem] : [];
    });
}

/** The problems that an error body's type lists, as an enum of codes or of problem types. */
export function readEnumProblems(type: Type, definitions: Definitions, nested = false): Problem[] {
  const resolved = resolveAlias(type, definitions);
  const definition = resolved.kind === 'named' ? definitions.get(resolved.id) : undefined;
  const variants = definition?.kind === 'union' && !nested ? definition.variants : [];
  const own = getFields(type, definitions).flatMap((field): Problem[] => {
    if (field.name === 'error' && !nested) return readEnumProblems(field.type, definitions, true);
    const fieldType = resolveAlias(field.type, definitions);
    if (fieldType.kind !== 'scalar') return [];
    return (fieldType.values ?? []).flatMap(({ value, name, description }): Problem[] => {
      const text = formatText(value);
      if (CODE_NAMES.includes(field.name)) return [{ code: text, meaning: description ?? name }];
      return field.name === 'type' && /[:/]/.test(text) ? [{ type: text, meaning: description }] : [];
    });
  });
  return [...own, ...variants.flatMap((variant) => readEnumProblems(variant.type, definitions, true))];
}

export function getProblemName({ code, type }: Problem): string {
  return code ?? type ?? '';
}

/** Joins the problems that have one name, keeping the first type and the first meaning. */
export function mergeProblems(problems: Problem[]): Problem[] {
  return [...groupBy(problems, getProblemName).values()].map((same) =>
    same.reduce((first, it) => ({
      ...first,
      type: first.type ?? it.type,
      meaning: first.meaning ?? it.meaning,
    })),
  );
}

/** For each problem that an example or an option shows, the statuses that it is shown under. */
export function findProblemStatuses(
  operations: OpenApi.Operation[],
  standard: ProblemOptions[],
): StatusesByProblem {
  const problemStatuses: StatusesByProblem = new Map();
  const add = (problem: Problem, status: string): unknown =>
    getOrCreate(problemStatuses, getProblemName(problem), () => new Set()).add(status);
  for (const { status, content } of operations.flatMap(({ responses }) => responses)) {
    if (status.startsWith('2')) continue;
    for (const problem of readExampleProblems(content, status)) add(problem, status);
  }
  for (const { errorCode, type, status } of standard)
    add({ code: errorCode?.toString(), type }, String(status));
  return problemStatuses;
}

/**
 * One enum of error codes usually serves every status. This keeps the codes that examples show under this status, and
 * of those that no example shows, all but the names of other statuses. The best fit comes first.
 */
export function selectForStatus(
  listed: Problem[],
  status: string,
  problemStatuses: StatusesByProblem,
): Problem[] {
  const isShownHere = (problem: Problem): boolean | undefined =>
    problemStatuses.get(getProblemName(problem))?.has(status);
  const getFit = (problem: Problem): Fit => judgeFit(getProblemName(problem), status);
  // A lone code was written for this response, whatever it says.
  const possible = listed.filter(
    (it) =>
      isShownHere(it) === undefined && (listed.length === 1 || !['wrong', 'success'].includes(getFit(it))),
  );
  return [...listed.filter(isShownHere), ...sortByFit(possible, getFit)];
}

/** Drops an enum's code from a status that it is unlikely under, if the operation lists it where it fits. */
export function dropMisplacedCodes(responses: Response[], problemStatuses: StatusesByProblem): Response[] {
  const placed = new Set(
    responses.flatMap(({ status, problems }) =>
      problems
        .map(getProblemName)
        .filter((name) => !problemStatuses.has(name) && judgeFit(name, status) === 'fits'),
    ),
  );
  return responses.map((response) => ({
    ...response,
    problems: response.problems.filter(
      (it) => !placed.has(getProblemName(it)) || judgeFit(getProblemName(it), response.status) === 'fits',
    ),
  }));
}
