import isEqual from 'lodash/isEqual';
import type * as Model from '../../model/api';
import { getDirection, type Direction } from '../../model/direction';
import { getProblemName } from '../../model/problems/codes';
import { getReason } from '../../model/wire/statuses';
import type { Exchange, Response } from '../page-data';
import type { ApiContext } from './context';
import { buildMedia } from './media';
import { buildParameter } from './parameters';
import { getProblemAnchor } from './problems';
import { buildServer } from './servers';
import { claimAnchor, createRootPosition, type PageLayout, type RowPosition } from './values';

const LOCATIONS = ['path', 'query', 'header', 'cookie'] as const;

export function linkProblem(
  { site, describe }: ApiContext,
  problem: Model.Problem,
): Response['problems'][number] {
  const name = getProblemName(problem);
  return {
    name,
    meaning: describe(problem.meaning),
    href: `${site.getHref('problems')}#${getProblemAnchor(name)}`,
  };
}

function findSameFields(response: Model.Response, earlier: Model.Response[]): string | undefined {
  const listTypes = ({ bodies }: Model.Response) => bodies.map(({ mediaType, type }) => [mediaType, type]);
  return earlier.find((other) => isEqual(listTypes(other), listTypes(response)))?.status;
}

function buildResponse(
  layout: PageLayout,
  response: Model.Response,
  earlier: Model.Response[],
  prefix: string,
  direction: Direction,
): Response {
  const { context } = layout;
  const { status, outcome } = response;
  const reason = getReason(status);
  // Generators fill the description with the reason phrase, which stands beside it already.
  const description = response.description === reason ? undefined : response.description;
  const anchor = claimAnchor(layout, prefix, `response-${status}`);
  const headers = response.headers.map((header) =>
    buildParameter(layout, header, createRootPosition(`${anchor}-header`, direction)),
  );
  const bodies = buildMedia(layout, response.bodies, createRootPosition(anchor, direction));
  const hasFields = bodies.some(({ sections }) => sections.some((it) => it.fields ?? it.variants));
  return {
    status,
    outcome,
    anchor,
    reason,
    description: context.describe(response.summary ? [response.summary, description] : description),
    convention: response.convention || undefined,
    headers,
    bodies,
    sameFieldsAs: hasFields ? findSameFields(response, earlier) : undefined,
    problems: response.problems.map((problem) => ({
      ...linkProblem(context, problem),
      convention: (problem.convention && !response.convention) || undefined,
    })),
    links: response.links.map(({ description, target, server, ...link }) => {
      const operation = target ? context.api.operations.find(({ slug }) => slug === target) : undefined;
      return {
        ...link,
        server: server && buildServer(context, server),
        description: context.describe(description),
        target: operation && { label: operation.title, href: context.getHref(operation.slug) },
      };
    }),
  };
}

/** `prefix` starts every anchor. An operation's own exchange has none. */
export function buildExchange(layout: PageLayout, operation: Model.Operation, prefix = ''): Exchange {
  const { method, path, requestBody } = operation;
  const at = (part: string): RowPosition =>
    createRootPosition(prefix ? `${prefix}-${part}` : part, getDirection(operation.kind, 'request'));
  return {
    method,
    path,
    parameters: LOCATIONS.map((location) => ({
      in: location,
      fields: operation.parameters
        .filter((parameter) => parameter.in === location)
        .sort((left, right) => Number(right.required) - Number(left.required))
        .map((parameter) => buildParameter(layout, parameter, at(location))),
    })).filter(({ fields }) => fields.length > 0),
    requestBody: requestBody && {
      description: layout.context.describe(requestBody.description),
      required: requestBody.required,
      bodies: buildMedia(layout, requestBody.bodies, at('body')),
    },
    responses: operation.responses.map((response, index, all) =>
      buildResponse(layout, response, all.slice(0, index), prefix, getDirection(operation.kind, 'response')),
    ),
  };
}
