import { formatText, getMember, isJsonObject, type Json } from '../../json';
import type * as OpenApi from '../../load/document';
import type { Operation, Problem } from '../api';
import { getFields, resolveAlias } from '../graph';
import type { Definitions, Type } from '../types';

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
export function readExampleProblems(examples: OpenApi.Example[], status: string): Problem[] {
  return examples.flatMap(({ value, summary, description }) => {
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

/** One entry a name, with whatever any of its entries knows. */
export function mergeProblems(problems: Problem[]): Problem[] {
  const merged = new Map<string, Problem>();
  for (const problem of problems) {
    const first = merged.get(getProblemName(problem)) ?? problem;
    merged.set(getProblemName(problem), {
      ...first,
      type: first.type ?? problem.type,
      meaning: first.meaning ?? problem.meaning,
    });
  }
  return [...merged.values()];
}

/**
 * Adds the codes that error bodies list as an enum. One enum usually serves every status, so a code that some
 * example or option ties to a status is added under that status alone.
 */
export function addEnumProblems(operations: Operation[], definitions: Definitions): void {
  const errors = operations.flatMap(({ responses }) =>
    responses.filter(({ outcome }) => outcome === 'error'),
  );
  const tied = new Set(errors.flatMap(({ problems }) => problems.map(getProblemName)));
  const tiedTo = new Set(
    errors.flatMap(({ status, problems }) => problems.map((it) => `${status} ${getProblemName(it)}`)),
  );
  for (const response of errors) {
    const own = new Set(response.problems.map(getProblemName));
    const listed = response.bodies
      .flatMap(({ type }) => readEnumProblems(type, definitions))
      .filter((problem) => {
        const name = getProblemName(problem);
        return (
          own.has(name) || !tied.has(name) || (own.size === 0 && tiedTo.has(`${response.status} ${name}`))
        );
      });
    response.problems = mergeProblems([...response.problems, ...listed]);
  }
}
