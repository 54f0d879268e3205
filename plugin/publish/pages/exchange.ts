import { formatText } from '../../json';
import type * as Model from '../../model/api';
import { getDirection, type Direction } from '../../model/direction';
import { getProblemName } from '../../model/problems/codes';
import { getReason } from '../../model/statuses';
import type { Exchange, Field, Response } from '../page-data';
import { buildBodies } from './bodies';
import type { ApiContext } from './context';
import { getProblemAnchor } from './problems';
import { claimAnchor, layOutField, startAt, type Layout, type Position } from './values';

const LOCATIONS = ['path', 'query', 'header', 'cookie'] as const;

function describeEncoding({ mediaType, style, explode, type }: Model.Parameter): string | undefined {
  if (mediaType) return mediaType;
  if (style !== 'form' && style !== 'simple') return style;
  return style === 'form' && !explode && type.kind !== 'scalar' ? 'form, explode: false' : undefined;
}

function buildParameter(layout: Layout, parameter: Model.Parameter, position: Position): Field {
  const { name, required, deprecated, description, example, sent } = parameter;
  const field = layOutField(
    layout,
    { name, required, deprecated, type: { ...parameter.type, description } },
    position,
  );
  if (sent && !required && !field.values) field.example = formatText(example);
  field.encoding = describeEncoding(parameter);
  return field;
}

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

function buildResponse(
  layout: Layout,
  response: Model.Response,
  prefix: string,
  direction: Direction,
): Response {
  const { context } = layout;
  const { status, outcome } = response;
  const reason = getReason(status);
  const anchor = claimAnchor(layout, prefix, `response-${status}`);
  return {
    status,
    outcome,
    anchor,
    reason,
    // Generators fill the description with the reason phrase, which stands beside it already.
    description: response.description === reason ? undefined : context.describe(response.description),
    convention: response.convention || undefined,
    headers: response.headers.map((header) =>
      buildParameter(layout, header, startAt(`${anchor}-header`, direction)),
    ),
    bodies: buildBodies(layout, response.bodies, startAt(anchor, direction)),
    problems: response.problems.map((problem) => ({
      ...linkProblem(context, problem),
      convention: (problem.convention && !response.convention) || undefined,
    })),
    links: response.links.map(({ name, description, target, parameters }) => {
      const operation = context.api.operations.find(({ slug }) => slug === target);
      return {
        name,
        parameters,
        description: context.describe(description),
        target: operation && { label: operation.title, href: context.getHref(operation.slug) },
      };
    }),
  };
}

/** `prefix` starts every anchor. An operation's own exchange has none. */
export function buildExchange(layout: Layout, operation: Model.Operation, prefix = ''): Exchange {
  const { method, path, requestBody } = operation;
  const at = (part: string): Position =>
    startAt(prefix ? `${prefix}-${part}` : part, getDirection(operation.kind, 'request'));
  return {
    method,
    path,
    parameters: LOCATIONS.map((location) => ({
      in: location,
      fields: operation.parameters
        .filter((parameter) => parameter.in === location)
        .map((parameter) => buildParameter(layout, parameter, at(location))),
    })).filter(({ fields }) => fields.length > 0),
    requestBody: requestBody && {
      description: layout.context.describe(requestBody.description),
      required: requestBody.required,
      bodies: buildBodies(layout, requestBody.bodies, at('body')),
    },
    responses: operation.responses.map((response) =>
      buildResponse(layout, response, prefix, getDirection(operation.kind, 'response')),
    ),
  };
}
