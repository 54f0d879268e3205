/** The places in a request where a position may go: the query, and a JSON body. */
import type { Json } from '../../json';
import type { Operation, Parameter } from '../api';
import { getFields, resolveAlias } from '../graph';
import type { Definitions, Field, Type } from '../types';
import { hasName } from './names';

export type PagedRequest = Pick<Operation, 'method' | 'parameters' | 'requestBody'>;

export interface PagingInput {
  name: string;
  /** With aliases resolved. */
  type: Type;
  required: boolean;
  description?: string;
  /** The spec's own example. */
  example?: Json;
  /** Set in a body: the members that lead to the object that holds it. */
  bodyPath?: string[];
}

/** An object in a body that may hold the position. */
const HOLDER = /pag(e|ing|ination)|^(params?|query|request|options|search)$/;

export const isExploded = ({ in: location, style, explode, mediaType }: Parameter): boolean =>
  location === 'query' && style === 'form' && explode && !mediaType;

/** The members of a query parameter that is an exploded object, as Spring's `Pageable` is. */
export function listExplodedFields(parameter: Parameter, definitions: Definitions): Field[] {
  return isExploded(parameter) ? getFields(parameter.type, definitions) : [];
}

function toInput(field: Field, definitions: Definitions, bodyPath?: string[]): PagingInput {
  const type = resolveAlias(field.type, definitions);
  const { name, required } = field;
  return { name, type, required, description: type.description, example: type.examples?.[0], bodyPath };
}

function listBodyInputs(
  { method, requestBody }: PagedRequest,
  definitions: Definitions,
  isDeclared: boolean,
): PagingInput[] {
  const body = requestBody?.bodies[0];
  if (body?.format !== 'json' || !/^(POST|GET|QUERY)$/.test(method)) return [];
  const fields = getFields(body.type, definitions).filter(({ readOnly }) => !readOnly);
  const inner = fields
    .filter(({ name }) => isDeclared || hasName(name, HOLDER))
    .flatMap(({ name, type }) => getFields(type, definitions).map((it) => toInput(it, definitions, [name])));
  return [...fields.map((it) => toInput(it, definitions, [])), ...inner];
}

/** An extension that declares the position may name a member of any object in the body. */
export function listInputs(
  request: PagedRequest,
  definitions: Definitions,
  isDeclared = false,
): PagingInput[] {
  const query = request.parameters
    .filter((parameter) => parameter.in === 'query' && !parameter.mediaType)
    .flatMap((parameter) => {
      const own = toInput(parameter, definitions);
      return [
        {
          ...own,
          description: parameter.description,
          example: parameter.examples?.[0]?.value ?? own.example,
        },
        ...listExplodedFields(parameter, definitions).map((it) => toInput(it, definitions)),
      ];
    });
  return [...query, ...listBodyInputs(request, definitions, isDeclared)];
}
