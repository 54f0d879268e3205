/** Recognises how an operation pages: from an extension, or else from the names in common use. */
import type * as OpenApi from '../../load/document';
import { toLetters } from '../../words';
import type { Operation, Paging, PagingEnd, ReplyPath } from '../api';
import type { ConventionsOptions } from '../conventions/stated';
import { getFields } from '../graph';
import type { Definitions, Scalar, Type } from '../types';
import { readPagingExtension, type DeclaredPaging } from './extensions';
import { findPageFields, type PageFields, type ReplyField } from './fields';
import { findFirst } from './first-page';
import { listInputs, type PagedRequest, type PagingInput } from './inputs';
import * as Names from './names';

type StatedPaging = NonNullable<ConventionsOptions['paging']>;

interface PagingContext extends PageFields {
  /** What every kind of paging has. */
  base: Pick<Paging, 'pagePath' | 'itemsPath' | 'end' | 'totalPath'>;
  inputs: PagingInput[];
  stated: StatedPaging;
  definitions: Definitions;
}

// JavaScript servers type every integer as a number, and some Java servers send every long as a string.
const COUNTS: Scalar[] = ['integer', 'number', 'string'];

function isScalar(type: Type, ...scalars: Scalar[]): boolean {
  return (
    type.kind === 'scalar' &&
    !type.values &&
    !/date|time/.test(type.format ?? '') &&
    scalars.includes(type.scalar)
  );
}

function findInput(
  { inputs }: PagingContext,
  pattern: RegExp,
  ...scalars: Scalar[]
): PagingInput | undefined {
  return inputs.find(({ name, type }) => Names.hasName(name, pattern) && isScalar(type, ...scalars));
}

function findField({ others }: PageFields, pattern: RegExp, ...scalars: Scalar[]): ReplyField | undefined {
  return others.find(
    ({ path, type }) => pattern.test(path.map(toLetters).join('.')) && isScalar(type, ...scalars),
  );
}

/** A `total` in an object of sums, or beside a `totalCount`, is an amount. */
function findTotal({ items, others, isCollection }: PageFields, name: RegExp): ReplyField | undefined {
  const isNear = (step: string, depth: number): boolean =>
    step === items.path[depth] || /meta|pag|info/i.test(step);
  const near = others.filter(({ path }) => path.slice(0, -1).every(isNear));
  const explicit = near.filter(({ path }) => !Names.hasName(path.at(-1)!, /^total$/));
  const [first, second] = [explicit, near].map((it) =>
    findField({ items, others: it, isCollection }, name, ...COUNTS),
  );
  return first ?? second;
}

function findEnd(fields: PageFields, stated: StatedPaging): Pick<Paging, 'end' | 'totalPath'> {
  const total =
    fields.others.find(({ path }) => path.at(-1) === stated.total) ?? findTotal(fields, Names.TOTAL);
  const ends = Names.ENDS.flatMap(({ kind, name, scalar }): PagingEnd[] => {
    const field =
      kind === 'total' ? total : findField(fields, name, ...(scalar === 'integer' ? COUNTS : [scalar]));
    return field ? [{ kind, path: field.path }] : [];
  });
  const totalPath = (total ?? findTotal(fields, Names.COUNT))?.path;
  return { end: ends[0] ?? { kind: 'empty' }, ...(totalPath && { totalPath }) };
}

function locate({ name, bodyPath }: PagingInput): Pick<Paging, 'bodyPath'> & { parameter: string } {
  return { parameter: name, ...(bodyPath && { bodyPath }) };
}

function endByTotal(fields: PageFields): PagingEnd {
  const total = findTotal(fields, Names.TOTAL);
  return total ? { kind: 'total', path: total.path } : { kind: 'empty' };
}

function toCounted(context: PagingContext, kind: 'page' | 'offset', input: PagingInput): Paging | undefined {
  const { base, stated } = context;
  const position = findField(context, kind === 'page' ? Names.OWN_PAGE : Names.OWN_OFFSET, ...COUNTS);
  const isChecked = base.totalPath !== undefined && !['hasNext', 'isLast'].includes(base.end.kind);
  const first =
    (kind === 'page' ? stated.first : undefined) ??
    findFirst({ kind, input, fields: context, position, isChecked });
  // With no known start, the first request leaves the parameter out. A repeated page can then be detected, but an
  // offset that is one too low cannot, so the reply must give its offset.
  if (first === undefined && (input.required || (kind === 'offset' && !position))) return undefined;
  const start = first === undefined ? position && { positionPath: position.path } : { first };
  // The number of pages says little to a walk that may start at any item.
  const end = kind === 'offset' && base.end.kind === 'totalPages' ? endByTotal(context) : base.end;
  return { kind, ...locate(input), ...base, end, ...start };
}

/** Whether a reply that says nothing of its end is a page all the same, so that an empty one ends the list. */
function endsWhenEmpty(context: PagingContext, kind: 'page' | 'offset', input: PagingInput): boolean {
  const { items, others, isCollection, definitions } = context;
  const names = others.filter(({ path }) => path.length <= items.path.length).map(({ path }) => path.at(-1)!);
  if (kind === 'offset' && Names.hasPagingFields(others.map(({ path }) => path.at(-1)!))) return true;
  const isEntity = !isCollection && names.some((name) => Names.hasName(name, /^(id|name|title)$/));
  // In a list of searches, the position is that of each search.
  const inner = getFields(items.type.item, definitions);
  const holdsPages =
    inner.some(({ name }) => Names.hasName(name, Names.PAGE)) &&
    inner.some(({ type }) => type.kind === 'list');
  const hasSize = findInput(context, Names.LIMIT, ...COUNTS) !== undefined;
  return hasSize && !isEntity && !holdsPages && (kind === 'page' || Names.hasName(input.name, Names.SKIP));
}

function findCounted(context: PagingContext, kind: 'page' | 'offset'): Paging | undefined {
  const { base, inputs, stated } = context;
  const [name, own] = kind === 'page' ? [Names.PAGE, Names.OWN_PAGE] : [Names.OFFSET, Names.OWN_OFFSET];
  const hasPosition = findField(context, own, 'integer', 'number') !== undefined;
  const hasCount = base.totalPath !== undefined || base.end.kind === 'totalPages';
  const isCursor = !hasPosition && (!hasCount || findField(context, Names.NEXT, 'string'));
  const input =
    inputs.find((it) => kind === 'page' && it.name === stated.parameter) ??
    findInput(context, name, 'integer', 'number') ??
    // springdoc and NestJS can type a number as a string. Elsewhere such a `page` is a cursor.
    (isCursor ? undefined : findInput(context, kind === 'page' ? name : Names.SKIP, 'string'));
  // With no size beside it, a `from` or a `start` may be a time.
  const isVague = kind === 'offset' && input && !Names.hasName(input.name, Names.SKIP, /index$/);
  if (!input || (isVague && !hasPosition && !findInput(context, Names.LIMIT, ...COUNTS))) return undefined;

  const isPaged = base.end.kind !== 'empty' || hasPosition || hasCount || endsWhenEmpty(context, kind, input);
  return isPaged ? toCounted(context, kind, input) : undefined;
}

/** Paging by cursor or link can end on a boolean field, but not on a count, since the position is unknown. */
function withoutCount({ end, ...base }: PagingContext['base']): PagingContext['base'] {
  return { ...base, end: end.kind === 'hasNext' || end.kind === 'isLast' ? end : { kind: 'empty' } };
}

function toCursor({ base }: PagingContext, input?: PagingInput, nextPath?: ReplyPath): Paging | undefined {
  return input && nextPath && { kind: 'cursor', ...locate(input), ...withoutCount(base), nextPath };
}

function findCursor(context: PagingContext): Paging | undefined {
  const next = findField(context, Names.NEXT_CURSOR, 'string', 'integer');
  // Some servers call a cursor an offset.
  const offset = findField(context, /(^|\.)next(page\.)?offset$/, 'string');
  const input =
    findInput(context, Names.CURSOR, 'string', 'integer') ??
    (offset && findInput(context, Names.SKIP, 'string'));
  return toCursor(context, input, (next ?? offset)?.path);
}

/** The last resort: a cursor in a field with a vague name, such as `next` or `cursor`, or the last item's id. */
function findUnnamedCursor(context: PagingContext): Paging | undefined {
  const { items, base, definitions } = context;
  const input = findInput(context, Names.CURSOR, 'string', 'integer');
  if (!input) {
    const next = findField(context, Names.NEXT, 'string', 'integer');
    return toCursor(context, findInput(context, Names.PAGE, 'string', 'integer'), next?.path);
  }
  const name = toLetters(input.name);
  if (/after$/.test(name) && base.end.kind === 'hasNext') {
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
  const { others, base, isCollection, inputs } = context;
  const takesPosition = inputs.some(({ name }) =>
    Names.hasName(name, Names.PAGE, Names.OFFSET, Names.CURSOR, Names.LIMIT),
  );
  if (!isCollection && !takesPosition) return undefined;

  const link = { kind: 'link', ...withoutCount(base) } as const;
  const named = findField(context, Names.NEXT_LINK, 'string');
  if (named) return { ...link, nextPath: named.path };
  const next = findField(context, Names.NEXT, 'string');
  if (next) {
    const input =
      findInput(context, Names.CURSOR, 'string') ??
      findInput(context, Names.PAGE, 'string', 'integer') ??
      findInput(context, Names.OFFSET, 'string');
    const isUrl = next.type.kind === 'scalar' && /^ur[il]/.test(next.type.format ?? '');
    return { ...link, nextPath: next.path, ...(input && !isUrl && locate(input)) };
  }
  if (hasLinkHeader) return link;
  // HAL's `_links` is often a map, which does not list `next`.
  const links = others.find(({ path }) => path.join() === '_links');
  const isOpen = links && !getFields(links.type, context.definitions).some(({ name }) => name === 'self');
  return isOpen && (takesPosition || base.end.kind !== 'empty')
    ? { ...link, nextPath: ['_links', 'next', 'href'] }
    : undefined;
}

function followDeclared(declared: DeclaredPaging, context: PagingContext): Paging | undefined {
  const { kind, nextPath, totalPagesPath, hasNextPath } = declared;
  if (kind === 'link') return nextPath && { kind, ...withoutCount(context.base), nextPath };
  const input = context.inputs.find(({ name, bodyPath = [] }) =>
    [name, [...bodyPath, name].join('.')].includes(declared.input!.join('.')),
  );
  if (!input || kind === 'cursor') return toCursor(context, input, nextPath);
  const end: PagingEnd = hasNextPath
    ? { kind: 'hasNext', path: hasNextPath }
    : totalPagesPath
      ? { kind: 'totalPages', path: totalPagesPath }
      : context.base.end;
  // Fern calls a page's number an offset too.
  const isPage = kind === 'page' || (kind === 'pageOrOffset' && /page(?!.?offset)|current/i.test(input.name));
  return toCounted({ ...context, base: { ...context.base, end } }, isPage ? 'page' : 'offset', input);
}

/** How to read all pages, or `undefined` if the start or the end cannot be known. */
export function findPaging(
  operation: PagedRequest & Pick<Operation, 'responses'> & Pick<OpenApi.Operation, 'pagingExtension'>,
  stated: StatedPaging,
  definitions: Definitions,
): Paging | undefined {
  const success = operation.responses.find(
    ({ outcome, bodies }) => outcome === 'success' && bodies.length > 0,
  );
  const body = success?.bodies[0];
  if (!success || body?.format !== 'json' || body.streamed) return undefined;
  const declared = readPagingExtension(operation.pagingExtension);
  const fields = findPageFields(body.type, definitions, declared?.itemsPath ?? stated.items);
  if (!fields) return undefined;

  const itemsPath = fields.items.path;
  // Where the payload is the list itself, the envelope is the page.
  const pagePath = itemsPath.slice(0, -1).filter((name) => name !== '_embedded');
  const base = { pagePath, itemsPath, ...findEnd(fields, stated) };
  const context = {
    ...fields,
    base,
    inputs: listInputs(operation, definitions, declared !== undefined),
    stated,
    definitions,
  };
  const followed = declared && followDeclared(declared, context);
  if (followed ?? (declared?.kind === 'link' && !declared.nextPath)) return followed;

  const counted = findCounted(context, 'page') ?? findCounted(context, 'offset');
  const hasLinkHeader = success.headers.some(({ name }) => /^link$/i.test(name));
  // A page number or an offset is preferred to a link, since a server behind a proxy often links to its internal
  // address. With a count, a page number is preferred to a cursor too, which a server that offers both may leave empty.
  return (
    (['total', 'totalPages'].includes(base.end.kind) && counted?.kind === 'page' && 'first' in counted
      ? counted
      : undefined) ??
    findCursor(context) ??
    (base.end.kind === 'empty' ? undefined : counted) ??
    (operation.method === 'GET' ? findLink(context, hasLinkHeader) : undefined) ??
    (counted?.totalPath ? counted : undefined) ??
    findUnnamedCursor(context) ??
    counted
  );
}
