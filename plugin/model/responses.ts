import type * as OpenApi from '../load/document';
import type { ProblemOptions } from '../options';
import type { Problem, Response } from './api';
import { readBodies, type BodyReading } from './bodies';
import { readParameter } from './parameters';
import { mergeProblems, readEnumProblems, readExampleProblems } from './problems/codes';
import { describeFailure, type Failure } from './problems/example';
import { compareStatuses, getReason, getTypicalCode } from './statuses';

export interface ResponseReading extends Pick<BodyReading, 'graph' | 'name' | 'wrap'> {
  request: Failure['request'];
  /** By the operation's pointer. */
  slugs: Map<string, string>;
  /** The team's standard problems that this operation can raise, and their schema. */
  standard?: { problems: ProblemOptions[]; schema: OpenApi.Schema };
}

function findOutcome(status: string, all: OpenApi.Response[]): Response['outcome'] {
  if (status === 'default') return all.some((other) => /^[23]/.test(other.status)) ? 'error' : 'success';
  return status.startsWith('2') ? 'success' : /^[45]/.test(status) ? 'error' : 'other';
}

function toProblem({ errorCode, type, description, title }: ProblemOptions): Problem[] {
  return (errorCode ?? type)
    ? [{ code: errorCode, type, meaning: description ?? title, convention: true }]
    : [];
}

function readResponse(
  source: OpenApi.Response,
  outcome: Response['outcome'],
  reading: ResponseReading,
): Response {
  const { graph, request, slugs } = reading;
  const { status, description, content } = source;
  const standard = reading.standard?.problems.filter((problem) => String(problem.status) === status) ?? [];
  const name = `${reading.name}${outcome === 'success' ? 'Response' : 'Error'}`;

  let suggest: BodyReading['suggest'];
  if (outcome === 'error') {
    const [schema] = content.flatMap((it) => it.schema ?? []);
    const listed = schema ? readEnumProblems(graph.read(schema, name), graph.definitions) : [];
    const [known] = listed.length === 1 ? listed : standard.flatMap(toProblem);
    suggest = describeFailure({
      ...known,
      title: standard[0]?.title,
      status: getTypicalCode(status),
      request,
    });
  }
  const wrap = outcome === 'success' ? reading.wrap : undefined;
  const bodies = readBodies(content, { graph, name, wrap, suggest, direction: 'response' });
  const stated = bodies.filter((body) =>
    content.some((it) => it.mediaType === body.mediaType && it.examples.length > 0),
  );
  const shown =
    outcome === 'error'
      ? readExampleProblems(
          stated.flatMap(({ examples }) => examples),
          status,
        )
      : [];

  return {
    status,
    outcome,
    description,
    headers: source.headers.map((header) => readParameter(header, graph, name)),
    bodies,
    links: source.links.map((link) => ({ ...link, target: slugs.get(link.target ?? '') })),
    problems: mergeProblems([...shown, ...standard.flatMap(toProblem)]),
    convention: false,
  };
}

/** A response for each status that the team's convention has and the spec leaves out. */
function readStandardResponses(declared: OpenApi.Response[], reading: ResponseReading): Response[] {
  if (!reading.standard) return [];
  const { problems, schema } = reading.standard;
  const statuses = new Set(problems.map(({ status }) => String(status)));
  declared.forEach(({ status }) => statuses.delete(status));

  return [...statuses].map((status) => {
    const { pointer } = schema;
    const content = [
      { pointer, mediaType: 'application/problem+json', schema, streamed: false, examples: [], encoding: [] },
    ];
    const source = { pointer, status, description: getReason(status), headers: [], links: [], content };
    return { ...readResponse(source, 'error', reading), convention: true };
  });
}

export function readResponses(sources: OpenApi.Response[], reading: ResponseReading): Response[] {
  return [
    ...sources.map((source) => readResponse(source, findOutcome(source.status, sources), reading)),
    ...readStandardResponses(sources, reading),
  ].sort((left, right) => compareStatuses(left.status, right.status));
}
