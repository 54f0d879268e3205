import type * as OpenApi from '../../load/document';
import type { ProblemOptions } from '../../options';
import type { Response } from '../api';
import type { BodyContext } from './bodies';
import { readContents } from './contents';
import { readParameter } from './parameters';
import {
  dropMisplacedCodes,
  getProblemName,
  mergeProblems,
  readEnumProblems,
  readExampleProblems,
  selectForStatus,
  type StatusesByProblem,
} from '../problems/codes';
import { suggestErrorValues, type ErrorCase } from '../problems/example';
import { judgeFit } from '../problems/fit';
import { toProblem } from '../problems/standard';
import { compareStatuses, getReason, getTypicalCode } from '../wire/statuses';

export interface ResponseContext extends Pick<BodyContext, 'graph' | 'name' | 'wrap' | 'direction'> {
  request: ErrorCase['request'];
  problemStatuses: StatusesByProblem;
  /** Each operation's slug, by its pointer. */
  slugs: Map<string, string>;
  /** The team's standard problems that this operation can raise, and their schema. */
  standard?: { problems: ProblemOptions[]; schema: OpenApi.Schema };
}

function findOutcome(status: string, all: OpenApi.Response[]): Response['outcome'] {
  if (status === 'default') return all.some((other) => /^[23]/.test(other.status)) ? 'error' : 'success';
  return status.startsWith('2') ? 'success' : /^[45]/.test(status) ? 'error' : 'other';
}

/** The problems of an error response, and field values that make its generated example show the one that fits best. */
function readErrorResponse(
  { status, content }: OpenApi.Response,
  name: string,
  context: ResponseContext,
): Pick<Response, 'problems'> & Pick<BodyContext, 'suggest'> {
  const { graph, request, problemStatuses } = context;
  const standard = context.standard?.problems.filter((problem) => String(problem.status) === status) ?? [];
  const listed = content.flatMap(({ schema }) =>
    schema ? readEnumProblems(graph.read(schema, name), graph.definitions) : [],
  );
  const problems = mergeProblems([
    ...readExampleProblems(content, status),
    ...standard.flatMap(toProblem),
    ...selectForStatus(listed, status, problemStatuses),
  ]);
  const typical = getTypicalCode(status);
  const [shown] = ['fits', 'unknown'].flatMap((fit) =>
    problems.filter(
      (it) =>
        problemStatuses.has(getProblemName(it)) || judgeFit(getProblemName(it), String(typical)) === fit,
    ),
  );
  const failure = { ...shown, title: standard[0]?.title, status: typical, request };
  return { problems, suggest: suggestErrorValues(failure) };
}

function readResponse(
  source: OpenApi.Response,
  outcome: Response['outcome'],
  context: ResponseContext,
): Response {
  const { graph, slugs, direction } = context;
  const { status, summary, description, content } = source;
  const name = `${context.name}${outcome === 'success' ? 'Response' : 'Error'}`;
  const failure = outcome === 'error' ? readErrorResponse(source, name, context) : undefined;
  const wrap = outcome === 'success' ? context.wrap : undefined;
  return {
    status,
    outcome,
    summary,
    description,
    headers: source.headers.map((header) => readParameter(header, graph, name)),
    bodies: readContents(content, { graph, name, wrap, suggest: failure?.suggest, direction }),
    links: source.links.map((link) => ({ ...link, target: slugs.get(link.target ?? '') })),
    problems: failure?.problems ?? [],
    convention: false,
  };
}

/** A response for each status that the team's convention has and the spec leaves out. */
function readStandardResponses(declared: OpenApi.Response[], context: ResponseContext): Response[] {
  if (!context.standard) return [];
  const { problems, schema } = context.standard;
  const statuses = new Set(problems.flatMap(({ status }) => (status < 300 ? [] : String(status))));
  declared.forEach(({ status }) => statuses.delete(status));

  return [...statuses].map((status) => {
    const { pointer } = schema;
    const content = [
      { pointer, mediaType: 'application/problem+json', schema, streamed: false, examples: [], encoding: [] },
    ];
    const source = { pointer, status, description: getReason(status), headers: [], links: [], content };
    return { ...readResponse(source, 'error', context), convention: true };
  });
}

export function readResponses(sources: OpenApi.Response[], context: ResponseContext): Response[] {
  const responses = [
    ...sources.map((source) => readResponse(source, findOutcome(source.status, sources), context)),
    ...readStandardResponses(sources, context),
  ].sort((left, right) => compareStatuses(left.status, right.status));
  return dropMisplacedCodes(responses, context.problemStatuses);
}
