import type * as OpenApi from '../../load/document';
import type { ProblemOptions } from '../../options';
import { claimName } from '../../words';
import type { Operation, Problem } from '../api';

const RFC_9457_MEMBERS = ['type', 'title', 'status', 'detail', 'instance'];
const pointer = '#';

function defineText(description: string, format?: string): OpenApi.Schema {
  return { pointer, types: ['string'], description, format };
}

function defineObject(properties: Record<string, OpenApi.Schema>, description: string): OpenApi.Schema {
  return { pointer, types: ['object'], description, properties: new Map(Object.entries(properties)) };
}

function defineErrorItem(): OpenApi.Schema {
  return defineObject(
    {
      code: defineText('What is wrong, as a code.'),
      message: defineText('What is wrong, for a person to read.'),
      field: defineText('The input at fault, if there is one.'),
      resource: defineText('The kind of resource concerned.'),
      id: defineText('The id of the resource concerned.'),
    },
    'One of the errors behind a problem.',
  );
}

function defineProblemDetail(errorItem: string): OpenApi.Schema {
  const errors: OpenApi.Schema = { pointer, types: ['array'], items: { pointer, ref: errorItem } };
  return defineObject(
    {
      type: defineText('Identifies the kind of problem.', 'uri-reference'),
      title: defineText('A short summary of the kind of problem.'),
      status: { pointer, types: ['integer'], format: 'int32', description: 'The HTTP status code.' },
      detail: defineText('What went wrong this time.'),
      instance: defineText('Identifies this occurrence.', 'uri-reference'),
      errorCode: defineText('A stable code for clients to branch on.'),
      extensions: defineObject({ errors }, 'More about the problem.'),
    },
    'An error, as RFC 9457 describes it.',
  );
}

/** The schema for a team's standard problems: the spec's own ProblemDetail, or else one added to `schemas`. */
export function provideProblemSchema(schemas: Map<string, OpenApi.Schema>): OpenApi.Schema {
  for (const [ref, { properties }] of schemas) {
    if (RFC_9457_MEMBERS.every((member) => properties?.has(member))) return { pointer, ref };
  }
  const taken = new Set(schemas.keys());
  const [errorItem, ref] = [claimName(taken, 'ErrorItem', ''), claimName(taken, 'ProblemDetail', '')];
  schemas.set(errorItem, defineErrorItem()).set(ref, defineProblemDetail(errorItem));
  return { pointer, ref };
}

export function toProblem({ errorCode, type, description, title }: ProblemOptions): Problem[] {
  return (errorCode ?? type) === undefined
    ? []
    : [{ code: errorCode?.toString(), type, meaning: description ?? title, convention: true }];
}

export function selectStandardProblems(
  problems: ProblemOptions[],
  { parameters, requestBody }: OpenApi.Operation | Operation,
): ProblemOptions[] {
  const applies = {
    always: true,
    input: parameters.length > 0 || requestBody !== undefined,
    pathParameter: parameters.some((parameter) => parameter.in === 'path'),
  };
  return problems.filter(({ when = 'always' }) => applies[when]);
}
