import { toLetters } from '../words';
import type { Paging, PagingEnd, Parameter } from './api';
import { getFields, resolveAlias } from './graph';
import { peelLayers } from './layers';
import type { Definitions, Scalar, Type } from './types';

// Names are compared in lower case and without punctuation.
const PAGE = /^(page|page(no|num|number|index)|current|currentpage)$/;
const OFFSET = /^(offset|start|skip|skipcount|startindex)$/;
const CURSOR = /^(cursor|after|pagetoken|nexttoken|continuationtoken|startingafter)$/;
const NEXT = /^(next(cursor|pagetoken|token)|endcursor|continuationtoken|cursor)$/;
const TOTAL = /^total(count|elements|items|records)?$/;
const ENDS = [
  { kind: 'hasNext', scalar: 'boolean', name: /^has(next|nextpage|more)$/ },
  { kind: 'isLast', scalar: 'boolean', name: /^(last|islast|islastpage)$/ },
  { kind: 'totalPages', scalar: 'integer', name: /^(totalpages?|pages|pagecount)$/ },
] as const;

/** Whether a container with these fields is a page of a longer list. */
export function hasPagingFields(names: string[]): boolean {
  const patterns = [PAGE, OFFSET, NEXT, TOTAL, ...ENDS.map(({ name }) => name)];
  return names.some((name) => patterns.some((pattern) => pattern.test(toLetters(name))));
}

interface Slot {
  path: string[];
  type: Type;
}

function listSlots(type: Type, path: string[], definitions: Definitions): Slot[] {
  return getFields(type, definitions).map((field) => ({
    path: [...path, field.name],
    type: resolveAlias(field.type, definitions),
  }));
}

/** The list that a body is a page of, and the fields round it that may say whether more follow. */
function findItems(body: Type, definitions: Definitions): { itemsPath: string[]; slots: Slot[] } | undefined {
  const { path: steps, payload } = peelLayers(body, definitions);
  const firstList = steps.findIndex(({ kind }) => kind !== 'property');
  const path = steps
    .slice(0, firstList < 0 ? undefined : firstList)
    .flatMap((step) => ('name' in step ? step.name : []));
  if (firstList < 0) {
    const lists = listSlots(payload, path, definitions).filter(({ type }) => type.kind === 'list');
    if (lists.length !== 1) return undefined;
    path.push(lists[0]!.path.at(-1)!);
  } else if (steps[firstList]!.kind !== 'items' || path.length === 0) {
    return undefined;
  }

  const slots: Slot[] = [];
  let holder = body;
  path.forEach((name, depth) => {
    const level = listSlots(holder, path.slice(0, depth), definitions);
    const beside = level.filter((slot) => slot.path.at(-1) !== name);
    slots.unshift(...beside, ...beside.flatMap((slot) => listSlots(slot.type, slot.path, definitions)));
    holder = level.find((slot) => slot.path.at(-1) === name)!.type;
  });
  return { itemsPath: path, slots };
}

function findFirstPage({ name, type }: Parameter, end: PagingEnd, slots: Slot[]): number {
  const stated = Number(type.constraints?.minimum ?? type.default);
  if (stated === 0 || stated === 1) return stated;
  // Spring counts from 0. MyBatis, PageHelper and most others count from 1.
  const likeSpring = end.kind !== 'empty' && slots.some(({ path }) => path.at(-1) === 'totalElements');
  return likeSpring || toLetters(name) === 'pageindex' ? 0 : 1;
}

/** How to walk all pages, where both the parameter and the body's fields are ones in common use. */
export function findPaging(
  parameters: Parameter[],
  body: Type,
  definitions: Definitions,
): Paging | undefined {
  const fits = (name: string, type: Type, pattern: RegExp, scalar: Scalar): boolean =>
    type.kind === 'scalar' && type.scalar === scalar && pattern.test(toLetters(name));
  const findParameter = (pattern: RegExp, scalar: Scalar): Parameter | undefined =>
    parameters.find(
      (it) => it.in === 'query' && fits(it.name, resolveAlias(it.type, definitions), pattern, scalar),
    );
  const [cursor, page, offset] = [
    findParameter(CURSOR, 'string'),
    findParameter(PAGE, 'integer'),
    findParameter(OFFSET, 'integer'),
  ];
  const items = (cursor ?? page ?? offset) && findItems(body, definitions);
  if (!items) return undefined;

  const { itemsPath, slots } = items;
  const findPath = (pattern: RegExp, scalar: Scalar): string[] | undefined =>
    slots.find(({ path, type }) => fits(path.at(-1)!, type, pattern, scalar))?.path;
  const nextPath = findPath(NEXT, 'string');
  if (cursor && nextPath) return { kind: 'cursor', parameter: cursor.name, itemsPath, nextPath };
  if (!hasPagingFields(slots.map(({ path }) => path.at(-1)!))) return undefined;
  if (!page) return offset && { kind: 'offset', parameter: offset.name, itemsPath };

  const [end = { kind: 'empty' }] = ENDS.flatMap(({ kind, name, scalar }): PagingEnd[] => {
    const path = findPath(name, scalar);
    return path ? [{ kind, path }] : [];
  });
  return { kind: 'page', parameter: page.name, itemsPath, first: findFirstPage(page, end, slots), end };
}
