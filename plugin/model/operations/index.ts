import { formatText } from '../../json';
import type * as OpenApi from '../../load/document';
import { toPascalCase, toSlug } from '../../words';
import type { Body, Operation, Parameter } from '../api';
import type { ConventionsOptions } from '../conventions/stated';
import { readContents } from './contents';
import { getDirection } from '../direction';
import { getFields } from '../graph';
import { findPaging } from '../paging';
import { askForFirstPage } from '../paging/first-request';
import { readParameter } from './parameters';
import { selectStandardProblems } from '../problems/standard';
import { readResponses, type ResponseContext } from './responses';
import { listNameChoices } from '../naming/slugs';
import { saysMore } from '../naming/summaries';
import { deriveTitle, isMethodName } from '../naming/titles';

export interface OperationContext extends Omit<ResponseContext, 'name' | 'request' | 'direction'> {
  paging: ConventionsOptions['paging'];
  /** Given an operation's own servers, the ones to show. */
  chooseServers: (own: OpenApi.Server[], kind: Operation['kind']) => OpenApi.Server[];
}

/** The body that a client gets when all goes well. */
export function getSuccessBody({ responses }: Pick<Operation, 'responses'>): Body | undefined {
  return responses.find(({ outcome, bodies }) => outcome === 'success' && bodies.length > 0)?.bodies[0];
}

function fillPath(path: string, parameters: Parameter[]): string {
  return path.replace(/\{([^}]*)\}/g, (_, name: string) => {
    const parameter = parameters.find((candidate) => candidate.in === 'path' && candidate.name === name);
    return encodeURIComponent(Buffer.from(formatText(parameter?.example ?? name)).toString());
  });
}

export function readOperation(
  source: OpenApi.Operation,
  identity: Pick<Operation, 'kind' | 'slug' | 'nameChoices' | 'title' | 'callbackName'>,
  context: OperationContext,
): Operation {
  const { pointer, summary, pagingExtension, requestBody: _, ...plain } = source;
  const { graph, standard } = context;
  const name = toPascalCase(identity.slug);
  const isRequest = identity.kind === 'request';
  const servers = context.chooseServers(source.servers, identity.kind);
  const parameters = source.parameters.map((parameter) => readParameter(parameter, graph, name));
  const requestBody = source.requestBody && {
    description: source.requestBody.description,
    required: source.requestBody.required,
    bodies: readContents(source.requestBody.content, {
      graph,
      name: `${name}Request`,
      direction: getDirection(identity.kind, 'request'),
    }),
  };

  const path = fillPath(source.path, parameters);
  const inputs = [
    ...(requestBody?.bodies.flatMap(({ type }) => getFields(type, graph.definitions)) ?? []),
    ...parameters,
  ];
  const server = servers.find(({ url }) => /^https?:/.test(url))?.url ?? 'https://api.example.com';
  const responses = readResponses(source.responses, {
    ...context,
    name,
    direction: getDirection(identity.kind, 'response'),
    request: {
      path,
      url: server + path,
      input: (inputs.find(({ required }) => required) ?? inputs[0])?.name,
    },
    // A webhook's replies come from the reader's own server, which knows nothing of this team's conventions.
    wrap: isRequest ? context.wrap : undefined,
    standard:
      isRequest && standard
        ? { ...standard, problems: selectStandardProblems(standard.problems, source) }
        : undefined,
  });
  const request = { method: source.method, parameters, requestBody };
  const paging = findPaging(
    { ...request, responses, pagingExtension },
    context.paging ?? {},
    graph.definitions,
  );

  return {
    ...plain,
    ...identity,
    summary: summary && !isMethodName(summary) && saysMore(summary, identity.title) ? summary : undefined,
    servers,
    ...askForFirstPage(request, paging, graph.definitions),
    responses,
    paging,
    callbacks: source.callbacks.map(({ name: callbackName, operation }) => {
      const slug = toSlug(callbackName) || 'callback';
      const title = deriveTitle({ ...operation, operationId: operation.operationId ?? callbackName });
      const nameChoices = listNameChoices([operation], undefined)[0]!;
      return readOperation(operation, { kind: 'callback', slug, nameChoices, title, callbackName }, context);
    }),
  };
}
