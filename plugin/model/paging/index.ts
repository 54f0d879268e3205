/** Recognises how an operation pages, from the names in common use. It never guesses where counting starts. */
import { isJsonObject } from '../../json';
import { toLetters } from '../../words';
import type { Operation, Paging, PagingEnd, Parameter } from '../api';
import { getFields, resolveAlias } from '../graph';
import { getPayloadPath } from '../layers';
import { findPageFields, type PageFields, type ReplyField } from './fields';
import type { Definitions, Scalar, Type } from '../types';

// Names are compared in lower case and without punctuation.
const PAGE = /^(page|page(no|num|number|index)|current|currentpage)$/;
const OFFSET = /^((page)?offset|skip(count)?|start(index|at)?)$/;
/** These count the items to pass over, so the first page is at 0 whatever the spec says. */
const SKIP = /^((page)?offset|skip(count)?)$/;
const LIMIT = /^((page)?(limit|size)|perpage|top|take|count|max(results?|resultcount|items)?)$/;
const CURSOR =
  /^((page|start|next)?cursor|(page|starting)?after|(page|next|nextpage|continuation|pagination)token|continuation|marker|next)$/;
/** These match the end of a field's path, whose names are joined by dots. */
const NEXT_CURSOR =
  /(^|\.)(next(page|continuation)?(cursor|token|marker)|(end|after)cursor|cursors?\.(next|after)|next\.(after|cursor))$/;
const NEXT_LINK = /(^|\.)((odata)?next(page)?(url|uri|link|href)|links\.next|next\.(href|url|link))$/;
const NEXT = /(^|\.)next(page)?$/;
const ENDS = [
  {
    kind: 'hasNext',
    scalar: 'boolean',
    name: /(^|\.)(has(next|more)(pages?|items|results)?|more|istruncated)$/,
  },
  { kind: 'isLast', scalar: 'boolean', name: /(^|\.)(last|islast|(is)?lastpage)$/ },
  { kind: 'totalPages', scalar: 'integer', name: /(^|\.)(totalpages?|pages|pagecount)$/ },
  { kind: 'total', scalar: 'integer', name: /(^|\.)total(count|elements|items|records|results|rows?)?$/ },
] as const;

/** Whether a container with these fields is a page of a longer list. */
export function hasPagingFields(names: string[]): boolean {
  const patterns = [
    PAGE,
    OFFSET,
    NEXT_CURSOR,
    /^(cursor|continuationtoken)$/,
    ...ENDS.map(({ name }) => name),
  ];
  return names.some((name) => patterns.some((pattern) => pattern.test(toLetters(name))));
}

/** A name in the query: a parameter, or a member of one that is an exploded object, as Spring's `Pageable` is. */
interface QueryName {
  name: string;
  type: Type;
  required: boolean;
}

interface PagingContext extends PageFields {
  pagePath: string[];
  query: QueryName[];
  end: PagingEnd;
  definitions: Definitions;
}

function listMembers(parameter: Parameter, definitions: Definitions): QueryName[] {
  const { style, explode, mediaType, type } = parameter;
  return style === 'form' && explode && !mediaType ? getFields(type, definitions) : [];
}

function isScalar(type: Type, ...scalars: Scalar[]): boolean {
  return type.kind === 'scalar' && !type.values && scalars.includes(type.scalar);
}

function findInQuery({ query }: PagingContext, pattern: RegExp, ...scalars: Scalar[]): QueryName | undefined {
  return query.find(({ name, type }) => pattern.test(toLetters(name)) && isScalar(type, ...scalars));
}

function findField({ others }: PageFields, pattern: RegExp, ...scalars: Scalar[]): ReplyField | undefined {
  return others.find(
    ({ path, type }) => pattern.test(path.map(toLetters).join('.')) && isScalar(type, ...scalars),
  );
}

function findEnd(fields: PageFields): PagingEnd {
  const ends = ENDS.flatMap(({ kind, name, scalar }): PagingEnd[] => {
    // JavaScript servers type every integer as a number.
    const field = findField(fields, name, scalar, scalar === 'integer' ? 'number' : scalar);
    return field ? [{ kind, path: field.path }] : [];
  });
  return ends[0] ?? { kind: 'empty' };
}

/** `minimum: 0` alone says nothing, since many servers that count from 1 accept 0 too. */
function findFirst({ name, type, required }: QueryName): number | undefined {
  const [stated, minimum] = [Number(type.default ?? NaN), Number(type.constraints?.minimum)];
  if (stated === 0 || stated === 1) return stated;
  if (minimum === 1) return 1;
  return SKIP.test(toLetters(name)) || (required && minimum === 0) ? 0 : undefined;
}

function findPageOrOffset(context: PagingContext, kind: 'page' | 'offset'): Paging | undefined {
  const { items, others, end } = context;
  const input = findInQuery(context, kind === 'page' ? PAGE : OFFSET, 'integer', 'number');
  if (!input) return undefined;
  const own =
    kind === 'page'
      ? /(^|\.)(page(no|num|number|index)?|current(page)?|number)$/
      : /(^|\.)(offset|skip|start(index|at)?)$/;
  const position = findField(context, own, 'integer', 'number');
  const first = findFirst(input);
  // With no known start, the first request leaves the parameter out. A repeated page can then be detected, but an
  // offset that is one too low cannot, so the reply must give its offset.
  if (first === undefined && (input.required || (kind === 'offset' && !position))) return undefined;

  const isPaged =
    end.kind !== 'empty' ||
    position !== undefined ||
    // Past the last item an offset gives an empty list, where a page number may give an error or the last page.
    (kind === 'offset' &&
      (hasPagingFields(others.map(({ path }) => path.at(-1)!)) ||
        (context.isCollection &&
          SKIP.test(toLetters(input.name)) &&
          findInQuery(context, LIMIT, 'integer', 'number'))));
  if (!isPaged) return undefined;
  const start = first === undefined ? position && { positionPath: position.path } : { first };
  return { kind, parameter: input.name, pagePath: context.pagePath, itemsPath: items.path, end, ...start };
}

/** Paging by cursor or link can end on a boolean field, but not on a total, since the position is unknown. */
function keepBooleanEnd(end: PagingEnd): PagingEnd {
  return end.kind === 'hasNext' || end.kind === 'isLast' ? end : { kind: 'empty' };
}

function toCursor(
  { items, end, pagePath }: PagingContext,
  input?: QueryName,
  nextPath?: string[],
): Paging | undefined {
  return (
    input &&
    nextPath && {
      kind: 'cursor',
      parameter: input.name,
      pagePath,
      itemsPath: items.path,
      end: keepBooleanEnd(end),
      nextPath,
    }
  );
}

function findCursor(context: PagingContext): Paging | undefined {
  const next = findField(context, NEXT_CURSOR, 'string', 'integer');
  return toCursor(context, findInQuery(context, CURSOR, 'string', 'integer'), next?.path);
}

/** The last resort: a cursor in a field with a vague name, such as `next` or `cursor`, or the last item's id. */
function findUnnamedCursor(context: PagingContext): Paging | undefined {
  const { items, end, definitions } = context;
  const input = findInQuery(context, CURSOR, 'string', 'integer');
  if (!input) {
    const next = findField(context, NEXT, 'string', 'integer');
    return toCursor(context, findInQuery(context, PAGE, 'string', 'integer'), next?.path);
  }
  const name = toLetters(input.name);
  if (/after$/.test(name) && end.kind === 'hasNext') {
    const hasId = getFields(items.type.item, definitions).some((field) => field.name === 'id');
    const lastId = findField(context, /^lastid$/, 'string', 'integer')?.path;
    if (lastId ?? hasId) return toCursor(context, input, lastId ?? [...items.path, '-1', 'id']);
  }
  const field = findField(context, new RegExp(`(^|\\.)(cursor|continuationtoken|${name})$`), 'string');
  const description = field?.type.description ?? '';
  const isEcho =
    /\b(echo|current|this page|requested|was (sent|given|used))/i.test(description) &&
    !/\bnext\b/i.test(description);
  return isEcho ? undefined : toCursor(context, input, field?.path);
}

function findLink(context: PagingContext, hasLinkHeader: boolean): Paging | undefined {
  const { items, others, end, isCollection, query } = context;
  const takesPosition = query.some(({ name }) =>
    [PAGE, OFFSET, CURSOR, LIMIT].some((it) => it.test(toLetters(name))),
  );
  if (!isCollection && !takesPosition) return undefined;

  const link = {
    kind: 'link',
    pagePath: context.pagePath,
    itemsPath: items.path,
    end: keepBooleanEnd(end),
  } as const;
  const named = findField(context, NEXT_LINK, 'string');
  if (named) return { ...link, nextPath: named.path };
  const next = findField(context, NEXT, 'string');
  if (next) {
    const input =
      findInQuery(context, CURSOR, 'string') ??
      findInQuery(context, PAGE, 'string', 'integer') ??
      findInQuery(context, OFFSET, 'string');
    const isUrl = next.type.kind === 'scalar' && /^ur[il]/.test(next.type.format ?? '');
    return { ...link, nextPath: next.path, ...(input && !isUrl && { parameter: input.name }) };
  }
  if (hasLinkHeader) return link;
  // HAL's `_links` is often a map, which does not list `next`.
  const links = others.find(({ path }) => path.join() === '_links');
  const isOpen = links && !getFields(links.type, context.definitions).some(({ name }) => name === 'self');
  return isOpen && (takesPosition || end.kind !== 'empty')
    ? { ...link, nextPath: ['_links', 'next', 'href'] }
    : undefined;
}

/** How to read all pages, or `undefined` if the start or the end cannot be known. */
export function findPaging(
  { method, parameters, responses }: Pick<Operation, 'method' | 'parameters' | 'responses'>,
  definitions: Definitions,
): Paging | undefined {
  const success = responses.find(({ outcome, bodies }) => outcome === 'success' && bodies.length > 0);
  const body = success?.bodies[0];
  const fields = body?.format === 'json' && !body.streamed && findPageFields(body.type, definitions);
  if (!success || !fields) return undefined;

  const query = parameters
    .filter((parameter) => parameter.in === 'query' && !parameter.mediaType)
    .flatMap((parameter) => [parameter, ...listMembers(parameter, definitions)])
    .map(({ name, type, required }) => ({ name, required, type: resolveAlias(type, definitions) }));
  const payloadPath = getPayloadPath(body.type, definitions);
  // Where the payload is the list itself, the envelope is the page.
  const pagePath = payloadPath.slice(0, Math.max(fields.items.path.length - 1, 0));
  const context = { ...fields, pagePath, query, end: findEnd(fields), definitions };
  const counted = findPageOrOffset(context, 'page') ?? findPageOrOffset(context, 'offset');
  const hasLinkHeader = success.headers.some(({ name }) => /^link$/i.test(name));
  // A page number or an offset is preferred to a link, since a server behind a proxy often links to its internal
  // address.
  return (
    findCursor(context) ??
    (context.end.kind === 'empty' ? undefined : counted) ??
    (method === 'GET' ? findLink(context, hasLinkHeader) : undefined) ??
    counted ??
    findUnnamedCursor(context)
  );
}

/**
 * Makes an example request ask for the first page: by its number if that is known, and else by leaving the paging
 * parameter out.
 */
export function startAtFirstPage(
  parameter: Parameter,
  paging: Paging | undefined,
  definitions: Definitions,
): Parameter {
  if (parameter.in !== 'query' || !paging) return parameter;
  const first = 'first' in paging ? paging.first : undefined;
  const { name, example, required } = parameter;
  if (name === paging.parameter && first !== undefined) return { ...parameter, sent: true, example: first };

  if (
    isJsonObject(example) &&
    listMembers(parameter, definitions).some((it) => it.name === paging.parameter)
  ) {
    const others = Object.entries(example).filter(([key]) => key !== paging.parameter);
    const start = first === undefined ? [] : [[paging.parameter, first]];
    return { ...parameter, example: Object.fromEntries([...start, ...others]) };
  }
  const isPosition =
    name === paging.parameter ||
    [PAGE, SKIP, CURSOR, /^(ending)?before$/].some((it) => it.test(toLetters(name)));
  return isPosition ? { ...parameter, sent: required } : parameter;
}
