/** Makes an example request ask for the first page: by its number if that is known, and else by leaving that out. */
import { getMember, isJsonObject, setPath, type Json } from '../../json';
import { convertScalar } from '../../load/schema/scalars';
import type { Body, Paging, Parameter } from '../api';
import { createExample } from '../examples';
import { getFields, resolveAlias } from '../graph';
import { changeExamples } from '../operations/bodies';
import type { Definitions, Field, Type } from '../types';
import { listExplodedFields, type PagedRequest } from './inputs';
import { CURSOR, hasName, LIMIT, PAGE, SKIP } from './names';

interface Context {
  paging?: Paging;
  definitions: Definitions;
}

const isPosition = (name: string): boolean => hasName(name, PAGE, SKIP, CURSOR, /^(ending)?before$/);

/** Members of Spring's and MyBatis-Plus's paging objects that a request should not fill in. */
const NOT_FOR_EXAMPLES = /^(sort.*|orders?(by.*|field|column)?|(is)?(asc|desc)s?|records|countid|maxlimit)$/;

function writeFirst(declared: Type, { paging, definitions }: Context): Json | undefined {
  const first = paging && 'first' in paging ? paging.first : undefined;
  const type = resolveAlias(declared, definitions);
  return first !== undefined && type.kind === 'scalar' ? convertScalar(first, type.scalar) : first;
}

/** Whether the fields are those of a paging object, though the reply may not show how to read all pages. */
function isPagingObject(fields: Field[], { paging }: Context): boolean {
  const has = (pattern: RegExp): boolean => fields.some(({ name }) => hasName(name, pattern));
  return fields.some(({ name }) => name === paging?.parameter) || ((has(PAGE) || has(SKIP)) && has(LIMIT));
}

/**
 * A made-up `sort`, `orders` or `records` gets an error from the server, and a made-up filter an empty list. So beside
 * the position and the size, only what is required or has an example stays.
 */
function startObject(example: Json, type: Type, isMadeUp: boolean, context: Context): Json {
  const { paging, definitions } = context;
  if (!isJsonObject(example)) return example;
  const resolved = resolveAlias(type, definitions);
  const definition = resolved.kind === 'named' ? definitions.get(resolved.id) : undefined;
  // A rule or a variant may require a field that is optional in itself.
  const mayTrim = isMadeUp && definition?.kind === 'object' && !definition.rules;
  return getFields(type, definitions).reduce<Json>((result, { name, type: declared, required }) => {
    const set = (member: Json | undefined): Json => setPath(result, [name], member);
    if (name === paging?.parameter)
      return set(writeFirst(declared, context) ?? (required ? example[name] : undefined));
    if (hasName(name, LIMIT) && isMadeUp) return set(createExample(declared, { definitions }, name));
    if (required) return result;
    if (isPosition(name)) return paging ? set(undefined) : result;
    // Where the operation is not known to page, the object may be an entity that has a `page` and a `size`.
    const isUnwanted = paging !== undefined || hasName(name, NOT_FOR_EXAMPLES);
    return mayTrim && isUnwanted && !resolveAlias(declared, definitions).examples ? set(undefined) : result;
  }, example);
}

function startParameter(parameter: Parameter, all: Parameter[], context: Context): Parameter {
  const { paging, definitions } = context;
  const { name, type, example, examples, required } = parameter;
  if (isPagingObject(listExplodedFields(parameter, definitions), context))
    return {
      ...parameter,
      example: startObject(example, type, !examples?.length && !type.examples, context),
    };
  if (parameter.in !== 'query' || !paging) return parameter;

  const own = paging.bodyPath
    ? undefined
    : all.find((it) => it.in === 'query' && it.name === paging.parameter);
  const first = own && writeFirst(own.type, context);
  if (parameter === own && first !== undefined) return { ...parameter, sent: true, example: first };
  if (parameter === own || isPosition(name)) return { ...parameter, sent: required };
  // A handler that has no default for the page's number has none for its size.
  const needsSize = paging.kind === 'page' && first !== undefined && own?.type.default === undefined;
  return needsSize && hasName(name, LIMIT) && type.default === undefined
    ? { ...parameter, sent: true }
    : parameter;
}

function startBody(body: Body, context: Context): Body {
  const { paging, definitions } = context;
  const isMadeUp = body.generated === true;
  const [holder] = paging?.bodyPath ?? [];
  const inner = getFields(body.type, definitions).find(({ name }) => name === holder);
  // The spec's further examples may show later pages on purpose.
  return changeExamples(body, (example, index) => {
    if (index > 0 && !isMadeUp) return example;
    const outer = startObject(example, body.type, isMadeUp, context);
    if (!inner) return outer;
    return setPath(
      outer,
      [inner.name],
      startObject(getMember(example, inner.name) ?? {}, inner.type, isMadeUp, context),
    );
  });
}

export function askForFirstPage(
  { parameters, requestBody }: PagedRequest,
  paging: Paging | undefined,
  definitions: Definitions,
): Omit<PagedRequest, 'method'> {
  const context = { paging, definitions };
  const isPaged = ({ format, type }: Body): boolean =>
    format === 'json' &&
    (paging?.bodyPath !== undefined || isPagingObject(getFields(type, definitions), { definitions }));
  return {
    parameters: parameters.map((parameter) => startParameter(parameter, parameters, context)),
    requestBody: requestBody && {
      ...requestBody,
      bodies: requestBody.bodies.map((body) => (isPaged(body) ? startBody(body, context) : body)),
    },
  };
}
